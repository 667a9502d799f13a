package io.tollcheck.internal.report.table;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.data.ReportEntry;
import java.util.ArrayList;
import java.util.List;

/** The tables that a paper would print. */
public final class Tables {
  private static final int MOST_INSTANCES = 360;

  private Tables() {}

  /** Returns a row for each of the first instances. A rounded number is marked as such. */
  public static TextTable instances(List<ReportEntry> entries, long total, Conclusion banner) {
    List<List<String>> rows = new ArrayList<>();
    for (ReportEntry entry : entries.subList(0, Math.min(entries.size(), MOST_INSTANCES))) {
      rows.add(
          List.of(
              entry.name(),
              Integer.toString(entry.shape().size()),
              Integer.toString(entry.shape().groups()),
              entry.goal().map(Object::toString).orElse("-"),
              entry.outcome(),
              entry.isInfeasible()
                  ? "infeasible"
                  : entry.value().map(NumberText::number).orElse("-"),
              NumberText.seconds(Json.seconds(entry.time()).doubleValue())));
    }
    boolean verified = entries.stream().allMatch(entry -> entry.verdict().isPresent());
    return TextTable.of(
        banner.headline(),
        List.of("Instance", "n", "m", "Goal", verified ? "Verdict" : "Status", "Value", "Time (s)"),
        rows,
        (rows.size() < total ? "These are the first " + rows.size() + ", the worst first. " : "")
            + "An instance has n terminals or nodes, and m facilities or clusters.");
  }

  /** Returns the table of methods under the conclusion, so that it cannot be quoted without. */
  public static TextTable methods(TextTable methods, Conclusion banner) {
    String partial = banner.gaps().isEmpty() ? " " : " Some planned results are missing. ";
    String note = banner.detail() + partial + methods.note();
    return new TextTable(banner.headline(), methods.head(), methods.body(), note);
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
        "Seed " + probe.seed() + ".");
  }

  public static String outcome(Finding finding) {
    if (finding.outcome() != ProbeRecord.Outcome.FAILS) {
      return finding.outcome().toString();
    }
    return finding.isAlarm() ? "fails unexpectedly" : "fails as expected";
  }

  public static List<TextTable> measurements(ProbeRecord probe) {
    return probe.tables().stream()
        .map(table -> TextTable.of(table.title(), table.columns(), table.rows(), table.note()))
        .toList();
  }
}
