package io.tollcheck.internal.experiment.probe;

import io.tollcheck.game.Rational;
import java.math.BigInteger;
import java.util.List;

/** Scales small rationals to integers, for loops that only add and compare. */
final class WholeNumbers {
  private WholeNumbers() {}

  /**
   * Multiplies all numbers by their least common denominator.
   *
   * @throws ArithmeticException if a product does not fit a {@code long}
   */
  static long[] scale(List<Rational> numbers) {
    BigInteger common =
        numbers.stream()
            .map(Rational::denominator)
            .distinct()
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(b.gcd(a))));
    long factor = common.longValueExact();
    return numbers.stream()
        .mapToLong(
            number ->
                Math.multiplyExact(
                    number.numerator().longValueExact(),
                    factor / number.denominator().longValueExact()))
        .toArray();
  }
}
