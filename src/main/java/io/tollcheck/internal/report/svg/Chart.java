package io.tollcheck.internal.report.svg;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A chart with its axes and legend.
 *
 * @param name what its file is called, without the ending
 */
public record Chart(String name, String title, String caption, Svg drawing) {
  private static final int WIDTH = 480;
  private static final int LEFT = 84;
  private static final int RIGHT = 456;
  private static final int TOP = 12;
  private static final int BOTTOM = 252;
  private static final int LEGEND_TOP = 314;
  private static final int LEGEND_LINE = 19;
  private static final int KEY = 42;
  private static final int MARKS_ON_STEPS = 5;

  /** A hollow point stands for runs that did not all end in a proof. */
  public record Point(double x, double y, boolean hollow) {}

  /** How the points of a series are shown. */
  enum Form {
    MARKS,
    LINE,
    LINE_AND_MARKS,
    /** A line that rises from the axis at each point, and runs on to the end. */
    STEPS,
    /** A line across the chart, at the height of its one point. */
    LEVEL
  }

  record Series(String name, SeriesStyle style, Form form, List<Point> points) {}

  static DoubleSummaryStatistics range(List<Series> all, ToDoubleFunction<Point> coordinate) {
    return all.stream()
        .flatMap(series -> series.points().stream())
        .mapToDouble(coordinate)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** Draws the series that have a point. */
  static Chart of(String name, String title, String caption, Axis x, Axis y, List<Series> all) {
    Svg plot = new Svg("g", "");
    Svg legend = new Svg("g", "key");
    int left = 0;
    int top = LEGEND_TOP;
    for (Series series : all.stream().filter(each -> !each.points().isEmpty()).toList()) {
      plot.add(draw(series, x, y));
      int width = KEY + Math.min(Svg.width(series.name()), WIDTH - 2 * KEY) + 12;
      if (left + width > WIDTH - 8) {
        left = 0;
        top += LEGEND_LINE;
      }
      legend.add(key(series, left + 8, top));
      left += width;
    }
    Svg chart = Svg.drawing("chart", title, WIDTH, top + 12).add(frame(x, y));
    return new Chart(name, title, caption, chart.add(plot).add(legend));
  }

  private static double across(double share) {
    return LEFT + (RIGHT - LEFT) * share;
  }

  private static double up(double share) {
    return BOTTOM + (TOP - BOTTOM) * share;
  }

  private static Svg frame(Axis x, Axis y) {
    Svg frame = new Svg("g", "");
    for (Axis.Tick tick : x.ticks()) {
      double at = across(tick.share());
      frame.add(Svg.path("rule", "M", at, BOTTOM, "V", TOP));
      frame.add(Svg.text("faint middle", at, BOTTOM + 18, tick.text()));
    }
    for (Axis.Tick tick : y.ticks()) {
      double at = up(tick.share());
      frame.add(Svg.path("rule", "M", LEFT, at, "H", RIGHT));
      frame.add(Svg.text("faint end", LEFT - 7, at + 4, tick.text()));
    }
    return frame
        .add(Svg.text("middle", across(0.5), BOTTOM + 38, x.label()))
        .add(Svg.text("middle", -up(0.5), 13, y.label()).set("transform", "rotate(-90)"));
  }

  private static Svg draw(Series series, Axis x, Axis y) {
    // Points that fall on one pixel are drawn once, so that a million of them make a small file.
    List<Point> points =
        series.points().stream()
            .map(
                p ->
                    new Point(
                        Math.rint(across(x.share(p.x()))),
                        Math.rint(up(y.share(p.y()))),
                        p.hollow()))
            .distinct()
            .toList();
    Svg group = series.style().group();
    if (series.form() != Form.MARKS) {
      group.add(series.style().line(steps(series.form(), points)));
    }
    int stride = series.form() == Form.STEPS ? Math.max(1, points.size() / MARKS_ON_STEPS) : 1;
    for (int i = points.size() - 1; i >= 0 && hasMarks(series); i -= stride) {
      group.add(series.style().mark(points.get(i).x(), points.get(i).y(), points.get(i).hollow()));
    }
    return group;
  }

  private static Object[] steps(Form form, List<Point> points) {
    Point first = points.get(0);
    if (form == Form.LEVEL) {
      return new Object[] {"M", LEFT, first.y(), "H", RIGHT};
    }
    List<Object> steps = new ArrayList<>();
    if (form == Form.STEPS) {
      steps.addAll(List.of("M", first.x(), BOTTOM));
      points.forEach(p -> steps.addAll(List.of("H", p.x(), "V", p.y())));
      steps.addAll(List.of("H", RIGHT));
    } else {
      points.forEach(p -> steps.addAll(List.of(steps.isEmpty() ? "M" : "L", p.x(), p.y())));
    }
    return steps.toArray();
  }

  private static boolean hasMarks(Series series) {
    return series.form() != Form.LINE && series.form() != Form.LEVEL;
  }

  private static Svg key(Series series, int left, int top) {
    Svg sample = series.style().group();
    if (series.form() != Form.MARKS) {
      sample.add(series.style().line("M 0 0 H 36"));
    }
    if (hasMarks(series)) {
      sample.add(series.style().mark(18, 0, series.points().stream().allMatch(Point::hollow)));
    }
    return Svg.group("", left, top)
        .add(sample)
        .add(Svg.label("", KEY, 4, series.name(), WIDTH - 2 * KEY));
  }
}
