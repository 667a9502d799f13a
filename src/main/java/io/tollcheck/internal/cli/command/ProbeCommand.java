package io.tollcheck.internal.cli.command;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.OutOption;
import io.tollcheck.internal.cli.print.ProbePrinter;
import io.tollcheck.internal.experiment.probe.Probe;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.report.Reports;
import io.tollcheck.internal.store.ProbeFolder;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "probe",
    description = "Test the paper's claims and its conjecture by experiment.",
    footer = {"%nExamples:", "  tollcheck probe claims --out claims"})
public final class ProbeCommand implements Callable<Integer> {
  private static final double LEAST_EFFORT = 0.001;
  private static final double MOST_EFFORT = 1000;

  private final Console console;

  @Parameters(
      paramLabel = "PROBE",
      description = {
        "claims: the paper's lemmas and theorems, as printed and as corrected.",
        "hardness: each reduction against brute force.",
        "models: the theorems about the other models, and their counterexamples.",
        "scaling: search effort as n grows, and the structure of three facilities."
      })
  private Probe probe;

  @Option(names = "--seed", paramLabel = "S", description = "Seed of the trials (default: 1).")
  private long seed = 1;

  @Option(
      names = "--effort",
      paramLabel = "FACTOR",
      description =
          "Multiply the numbers of random trials (default: 1). Above 1, hardness also tries all lists"
              + " of four differences.")
  private double effort = 1;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Keep the results in this folder, with a report and each counterexample as a file. They"
              + " replace those of an earlier probe.")
  private @Nullable Path out;

  @Mixin private LimitOptions limitOptions;

  @Option(names = "--json", description = "Print the results as one line of JSON.")
  private boolean json;

  public ProbeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!(effort >= LEAST_EFFORT && effort <= MOST_EFFORT)) {
      throw new InputException("--effort is " + effort + ". Give a factor from 0.001 to 1000.");
    }
    Limits limits = limitOptions.limits(console);
    Optional<Path> root = Optional.ofNullable(out);
    root.ifPresent(Reports::requireWritable);
    Optional<ProbeFolder> folder = root.map(ProbeFolder::open);
    ProbeRecord record =
        probe.run(
            seed,
            Rational.of(BigDecimal.valueOf(effort)),
            limits,
            step -> console.status("probe " + probe + ": " + step));
    root.ifPresent(Reports::discard);
    folder.ifPresent(opened -> opened.save(record, RunInfo.current(limits).withSeed(seed)));
    if (json) {
      console.data(record.toJson());
    } else {
      new ProbePrinter(console, root).print(record);
    }
    root.ifPresent(dir -> OutOption.report(dir, console));
    return exit(record).code();
  }

  static ExitCode exit(ProbeRecord record) {
    if (record.findings().stream().anyMatch(Finding::isAlarm)) {
      return ExitCode.DISAGREEMENT;
    }
    boolean open = record.findings().stream().anyMatch(f -> f.outcome() == Outcome.OPEN);
    return open ? ExitCode.LIMIT : ExitCode.OK;
  }
}
