package io.tollcheck.internal.report.html;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A line chart, laid out for the SVG in {@code chart.html}. Marks and dashes tell lines apart. */
record Chart(String title, String caption, Axis x, Axis y, List<Series> series) {
  private static final int LEFT = 72;
  private static final int RIGHT = 460;
  private static final int TOP = 12;
  private static final int BOTTOM = 252;
  private static final int STYLES = 12;
  private static final int MARKS_ON_STEPS = 5;
  private static final int WIDEST_LINEAR_RANGE = 40;

  /** A hollow point stands for runs that did not all end in a proof. */
  record Point(double x, double y, boolean hollow) {}

  record Series(String name, int style, String path, List<Point> marks) {}

  /**
   * A method without a point is left out. It has had its turn at a style, as in the other chart.
   */
  Chart {
    series = series.stream().filter(line -> !line.marks().isEmpty()).toList();
  }

  static Chart solvedAgainstTime(Map<String, List<Point>> data) {
    Axis x = Axis.logarithmic("Seconds for one instance", range(data, Point::x), LEFT, RIGHT);
    Axis y = Axis.counting("Instances solved", range(data, Point::y), BOTTOM, TOP);
    List<Series> series = new ArrayList<>();
    data.forEach(
        (name, values) -> {
          List<Point> points = place(values, x, y);
          String steps = points.stream().map(p -> "H" + p.x() + "V" + p.y()).collect(joining());
          String path =
              points.isEmpty() ? "" : "M" + points.get(0).x() + " " + BOTTOM + steps + "H" + RIGHT;
          int stride = Math.max(1, points.size() / MARKS_ON_STEPS);
          List<Point> marks =
              IntStream.range(0, points.size())
                  .filter(i -> (points.size() - 1 - i) % stride == 0)
                  .mapToObj(points::get)
                  .toList();
          series.add(new Series(name, series.size() % STYLES, path, marks));
        });
    return new Chart(
        "Instances solved against time",
        "How many instances a method proved, each within this time. Not every method runs on"
            + " every instance, and disputed instances do not count.",
        x,
        y,
        series);
  }

  static Chart timeAgainstSize(Map<String, List<Point>> data) {
    DoubleSummaryStatistics sizes = range(data, Point::x);
    String label = "Terminals, or nodes of a matching";
    Axis x =
        sizes.getMax() > WIDEST_LINEAR_RANGE * sizes.getMin()
            ? Axis.logarithmic(label, sizes, LEFT, RIGHT)
            : Axis.counting(label, sizes, LEFT, RIGHT);
    Axis y = Axis.logarithmic("Seconds", range(data, Point::y), BOTTOM, TOP);
    List<Series> series = new ArrayList<>();
    data.forEach(
        (name, values) -> {
          List<Point> points = place(values, x, y);
          String line = points.stream().map(p -> p.x() + " " + p.y()).collect(joining("L"));
          String path = "M" + line;
          series.add(new Series(name, series.size() % STYLES, path, points));
        });
    return new Chart(
        "Time against size",
        "The median time at each size. A mark is hollow if a run of that size ended without a"
            + " proof, so that a proof may take longer than it shows.",
        x,
        y,
        series);
  }

  private static DoubleSummaryStatistics range(
      Map<String, List<Point>> data, ToDoubleFunction<Point> coordinate) {
    return data.values().stream().flatMap(List::stream).mapToDouble(coordinate).summaryStatistics();
  }

  private static List<Point> place(List<Point> values, Axis x, Axis y) {
    return values.stream().map(p -> new Point(x.place(p.x()), y.place(p.y()), p.hollow())).toList();
  }
}
