package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.trial.TrialRunner.unless;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.BruteForce;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.notation.Notation;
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

  private final TrialRunner trials;

  HardnessProbe(TrialRunner trials) {
    this.trials = trials;
  }

  void run() {
    feedbackArcs();
    optimalTarget();
    tardiness();
    new ThreeFacilityProbe(trials).run();
    new MatchingClaims(trials).satisfiability("sat", false);
  }

  private void feedbackArcs() {
    String statement = "The minimum toll is nW plus the least feedback weight, under both goals.";
    String drawn = "random graphs with up to 6 vertices, loops, fractions and negative weights";
    Supplier<Stream<FeedbackArcProblem>> weighted =
        () -> trials.draw(500, i -> SourceProblems.graph(6, true, trials.seed(), i));
    Function<FeedbackArcProblem, Optional<String>> flaw =
        graph -> mismatch(new FeedbackArcReduction(graph), "brute-force");
    trials.test(
        Hypothesis.theorem("feedback-all-digraphs", statement, SMALL_GRAPHS),
        smallGraphs(),
        CounterexampleKind.GRAPHS,
        flaw);
    trials.test(
        Hypothesis.theorem("feedback-weighted", statement, drawn),
        weighted.get(),
        CounterexampleKind.GRAPHS,
        flaw);
    trials.test(
        startClaim("feedback-start"),
        Stream.concat(smallGraphs(), weighted.get()),
        CounterexampleKind.GRAPHS,
        graph -> restlessStart(new FeedbackArcReduction(graph).problem()));
  }

  private void optimalTarget() {
    String statement =
        "With --optimal-target, the minimum toll is n plus the fewest feedback arcs, under both"
            + " goals.";
    String drawn = "random graphs with up to 6 vertices, loops and unit weights";
    Supplier<Stream<FeedbackArcProblem>> larger =
        () -> trials.draw(100, i -> SourceProblems.graph(6, false, trials.seed(), i));
    Function<FeedbackArcProblem, Optional<String>> flaw =
        graph -> mismatch(new OptimalTargetReduction(graph), "subset-dp");
    trials.test(
        Hypothesis.theorem("optimal-target-all-digraphs", statement, SMALL_GRAPHS),
        smallGraphs(),
        CounterexampleKind.GRAPHS,
        flaw);
    trials.test(
        Hypothesis.theorem("optimal-target-larger", statement, drawn),
        larger.get(),
        CounterexampleKind.GRAPHS,
        flaw);
    trials.test(
        startClaim("optimal-target-start"),
        Stream.concat(smallGraphs(), larger.get()),
        CounterexampleKind.GRAPHS,
        graph -> restlessStart(new OptimalTargetReduction(graph).problem()));
    trials.test(
        Hypothesis.theorem(
            "optimal-target-is-optimal",
            "That reduction's target is a social optimum.",
            "the same graphs, each with every set of open facilities"),
        Stream.concat(smallGraphs(), larger.get()),
        CounterexampleKind.GRAPHS,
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
        () -> trials.draw(120, i -> SourceProblems.chains(6, trials.seed(), i));
    trials.test(
        Hypothesis.theorem(
            "tardiness-all-pairs",
            statement,
            "all chains with up to 2 jobs and due dates up to 3, solved without Lemma 2"),
        SourceProblems.allPairsOfJobs(),
        CounterexampleKind.CHAINS,
        chains -> mismatch(new TardinessReduction(chains), "subset-dp"));
    trials.test(
        Hypothesis.theorem("tardiness", statement, "random chains with up to 6 jobs"),
        drawn.get(),
        CounterexampleKind.CHAINS,
        chains -> mismatch(new TardinessReduction(chains), "star"));
    trials.test(
        startClaim("tardiness-start"),
        Stream.concat(SourceProblems.allPairsOfJobs(), drawn.get()),
        CounterexampleKind.CHAINS,
        chains -> restlessStart(new TardinessReduction(chains).problem()));
  }

  private static Stream<FeedbackArcProblem> smallGraphs() {
    return IntStream.rangeClosed(1, 4).boxed().flatMap(SourceProblems::allDigraphs);
  }

  private static Hypothesis startClaim(String id) {
    return Hypothesis.theorem(id, "That reduction's start is an equilibrium.", "the same cases");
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
      Result result = trials.prove(reduction.problem().withGoal(goal), method);
      Rational toll = result.value().orElseThrow();
      List<Integer> order = reduction.sourceOrder(result.tollScheme().orElseThrow().order());
      if (!reduction.sourceCost(toll).equals(least) || !isExact(reduction, toll)) {
        return Optional.of(
            Notation.line(
                "under %s the minimum toll is %s, which does not stand for the least cost %s",
                goal, toll, least));
      }
      if (!reduction.source().allows(order) || !reduction.source().cost(order).equals(least)) {
        return Optional.of("under " + goal + " the order that comes back is not a best one");
      }
    }
    return Optional.empty();
  }
}
