package io.tollcheck.internal.report.html;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.internal.report.svg.Chart;
import io.tollcheck.internal.report.svg.Chart.Point;
import io.tollcheck.internal.report.svg.TimeCharts;
import io.tollcheck.internal.report.table.TextTable;
import io.tollcheck.result.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What each method achieved, and how fast. A claim on an instance with a disagreement is counted as
 * no proof, whoever was right: a fast wrong method must not look good.
 */
public final class MethodTimes {
  private static final int MOST_STEPS = 200;

  private static final class Method {
    final TimeHistogram all = new TimeHistogram();
    final TimeHistogram proofs = new TimeHistogram();
    final Map<Integer, TimeHistogram> bySize = new TreeMap<>();
    final Set<Integer> unprovedSizes = new HashSet<>();
    long rounded;
    long unproved;
    long disputed;
  }

  private final Map<String, Method> methods = new TreeMap<>();

  public void add(ReportEntry entry) {
    for (RunRecord run : entry.runs()) {
      Method method = methods.computeIfAbsent(run.method(), name -> new Method());
      double seconds = Json.seconds(run.time()).doubleValue();
      int size = entry.shape().size();
      method.all.add(seconds);
      method.bySize.computeIfAbsent(size, s -> new TimeHistogram()).add(seconds);
      if (!run.status().isProof()) {
        method.unprovedSizes.add(size);
      }
      if (entry.isDisputed()) {
        method.disputed++;
      } else if (run.status().isProof()) {
        method.proofs.add(seconds);
        method.rounded += run.status() == Status.ROUNDED ? 1 : 0;
      } else {
        method.unproved++;
      }
    }
  }

  public TextTable table() {
    List<List<String>> rows = new ArrayList<>();
    methods.forEach(
        (name, method) -> {
          TimeHistogram times = method.all;
          rows.add(
              List.of(
                  Messages.printable(name),
                  Messages.count(times.size()),
                  Messages.count(method.proofs.size() - method.rounded),
                  Messages.count(method.rounded),
                  Messages.count(method.unproved),
                  Messages.count(method.disputed),
                  NumberText.seconds(times.median()),
                  NumberText.seconds(times.ranked(times.size()))));
        });
    return TextTable.of(
        "Methods",
        List.of(
            "Method", "Runs", "Exact", "Rounded", "No proof", "Disputed", "Median (s)", "Max (s)"),
        rows,
        "Exact and Rounded count proofs. Disputed counts the runs on instances with a contradiction,"
            + " whichever method was wrong. Times are over all runs, to three digits.");
  }

  public List<Chart> charts() {
    return Stream.of(
            TimeCharts.solvedAgainstTime(series(MethodTimes::solvedWithin)),
            TimeCharts.timeAgainstSize(series(MethodTimes::medianBySize)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Map<String, List<Point>> series(Function<Method, List<Point>> points) {
    Map<String, List<Point>> series = new LinkedHashMap<>();
    methods.forEach((name, method) -> series.put(name, points.apply(method)));
    return series;
  }

  /** Samples evenly by rank, the slowest included. */
  private static List<Point> solvedWithin(Method method) {
    TimeHistogram times = method.proofs;
    long steps = Math.min(times.size(), MOST_STEPS);
    List<Point> points = new ArrayList<>();
    for (long step = 1; step <= steps; step++) {
      long solved = step * times.size() / steps;
      points.add(new Point(times.ranked(solved), (double) solved, false));
    }
    return points;
  }

  private static List<Point> medianBySize(Method method) {
    List<Point> points = new ArrayList<>();
    method.bySize.forEach(
        (size, times) -> {
          if (size > 0) {
            points.add(new Point(size, times.median(), method.unprovedSizes.contains(size)));
          }
        });
    return points;
  }
}
