package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.trial.TrialRunner.unless;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.BruteForce;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.format.reduction.DifferenceFormat;
import io.tollcheck.internal.reduction.PermutationDifferences;
import io.tollcheck.internal.reduction.ThreeFacilityReduction;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.TollScheme;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Compares the reduction to three facilities with brute force, and tests Theorem D's promises. */
final class ThreeFacilityProbe {
  private static final CounterexampleKind<PermutationDifferences> LISTS =
      new CounterexampleKind<>(
          Comparator.comparingInt(PermutationDifferences::size),
          (differences, fails) -> differences,
          "differences",
          (differences, name) -> DifferenceFormat.write(differences));

  private final TrialRunner trials;
  private final int largest;

  ThreeFacilityProbe(TrialRunner trials) {
    this.trials = trials;
    largest = trials.effort().compareTo(Rational.ONE) > 0 ? 4 : 3;
  }

  void run() {
    String cases =
        "every list of 2 to %d differences, with and without --circle; %s"
            .formatted(
                largest,
                largest == 3
                    ? "all are solvable, and --effort 2 adds those of 4, two of which are not"
                    : "two are not solvable");
    test(
        "differences",
        "Three facilities need no toll exactly if a permutation has the differences, under both"
            + " goals.",
        cases,
        inBothForms(reduction -> mismatch(reduction, reduction.source())));
    String same = "the same cases";
    test(
        "differences-gains",
        "A mover of that reduction needs no toll exactly if its gain is at least its demand.",
        same + ", each mover at all loads that an order can reach",
        inBothForms(reduction -> wrongGain(reduction, reduction.problem())));
    test(
        "differences-equilibria",
        "That reduction's start and target are equilibria.",
        same,
        inBothForms(reduction -> restlessProfile(reduction.problem())));
    test(
        "differences-target-is-optimal",
        "That reduction's target is the only social optimum.",
        same + ", each with every set of open facilities",
        inBothForms(
            reduction ->
                unless(
                    BruteForce.isOnlySocialOptimum(
                        reduction.problem().game(), reduction.problem().target()),
                    () -> "another profile costs no more than the target")));
    test(
        "differences-metric",
        "With --circle, the connection costs are a metric.",
        "the same lists, each with every two terminals and every two facilities",
        source ->
            unless(
                BruteForce.isMetric(reduce(source, true).problem().game()),
                () -> "a connection is missing, or dearer than a way round by three others"));
  }

  private void test(
      String id,
      String statement,
      String cases,
      Function<PermutationDifferences, Optional<String>> flaw) {
    trials.test(
        Hypothesis.theorem(id, statement, cases),
        IntStream.rangeClosed(2, largest).boxed().flatMap(SourceProblems::allDifferences),
        LISTS,
        flaw);
  }

  private Function<PermutationDifferences, Optional<String>> inBothForms(
      Function<ThreeFacilityReduction, Optional<String>> flaw) {
    return source ->
        flaw.apply(reduce(source, false))
            .or(() -> flaw.apply(reduce(source, true)).map(text -> "with --circle, " + text));
  }

  private static ThreeFacilityReduction reduce(PermutationDifferences source, boolean circle) {
    return new ThreeFacilityReduction(source, circle, Runtime.getRuntime().maxMemory());
  }

  /** Says how the reduced instance, solved by the search, contradicts brute force on a source. */
  Optional<String> mismatch(ThreeFacilityReduction reduction, PermutationDifferences source) {
    boolean solvable = BruteForce.isSolvable(source);
    for (Goal goal : Goal.values()) {
      TollScheme best =
          trials.prove(reduction.problem().withGoal(goal), "search").tollScheme().orElseThrow();
      if ((best.total().signum() == 0) != solvable) {
        return Optional.of(
            "under %s the minimum toll is %s, but %s permutation has the differences"
                .formatted(goal, best.total().display(), solvable ? "a" : "no"));
      }
      List<Integer> values = reduction.values(best.order());
      if (solvable && !source.isSolvedBy(values)) {
        return Optional.of("under %s, %s comes back, which is no solution".formatted(goal, values));
      }
    }
    return Optional.empty();
  }

  /** Holds the true prices of an instance against the gains, which the rest of the proof uses. */
  static Optional<String> wrongGain(ThreeFacilityReduction reduction, TollProblem problem) {
    int n = reduction.source().size();
    int[] start = problem.game().loads(problem.start());
    int[] movers = IntStream.range(0, problem.size()).filter(problem::moves).toArray();
    Pricing pricing = new Pricing(problem.withGoal(Goal.REACH));
    for (int y = -n * n; y <= n * n + 2 * n; y++) {
      for (int z = 0; z < 5 * n * n; z++) {
        int[] loads = {start[0], start[1] + y, start[2] + z};
        for (int mover : movers) {
          long surplus = reduction.gain(mover, y, z) - reduction.demand(mover);
          if ((pricing.turnCost(mover, loads).signum() == 0) != (surplus >= 0)) {
            return Optional.of(
                "at y = %d and z = %d, the gain of %s less its demand is %d, but it needs %s toll"
                    .formatted(
                        y,
                        z,
                        problem.game().terminalName(mover),
                        surplus,
                        surplus < 0 ? "no" : "a"));
          }
        }
      }
    }
    return Optional.empty();
  }

  static Optional<String> restlessProfile(TollProblem problem) {
    Game game = problem.game();
    return unless(game.isEquilibrium(problem.start()), () -> "the start is none")
        .or(() -> unless(game.isEquilibrium(problem.target()), () -> "the target is none"));
  }
}
