package io.tollcheck.internal.report.svg;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * A range of values between round ends.
 *
 * @param low the first end; for a logarithmic axis, this and the next two are exponents of ten
 */
record Axis(String label, boolean logarithmic, double low, double high, double step) {
  /** The resolution of stored times, and so where a time of 0 is drawn. */
  private static final double SMALLEST = 1e-6;

  /** Ticks from here up get an exponent. */
  private static final double LARGE = 1e8;

  private static final int MOST_INTERVALS = 6;
  private static final int WIDEST_LINEAR_RANGE = 40;

  record Tick(double share, String text) {}

  static Axis logarithmic(String label, DoubleSummaryStatistics values) {
    double low = Math.floor(exponent(values.getMin()));
    double span = Math.max(1, Math.ceil(exponent(values.getMax())) - low);
    double step = Math.ceil(span / MOST_INTERVALS);
    return new Axis(label, true, low, low + Math.ceil(span / step) * step, step);
  }

  /** Returns a logarithmic axis between powers of two, for a range that decades would dwarf. */
  static Axis doubling(String label, DoubleSummaryStatistics values) {
    double step = Math.log10(2);
    double low = Math.floor(exponent(values.getMin()) / step + SMALLEST);
    double high = Math.max(low + 1, Math.ceil(exponent(values.getMax()) / step - SMALLEST));
    return new Axis(label, true, low * step, high * step, step);
  }

  /** Returns an axis of whole numbers from 0. */
  static Axis counting(String label, DoubleSummaryStatistics values) {
    return linear(label, 0, Math.max(1, values.getMax()), 1);
  }

  /** Returns an axis from a whole number up, by steps of 1, 2 or 5 times a power of ten. */
  static Axis linear(String label, int least, double most, double finest) {
    for (double power = finest; ; power *= 10) {
      for (double step : new double[] {power, 2 * power, 5 * power}) {
        double low = step > 1 ? 0 : least;
        if (most - low <= step * MOST_INTERVALS) {
          double steps = Math.max(1, Math.ceil((most - low) / step - SMALLEST));
          return new Axis(label, false, low, low + steps * step, step);
        }
      }
    }
  }

  static Axis ofSizes(String label, DoubleSummaryStatistics sizes) {
    return isWide(sizes) ? logarithmic(label, sizes) : counting(label, sizes);
  }

  static boolean isWide(DoubleSummaryStatistics values) {
    return values.getMin() > 0 && values.getMax() > WIDEST_LINEAR_RANGE * values.getMin();
  }

  private static double exponent(double value) {
    return Math.log10(Math.max(value, SMALLEST));
  }

  /** Returns how far along a value lies, from 0 to 1. Infinity lies at the end. */
  double share(double value) {
    return Math.min(1, ((logarithmic ? exponent(value) : value) - low) / (high - low));
  }

  List<Tick> ticks() {
    long intervals = Math.round((high - low) / step);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= intervals; i++) {
      ticks.add(new Tick((double) i / intervals, text(low + i * step)));
    }
    return ticks;
  }

  private String text(double at) {
    double value = logarithmic ? Math.pow(10, at) : at;
    if ((logarithmic ? Math.pow(10, high) : high) >= LARGE) {
      return String.format(Locale.ROOT, logarithmic ? "%.0E" : "%.1E", value);
    }
    int places = (int) Math.max(0, logarithmic ? -at : Math.ceil(-Math.log10(step) - SMALLEST));
    return String.format(Locale.ROOT, "%,." + places + "f", value);
  }
}
