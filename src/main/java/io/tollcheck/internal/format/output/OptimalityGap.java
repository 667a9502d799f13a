package io.tollcheck.internal.format.output;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.JsonValue;
import java.util.Locale;
import java.util.Optional;

/**
 * How far an answer lies above the optimum, exactly. Only gaps of one measure can be compared.
 *
 * @param finite empty for the ratio of a positive toll to an optimum of 0
 */
public record OptimalityGap(Measure measure, Optional<Rational> finite)
    implements Comparable<OptimalityGap> {
  private static final String INFINITE = "infinite";

  /** Tolls have a ratio. Weights may be negative, so matchings have a difference. */
  public enum Measure {
    RATIO,
    DIFFERENCE;

    /** Returns the word for a person, which is also the key in a record. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the ratio of two tolls, which is 1 if both are 0. */
  public static OptimalityGap ratio(Rational value, Rational optimum) {
    return new OptimalityGap(
        Measure.RATIO,
        optimum.signum() != 0
            ? Optional.of(value.dividedBy(optimum))
            : Optional.of(Rational.ONE).filter(one -> value.signum() == 0));
  }

  public static OptimalityGap difference(Rational value, Rational optimum) {
    return new OptimalityGap(Measure.DIFFERENCE, Optional.of(value.minus(optimum)));
  }

  static OptimalityGap parse(Measure measure, JsonValue json) {
    boolean infinite = measure == Measure.RATIO && json.text().equals(INFINITE);
    return new OptimalityGap(measure, infinite ? Optional.empty() : Optional.of(json.number()));
  }

  /** Tells whether the answer is optimal. */
  public boolean isClosed() {
    return finite.equals(Optional.of(measure == Measure.RATIO ? Rational.ONE : Rational.ZERO));
  }

  public boolean exceeds(Rational limit) {
    return finite.map(amount -> amount.compareTo(limit) > 0).orElse(true);
  }

  @Override
  public int compareTo(OptimalityGap other) {
    return finite.isPresent() && other.finite.isPresent()
        ? finite.get().compareTo(other.finite.get())
        : Boolean.compare(finite.isEmpty(), other.finite.isEmpty());
  }

  /** Returns the amount for a person. */
  public String display() {
    return finite.map(Rational::display).orElse(INFINITE);
  }

  /** Returns the exact amount, as a record holds it. */
  @Override
  public String toString() {
    return finite.map(Rational::toString).orElse(INFINITE);
  }
}
