package io.tollcheck.game;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An exact rational number in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  private static final int LONGEST_SHOWN_FRACTION = 9;
  private static final int SHOWN_PLACES = 6;
  private static final int DOUBLE_BITS = 53;
  private static final int LEAST_DOUBLE_EXPONENT = -1074;

  // Not a BigFraction, which runs the JDK's quadratic gcd on every result. See Gcd.
  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns an integer as a rational. */
  public static Rational of(long integer) {
    return of(BigInteger.valueOf(integer));
  }

  /** Returns an integer as a rational. */
  public static Rational of(BigInteger integer) {
    return new Rational(Objects.requireNonNull(integer), BigInteger.ONE);
  }

  /** Returns a quotient; throws {@link ArithmeticException} if the denominator is 0. */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns a quotient; throws {@link ArithmeticException} if the denominator is 0. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = Gcd.of(numerator, denominator);
    return cancel(numerator, denominator, denominator.signum() < 0 ? common.negate() : common);
  }

  private static Rational cancel(BigInteger numerator, BigInteger denominator, BigInteger common) {
    return common.equals(BigInteger.ONE)
        ? new Rational(numerator, denominator)
        : new Rational(numerator.divide(common), denominator.divide(common));
  }

  /** Returns a decimal exactly: 0.1 is 1/10. */
  public static Rational of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? of(decimal.toBigIntegerExact())
        : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /**
   * Reads an integer, a decimal or {@code p/q}, exactly.
   *
   * @throws NumberFormatException if the text is none of these, or q is 0
   */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return of(new BigDecimal(text.strip()));
    }
    BigInteger denominator = new BigInteger(text.substring(slash + 1).strip());
    if (denominator.signum() == 0) {
      throw new NumberFormatException(text + " divides by zero");
    }
    return of(new BigInteger(text.substring(0, slash).strip()), denominator);
  }

  /** Adds many terms: per denominator, then by halves, as adding one by one is quadratic. */
  public static Rational sum(Iterable<Rational> terms) {
    Map<BigInteger, BigInteger> numerators = new LinkedHashMap<>();
    for (Rational term : terms) {
      numerators.merge(term.denominator(), term.numerator(), BigInteger::add);
    }
    List<Rational> parts = new ArrayList<>();
    numerators.forEach((denominator, numerator) -> parts.add(of(numerator, denominator)));
    return parts.isEmpty() ? ZERO : sumByHalves(parts);
  }

  private static Rational sumByHalves(List<Rational> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : sumByHalves(parts.subList(0, half)).plus(sumByHalves(parts.subList(half, parts.size())));
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the sum. */
  public Rational plus(Rational other) {
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    // Only a factor that both denominators share can cancel.
    BigInteger shared = Gcd.of(denominator, other.denominator);
    BigInteger widening = other.denominator.divide(shared);
    BigInteger sum =
        numerator.multiply(widening).add(other.numerator.multiply(denominator.divide(shared)));
    return cancel(sum, denominator.multiply(widening), Gcd.of(sum, shared));
  }

  /** Returns the difference. */
  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  /** Returns the product. */
  public Rational times(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns the product. */
  public Rational times(long factor) {
    return times(of(factor));
  }

  /** Returns the quotient; throws {@link ArithmeticException} if the divisor is 0. */
  public Rational dividedBy(Rational divisor) {
    return of(numerator.multiply(divisor.denominator), denominator.multiply(divisor.numerator));
  }

  /** Returns the quotient; throws {@link ArithmeticException} if the divisor is 0. */
  public Rational dividedBy(long divisor) {
    return dividedBy(of(divisor));
  }

  /** Returns this number with the opposite sign. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns the absolute value. */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns the smaller of the two. */
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /** Returns the larger of the two. */
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Returns -1, 0 or 1 as this number is negative, zero or positive. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns the largest integer that is not above this number. */
  public BigInteger floor() {
    BigInteger[] division = numerator.divideAndRemainder(denominator);
    return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
  }

  /** Returns the smallest integer that is not below this number. */
  public BigInteger ceil() {
    return negate().floor().negate();
  }

  /** Returns the nearest double, which is infinite beyond the range of doubles. */
  public double toDouble() {
    if (numerator.bitLength() <= DOUBLE_BITS && denominator.bitLength() <= DOUBLE_BITS) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    // One short division gives the bits of the double and two or three more, for rounding.
    BigInteger top = numerator.abs();
    int magnitude = top.bitLength() - denominator.bitLength();
    int exponent = Math.max(magnitude - DOUBLE_BITS, LEAST_DOUBLE_EXPONENT) - 2;
    BigInteger[] division =
        top.shiftLeft(Math.max(0, -exponent))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, exponent)));
    int extra = Math.max(2, division[0].bitLength() - DOUBLE_BITS);
    // A remainder sets the last bit, so that only a true tie looks like one. Ties go to even.
    long bits = division[0].longValueExact() | division[1].signum();
    long rounded = (bits + (1L << (extra - 1)) - 1 + ((bits >> extra) & 1)) >> extra;
    return signum() * Math.scalb((double) rounded, exponent + extra);
  }

  /**
   * Returns this number for a person to read: {@code 4}, {@code 3/2 (1.5)}, or only a rounded
   * decimal once the fraction is long. Use {@link #toString} for the exact form.
   */
  public String display() {
    if (denominator.equals(BigInteger.ONE)) {
      return toString();
    }
    BigDecimal top = new BigDecimal(numerator);
    BigDecimal bottom = new BigDecimal(denominator);
    BigDecimal rounded =
        abs().compareTo(ONE) >= 0
            ? top.divide(bottom, SHOWN_PLACES, RoundingMode.HALF_EVEN)
            : top.divide(bottom, new MathContext(SHOWN_PLACES, RoundingMode.HALF_EVEN));
    // A rounded decimal keeps its trailing zeros, so 2.999999999 never reads as a plain 3.
    boolean exact = of(rounded).equals(this);
    BigDecimal shown = exact ? rounded.stripTrailingZeros() : rounded;
    String decimal = shown.scale() > 0 ? shown.toString() : shown.toPlainString();
    boolean small = numerator.bitLength() + denominator.bitLength() < Long.SIZE;
    return small && toString().length() <= LONGEST_SHOWN_FRACTION
        ? this + " (" + decimal + ")"
        : decimal;
  }

  @Override
  public int compareTo(Rational other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns the exact form, such as {@code 4} or {@code -3/2}, which {@link #parse} reads. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
