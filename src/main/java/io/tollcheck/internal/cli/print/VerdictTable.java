package io.tollcheck.internal.cli.print;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.CertificateOutcome;
import io.tollcheck.internal.format.output.HeuristicScore;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.result.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows cross-checks to a person: one in full, or many in a row each as they finish. */
public final class VerdictTable {
  public static final String HEURISTIC_HINT =
      "The candidate claims no optimum, so it cannot agree. If it is a heuristic, add --heuristic"
          + " to get its ratio to the optimum.";

  private final Console console;
  private final int longestFile;
  private boolean started;

  public VerdictTable(Console console, int longestFile) {
    this.console = console;
    this.longestFile = Math.max(longestFile, 4);
  }

  /** Prints one instance with every method's result. */
  public static void printWhole(Instance instance, VerificationRecord record, Console console) {
    SolutionPrinter.introduce(instance, console);
    console.line("");
    printRuns(record, console, "");
    console.line("");
    BestKnown known = BestKnown.of(record.results());
    console.line(
        record.verdict()
            + switch (record.verdict()) {
              case AGREE, AGREE_ROUNDED -> ": " + optimum(known, notation(record));
              case INCONCLUSIVE -> ": " + known.description();
              case DISAGREE -> "";
            });
    record.reason().ifPresent(console::line);
    record.certificate().map(CertificateOutcome::description).ifPresent(console::line);
    if (record.verdict() != Verdict.DISAGREE) {
      record.heuristic().map(VerdictTable::sentence).ifPresent(console::line);
    }
  }

  private static String sentence(HeuristicScore score) {
    String gap = score.gap().map(it -> it.measure() + " " + it.display()).orElse("");
    return switch (score.outcome()) {
      case OPTIMAL -> "The heuristic is optimal: " + gap + ".";
      case SUBOPTIMAL -> "The heuristic is not optimal: " + gap + ".";
      case UNRATED -> "There is no exactly proved optimum to hold the heuristic against.";
      case UNANSWERED, REJECTED -> "The heuristic gave no valid answer.";
      case INFEASIBLE -> "The heuristic gave no answer, and there is none.";
    };
  }

  private static void printRuns(VerificationRecord record, Console console, String indent) {
    ConsoleTable table =
        new ConsoleTable("Method", "Status", "Value", "Lower bound", "Time", "Checker");
    Notation notation =
        Notation.ofLine(
            record.results().stream()
                .flatMap(run -> Stream.of(run.value(), run.lowerBound()))
                .flatMap(Optional::stream)
                .toList());
    for (RunRecord run : record.results()) {
      String checker = run.value().isPresent() ? "valid" : "-";
      table.row(
          run.method(),
          run.status().toString(),
          run.value().map(notation::show).orElse("-"),
          run.lowerBound().map(notation::show).orElse("-"),
          ConsoleTable.seconds(run.time()),
          run.fault().isPresent() ? "REJECTED" : checker);
    }
    table.print(console, indent);
  }

  /** Prints a row, with the details beneath it unless the sides agree. */
  public void printRow(VerificationRecord record) {

    if (!started) {
      started = true;
      printCells(
          record,
          "File",
          "Size",
          "Verdict",
          "Certified",
          "Optimum",
          "Heuristic",
          "Time",
          "Methods");
    }
    List<RunRecord> runs = record.results();
    Verdict verdict = record.verdict();
    BestKnown known = BestKnown.of(runs);
    // A heuristic above its guarantee has a ratio, and casts no doubt on the optimum.
    boolean disputed = verdict == Verdict.DISAGREE && record.gap().isEmpty();
    printCells(
        record,
        record.file().orElse(record.instance()),
        record.shape().size() + "x" + record.shape().groups(),
        verdict == Verdict.DISAGREE ? "DISAGREE" : verdict.toString(),
        record.isCertified() ? "yes" : "no",
        disputed ? "-" : optimum(known, notation(record)),
        record.gap().map(gap -> cell(gap, notation(record))).orElse("-"),
        ConsoleTable.seconds(
            runs.stream().map(RunRecord::time).reduce(Duration.ZERO, Duration::plus)),
        runs.stream().map(RunRecord::method).collect(joining(", ")) + origins(record));
    record
        .certificate()
        .filter(outcome -> outcome.settled() || !outcome.certified())
        .ifPresent(outcome -> console.line("    " + outcome.description()));
    if (verdict == Verdict.INCONCLUSIVE) {
      console.line("    " + known.description());
    }
    if (record.isSettled()) {
      console.line("    " + record.reason().orElseThrow());
    } else if (!verdict.agrees()) {
      console.line("    " + record.reason().orElseThrow());
      printRuns(record, console, "    ");
    }
  }

  private void printCells(VerificationRecord record, String... all) {
    int[] widths = {longestFile, 7, 13, 9, 22, 26, 7, 0};
    int[] shown =
        IntStream.range(0, all.length)
            .filter(column -> column != 3 || record.certificate().isPresent())
            .filter(column -> column != 5 || record.heuristic().isPresent())
            .toArray();
    console.line(
        ConsoleTable.align(
            IntStream.of(shown).map(column -> widths[column]).toArray(),
            IntStream.of(shown).mapToObj(column -> all[column]).toList()));
  }

  private static Notation notation(VerificationRecord record) {
    Optional<Rational> gap = record.gap().flatMap(OptimalityGap::finite);
    return Notation.ofLine(
        Stream.concat(BestKnown.of(record.results()).value().stream(), gap.stream()).toList());
  }

  private static String cell(OptimalityGap gap, Notation notation) {
    return gap.measure() + " " + gap.finite().map(notation::show).orElseGet(gap::display);
  }

  private static String origins(VerificationRecord record) {
    return (record.startSource() == ProfileOrigin.GIVEN ? "" : "; start: " + record.startSource())
        + (record.targetSource() == ProfileOrigin.GIVEN
            ? ""
            : "; target: " + record.targetSource());
  }

  private static String optimum(BestKnown known, Notation notation) {
    String value = known.value().map(notation::show).orElse("-");
    return switch (known.status()) {
      case OPTIMAL, ROUNDED, UNKNOWN -> value;
      case FEASIBLE, PRICED -> "at most " + value;
      case INFEASIBLE -> "infeasible";
    };
  }
}
