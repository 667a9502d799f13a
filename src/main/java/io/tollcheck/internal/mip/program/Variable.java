package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;

/**
 * A variable that takes the multiples of a step from 0 to an upper bound.
 *
 * @param name unique in its program; letters, digits and underscores, a letter first
 * @param upper the largest value
 * @param step 1 for an integer variable
 * @param continuous whether the optimum stays the same if it may take any value in its range
 */
public record Variable(String name, Rational upper, Rational step, boolean continuous) {
  /** Tells whether its values are 0 and 1. */
  public boolean isBinary() {
    return !continuous && upper.equals(Rational.ONE);
  }
}
