package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.analysis.Analysis;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.InputOptions;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.StartOption;
import io.tollcheck.internal.cli.print.AnalysisJson;
import io.tollcheck.internal.cli.print.AnalysisPrinter;
import io.tollcheck.internal.cli.print.ModelTable;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.internal.verify.InstanceLoader.Placed;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description =
        "Find a game's social optimum, its best and worst equilibrium, and its prices of anarchy"
            + " and stability.",
    footer = {
      "%nExamples:",
      "  tollcheck analyze instances/examples/towns.json",
      "  tollcheck analyze instances/examples/towns.json --tolls"
    })
public final class AnalyzeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = Inputs.INSTANCE_HELP)
  private Path file;

  @Option(
      names = "--tolls",
      description =
          "Also solve every model, from the start to the target, and set the costs side by side.")
  private boolean tolls;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "For --tolls: stable (default) or reach.")
  private @Nullable Goal goal;

  @Mixin private StartOption startOption;

  @Mixin private InputOptions input;

  @Mixin private LimitOptions limitOptions;

  @Option(names = "--all", description = "Show every terminal and deviation of a large game.")
  private boolean all;

  @Option(names = "--json", description = "Print the analysis as one line of JSON.")
  private boolean json;

  public AnalyzeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (goal != null && !tolls) {
      throw new InputException("--goal applies to tolls only. Add --tolls.");
    }
    Limits limits = limitOptions.limits(console);
    SourceText source = input.source(file, console);
    if (!(InstanceReader.read(source) instanceof GameFile game)) {
      throw source.error("this is a matching problem, which has no game to analyze. Use solve.");
    }
    game.warnings().forEach(console::warn);
    console.status(source.name() + ": searching for the optimum and the equilibria");
    Analysis analysis = InstanceLoader.analyze(game, limits);
    Placed start =
        startOption
            .start()
            .map(asked -> InstanceLoader.start(asked, analysis))
            .orElseGet(() -> InstanceLoader.start(game));
    Placed target =
        game.target()
            .map(profile -> new Placed(profile, game.targetOrigin()))
            .orElse(
                new Placed(
                    analysis.optimum().profile(),
                    analysis.optimum().proved()
                        ? ProfileOrigin.SOCIAL_OPTIMUM
                        : ProfileOrigin.BEST_FOUND));
    TollProblem problem =
        new TollProblem(
            game.name(),
            game.game(),
            start.profile(),
            target.profile(),
            goal == null ? Goal.STABLE : goal);
    Optional<ModelTable> models =
        tolls ? Optional.of(new ModelTable(problem, limits, console::status)) : Optional.empty();
    if (json) {
      console.data(AnalysisJson.line(game.name(), analysis, start, target, models));
    } else {
      new AnalysisPrinter(console, analysis, all).print(game.name(), start, target);
      models.ifPresent(table -> table.print(console));
    }
    if (!analysis.contradictions().isEmpty()) {
      return ExitCode.DISAGREEMENT.code();
    }
    return (analysis.isExact() && models.map(ModelTable::isExact).orElse(true)
            ? ExitCode.OK
            : ExitCode.LIMIT)
        .code();
  }
}
