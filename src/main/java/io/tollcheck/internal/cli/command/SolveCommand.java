package io.tollcheck.internal.cli.command;

import io.tollcheck.game.Game;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.GoalOption;
import io.tollcheck.internal.cli.option.InputOptions;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.MethodNames;
import io.tollcheck.internal.cli.option.ModelOptions;
import io.tollcheck.internal.cli.option.OutOption;
import io.tollcheck.internal.cli.option.StartOption;
import io.tollcheck.internal.cli.print.SolutionPrinter;
import io.tollcheck.internal.combinatorial.FixedOrderSolver;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.SolutionWriter;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.CertificateFile;
import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.internal.verify.solution.LimitHint;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Find the cheapest tolls or matching for one instance, and check the answer.",
    footer = {
      "%nMethods:",
      "  auto              The best one that applies. It is the default.",
      "  two-facility      Tolls with two facilities, by sorting. Fast at any size.",
      "  star              Tolls on a star, by the reduction to a matching.",
      "  search            Any tolls. Has an answer and a lower bound whenever it is stopped.",
      "  subset-dp         Any tolls that fit in memory: a shortest path over all sets of terminals.",
      "  cp-sat            Tolls or a matching, as a strong integer program.",
      "  cp-sat-direct     Tolls, with the bare definition as an integer program. For tiny games.",
      "  brute-force       Tolls or a matching, by trying everything. Up to about 12 terminals.",
      "  dp                A matching with few clusters or few edges, by dynamic programming.",
      "  closed-form       --model robust, and a single round.",
      "  branch-and-bound  --model unique, by branching on the rival equilibria.",
      "%nExamples:",
      "  tollcheck solve instances/examples/towns.json",
      "  tollcheck solve instances/examples/towns.json --certificate proof.json",
      "  tollcheck solve instances/examples/towns.json --goal reach --method cp-sat --out towns",
      "  tollcheck solve instances/examples/towns.json --model rounds --rounds 2"
    })
public final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = Inputs.INSTANCE_HELP)
  private Path file;

  @Option(
      names = "--method",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description = "One of the methods below (default: auto).")
  private String method = SolverRegistry.AUTO;

  @Option(
      names = "--order",
      paramLabel = "t3,t1,...",
      description =
          "Price this order of all terminals instead (the method fixed-order). Those with"
              + " one connection may be left out. Write a comma inside a name as \\,")
  private @Nullable String order;

  @Option(
      names = "--certificate",
      paramLabel = "CERT",
      description =
          "Write a checked proof that no tolls are cheaper, for check --certificate. If a limit comes first, write none and exit with 3.")
  private @Nullable Path certificate;

  @Mixin private GoalOption goal;
  @Mixin private ModelOptions modelOptions;

  @Mixin private StartOption start;

  @Mixin private InputOptions input;

  @Mixin private LimitOptions limitOptions;

  @Mixin private OutOption out;

  @Option(names = "--all", description = "Show every turn and toll of a long answer.")
  private boolean all;

  @Option(names = "--json", description = "Print the solution as one line of JSON.")
  private boolean json;

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TollModel model = modelOptions.model();
    if (certificate != null) {
      Certifier.requireApplies(model);
      if (order != null) {
        throw new InputException(
            "--order prices one order, and proves no optimum. Leave out --order or --certificate.");
      }
      if (Inputs.isStdin(certificate)) {
        throw new InputException(
            "--certificate needs the name of a file, since stdout has the answer.");
      }
      out.requireApart(certificate);
    }
    if (order != null && (!model.hasOrder() || model.kind() == TollModel.Kind.ROUNDS)) {
      throw new InputException(
          "--order does not apply to the model %s, which %s"
              .formatted(
                  model.kind(),
                  model.hasOrder()
                      ? "has batches. To price some, give check a file with \"batches\"."
                      : "has no order. Leave it out, or use --model dominant."));
    }
    if (order == null) {
      SolverRegistry.requireKnown(method);
    } else if (!method.equals(SolverRegistry.AUTO) && !method.equals(FixedOrderSolver.NAME)) {
      throw new InputException(
          "--order chooses the method fixed-order. Leave out --method " + method + " or --order.");
    }
    Limits limits = limitOptions.limitsShowingProgress(console, file.toString());
    out.requireUsable(BatchManifest.Command.SOLVE);
    Instance instance =
        Inputs.instance(input.source(file, console), goal.goal(), start, limits, console)
            .withModel(model);
    if (certificate != null) {
      return certify(instance, certificate, limits).code();
    }
    Run run =
        order == null
            ? SolverRunner.solve(instance.problem(), model, method, limits)
            : price(instance.problem(), model, order, limits);
    show(instance, run, Optional.empty(), limits);
    return ExitCode.of(run.result().status()).code();
  }

  private ExitCode certify(Instance instance, Path path, Limits limits) {
    TollProblem problem = Certifier.requireApplies(instance.problem(), instance.model());
    // A method that is refused must not cost the earlier certificate.
    SolverRegistry.named(method, problem, limits);
    CertificateFile kept = CertificateFile.cleared(path);
    Certifier.Attempt attempt = Certifier.SEARCH.solve(problem, method, limits);
    String outcome = "none was written";
    try {
      attempt.certificate().ifPresent(kept::write);
      outcome =
          attempt
              .whyNot()
              .map(why -> "none was written: " + LimitHint.explained(why))
              .orElse(path + "; checked, and proves that no answer costs less");
    } finally {
      // Also if the disk is full.
      show(instance, attempt.run(), Optional.of(outcome), limits);
    }
    return attempt.certificate().isPresent() ? ExitCode.OK : ExitCode.LIMIT;
  }

  private void show(Instance instance, Run run, Optional<String> certified, Limits limits) {
    try {
      if (json) {
        certified.ifPresent(text -> console.remark("Certificate: " + text));
        console.data(SolutionWriter.json(instance, run));
      } else {
        new SolutionPrinter(console, all).print(instance, run, certified);
      }
    } finally {
      // Also if stdout has been closed.
      out.keep(instance, run, limits, console);
    }
  }

  private static Run price(Problem problem, TollModel model, String order, Limits limits) {
    if (!(problem instanceof TollProblem tolls)) {
      throw new InputException("--order is for toll problems, and this is a matching problem.");
    }
    Game game = tolls.game();
    List<String> names = IntStream.range(0, tolls.size()).mapToObj(game::terminalName).toList();
    Set<Integer> terminals = new LinkedHashSet<>();
    for (String word : order.split("(?<!\\\\),", -1)) {
      String name = word.replace("\\,", ",");
      OptionalInt exact = game.findTerminal(name);
      OptionalInt terminal = exact.isPresent() ? exact : game.findTerminal(name.strip());
      if (terminal.isEmpty()) {
        throw new InputException(
            "--order names %s, which is not a terminal. %s"
                .formatted(Messages.quote(name), Messages.suggest(name, names).strip()));
      }
      if (!terminals.add(terminal.getAsInt())) {
        throw new InputException(
            "--order names " + Messages.quote(name) + " twice. Each terminal gets one turn.");
      }
    }
    for (int terminal = 0; terminal < names.size(); terminal++) {
      // A terminal with one connection has no choice and moves no load, so any turn will do.
      if (terminals.add(terminal) && game.connections(terminal).length > 1) {
        throw new InputException(
            "--order leaves out %s. Each terminal gets one turn, also one that stays."
                .formatted(Messages.quote(names.get(terminal))));
      }
    }
    return SolverRunner.price(tolls, model, List.copyOf(terminals), limits);
  }
}
