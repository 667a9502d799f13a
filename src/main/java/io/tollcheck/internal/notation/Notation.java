package io.tollcheck.internal.notation;

import io.tollcheck.game.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One way to write all the numbers of a line, a picture or a column, so that a reader can compare
 * them: as fractions if all are short, else as decimals, and with exponents if one is extreme.
 */
public final class Notation {
  private static final int LONGEST_FRACTION = 9;
  private static final int DIGITS = 6;
  private static final int MOST_DIGITS = 40;
  private static final Rational TINY_IN_A_LINE = Rational.parse("1e-12");
  private static final Rational TINY_IN_A_CELL = Rational.parse("1e-9");
  private static final Rational HUGE_IN_A_CELL = Rational.parse("1e15");

  private enum Form {
    FRACTION,
    DECIMAL,
    SCIENTIFIC
  }

  private final Form form;

  /** The places of a decimal from 1 up, and the significant digits of any other. */
  private final int digits;

  private Notation(Form form, int digits) {
    this.form = form;
    this.digits = digits;
  }

  /** Like {@link String#formatted}, with the rationals among the values in one notation. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String line(String format, Object... values) {
    Notation notation =
        ofLine(
            Arrays.stream(values)
                .filter(Rational.class::isInstance)
                .map(Rational.class::cast)
                .toList());
    return String.format(
        Locale.ROOT,
        format,
        Arrays.stream(values).map(v -> v instanceof Rational r ? notation.show(r) : v).toArray());
  }

  /** Returns the notation for a few numbers, with the digits that it takes to tell them apart. */
  public static Notation ofLine(Collection<Rational> numbers) {
    if (numbers.stream().allMatch(Notation::isShort)) {
      return new Notation(Form.FRACTION, DIGITS);
    }
    Form form = anyBelow(TINY_IN_A_LINE, numbers) ? Form.SCIENTIFIC : Form.DECIMAL;
    Set<Rational> distinct = Set.copyOf(numbers);
    return IntStream.rangeClosed(DIGITS, MOST_DIGITS)
        .mapToObj(digits -> new Notation(form, digits))
        .filter(
            notation ->
                distinct.stream()
                        .map(n -> notation.round(n).stripTrailingZeros())
                        .distinct()
                        .count()
                    == distinct.size())
        .findFirst()
        .orElse(new Notation(form, DIGITS));
  }

  /** Returns the notation for the cells of a table or picture, which have little room. */
  public static Notation ofCells(Collection<Rational> numbers) {
    if (numbers.stream().anyMatch(number -> number.abs().compareTo(HUGE_IN_A_CELL) >= 0)
        || anyBelow(TINY_IN_A_CELL, numbers)) {
      return new Notation(Form.SCIENTIFIC, DIGITS);
    }
    boolean allShort = numbers.stream().allMatch(Notation::isShort);
    return new Notation(allShort ? Form.FRACTION : Form.DECIMAL, DIGITS);
  }

  private static boolean isShort(Rational number) {
    return isWhole(number)
        || (number.numerator().bitLength() + number.denominator().bitLength() < Long.SIZE
            && number.toString().length() <= LONGEST_FRACTION);
  }

  private static boolean isWhole(Rational number) {
    return number.denominator().equals(BigInteger.ONE);
  }

  private static boolean anyBelow(Rational least, Collection<Rational> numbers) {
    return numbers.stream().anyMatch(n -> n.signum() != 0 && n.abs().compareTo(least) < 0);
  }

  /** Returns a number for a sentence, where a fraction has its decimal beside it. */
  public String show(Rational number) {
    if (form != Form.FRACTION) {
      return decimal(number);
    }
    return isWhole(number) ? number.toString() : number + " (" + decimal(number) + ")";
  }

  /** Returns a number for a cell, marked if it is rounded. */
  public String cell(Rational number) {
    return form == Form.FRACTION
        ? number.toString()
        : mark(round(number), number) + decimal(number);
  }

  /** Returns the cells of a column, whose decimals all have as many places. */
  public static Function<Rational, String> column(Collection<Rational> numbers) {
    Notation notation = ofCells(numbers);
    if (notation.form == Form.FRACTION) {
      return Rational::toString;
    }
    if (notation.form == Form.SCIENTIFIC) {
      return number ->
          mark(notation.round(number), number) + scientific(notation.round(number), DIGITS);
    }
    int places =
        numbers.stream()
            .mapToInt(number -> placesNeeded(notation.round(number), number))
            .max()
            .orElse(0);
    return number -> {
      BigDecimal rounded = toPlaces(number, places);
      return mark(rounded, number) + rounded.toPlainString();
    };
  }

  /** A rounded number gets six places, or more until it shows three digits. */
  private static int placesNeeded(BigDecimal rounded, Rational number) {
    return Rational.of(rounded).equals(number)
        ? Math.max(0, rounded.stripTrailingZeros().scale())
        : Math.max(DIGITS, rounded.scale() - rounded.precision() + 3);
  }

  private static String mark(BigDecimal rounded, Rational number) {
    return Rational.of(rounded).equals(number) ? "" : "≈";
  }

  /** A rounded decimal keeps its trailing zeros, so 2.999999999 never reads as a plain 3. */
  private String decimal(Rational number) {
    BigDecimal rounded = round(number);
    boolean exact = Rational.of(rounded).equals(number);
    BigDecimal shown = exact ? rounded.stripTrailingZeros() : rounded;
    return form == Form.SCIENTIFIC && number.signum() != 0
        ? scientific(shown, exact ? shown.precision() : digits)
        : shown.toPlainString();
  }

  private static String scientific(BigDecimal number, int significant) {
    int exponent = number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    BigDecimal mantissa =
        number.scaleByPowerOfTen(-exponent).setScale(significant - 1, RoundingMode.HALF_EVEN);
    return mantissa.toPlainString() + (exponent < 0 ? "E" : "E+") + exponent;
  }

  private BigDecimal round(Rational number) {
    if (form != Form.SCIENTIFIC && number.abs().compareTo(Rational.ONE) >= 0) {
      return toPlaces(number, digits);
    }
    return new BigDecimal(number.numerator())
        .divide(
            new BigDecimal(number.denominator()), new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static BigDecimal toPlaces(Rational number, int places) {
    return new BigDecimal(number.numerator())
        .divide(new BigDecimal(number.denominator()), places, RoundingMode.HALF_EVEN);
  }
}
