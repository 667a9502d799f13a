package io.tollcheck.internal.report.table;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.HeuristicSummary;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.report.data.Conclusion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The tables that sum up a run or a probe. */
public final class Tables {
  private Tables() {}

  /** Returns the table of methods under the conclusion, so that it cannot be quoted without. */
  public static TextTable methods(TextTable methods, Conclusion banner, String subject) {
    String partial = banner.gaps().isEmpty() ? " " : " Some planned results are missing. ";
    String note = banner.detail() + partial + methods.note();
    return new TextTable(
        banner.headline(), methods.head(), methods.body(), note, "methods-" + subject);
  }

  /**
   * Returns a row for the ratios of a heuristic and one for its differences, as far as it has any.
   */
  public static Optional<TextTable> heuristic(HeuristicSummary summary, String subject) {
    List<List<String>> rows = new ArrayList<>();
    for (OptimalityGap.Measure measure : OptimalityGap.Measure.values()) {
      summary.gaps(measure).ifPresent(gaps -> rows.add(row(measure, gaps)));
    }
    List<String> columns = List.of("Measure", "Mean", "Worst", "Worst instance");
    return Optional.of(
            TextTable.of(
                "The heuristic against the optimum",
                columns,
                rows,
                String.join(" ", summary.sentences())))
        .filter(table -> !rows.isEmpty())
        .map(table -> table.labelled("heuristic-" + subject));
  }

  private static List<String> row(OptimalityGap.Measure measure, HeuristicSummary.Gaps gaps) {
    Optional<Rational> mean = gaps.mean().map(Rational::of);
    Optional<Rational> worst = gaps.worst().finite();
    Function<Rational, String> number =
        Notation.column(Stream.concat(mean.stream(), worst.stream()).toList());
    return List.of(
        measure.toString(),
        mean.map(number).orElse("-"),
        worst.map(number).orElse("infinite"),
        gaps.worst().isClosed() ? "-" : Messages.printable(gaps.worstRecord().instance()));
  }

  public static TextTable findings(ProbeRecord probe) {
    return TextTable.of(
            probe.title(),
            List.of("Statement", "Outcome", "Trials", "Failures"),
            probe.findings().stream()
                .map(
                    finding ->
                        List.of(
                            finding.statement() + " Tried on: " + finding.detail() + ".",
                            outcome(finding),
                            Messages.count(finding.trials()),
                            Messages.count(finding.failures())))
                .toList(),
            "Seed " + probe.seed() + ".")
        .labelled("statements-" + probe.probe());
  }

  public static String outcome(Finding finding) {
    if (finding.outcome() != ProbeRecord.Outcome.FAILS) {
      return finding.outcome().toString();
    }
    return finding.isAlarm() ? "fails unexpectedly" : "fails as expected";
  }

  public static List<TextTable> measurements(ProbeRecord probe) {
    List<TextTable> tables = new ArrayList<>();
    for (ProbeRecord.Table table : probe.tables()) {
      tables.add(
          TextTable.of(table.title(), table.columns(), table.rows(), table.note())
              .labelled(probe.probe() + "-" + (tables.size() + 1)));
    }
    return tables;
  }
}
