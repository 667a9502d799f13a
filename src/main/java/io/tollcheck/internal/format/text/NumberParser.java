package io.tollcheck.internal.format.text;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.core.io.NumberInput;

/** Reads numbers exactly. The limits are checked on the text, before any arithmetic. */
public final class NumberParser {
  private static final Pattern DECIMAL =
      Pattern.compile("([+-]?)(?=\\.?\\d)(\\d*+)\\.?(\\d*+)(?:[eE]([+-]?)(\\d++))?");
  private static final Pattern FRACTION = Pattern.compile("([+-]?\\d++) *+/ *+([+-]?\\d++)");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");
  private static final int DIGITS_OF_A_LONG = 18;

  private NumberParser() {}

  /** Reads an integer, a decimal or {@code p/q} of an instance. */
  public static Rational parse(String text, SourceLocation place) {
    return parse(text, InputLimits.DIGITS, place);
  }

  public static Rational parse(String text, int maxDigits, SourceLocation place) {
    if (isShortDigits(text)) {
      return Rational.of(Long.parseLong(text));
    }
    String number = text.strip();
    Matcher decimal = DECIMAL.matcher(number);
    if (decimal.matches()) {
      return decimal(decimal, maxDigits, place);
    }
    Matcher fraction = FRACTION.matcher(number);
    if (!fraction.matches()) {
      throw place.error(
          quote(text) + " is not a number. Write an integer, a decimal such as 2.5, or p/q.");
    }
    requireDigits(number, digits(fraction.group(1)), maxDigits, place);
    requireDigits(number, digits(fraction.group(2)), maxDigits, place);
    BigInteger denominator = bigInteger(fraction.group(2));
    if (denominator.signum() == 0) {
      throw place.error(quote(text) + " divides by zero. Give it a positive denominator.");
    }
    return Rational.of(bigInteger(fraction.group(1)), denominator);
  }

  /** Reads a number of an instance that must not be negative. */
  public static Rational cost(String text, SourceLocation place) {
    Rational cost = parse(text, place);
    if (cost.signum() < 0) {
      throw place.error("the cost " + quote(text) + " is negative. Costs must be 0 or more.");
    }
    return cost;
  }

  /** Reads a whole number; {@code what} names it in the message, as in "a position". */
  public static long integer(String text, String what, SourceLocation place) {
    if (INTEGER.matcher(text).matches()) {
      return Long.parseLong(text);
    }
    if (isNumber(text)) {
      Rational number = parse(text, place);
      if (number.denominator().equals(BigInteger.ONE)) {
        if (number.numerator().bitLength() >= Long.SIZE) {
          throw place.error("%s is far too large for %s.".formatted(quote(text), what));
        }
        return number.numerator().longValue();
      }
    }
    throw place.error("expected %s, a whole number, but found %s.".formatted(what, quote(text)));
  }

  /** Tells whether a text has the form of a number, whatever its size. */
  public static boolean isNumber(String text) {
    return isShortDigits(text) || isDecimal(text) || FRACTION.matcher(text).matches();
  }

  /** Most numbers of a large file are of this kind, and need no pattern. */
  private static boolean isShortDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (i == DIGITS_OF_A_LONG || text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  public static boolean isDecimal(String text) {
    return DECIMAL.matcher(text).matches();
  }

  private static Rational decimal(Matcher parts, int maxDigits, SourceLocation place) {
    int exponent = 0;
    if (parts.group(5) != null) {
      String size = "0" + StringUtils.stripStart(parts.group(5), "0");
      if (size.length() > DIGITS_OF_A_LONG || Long.parseLong(size) > InputLimits.EXPONENT) {
        throw place.error(
            "the exponent of %s is beyond the limit of %s either way. Use another unit of cost."
                .formatted(quote(parts.group()), Messages.count(InputLimits.EXPONENT)));
      }
      exponent = Integer.parseInt(parts.group(4) + size);
    }
    String places = StringUtils.stripEnd(parts.group(3), "0");
    String digits = parts.group(2) + places;
    int scale = places.length() - exponent;
    int written = Math.max(digits.length() + Math.max(0, -scale), scale + 1);
    requireDigits(parts.group(), written, maxDigits, place);
    return digits.isEmpty()
        ? Rational.ZERO
        : Rational.of(new BigDecimal(bigInteger(parts.group(1) + digits), scale));
  }

  private static int digits(String integer) {
    return integer.length() - (Character.isDigit(integer.charAt(0)) ? 0 : 1);
  }

  private static BigInteger bigInteger(String integer) {
    return integer.length() <= DIGITS_OF_A_LONG
        ? BigInteger.valueOf(Long.parseLong(integer))
        : NumberInput.parseBigInteger(integer, true);
  }

  private static void requireDigits(String text, int digits, int limit, SourceLocation place) {
    if (digits > limit) {
      throw place.error(
          "%s has %s digits, more than the limit of %s. Round it."
              .formatted(quote(text), Messages.count(digits), Messages.count(limit)));
    }
  }
}
