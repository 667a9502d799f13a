package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.FamilyOptions;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description =
        "Print a generated instance, which depends only on its family, sizes, seed and index.",
    footer = {
      "%nExamples:",
      "  tollcheck generate mixed --terminals 5 --facilities 3 --seed 7 > game.json"
    })
public final class GenerateCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FAMILY",
      completionCandidates = FamilyOptions.Names.class,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  private String familyName;

  @Mixin private FamilyOptions options;

  @Option(
      names = "--index",
      paramLabel = "I",
      description = "Which instance of this seed, counted from 0 (default: 0).")
  private long index;

  @Option(names = "--json", description = "Changes nothing: the instance is always JSON.")
  @SuppressWarnings("UnusedVariable")
  private boolean json;

  public GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Family family = Family.named(familyName);
    if (index < 0) {
      throw new InputException("--index is " + index + ". Give a number from 0 up.");
    }
    Problem problem =
        family.generate(options.terminals(), options.facilities(), options.seed(), index);
    int facilities = family.facilities(options.terminals(), options.facilities());
    if (options.facilitiesGiven() && facilities != options.facilities()) {
      console.warn(
          "--facilities is %d, but with %s the family %s has %d."
              .formatted(
                  options.facilities(),
                  ConsoleTable.count(problem.size(), "terminal", "terminals"),
                  family,
                  facilities));
    }
    console.data(InstanceWriter.json(problem));
    return ExitCode.OK.code();
  }
}
