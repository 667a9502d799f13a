package io.tollcheck.internal.report.html;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.NumberText;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Maps values onto a stretch of a chart, between round ends.
 *
 * @param low the first end; for a logarithmic axis, this and the next two are exponents of ten
 * @param from the coordinate of the first end
 */
record Axis(
    String label, boolean logarithmic, double low, double high, double step, int from, int to) {
  /** The resolution of stored times, and so where a time of 0 is drawn. */
  private static final double SMALLEST = 1e-6;

  private static final int MOST_INTERVALS = 6;

  record Tick(double at, String text) {}

  static Axis logarithmic(String label, DoubleSummaryStatistics values, int from, int to) {
    double low = Math.floor(exponent(values.getMin()));
    double span = Math.max(1, Math.ceil(exponent(values.getMax())) - low);
    double step = Math.ceil(span / MOST_INTERVALS);
    return new Axis(label, true, low, low + Math.ceil(span / step) * step, step, from, to);
  }

  /** Returns an axis of whole numbers from 0. */
  static Axis counting(String label, DoubleSummaryStatistics values, int from, int to) {
    double most = Math.max(1, values.getMax());
    for (double power = 1; ; power *= 10) {
      for (double step : new double[] {power, 2 * power, 5 * power}) {
        if (most <= step * MOST_INTERVALS) {
          return new Axis(label, false, 0, Math.ceil(most / step) * step, step, from, to);
        }
      }
    }
  }

  private static double exponent(double value) {
    return Math.log10(Math.max(value, SMALLEST));
  }

  double place(double value) {
    return coordinate(logarithmic ? exponent(value) : value);
  }

  private double coordinate(double scaled) {
    return Math.round(10 * (from + (to - from) * (scaled - low) / (high - low))) / 10.0;
  }

  List<Tick> ticks() {
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; low + i * step <= high; i++) {
      double at = low + i * step;
      double value = logarithmic ? Math.pow(10, at) : at;
      String text = value >= 1 ? Messages.count(Math.round(value)) : NumberText.seconds(value);
      ticks.add(new Tick(coordinate(at), text));
    }
    return ticks;
  }
}
