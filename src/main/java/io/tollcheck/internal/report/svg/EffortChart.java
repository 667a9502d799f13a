package io.tollcheck.internal.report.svg;

import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.report.svg.Chart.Form;
import io.tollcheck.internal.report.svg.Chart.Point;
import io.tollcheck.internal.report.svg.Chart.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The chart of the scaling probe. It is read from the stored table, which is all that a record has.
 */
public final class EffortChart {
  private static final List<String> COLUMNS = List.of("Family", "m", "n", "Median states");
  private static final Pattern COUNT = Pattern.compile("\\d[\\d,]{0,24}");

  private EffortChart() {}

  /** Returns the chart of a table of states against n, and none for any other table. */
  public static Optional<Chart> of(ProbeRecord.Table table) {
    if (!table.columns().containsAll(COLUMNS)) {
      return Optional.empty();
    }
    Map<String, List<Point>> lines = new LinkedHashMap<>();
    for (List<String> row : table.rows()) {
      List<String> cells =
          COLUMNS.stream()
              .map(table.columns()::indexOf)
              .map(c -> c < row.size() ? row.get(c) : "")
              .toList();
      List<Point> points =
          lines.computeIfAbsent(cells.get(0) + ", m = " + cells.get(1), name -> new ArrayList<>());
      if (cells.subList(2, 4).stream().allMatch(COUNT.asMatchPredicate())) {
        points.add(new Point(count(cells.get(2)), count(cells.get(3)), false));
      }
    }
    if (lines.values().stream().allMatch(List::isEmpty)) {
      return Optional.empty();
    }
    List<Series> all = new ArrayList<>();
    lines.forEach(
        (name, points) ->
            all.add(new Series(name, SeriesStyle.at(all.size()), Form.LINE_AND_MARKS, points)));
    return Optional.of(
        Chart.of(
            "states-against-size",
            "States of the search against size",
            "The median at each size at which every instance was proved; a count of 0 is drawn as 1. Both axes are logarithmic, so"
                + " polynomial growth is a straight line, and exponential growth bends upward.",
            Axis.doubling("Terminals, n", Chart.range(all, Point::x)),
            Axis.logarithmic("Median states", Chart.range(all, Point::y)),
            all));
  }

  private static double count(String cell) {
    return Math.max(1, Double.parseDouble(cell.replace(",", "")));
  }
}
