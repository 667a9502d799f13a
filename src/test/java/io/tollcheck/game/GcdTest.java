package io.tollcheck.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class GcdTest {
  /** Signed, of any length up to a limit, and often with long runs of equal bits. */
  private static BigInteger number(Random random, int mostBits) {
    int bits = random.nextInt(mostBits + 1);
    BigInteger number =
        random.nextInt(4) > 0
            ? new BigInteger(bits, random)
            : BigInteger.ONE.shiftLeft(bits).subtract(new BigInteger(bits / 8, random));
    return random.nextBoolean() ? number : number.negate();
  }

  @Test
  void agreesWithTheJdk() {
    Random random = new Random(1);
    for (int trial = 0; trial < 6000; trial++) {
      int bits = new int[] {8, 34, 70, 400, 1500, 4000}[trial % 6];
      BigInteger common = number(random, bits);
      BigInteger first = number(random, bits).multiply(common);
      BigInteger second = number(random, bits).multiply(common);
      assertThat(Gcd.of(first, second)).isEqualTo(first.gcd(second));
      assertThat(Gcd.of(first, first.add(common))).isEqualTo(common.abs());
    }
  }

  @Test
  void neighbouringFibonacciNumbersAreCoprime() {
    BigInteger small = BigInteger.ONE;
    BigInteger large = BigInteger.ONE;
    for (int step = 0; step < 20_000; step++) {
      large = large.add(small);
      small = large.subtract(small);
    }
    assertThat(Gcd.of(small.multiply(BigInteger.TEN), large.multiply(BigInteger.TEN)))
        .isEqualTo(BigInteger.TEN);
  }

  @Test
  void rationalsAgreeWithCommonsNumbersInLowestTerms() {
    Random random = new Random(2);
    for (int trial = 0; trial < 8000; trial++) {
      int bits = new int[] {3, 6, 64, 600}[trial % 4];
      BigInteger shared = number(random, bits).setBit(1);
      BigFraction x = BigFraction.of(number(random, bits), denominator(random, bits, shared));
      BigFraction y = BigFraction.of(number(random, bits), denominator(random, bits, shared));
      Rational a = Rational.of(x.getNumerator(), x.getDenominator());
      Rational b = Rational.of(y.getNumerator(), y.getDenominator());
      assertSame(a.plus(b), x.add(y));
      assertSame(a.minus(b), x.subtract(y));
      assertSame(a.times(b), x.multiply(y));
      if (y.signum() != 0) {
        assertSame(a.dividedBy(b), x.divide(y));
      }
      assertThat(Integer.signum(a.compareTo(b))).isEqualTo(x.subtract(y).signum());
    }
  }

  private static BigInteger denominator(Random random, int bits, BigInteger shared) {
    return number(random, bits).setBit(0).multiply(shared);
  }

  private static void assertSame(Rational actual, BigFraction expected) {
    assertThat(actual.signum()).isEqualTo(expected.signum());
    assertThat(actual.numerator().abs()).isEqualTo(expected.getNumerator().abs());
    assertThat(actual.denominator())
        .isEqualTo(expected.signum() == 0 ? BigInteger.ONE : expected.getDenominator().abs());
  }
}
