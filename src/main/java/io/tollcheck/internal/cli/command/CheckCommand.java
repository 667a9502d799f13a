package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.InputOptions;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.ModelOptions;
import io.tollcheck.internal.cli.option.StartOption;
import io.tollcheck.internal.cli.print.CheckPrinter;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.solution.CertificateCheck;
import io.tollcheck.internal.verify.solution.OptimalityCheck;
import io.tollcheck.internal.verify.solution.SolutionCheck;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Replay a solution file, and say who would deviate if it is invalid.",
      "This tests that the answer works and adds up. --certificate or --optimal also tests that it is the cheapest."
    },
    footer = {
      "%nExamples:",
      "  tollcheck solve instances/examples/towns.json --certificate proof.json --json > solution.json",
      "  tollcheck check instances/examples/towns.json solution.json --certificate proof.json",
      "  tollcheck check instances/examples/towns.json solution.json --optimal"
    })
public final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "INSTANCE", description = Inputs.INSTANCE_HELP)
  private Path instance;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A solution, as solve --json prints it. - reads stdin.")
  private Path solution;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "stable (default) or reach, for a solution that names no goal.")
  private @Nullable Goal goal;

  @Option(
      names = "--optimal",
      description =
          "Solve the instance too. Exit with 0 if the answer is proved least, with 1 and a cheaper"
              + " answer if it is not, and with 3 at a limit.")
  private boolean optimal;

  @Option(
      names = "--certificate",
      paramLabel = "CERT",
      description =
          "Verify this certificate of solve too, without any solver. Exit with 0 if it proves the answer optimal, with 1 if it does not, and with 3 at a limit.")
  private @Nullable Path certificate;

  @Mixin private ModelOptions modelOptions;
  @Mixin private StartOption start;

  @Mixin private InputOptions input;

  @Mixin private LimitOptions limitOptions;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (Stream.of(instance, solution, certificate)
            .filter(Objects::nonNull)
            .filter(Inputs::isStdin)
            .count()
        > 1) {
      throw new InputException("only one of the files can come from stdin.");
    }
    Limits limits = limitOptions.limitsShowingProgress(console, instance.toString());
    SolutionCheck check =
        SolutionCheck.of(
            input.source(instance, console),
            Inputs.source(solution, console),
            Optional.ofNullable(goal),
            modelOptions.given(),
            start.start(),
            certificate != null,
            limits);
    check.instance().warnings().forEach(console::warn);
    Optional<CertificateCheck> certified =
        Optional.ofNullable(certificate)
            .map(this::readCertificate)
            .flatMap(
                text ->
                    check
                        .value()
                        .map(
                            value ->
                                CertificateCheck.of(
                                    (TollProblem) check.instance().problem(),
                                    value,
                                    text,
                                    limits)));
    Optional<OptimalityCheck> optimality =
        check
            .value()
            .filter(value -> optimal && certificate == null)
            .map(value -> OptimalityCheck.of(check.instance(), value, limits));
    CheckPrinter printer = new CheckPrinter(check, optimality, certified);
    if (json) {
      console.data(printer.toJson(optimal || certificate != null));
    } else {
      printer.print(console);
    }
    ExitCode validity = check.undecided().isPresent() ? ExitCode.LIMIT : ExitCode.OK;
    return (check.fault().isPresent() ? ExitCode.DISAGREEMENT : validity)
        .worst(optimality.map(CheckCommand::exit).orElse(ExitCode.OK))
        .worst(certified.map(CheckCommand::exit).orElse(ExitCode.OK))
        .code();
  }

  private SourceText readCertificate(Path file) {
    if (!Inputs.isStdin(file)) {
      CertificateCheck.requireRoom(file.toString(), file.toFile().length());
    }
    return Inputs.source(file, console);
  }

  private static ExitCode exit(CertificateCheck checked) {
    return checked.isOptimal()
        ? ExitCode.OK
        : checked.isUndecided() ? ExitCode.LIMIT : ExitCode.DISAGREEMENT;
  }

  private static ExitCode exit(OptimalityCheck optimality) {
    return optimality
        .isOptimal()
        .map(least -> least ? ExitCode.OK : ExitCode.DISAGREEMENT)
        .orElse(ExitCode.LIMIT);
  }
}
