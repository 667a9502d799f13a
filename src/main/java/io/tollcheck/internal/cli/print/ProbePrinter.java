package io.tollcheck.internal.cli.print;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.cli.console.Paragraphs;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Counterexample;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.format.text.Messages;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;

/** Tells a person what a probe found. Counterexamples that were not saved are printed whole. */
public final class ProbePrinter {
  private static final String INDENT = "       ";

  private final Console console;
  private final Optional<Path> folder;

  public ProbePrinter(Console console, Optional<Path> folder) {
    this.console = console;
    this.folder = folder;
  }

  public void print(ProbeRecord record) {
    console.line(record.title() + " (seed " + record.seed() + ")");
    console.line("");
    Paragraphs.print(console, "", record.summary());
    record.tables().forEach(this::print);
    record.findings().forEach(this::print);
    console.line("");
    long alarms = count(record, Finding::isAlarm);
    long open = count(record, finding -> finding.outcome() == Outcome.OPEN);
    console.line(
        "%s: %d hold, %d fail as expected, %s%s."
            .formatted(
                ConsoleTable.count(record.findings().size(), "statement", "statements"),
                count(record, finding -> finding.outcome() == Outcome.HOLDS),
                count(record, finding -> finding.outcome() == Outcome.FAILS) - alarms,
                alarms == 0 ? "none unexpectedly" : alarms + " UNEXPECTEDLY",
                open == 0 ? "" : "; a limit left " + open + " open"));
  }

  private static long count(ProbeRecord record, Predicate<Finding> wanted) {
    return record.findings().stream().filter(wanted).count();
  }

  private void print(ProbeRecord.Table measured) {
    console.line("");
    console.line(measured.title());
    ConsoleTable table = new ConsoleTable(measured.columns().toArray(String[]::new));
    measured.rows().forEach(row -> table.row(row.toArray(String[]::new)));
    table.print(console, "  ");
    Paragraphs.print(console, "  ", measured.note());
  }

  private void print(Finding finding) {
    String trials =
        Messages.count(finding.trials()) + (finding.trials() == 1 ? " trial" : " trials");
    String counts =
        switch (finding.outcome()) {
          case FAILS ->
              "%s of %s, %s"
                  .formatted(
                      Messages.count(finding.failures()),
                      trials,
                      finding.mayFail() ? "as expected" : "UNEXPECTEDLY");
          case HOLDS ->
              trials + (finding.mayFail() ? "; it is in doubt, so try more --effort" : "");
          case OPEN -> trials;
        };
    console.line("");
    console.line(
        StringUtils.rightPad(finding.outcome().toString(), INDENT.length())
            + (finding.id() + " (" + counts + ")"));
    Paragraphs.print(console, INDENT, finding.statement());
    Paragraphs.print(console, INDENT + "Tried on: ", finding.detail() + ".");
    finding.counterexample().ifPresent(this::print);
  }

  private void print(Counterexample example) {
    Paragraphs.print(
        console, INDENT + "Smallest counterexample found: ", example.explanation() + ".");
    if (folder.isPresent()) {
      console.line(INDENT + "Saved as " + folder.get().resolve(example.file()));
    } else {
      example.content().lines().forEach(line -> console.line(INDENT + "  " + line));
    }
  }
}
