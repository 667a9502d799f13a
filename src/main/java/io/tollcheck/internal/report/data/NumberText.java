package io.tollcheck.internal.report.data;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** How a report writes counts, times and decimals, the same in every locale. */
public final class NumberText {
  private static final MathContext TIME_DIGITS = new MathContext(3);
  private static final double SHORTEST = 0.0005;

  private NumberText() {}

  public static String count(long number, String one, String many) {
    return Messages.count(number) + " " + (number == 1 ? one : many);
  }

  static String instances(long number) {
    return count(number, "instance", "instances");
  }

  /** Returns seconds to three places, so that a column of them lines up. */
  public static String seconds(double seconds) {
    return seconds < SHORTEST ? "<0.001" : String.format(Locale.ROOT, "%.3f", seconds);
  }

  public static BigDecimal roundSeconds(double seconds) {
    return BigDecimal.valueOf(seconds).round(TIME_DIGITS);
  }

  /** Returns a fraction if it is short, and else a decimal that is marked as rounded. */
  public static String number(Rational number) {
    return Notation.ofCells(List.of(number)).cell(number);
  }
}
