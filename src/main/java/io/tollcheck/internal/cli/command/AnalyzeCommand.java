package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.analysis.Analysis;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.StartOption;
import io.tollcheck.internal.cli.print.AnalysisJson;
import io.tollcheck.internal.cli.print.AnalysisPrinter;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.internal.verify.InstanceLoader.Placed;
import io.tollcheck.result.Limits;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description =
        "Find a game's social optimum, its best and worst equilibrium, and its prices of anarchy"
            + " and stability.",
    footer = {"%nExamples:", "  tollcheck analyze instances/examples/towns.json"})
public final class AnalyzeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = Inputs.INSTANCE_HELP)
  private Path file;

  @Mixin private StartOption startOption;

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
    Limits limits = limitOptions.limits(console);
    SourceText source = Inputs.source(file, console);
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
    if (json) {
      console.data(AnalysisJson.line(game.name(), analysis, start, target));
    } else {
      new AnalysisPrinter(console, analysis, all).print(game.name(), start, target);
    }
    if (!analysis.contradictions().isEmpty()) {
      return ExitCode.DISAGREEMENT.code();
    }
    return (analysis.isExact() ? ExitCode.OK : ExitCode.LIMIT).code();
  }
}
