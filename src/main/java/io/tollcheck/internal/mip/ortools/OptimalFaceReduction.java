package io.tollcheck.internal.mip.ortools;

import io.tollcheck.internal.mip.program.Integers;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Reduced-cost fixing by complementary slackness (Crowder, Johnson and Padberg, 1983): what the
 * solutions that are no dearer than a known one have in common, and their objective in smaller
 * numbers. For programs with Boolean variables and integer rows; all of it is exact.
 *
 * <p>Take any multipliers y for the rows, signed so that {@code y * (sum - bound)} is never
 * negative. The objective is a constant, plus those terms, plus the reduced costs of the variables.
 * Where one term alone would exceed the known solution, its variable is fixed or its row is tight.
 * On the rest the objective can drop the multiples of the tight rows.
 *
 * <p>If the relaxation is tight and y is its dual solution, only the errors of y are left as
 * weights. That is how a solver in doubles gets to tell thousands of ties from near ties.
 */
final class OptimalFaceReduction {
  /** New weights are adopted if they are this many bits shorter. */
  private static final int GAIN_BITS = 8;

  private final BigInteger[] weights;
  private final BigInteger known;
  private final BitSet fixed = new BitSet();
  private final BitSet ones = new BitSet();
  private final BitSet tight = new BitSet();
  private BigInteger constant = BigInteger.ZERO;
  private BigInteger bound;

  /** Takes the integer weights of the variables, and their total in some solution. */
  OptimalFaceReduction(BigInteger[] weights, BigInteger known) {
    this.weights = weights.clone();
    this.known = known;
    bound = least(weights);
  }

  /** Applies a multiplier for each row, and tells whether the weights became shorter. */
  boolean narrow(List<LinearConstraint> rows, List<BigInteger> multipliers) {
    List<BigInteger> signed = new ArrayList<>();
    BigInteger[] reduced = weights.clone();
    BigInteger least = constant;
    for (int r = 0; r < rows.size(); r++) {
      LinearConstraint row = rows.get(r);
      BigInteger y = multipliers.get(r);
      signed.add(isEquation(row, r) || row.sense().allows(y.signum()) ? y : BigInteger.ZERO);
      least = least.add(subtract(signed.get(r), row, reduced));
    }
    least = least.add(least(reduced));
    bound = bound.max(least);
    BigInteger gap = known.subtract(least);
    for (int v = 0; v < weights.length; v++) {
      if (!fixed.get(v) && reduced[v].abs().compareTo(gap) > 0) {
        fixed.set(v);
        ones.set(v, reduced[v].signum() < 0);
      }
    }
    BigInteger[] shorter = weights.clone();
    BigInteger moved = BigInteger.ZERO;
    for (int r = 0; r < rows.size(); r++) {
      if (rows.get(r).sense() != Sense.EQUAL && signed.get(r).abs().compareTo(gap) > 0) {
        tight.set(r);
      }
      if (isEquation(rows.get(r), r)) {
        moved = moved.add(subtract(signed.get(r), rows.get(r), shorter));
      }
    }
    boolean gains = bits(shorter) + GAIN_BITS <= bits(weights);
    if (gains) {
      System.arraycopy(shorter, 0, weights, 0, shorter.length);
      constant = constant.add(moved);
    }
    for (int v = fixed.nextSetBit(0); v >= 0; v = fixed.nextSetBit(v + 1)) {
      constant = ones.get(v) ? constant.add(weights[v]) : constant;
      weights[v] = BigInteger.ZERO;
    }
    return gains;
  }

  private boolean isEquation(LinearConstraint row, int index) {
    return row.sense() == Sense.EQUAL || tight.get(index);
  }

  /** Subtracts a multiple of a row's sum from some weights, and returns that of its bound. */
  private static BigInteger subtract(
      BigInteger multiplier, LinearConstraint row, BigInteger[] from) {
    for (int i = 0; i < row.size() && multiplier.signum() != 0; i++) {
      BigInteger factor = Integers.exact(row.factor(i));
      from[row.variable(i)] = from[row.variable(i)].subtract(multiplier.multiply(factor));
    }
    return multiplier.multiply(Integers.exact(row.bound()));
  }

  private BigInteger least(BigInteger[] costs) {
    BigInteger least = BigInteger.ZERO;
    for (int v = 0; v < costs.length; v++) {
      if (fixed.get(v) ? ones.get(v) : costs[v].signum() < 0) {
        least = least.add(costs[v]);
      }
    }
    return least;
  }

  private int bits(BigInteger[] costs) {
    int bits = 0;
    for (int v = 0; v < costs.length; v++) {
      bits = fixed.get(v) ? bits : Math.max(bits, costs[v].bitLength());
    }
    return bits;
  }

  /** Returns the length of the longest weight. */
  int bits() {
    return bits(weights);
  }

  BigInteger weight(int variable) {
    return weights[variable];
  }

  /** Returns what the first objective adds to the present weights. */
  BigInteger constant() {
    return constant;
  }

  /** Returns a total of the first weights that no solution goes below. */
  BigInteger bound() {
    return bound;
  }

  int lower(int variable) {
    return ones.get(variable) ? 1 : 0;
  }

  int upper(int variable) {
    return fixed.get(variable) ? lower(variable) : 1;
  }

  /** Returns the indices of the inequalities that hold with equality. */
  int[] tightRows() {
    return tight.stream().toArray();
  }
}
