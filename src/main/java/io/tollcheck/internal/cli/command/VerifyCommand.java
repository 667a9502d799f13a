package io.tollcheck.internal.cli.command;

import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.console.Failures;
import io.tollcheck.internal.cli.option.GoalOption;
import io.tollcheck.internal.cli.option.InputOptions;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.LineupOptions;
import io.tollcheck.internal.cli.option.OutOption;
import io.tollcheck.internal.cli.option.ResultRecorder;
import io.tollcheck.internal.cli.option.StartOption;
import io.tollcheck.internal.cli.print.VerdictTable;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.CertificateCounts;
import io.tollcheck.internal.format.output.HeuristicSummary;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.InstanceFinder;
import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.internal.verify.CrossCheck;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Cross-check instances: solve each by independent methods, replay all answers exactly,"
            + " and compare them.",
    footer = {
      "%nExamples:",
      "  tollcheck verify instances/figures --out figures",
      "  tollcheck verify instances/two-facility --candidate \"python3 examples/python/two_facility.py\""
    })
public final class VerifyCommand implements Callable<Integer> {
  private final Console console;
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final List<String> errors = new ArrayList<>();
  private final HeuristicSummary heuristic = new HeuristicSummary();
  private final CertificateCounts certificates = new CertificateCounts();
  private boolean suggestsHeuristic;
  private ExitCode exit = ExitCode.OK;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Instance files, and folders to search for them. - reads stdin.")
  private List<Path> paths;

  @Mixin private LineupOptions lineupOptions;

  @Mixin private GoalOption goal;

  @Mixin private StartOption start;

  @Mixin private InputOptions input;

  @Mixin private LimitOptions limitOptions;

  @Mixin private OutOption out;

  @Option(names = "--json", description = "Print one line of JSON for each instance.")
  private boolean json;

  public VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Lineup lineup = lineupOptions.spec().lineup();
    Limits limits = limitOptions.limits(console);
    out.requireUsable(BatchManifest.Command.VERIFY);
    List<Path> files = findFiles();
    try (ResultRecorder recorder = out.recorder(files.size(), errors, limits, console)) {
      verifyAll(files, lineup, limits, recorder);
    } catch (Console.OutputFailure | InputException e) {
      // A closed pipe or a full disk must not hide a disagreement that has been found.
      exit = exit.worst(Failures.report(e, console));
    }
    return exit.code();
  }

  private void verifyAll(List<Path> files, Lineup lineup, Limits limits, ResultRecorder recorder) {
    boolean single = files.size() == 1 && errors.isEmpty();
    int longest = files.stream().mapToInt(file -> file.toString().length()).max().orElse(0);
    VerdictTable table = new VerdictTable(console, longest);
    int done = 0;
    for (; done < files.size() && !limits.cancelled(); done++) {
      String label = "%s (%d of %d)".formatted(files.get(done), done + 1, files.size());
      Optional<Checked> checked = verify(files.get(done), lineup, label);
      if (checked.isPresent()) {
        recorder.add(checked.get().instance(), checked.get().check());
        print(checked.get(), single, table);
      } else {
        recorder.addError(errors.get(errors.size() - 1));
      }
    }
    if (!json && !single && !files.isEmpty()) {
      console.line("");
      console.line(summary(lineup.model(), files.size() - done));
      certificates.summary().ifPresent(console::line);
      heuristic.sentences().forEach(console::line);
    }
    if (suggestsHeuristic) {
      Consumer<String> line = json ? console::remark : console::line;
      line.accept(VerdictTable.HEURISTIC_HINT);
    }
  }

  private List<Path> findFiles() {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      try {
        files.addAll(Inputs.isStdin(path) ? List.of(path) : InstanceFinder.find(path));
      } catch (InputException e) {
        fail(e);
      }
    }
    return files;
  }

  private record Checked(Instance instance, CrossCheck check) {}

  /** One file's failure, even an internal one, does not stop the rest. */
  private Optional<Checked> verify(Path file, Lineup lineup, String label) {
    console.status(label);
    Limits limits = limitOptions.limitsShowingProgress(console, label);
    try {
      Instance instance =
          Inputs.instance(input.source(file, console), goal.goal(), start, limits, console)
              .withModel(lineup.model());
      if (paths.equals(List.of(file)) && lineupOptions.spec().certify()) {
        // Among other files, a matching problem is just not certified.
        Certifier.requireApplies(instance.problem(), lineup.model());
      }
      CrossCheck check = crossCheck(instance, lineup, limits);
      VerificationRecord record = check.record(instance);
      verdicts.merge(record.verdict(), 1, Integer::sum);
      heuristic.add(record);
      certificates.add(record.certificate());
      suggestsHeuristic |= lineup.suggestsHeuristic(record);
      exit = exit.worst(record.isSettled() ? ExitCode.OK : ExitCode.of(record.verdict()));
      return Optional.of(new Checked(instance, check));
    } catch (InputException e) {
      fail(e);
    } catch (RuntimeException | VirtualMachineError e) {
      console.remark("While verifying " + file + ":");
      errors.add(file + ": Tollcheck itself has failed: " + e);
      exit = exit.worst(Failures.report(e, console));
    }
    return Optional.empty();
  }

  /** A refusal knows only the instance's name, which need not lead to its file. */
  private static CrossCheck crossCheck(Instance instance, Lineup lineup, Limits limits) {
    try {
      return Verifier.crossCheck(instance.problem(), lineup, limits);
    } catch (InputException refusal) {
      throw new InputException(instance.file().orElseThrow() + ": " + refusal.getMessage());
    }
  }

  private void fail(InputException failure) {
    errors.add(String.valueOf(failure.getMessage()));
    exit = exit.worst(Failures.report(failure, console));
  }

  private void print(Checked checked, boolean single, VerdictTable table) {
    VerificationRecord record = checked.check().record(checked.instance());
    if (json) {
      console.data(record.toJson());
    } else if (single) {
      VerdictTable.printWhole(checked.instance(), record, console);
    } else {
      table.printRow(record);
    }
  }

  private String summary(TollModel model, int notReached) {
    int total = verdicts.values().stream().mapToInt(Integer::intValue).sum();
    String counts =
        verdicts.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(joining(", "));
    return "%s, %s%s%s%s."
        .formatted(
            ConsoleTable.count(total, "instance", "instances"),
            ModelFields.describe(goal.goal(), model),
            total == 0 ? "" : ": " + counts,
            errors.isEmpty() ? "" : "; " + ConsoleTable.count(errors.size(), "error", "errors"),
            notReached == 0 ? "" : "; " + notReached + " not reached");
  }
}
