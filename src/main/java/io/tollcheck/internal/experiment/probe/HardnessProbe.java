package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.Notebook.unless;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.SourceProblems;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcReduction;
import io.tollcheck.internal.reduction.JobChains;
import io.tollcheck.internal.reduction.OptimalTargetReduction;
import io.tollcheck.internal.reduction.OrderingReduction;
import io.tollcheck.internal.reduction.TardinessReduction;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares each reduction with brute force on its source problem. */
final class HardnessProbe {
  private static final String SMALL_GRAPHS = "every digraph with up to 4 vertices";

  /** Less than any two tolls of these small instances differ by. */
  private static final Rational TRIFLE = Rational.of(1, 1_000_000_000);

  private final Notebook notebook;

  HardnessProbe(Notebook notebook) {
    this.notebook = notebook;
  }

  void run() {
    feedbackArcs();
    optimalTarget();
    tardiness();
    new MatchingClaims(notebook).satisfiability("sat", false);
  }

  private void feedbackArcs() {
    String statement = "The minimum toll is nW plus the least feedback weight, under both goals.";
    String drawn = "random graphs with up to 6 vertices, loops, fractions and negative weights";
    Supplier<Stream<FeedbackArcProblem>> weighted =
        () -> notebook.draw(500, i -> SourceProblems.graph(6, true, notebook.seed(), i));
    Function<FeedbackArcProblem, Optional<String>> flaw =
        graph -> mismatch(new FeedbackArcReduction(graph), "brute-force");
    notebook.test(
        Claim.theorem("feedback-all-digraphs", statement, SMALL_GRAPHS),
        smallGraphs(),
        Witnesses.GRAPHS,
        flaw);
    notebook.test(
        Claim.theorem("feedback-weighted", statement, drawn),
        weighted.get(),
        Witnesses.GRAPHS,
        flaw);
    notebook.test(
        startClaim("feedback-start"),
        Stream.concat(smallGraphs(), weighted.get()),
        Witnesses.GRAPHS,
        graph -> restlessStart(new FeedbackArcReduction(graph).problem()));
  }

  private void optimalTarget() {
    String statement =
        "With --optimal-target, the minimum toll is n plus the fewest feedback arcs, under both"
            + " goals.";
    String drawn = "random graphs with up to 6 vertices, loops and unit weights";
    Supplier<Stream<FeedbackArcProblem>> larger =
        () -> notebook.draw(100, i -> SourceProblems.graph(6, false, notebook.seed(), i));
    Function<FeedbackArcProblem, Optional<String>> flaw =
        graph -> mismatch(new OptimalTargetReduction(graph), "subset-dp");
    notebook.test(
        Claim.theorem("optimal-target-all-digraphs", statement, SMALL_GRAPHS),
        smallGraphs(),
        Witnesses.GRAPHS,
        flaw);
    notebook.test(
        Claim.theorem("optimal-target-larger", statement, drawn),
        larger.get(),
        Witnesses.GRAPHS,
        flaw);
    notebook.test(
        startClaim("optimal-target-start"),
        Stream.concat(smallGraphs(), larger.get()),
        Witnesses.GRAPHS,
        graph -> restlessStart(new OptimalTargetReduction(graph).problem()));
    notebook.test(
        Claim.theorem(
            "optimal-target-is-optimal",
            "That reduction's target is a social optimum.",
            "the same graphs, each with every set of open facilities"),
        Stream.concat(smallGraphs(), larger.get()),
        Witnesses.GRAPHS,
        graph -> {
          TollProblem problem = new OptimalTargetReduction(graph).problem();
          return unless(
              BruteForce.isSocialOptimum(problem.game(), problem.target()),
              () -> "some profile costs less than the target");
        });
  }

  private void tardiness() {
    String statement =
        "The least tardiness is the minimum toll less K, rounded up, under both goals.";
    Supplier<Stream<JobChains>> drawn =
        () -> notebook.draw(120, i -> SourceProblems.chains(6, notebook.seed(), i));
    notebook.test(
        Claim.theorem(
            "tardiness-all-pairs",
            statement,
            "all chains with up to 2 jobs and due dates up to 3, solved without Lemma 2"),
        SourceProblems.allPairsOfJobs(),
        Witnesses.CHAINS,
        chains -> mismatch(new TardinessReduction(chains), "subset-dp"));
    notebook.test(
        Claim.theorem("tardiness", statement, "random chains with up to 6 jobs"),
        drawn.get(),
        Witnesses.CHAINS,
        chains -> mismatch(new TardinessReduction(chains), "star"));
    notebook.test(
        startClaim("tardiness-start"),
        Stream.concat(SourceProblems.allPairsOfJobs(), drawn.get()),
        Witnesses.CHAINS,
        chains -> restlessStart(new TardinessReduction(chains).problem()));
  }

  private static Stream<FeedbackArcProblem> smallGraphs() {
    return IntStream.rangeClosed(1, 4).boxed().flatMap(SourceProblems::allDigraphs);
  }

  private static Claim startClaim(String id) {
    return Claim.theorem(id, "That reduction's start is an equilibrium.", "the same cases");
  }

  private static Optional<String> restlessStart(TollProblem problem) {
    return problem.game().deviations(problem.start()).stream()
        .findFirst()
        .map(move -> problem.game().terminalName(move.terminal()) + " would leave its start");
  }

  /**
   * The two theorems on feedback arcs are equations, and must not hold merely after rounding up: a
   * toll just above the minimum has to stand for more.
   */
  private static boolean isExact(OrderingReduction reduction, Rational toll) {
    return reduction instanceof TardinessReduction
        || !reduction.sourceCost(toll.plus(TRIFLE)).equals(reduction.sourceCost(toll));
  }

  /** Says how the reduced instance, solved by a method, contradicts brute force on the source. */
  Optional<String> mismatch(OrderingReduction reduction, String method) {
    Rational least = BruteForce.leastCost(reduction.source());
    for (Goal goal : Goal.values()) {
      Result result = notebook.prove(reduction.problem().withGoal(goal), method);
      Rational toll = result.value().orElseThrow();
      List<Integer> order = reduction.sourceOrder(result.tollScheme().orElseThrow().order());
      if (!reduction.sourceCost(toll).equals(least) || !isExact(reduction, toll)) {
        return Optional.of(
            "under %s the minimum toll is %s, which does not stand for the least cost %s"
                .formatted(goal, toll.display(), least.display()));
      }
      if (!reduction.source().allows(order) || !reduction.source().cost(order).equals(least)) {
        return Optional.of("under " + goal + " the order that comes back is not a best one");
      }
    }
    return Optional.empty();
  }
}
