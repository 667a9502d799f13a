package io.tollcheck.internal.cli.print;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;

/** Shows cross-checks to a person: one in full, or many in a row each as they finish. */
public final class VerdictTable {
  private final Console console;
  private final int[] widths;
  private boolean started;

  public VerdictTable(Console console, int longestFile) {
    this.console = console;
    widths = new int[] {Math.max(longestFile, 4), 7, 13, 22, 7, 0};
  }

  /** Prints one instance with every method's result. */
  public static void printWhole(Instance instance, Verification verification, Console console) {
    SolutionPrinter.introduce(instance, console);
    console.line("");
    printRuns(verification, console, "");
    console.line("");
    String agreed = verification.verdict().agrees() ? ": " + optimum(verification) : "";
    console.line(verification.verdict() + agreed);
    verification.reason().ifPresent(console::line);
  }

  /** Prints what each method claimed. */
  static void printRuns(Verification verification, Console console, String indent) {
    ConsoleTable table =
        new ConsoleTable("Method", "Status", "Value", "Lower bound", "Time", "Checker");
    for (Run run : verification.runs()) {
      Result result = run.result();
      String checker = result.answer().isPresent() ? "valid" : "-";
      table.row(
          run.method(),
          result.status().toString(),
          result.value().map(Rational::display).orElse("-"),
          result.lowerBound().map(Rational::display).orElse("-"),
          ConsoleTable.seconds(run.time()),
          run.fault().isPresent() ? "REJECTED" : checker);
    }
    table.print(console, indent);
  }

  /** Prints a row, with the details beneath it unless the sides agree. */
  public void printRow(Instance instance, Verification verification) {
    if (!started) {
      started = true;
      console.line(
          ConsoleTable.align(
              widths, List.of("File", "Size", "Verdict", "Optimum", "Time", "Methods")));
    }
    List<Run> runs = verification.runs();
    Verdict verdict = verification.verdict();
    console.line(
        ConsoleTable.align(
            widths,
            List.of(
                instance.file().orElse(instance.problem().name()),
                size(instance.problem()),
                verdict == Verdict.DISAGREE ? "DISAGREE" : verdict.toString(),
                verdict.agrees() ? optimum(verification) : "-",
                ConsoleTable.seconds(
                    runs.stream().map(Run::time).reduce(Duration.ZERO, Duration::plus)),
                runs.stream().map(Run::method).collect(joining(", ")) + origins(instance))));
    if (!verdict.agrees()) {
      console.line("    " + verification.reason().orElseThrow());
      printRuns(verification, console, "    ");
    }
  }

  private static String origins(Instance instance) {
    return (instance.start() == ProfileOrigin.GIVEN ? "" : "; start: " + instance.start())
        + (instance.target() == ProfileOrigin.GIVEN ? "" : "; target: " + instance.target());
  }

  private static String size(Problem problem) {
    return problem.size()
        + "x"
        + (problem instanceof TollProblem tolls
            ? tolls.game().facilityCount()
            : ((MatchingProblem) problem).clusters().size());
  }

  private static String optimum(Verification agreed) {
    return agreed.runs().stream()
        .flatMap(run -> run.result().value().stream())
        .min(Comparator.naturalOrder())
        .map(Rational::display)
        .orElse("infeasible");
  }
}
