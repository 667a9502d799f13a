package io.tollcheck.internal.report.svg;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.HeuristicScore;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.OptimalityGap.Measure;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.svg.Chart.Form;
import io.tollcheck.internal.report.svg.Chart.Point;
import io.tollcheck.internal.report.svg.Chart.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers a heuristic's ratios, or its differences on matchings, and plots them against size. */
public final class GapCharts {
  /** Points that agree in so many digits are kept once, so that memory stays small. */
  private static final MathContext KEPT = new MathContext(3);

  private static final double LARGEST = 1e300;
  private static final double FINEST_STEP = 1e-6;

  private static final class Gaps {
    final Set<Point> finite = new LinkedHashSet<>();
    final Set<Point> infinite = new LinkedHashSet<>();
    final Map<Integer, DoubleSummaryStatistics> bySize = new TreeMap<>();
    final Set<Rational> guarantees = new TreeSet<>();
  }

  private final Map<Measure, Gaps> measures = new EnumMap<>(Measure.class);

  public void add(VerificationRecord record) {
    record.gap().ifPresent(gap -> add(record, gap));
  }

  private void add(VerificationRecord record, OptimalityGap gap) {
    Gaps gaps = measures.computeIfAbsent(gap.measure(), measure -> new Gaps());
    int size = record.shape().size();
    record.heuristic().flatMap(HeuristicScore::maxRatio).ifPresent(gaps.guarantees::add);
    if (gap.finite().isEmpty()) {
      gaps.infinite.add(new Point(size, Double.POSITIVE_INFINITY, false));
      return;
    }
    int best = best(gap.measure());
    double amount = Math.max(best, height(gap.finite().get()));
    gaps.bySize.computeIfAbsent(size, s -> new DoubleSummaryStatistics()).accept(amount);
    gaps.finite.add(
        new Point(size, best + BigDecimal.valueOf(amount - best).round(KEPT).doubleValue(), true));
  }

  private static int best(Measure measure) {
    return measure == Measure.RATIO ? 1 : 0;
  }

  private static double height(Rational amount) {
    return Math.min(LARGEST, amount.toDouble());
  }

  public List<Chart> charts() {
    return measures.entrySet().stream().map(e -> chart(e.getKey(), e.getValue())).toList();
  }

  private static Chart chart(Measure measure, Gaps gaps) {
    List<Point> means = new ArrayList<>();
    gaps.bySize.forEach((size, all) -> means.add(new Point(size, all.getAverage(), false)));
    List<Series> all = new ArrayList<>();
    all.add(
        new Series(
            "an instance",
            SeriesStyle.ofMethod("candidate"),
            Form.MARKS,
            List.copyOf(gaps.finite)));
    all.add(
        new Series("mean", SeriesStyle.at(11), means.size() > 1 ? Form.LINE : Form.LEVEL, means));
    all.add(
        new Series(
            "infinite, at the top", SeriesStyle.at(9), Form.MARKS, List.copyOf(gaps.infinite)));
    boolean ratio = measure == Measure.RATIO;
    Axis x = Axis.ofSizes(ratio ? "Terminals" : "Nodes", Chart.range(all, Point::x));
    for (Rational limit : gaps.guarantees) {
      List<Point> level = List.of(new Point(1, height(limit), false));
      all.add(
          new Series(
              "guarantee " + NumberText.number(limit), SeriesStyle.at(10), Form.LEVEL, level));
    }
    DoubleSummaryStatistics heights = Chart.range(all, Point::y);
    int best = best(measure);
    heights.accept(best);
    // The top edge belongs to the infinite ratios.
    double room = gaps.infinite.isEmpty() ? 1 : 1.15;
    heights.accept(best + (heights.getMax() > best ? (heights.getMax() - best) * room : 1));
    String label = ratio ? "Toll of the heuristic / optimum" : "Weight of the heuristic − optimum";
    return Chart.of(
        measure + "-against-size",
        "The heuristic's " + measure + " against size",
        "Each instance with a proved optimum; equal ones share a mark. At %d the heuristic is optimal.%s"
            .formatted(
                best,
                gaps.infinite.isEmpty()
                    ? ""
                    : " A ratio is infinite if only the optimum is 0, and is no part of the mean."),
        x,
        Axis.isWide(heights)
            ? Axis.logarithmic(label, heights)
            : Axis.linear(label, best, heights.getMax(), FINEST_STEP),
        all);
  }
}
