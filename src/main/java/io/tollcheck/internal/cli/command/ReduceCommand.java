package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.GoalOption;
import io.tollcheck.internal.cli.option.InputOptions;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.MethodNames;
import io.tollcheck.internal.cli.option.StartOption;
import io.tollcheck.internal.cli.print.SourceAnswer;
import io.tollcheck.internal.cli.print.SourceAnswers;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.reduction.ChainFormat;
import io.tollcheck.internal.format.reduction.DifferenceFormat;
import io.tollcheck.internal.format.reduction.DimacsFormat;
import io.tollcheck.internal.format.reduction.GraphFormat;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcReduction;
import io.tollcheck.internal.reduction.JobChains;
import io.tollcheck.internal.reduction.OptimalTargetReduction;
import io.tollcheck.internal.reduction.OrderingReduction;
import io.tollcheck.internal.reduction.PermutationDifferences;
import io.tollcheck.internal.reduction.SatReduction;
import io.tollcheck.internal.reduction.StarReduction;
import io.tollcheck.internal.reduction.TardinessReduction;
import io.tollcheck.internal.reduction.ThreeFacilityReduction;
import io.tollcheck.internal.verify.ReducedInstanceSolver;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reduce",
    description = "Turn another problem into tolls or a matching, and solve it that way.",
    footer = {
      "%nExamples:",
      "  tollcheck reduce feedback-arc-set examples/reductions/triangle.edges > tolls.json",
      "  tollcheck reduce sat examples/reductions/figure-3.cnf --solve"
    })
public final class ReduceCommand implements Callable<Integer> {
  private static final String FEEDBACK = "feedback-arc-set";
  private static final String SAT = "sat";
  private static final String DIFFERENCES = "differences";
  private static final List<String> PROBLEMS =
      List.of(FEEDBACK, "tardiness", DIFFERENCES, SAT, "star");

  /** An edge of a reduced star, with its weight and its text. */
  private static final int STAR_EDGE_BYTES = 500;

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = {
        "feedback-arc-set: an edge list, or a LOLIB, MatrixMarket, DIMACS or METIS file, to tolls.",
        "tardiness: one chain of due dates a line, to a star.",
        "differences: the integers j - p(j) of a permutation p, to tolls on three facilities.",
        "sat: DIMACS CNF, to a matching (Theorem 4).",
        "star: a star instance, to a matching (Section 4)."
      })
  private String kind;

  @Parameters(index = "1", paramLabel = "FILE", description = "The source problem. - reads stdin.")
  private Path file;

  @Option(
      names = "--optimal-target",
      description = "For a graph with unit weights: make the target a social optimum.")
  private boolean optimalTarget;

  @Option(
      names = "--circle",
      description = "For differences: make the connection costs distances on a circle.")
  private boolean circle;

  @Option(
      names = "--solve",
      description = "Solve the reduced instance, and print the source problem's answer instead.")
  private boolean solve;

  @Option(
      names = "--method",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description = "With --solve, one of ${COMPLETION-CANDIDATES} (default: auto).")
  private @Nullable String method;

  @Mixin private GoalOption goal;

  @Mixin private StartOption start;

  @Mixin private InputOptions input;

  @Mixin private LimitOptions limitOptions;

  @Option(names = "--json", description = "Print the answer of --solve as one line of JSON.")
  private boolean json;

  public ReduceCommand(Console console) {
    this.console = console;
  }

  /** A reduced instance, and the way from its solution to the source's. */
  private record Reduced(Problem problem, Function<Run, SourceAnswer> back) {}

  @Override
  public Integer call() {
    checkOptions();
    Limits limits = limitOptions.limitsShowingProgress(console, file.toString());
    Reduced reduced =
        kind.equals("star") ? star(limits) : reduce(input.source(file, console), limits);
    if (!solve) {
      InstanceWriter.json(reduced.problem(), console::data);
      return ExitCode.OK.code();
    }
    SourceAnswer answer = reduced.back().apply(solve(reduced.problem(), limits));
    if (json) {
      console.data(answer.toJson(kind));
    } else {
      answer.print(console);
    }
    return ExitCode.of(answer.status()).code();
  }

  private Run solve(Problem reduced, Limits limits) {
    if (method != null && !method.equals(SolverRegistry.AUTO)) {
      return SolverRunner.solve(reduced, method, limits);
    }
    return switch (kind) {
      case FEEDBACK -> ReducedInstanceSolver.graph(reduced, limits);
      case DIFFERENCES -> ReducedInstanceSolver.untilPositiveBound(reduced, limits);
      case SAT -> ReducedInstanceSolver.formula(reduced, limits);
      default -> SolverRunner.solve(reduced, SolverRegistry.AUTO, limits);
    };
  }

  private void checkOptions() {
    if (!PROBLEMS.contains(kind)) {
      throw new InputException(
          "there is no reduction from %s. %s"
              .formatted(Messages.quote(kind), Messages.suggest(kind, PROBLEMS)));
    }
    if (optimalTarget && !kind.equals(FEEDBACK)) {
      throw new InputException("--optimal-target is for " + FEEDBACK + " only. Leave it out.");
    }
    if (circle && !kind.equals(DIFFERENCES)) {
      throw new InputException("--circle is for " + DIFFERENCES + " only. Leave it out.");
    }
    if (start.start().isPresent() && !kind.equals("star")) {
      throw new InputException("--start is for star only: the others fix the start. Leave it out.");
    }
    if (input.isGiven() && !kind.equals(FEEDBACK) && !kind.equals("star")) {
      throw new InputException(
          "--from and --sheet are for graphs and stars: %s has one format. Leave them out."
              .formatted(kind));
    }
    if (method != null) {
      SolverRegistry.requireKnown(method);
      if (!solve) {
        throw new InputException("--method chooses how to solve. Add --solve, or leave it out.");
      }
    }
  }

  private Reduced reduce(SourceText source, Limits limits) {
    source.warnings().forEach(console::warn);
    if (kind.equals(SAT)) {
      CnfFormula formula = DimacsFormat.read(source);
      SatReduction reduction = naming(source.name(), () -> new SatReduction(formula));
      return new Reduced(reduction.problem(), run -> SourceAnswers.of(reduction, run));
    }
    if (kind.equals(DIFFERENCES)) {
      PermutationDifferences list = DifferenceFormat.read(source);
      ThreeFacilityReduction reduction =
          naming(
              source.name(), () -> new ThreeFacilityReduction(list, circle, limits.memoryBytes()));
      return new Reduced(
          reduction.problem().withGoal(goal.goal()), run -> SourceAnswers.of(reduction, run));
    }
    OrderingReduction reduction;
    if (kind.equals(FEEDBACK)) {
      FeedbackArcProblem graph = GraphFormat.read(source, console::warn);
      reduction =
          naming(
              source.name(),
              () ->
                  optimalTarget
                      ? new OptimalTargetReduction(graph)
                      : new FeedbackArcReduction(graph));
    } else {
      JobChains chains = ChainFormat.read(source);
      reduction = naming(source.name(), () -> new TardinessReduction(chains));
    }
    return new Reduced(
        reduction.problem().withGoal(goal.goal()), run -> SourceAnswers.of(reduction, run));
  }

  private Reduced star(Limits limits) {
    Instance instance =
        Inputs.instance(input.source(file, console), goal.goal(), start, limits, console);
    String name = instance.file().orElseThrow();
    if (!(instance.problem() instanceof TollProblem star)) {
      throw new InputException(name + ": this is a matching problem already. Give a star.");
    }
    StarReduction reduction = naming(name, () -> new StarReduction(star));
    long edges =
        Arrays.stream(reduction.clusterSizes()).mapToLong(q -> q * (star.size() - q + 1L)).sum();
    if (edges > limits.memoryBytes() / STAR_EDGE_BYTES) {
      throw new InputException(
          "%s: the %s edges of the matching problem do not fit in memory. Give Java more with -Xmx."
              .formatted(name, Messages.count(edges)));
    }
    MatchingProblem reduced = reduction.reduced();
    return new Reduced(reduced, run -> SourceAnswers.of(star, reduction, reduced, run, limits));
  }

  /** A reduction knows no file, so its refusal gets the file's name here. */
  private static <R> R naming(String file, Supplier<R> reduction) {
    try {
      return reduction.get();
    } catch (InputException refusal) {
      throw new InputException(file + ": " + refusal.getMessage(), refusal);
    }
  }
}
