package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;
import java.math.BigInteger;
import org.apache.commons.lang3.Validate;

/** Turns fractions into integers over a common denominator. */
public final class Integers {
  private Integers() {}

  /** Returns the least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return b.equals(BigInteger.ONE) ? a : a.multiply(b.divide(a.gcd(b)));
  }

  /** Returns a number that has to be an integer. */
  public static BigInteger exact(Rational integer) {
    Validate.isTrue(integer.denominator().equals(BigInteger.ONE), "not an integer: %s", integer);
    return integer.numerator();
  }

  /** Returns a fraction times a multiple of its denominator. */
  public static BigInteger numeratorOver(BigInteger denominator, Rational fraction) {
    return denominator.equals(fraction.denominator())
        ? fraction.numerator()
        : fraction.numerator().multiply(denominator.divide(fraction.denominator()));
  }
}
