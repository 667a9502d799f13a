package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;

/**
 * One constraint: a weighted sum of distinct variables, compared with a number.
 *
 * @param family the name that this row shares with the others of its kind
 * @param isClause whether the search should only propagate it, and keep it out of the relaxation
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record LinearConstraint(
    String family,
    int[] variables,
    Rational[] factors,
    Sense sense,
    Rational bound,
    boolean isClause) {
  /** How the sum compares with the bound. */
  public enum Sense {
    AT_MOST,
    EQUAL,
    AT_LEAST;

    /** Tells whether a sum with this sign of (sum - bound) satisfies the row. */
    public boolean allows(int sign) {
      return sign == 0 || this == (sign < 0 ? AT_MOST : AT_LEAST);
    }
  }

  public LinearConstraint(
      String family, LinearExpr sum, Sense sense, Rational bound, boolean isClause) {
    this(
        family,
        sum.terms.keySet().toIntArray(),
        sum.terms.values().toArray(new Rational[0]),
        sense,
        bound.minus(sum.constant),
        isClause);
  }

  public LinearConstraint asEquation() {
    return new LinearConstraint(family, variables, factors, Sense.EQUAL, bound, false);
  }

  public int size() {
    return variables.length;
  }

  public int variable(int term) {
    return variables[term];
  }

  public Rational factor(int term) {
    return factors[term];
  }
}
