package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.trial.TrialRunner.unless;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.generate.GroupedProblems;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Result;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The paper's statements on the tolls for a given order: Theorem 1 and Lemma 1. */
final class PricingClaims {
  private static final Rational NEARLY_ALL = Rational.of(999_999_999, 1_000_000_000);

  private final TrialRunner trials;

  PricingClaims(TrialRunner trials) {
    this.trials = trials;
  }

  /** Alternates between the goals. */
  static Goal goal(int index) {
    return index % 2 == 0 ? Goal.STABLE : Goal.REACH;
  }

  void run() {
    trials.test(
        Hypothesis.theorem(
            "theorem-1",
            "Theorem 1: the tolls for a given order pass the replay, and none can be lowered.",
            "the family mixed with up to 8 terminals, in file order, under both goals"),
        trials.draw(2000, i -> mixed(8, i)),
        CounterexampleKind.tolls(Family.MIXED::contains),
        PricingClaims::wrongTolls);
    trials.test(
        Hypothesis.theorem(
            "theorem-1-against-definition",
            "Theorem 1: its best order costs as much as an integer program finds that chooses the"
                + " order and every toll freely.",
            "the family mixed with up to 4 terminals, under both goals, against cp-sat-direct"),
        trials.draw(60, i -> mixed(4, i)),
        CounterexampleKind.tolls(Family.MIXED::contains),
        problem -> {
          Result priced = trials.prove(problem, "brute-force");
          Result free = trials.prove(problem, "cp-sat-direct");
          return unless(
              priced.value().equals(free.value()),
              () ->
                  "with --goal %s, Theorem 1 gives %s, but the program %s"
                      .formatted(problem.goal(), priced, free));
        });
    GroupedProblems similar = GroupedProblems.SIMILAR_AND_DISJOINT;
    trials.test(
        Hypothesis.theorem(
            "lemma-1",
            "Lemma 1: a terminal's toll never rises as more have reached its target or left its"
                + " start.",
            "similar sets of 8 terminals in all, each at every pair of loads, under both goals"),
        trials.draw(500, i -> similar.generate(8, goal(i), trials.seed(), i)),
        CounterexampleKind.tolls(similar::contains),
        PricingClaims::risingToll);
  }

  private TollProblem mixed(int maxTerminals, int index) {
    return ((TollProblem) Family.MIXED.draw(maxTerminals, 4, trials.seed(), index))
        .withGoal(goal(index));
  }

  private static Optional<String> wrongTolls(TollProblem problem) {
    TollScheme scheme =
        new Pricing(problem).scheme(IntStream.range(0, problem.size()).boxed().toList());
    Optional<String> flaw = Checker.check(problem, scheme).map(Fault::message);
    for (int i = 0; i < scheme.tolls().size() && flaw.isEmpty(); i++) {
      List<Toll> lowered = new ArrayList<>(scheme.tolls());
      Toll toll = lowered.get(i);
      lowered.set(i, new Toll(toll.terminal(), toll.facility(), toll.amount().times(NEARLY_ALL)));
      flaw =
          unless(
              Checker.check(problem, new TollScheme(scheme.order(), lowered)).isPresent(),
              () ->
                  "a toll of " + problem.game().terminalName(toll.terminal()) + " can be lowered");
    }
    return flaw.map(message -> "with --goal " + problem.goal() + ", " + message);
  }

  private static Optional<String> risingToll(TollProblem problem) {
    Pricing pricing = new Pricing(problem);
    int[] leavers = problem.game().loads(problem.start());
    int[] arrivers = problem.game().loads(problem.target());
    for (int t = 0; t < problem.size(); t++) {
      int start = problem.start().facilityOf(t);
      int target = problem.target().facilityOf(t);
      Rational[][] tolls = new Rational[arrivers[target]][leavers[start]];
      for (int x = 0; x < arrivers[target]; x++) {
        for (int y = 0; y < leavers[start]; y++) {
          int[] loads = leavers.clone();
          loads[target] = x;
          loads[start] -= y;
          tolls[x][y] = pricing.turnCost(t, loads);
          if (tolls[x][y].compareTo(tolls[Math.max(0, x - 1)][y]) > 0
              || tolls[x][y].compareTo(tolls[x][Math.max(0, y - 1)]) > 0) {
            return Optional.of(
                "with --goal %s, the toll of %s rises at x = %d, y = %d"
                    .formatted(problem.goal(), problem.game().terminalName(t), x + 1, y + 1));
          }
        }
      }
    }
    return Optional.empty();
  }
}
