package io.tollcheck.internal.cli.option;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that limit each method. */
public final class LimitOptions {
  private static final double LONGEST_SECONDS = 1e9;
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Time for each method on each instance, model building included (default: 60).")
  private @Nullable Double seconds;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private @Nullable Integer threads;

  /** Returns the limits, which also end at Ctrl-C. */
  public Limits limits(Console console) {
    Limits limits = Limits.defaults().withCancellation(console::cancelled);
    if (seconds != null) {
      if (seconds <= 0) {
        throw new InputException(
            "--time-limit is " + seconds + ". Give a number of seconds above 0, such as 60.");
      }
      limits = limits.withTime(Duration.ofNanos((long) (Math.min(seconds, LONGEST_SECONDS) * 1e9)));
    }
    if (threads != null) {
      if (threads < 1 || threads > MOST_THREADS) {
        throw new InputException(
            "--threads is %d. Give a number from 1 to %d.".formatted(threads, MOST_THREADS));
      }
      limits = limits.withThreads(threads);
    }
    return limits;
  }

  /** Returns the limits for one instance, whose best value, bound and gap a terminal then shows. */
  public Limits limitsShowingProgress(Console console, String label) {
    Limits limits = limits(console);
    return console.isTerminal()
        ? limits.withProgress((value, bound) -> console.status(progress(label, value, bound)))
        : limits;
  }

  private static String progress(String label, Rational value, Rational bound) {
    double gap = value.signum() == 0 ? 0 : value.minus(bound).dividedBy(value.abs()).toDouble();
    return String.format(
        Locale.ROOT,
        "%s: best %.3f, bound %.3f, gap %.2f%%",
        label,
        value.toDouble(),
        bound.toDouble(),
        100 * gap);
  }

  /** Takes no unit: Java alone would read 1d as the double 1, and so a day as a second. */
  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      try {
        return text.equals("Infinity")
            ? LONGEST_SECONDS
            : new BigDecimal(text.strip()).doubleValue();
      } catch (NumberFormatException e) {
        throw new TypeConversionException(
            "'" + text + "' is not a number. Give seconds without a unit, such as 60.");
      }
    }
  }
}
