package io.tollcheck.game;

import java.math.BigInteger;
import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * Greatest common divisors in less than quadratic time. The total toll of n terminals has a
 * denominator of about 1.44 n bits, on which {@link BigInteger#gcd} takes longer than all else.
 *
 * <p>The first half of Euclid's steps depends almost only on the leading half of the digits, so
 * they are found by recursion and applied as one matrix. Each matrix has the determinant ±1 and so
 * keeps the divisor: a step that is guessed wrongly costs time, never correctness.
 */
final class Gcd {
  private static final int LONG_BITS = 62;
  private static final int FEW_BITS = 256;

  private Gcd() {}

  static BigInteger of(BigInteger first, BigInteger second) {
    if (first.bitLength() <= LONG_BITS && second.bitLength() <= LONG_BITS) {
      return BigInteger.valueOf(ArithmeticUtils.gcd(first.longValue(), second.longValue()));
    }
    BigInteger large = first.abs().max(second.abs());
    BigInteger small = first.abs().min(second.abs());
    while (small.bitLength() > FEW_BITS) {
      Pair halved = halve(small, large.mod(small));
      large = halved.large().value();
      small = halved.small().value();
    }
    return large.gcd(small);
  }

  /** A value that is x times the first of two original numbers plus y times the second. */
  private record Combination(BigInteger value, BigInteger x, BigInteger y) {
    Combination times(BigInteger factor) {
      return new Combination(value.multiply(factor), x.multiply(factor), y.multiply(factor));
    }

    Combination plus(Combination other) {
      return new Combination(value.add(other.value), x.add(other.x), y.add(other.y));
    }

    Combination abs() {
      return value.signum() < 0 ? new Combination(value.negate(), x.negate(), y.negate()) : this;
    }
  }

  private record Pair(Combination large, Combination small) {
    Pair euclidStep() {
      return new Pair(small, large.plus(small.times(large.value.divide(small.value).negate())));
    }

    /** Takes the steps that led to another pair, unless they do not shrink this one. */
    Pair follow(Pair steps) {
      Combination one = large.times(steps.large.x).plus(small.times(steps.large.y)).abs();
      Combination two = large.times(steps.small.x).plus(small.times(steps.small.y)).abs();
      Pair next = one.value.compareTo(two.value) < 0 ? new Pair(two, one) : new Pair(one, two);
      return next.large.value.compareTo(large.value) < 0 ? next : this;
    }
  }

  /** Takes steps until the smaller number has half the bits that the larger one had. */
  private static Pair halve(BigInteger large, BigInteger small) {
    int half = large.bitLength() / 2 + 1;
    if (large.bitLength() <= LONG_BITS) {
      return halve(large.longValue(), small.longValue(), half);
    }
    Pair pair =
        new Pair(
            new Combination(large, BigInteger.ONE, BigInteger.ZERO),
            new Combination(small, BigInteger.ZERO, BigInteger.ONE));
    while (pair.small.value.bitLength() > half) {
      int bits = pair.large.value.bitLength();
      int dropped = bits - Math.min(2 * (bits - half), Math.max(half, LONG_BITS));
      pair =
          pair.follow(
              halve(pair.large.value.shiftRight(dropped), pair.small.value.shiftRight(dropped)));
      if (pair.small.value.bitLength() > half) {
        pair = pair.euclidStep();
      }
    }
    return pair;
  }

  private static Pair halve(long large, long small, int half) {
    long[] upper = {large, 1, 0};
    long[] lower = {small, 0, 1};
    while (lower[0] >> half > 0) {
      long quotient = upper[0] / lower[0];
      for (int i = 0; i < upper.length; i++) {
        long rest = upper[i] - quotient * lower[i];
        upper[i] = lower[i];
        lower[i] = rest;
      }
    }
    return new Pair(combination(upper), combination(lower));
  }

  private static Combination combination(long[] row) {
    return new Combination(
        BigInteger.valueOf(row[0]), BigInteger.valueOf(row[1]), BigInteger.valueOf(row[2]));
  }
}
