package io.tollcheck.internal.analysis;

import io.tollcheck.game.Rational;

/** An enclosure of a number, both ends included. */
public record RationalInterval(Rational lower, Rational upper) {
  /** Tells whether the number is known exactly. */
  public boolean isExact() {
    return lower.equals(upper);
  }

  boolean contains(Rational number) {
    return lower.compareTo(number) <= 0 && number.compareTo(upper) <= 0;
  }
}
