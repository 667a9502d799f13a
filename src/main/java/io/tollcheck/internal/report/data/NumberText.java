package io.tollcheck.internal.report.data;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.Messages;
import java.math.BigDecimal;
import java.math.MathContext;

/** How a report writes counts, times and decimals, the same in every locale. */
public final class NumberText {
  private static final MathContext TIME_DIGITS = new MathContext(3);
  private static final Rational HUGE = Rational.parse("1e15");
  private static final MathContext HUGE_DIGITS = new MathContext(6);

  private NumberText() {}

  public static String count(long number, String one, String many) {
    return Messages.count(number) + " " + (number == 1 ? one : many);
  }

  static String instances(long number) {
    return count(number, "instance", "instances");
  }

  /** Returns seconds to three digits, without the unit. */
  public static String seconds(double seconds) {
    return roundSeconds(seconds).stripTrailingZeros().toPlainString();
  }

  public static BigDecimal roundSeconds(double seconds) {
    return BigDecimal.valueOf(seconds).round(TIME_DIGITS);
  }

  /** Returns a fraction if it is short, and else a decimal that is marked as rounded. */
  public static String number(Rational number) {
    String shown = number.display();
    if (number.abs().compareTo(HUGE) >= 0) {
      shown = new BigDecimal(number.floor()).round(HUGE_DIGITS).stripTrailingZeros().toString();
    }
    if (shown.startsWith(number.toString())) {
      return number.toString();
    }
    return Rational.parse(shown).equals(number) ? shown : "≈" + shown;
  }
}
