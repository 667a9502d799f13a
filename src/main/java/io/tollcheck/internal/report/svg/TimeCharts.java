package io.tollcheck.internal.report.svg;

import io.tollcheck.internal.report.svg.Chart.Form;
import io.tollcheck.internal.report.svg.Chart.Point;
import io.tollcheck.internal.report.svg.Chart.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The charts of how fast the methods are, from the points of each. Without a point there is none.
 */
public final class TimeCharts {
  private TimeCharts() {}

  public static Optional<Chart> solvedAgainstTime(Map<String, List<Point>> byMethod) {
    return series(byMethod, Form.STEPS)
        .map(
            all ->
                Chart.of(
                    "solved-against-time",
                    "Instances solved against time",
                    "How many instances a method proved, each within this time. Not every method runs on"
                        + " every instance, and disputed instances do not count.",
                    Axis.logarithmic("Seconds for one instance", Chart.range(all, Point::x)),
                    Axis.counting("Instances solved", Chart.range(all, Point::y)),
                    all));
  }

  public static Optional<Chart> timeAgainstSize(Map<String, List<Point>> byMethod) {
    return series(byMethod, Form.LINE_AND_MARKS)
        .map(
            all ->
                Chart.of(
                    "time-against-size",
                    "Time against size",
                    "The median time at each size. A mark is hollow if a run of that size ended without a"
                        + " proof, so that a proof may take longer than it shows.",
                    Axis.ofSizes("Terminals, or nodes of a matching", Chart.range(all, Point::x)),
                    Axis.logarithmic("Seconds", Chart.range(all, Point::y)),
                    all));
  }

  private static Optional<List<Series>> series(Map<String, List<Point>> byMethod, Form form) {
    List<Series> all = new ArrayList<>();
    byMethod.forEach(
        (name, points) -> all.add(new Series(name, SeriesStyle.ofMethod(name), form, points)));
    return all.stream().allMatch(series -> series.points().isEmpty())
        ? Optional.empty()
        : Optional.of(all);
  }
}
