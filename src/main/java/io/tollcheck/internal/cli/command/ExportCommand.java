package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.GoalOption;
import io.tollcheck.internal.cli.option.InputOptions;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.ModelOptions;
import io.tollcheck.internal.cli.option.StartOption;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.mip.export.ModelExport;
import io.tollcheck.internal.mip.export.ModelFormat;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Print an instance, or its integer program, in a format.",
    footer = {
      "%nExamples:",
      "  tollcheck export instances/examples/towns.json --to csv",
      "  tollcheck export instances/figures/figure-1-n4.json --to lp > model.lp"
    })
public final class ExportCommand implements Callable<Integer> {
  enum Format {
    JSON,
    CSV,
    LP,
    MPS,
    CPSAT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Console console;

  @Parameters(paramLabel = "FILE", description = Inputs.INSTANCE_HELP)
  private Path file;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      required = true,
      description = {
        "json, csv: the instance, with its start and target.",
        "lp, mps, cpsat: its integer program, as CPLEX LP, free MPS or a CpModelProto in text."
      })
  private Format format;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "Whose program: cp-sat (default) or, for tolls, cp-sat-direct.")
  private String method = SolverRegistry.AUTO;

  @Option(
      names = "--rescale",
      description =
          "lp, mps: count the objective in a power of ten that suits solvers, for very small or"
              + " very large costs. The file's header gives it.")
  private boolean rescale;

  @Mixin private GoalOption goal;
  @Mixin private ModelOptions modelOptions;

  @Mixin private StartOption start;

  @Mixin private InputOptions input;

  @Mixin private LimitOptions limitOptions;

  public ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if ((format == Format.JSON || format == Format.CSV) && !method.equals(SolverRegistry.AUTO)) {
      throw new InputException(
          "--to %s prints the instance, which no method changes. Leave out --method, or use --to lp."
              .formatted(format));
    }
    if ((format == Format.JSON || format == Format.CSV) && !modelOptions.model().isPlain()) {
      throw new InputException(
          "--to %s prints the instance, which no model changes. Leave out --model, or use --to lp."
              .formatted(format));
    }
    if (rescale && format != Format.LP && format != Format.MPS) {
      throw new InputException(
          "--rescale is for --to lp and --to mps. Leave it out for --to %s.".formatted(format));
    }
    SolverRegistry.requireKnown(method);
    Limits limits = limitOptions.limits(console);
    Problem problem =
        Inputs.instance(input.source(file, console), goal.goal(), start, limits, console).problem();
    switch (format) {
      case JSON -> console.data(InstanceWriter.json(problem));
      case CSV -> console.data(table(problem));
      case LP -> model(problem, ModelFormat.LP, limits);
      case MPS -> model(problem, ModelFormat.MPS, limits);
      case CPSAT -> model(problem, ModelFormat.CPSAT, limits);
    }
    return ExitCode.OK.code();
  }

  private String table(Problem problem) {
    if (problem instanceof TollProblem tolls) {
      return InstanceWriter.csv(tolls);
    }
    throw new InputException(
        file + ": a cost table holds a toll problem, and this is a matching. Use --to json.");
  }

  private void model(Problem problem, ModelFormat modelFormat, Limits limits) {
    SolverRegistry.requireApplies(problem, modelOptions.model());
    String owner = method.equals(SolverRegistry.AUTO) ? ModelExport.STRONG : method;
    try {
      List<String> warnings =
          ModelExport.of(problem, modelOptions.model(), owner, limits)
              .write(modelFormat, rescale, console.out());
      console.out().flush();
      warnings.forEach(console::warn);
    } catch (IOException e) {
      throw new Console.OutputFailure(e);
    }
  }
}
