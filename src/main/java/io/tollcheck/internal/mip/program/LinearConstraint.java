package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;

/** One constraint: a weighted sum of distinct variables, compared with a number. */
public final class LinearConstraint {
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

  private final String family;
  private final int[] variables;
  private final Rational[] factors;
  private final Sense sense;
  private final Rational bound;
  private final boolean clause;

  public LinearConstraint(
      String family, LinearExpr sum, Sense sense, Rational bound, boolean clause) {
    this.clause = clause;
    this.family = family;
    this.variables = sum.terms.keySet().toIntArray();
    this.factors = sum.terms.values().toArray(new Rational[0]);
    this.sense = sense;
    this.bound = bound.minus(sum.constant);
  }

  public LinearConstraint asEquation() {
    LinearExpr sum = new LinearExpr();
    for (int i = 0; i < size(); i++) {
      sum.plus(factors[i], variables[i]);
    }
    return new LinearConstraint(family, sum, Sense.EQUAL, bound, false);
  }

  /** Returns the name that this row shares with the others of its kind. */
  public String family() {
    return family;
  }

  /** Tells whether the search should only propagate this row, and keep it out of the relaxation. */
  public boolean isClause() {
    return clause;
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

  public Sense sense() {
    return sense;
  }

  public Rational bound() {
    return bound;
  }
}
