package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.generate.GroupedProblems.THREE_FACILITIES;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.TollProblemBuilder;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.Overpayment;
import io.tollcheck.internal.experiment.probe.trial.SortedOrders;
import io.tollcheck.internal.experiment.probe.trial.SortedOrders.Rule;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.format.output.ProbeRecord.Table;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds small instances on three facilities that defeat each way of sorting the movers.
 *
 * <p>There are at most six groups of movers. If some key sorted each group in an optimal order, a
 * dynamic program over how many of each have moved would take polynomial time. It still would if
 * nobody overtook more than a constant number k of its group, as the set that has played would be a
 * prefix with at most k holes.
 */
final class StructureProbe {
  private static final int LARGEST_SLACK = 2;

  private final TrialRunner trials;
  private final Overpayment overpayment;

  StructureProbe(TrialRunner trials) {
    this.trials = trials;
    overpayment = new Overpayment(trials);
  }

  void run() {
    for (SortingKey key : SortingKey.values()) {
      test(
          Hypothesis.doubtful(
              "sorted-by-" + key.id(),
              "With 3 facilities, some optimal order sorts each group by " + key.formula() + ".",
              describe(8)),
          instances(400, 8),
          key::rule,
          0);
    }
    for (Goal goal : Goal.values()) {
      test(
          Hypothesis.doubtful(
                  "sorted-by-any-key-" + goal,
                  "Some optimal order lets a mover go before another of its group whenever both its Δ"
                      + " and its Δ3 are smaller. Every key that grows with both needs this.",
                  "8 movers in 3 to 5 groups, under " + goal)
              .until(5),
          instances(50_000, 8).map(problem -> problem.withGoal(goal)),
          SortingKey::dominance,
          0);
    }
    for (int slack = 1; slack <= LARGEST_SLACK; slack++) {
      test(
          Hypothesis.doubtful(
                  "nearly-sorted-" + slack,
                  "In some optimal order nobody overtakes more than %d of its group with a smaller Δ."
                      .formatted(slack),
                  describe(10))
              .until(3),
          instances(5000, 10),
          SortingKey.DELTA::rule,
          slack);
    }
    overtaking();
    distances();
  }

  private void overtaking() {
    trials.test(
        Hypothesis.theorem(
            "far-from-sorted",
            "For each n there is an instance on which, in every optimal order, the mover with the"
                + " largest Δ overtakes all n - 1 others of its group.",
            "the family of docs/hardness.md for n = 2 to 14, under both goals"),
        IntStream.rangeClosed(2, 14)
            .mapToObj(StructureProbe::overtaking)
            .flatMap(problem -> Stream.of(Goal.values()).map(problem::withGoal)),
        CounterexampleKind.FIXED_GAMES,
        problem -> {
          int distance = new SortedOrders(problem).distance(SortingKey.DELTA.rule(problem));
          return TrialRunner.unless(
              distance == problem.size() - 1, () -> "overtaking " + distance + " is enough");
        });
  }

  /** The last mover needs one toll where the others need two, so it takes the dearest turn. */
  private static TollProblem overtaking(int n) {
    TollProblemBuilder builder = new TollProblemBuilder();
    builder.openingCosts.addAll(List.of(Rational.ZERO, Rational.ONE, Rational.ZERO));
    for (int t = 1; t <= n; t++) {
      Rational far = t == n ? Rational.ONE : Rational.ZERO;
      builder.add(0, 1).putAll(Map.of(0, Rational.ZERO, 1, far, 2, far.times(2)));
    }
    return builder.build("overtaking", Goal.STABLE);
  }

  private void test(
      Hypothesis claim, Stream<TollProblem> cases, Function<TollProblem, Rule> rule, int slack) {
    trials.test(
        claim,
        cases,
        CounterexampleKind.tolls(THREE_FACILITIES::contains),
        problem -> overpayment.ofRule(problem, rule.apply(problem), slack));
  }

  private Stream<TollProblem> instances(int count, int n) {
    return trials.draw(
        count, i -> THREE_FACILITIES.generate(n, PricingClaims.goal(i), trials.seed(), i));
  }

  private static String describe(int n) {
    return n + " movers in 3 to 5 groups, under both goals";
  }

  private void distances() {
    List<String> columns = new ArrayList<>(List.of("n", "Instances"));
    Stream.of(SortingKey.values()).forEach(key -> columns.add(key.formula()));
    List<List<String>> rows = new ArrayList<>();
    for (int n = 4; n <= 14; n += 2) {
      trials.announce("distance from sorted, n = " + n);
      List<List<Integer>> distances =
          instances(100, n)
              .takeWhile(problem -> !trials.limits().cancelled())
              .map(StructureProbe::distances)
              .toList();
      if (trials.limits().cancelled()) {
        break;
      }
      List<String> row = new ArrayList<>(List.of("" + n, "" + distances.size()));
      for (int key = 0; key < SortingKey.values().length; key++) {
        int column = key;
        List<Integer> ofKey = distances.stream().map(all -> all.get(column)).sorted().toList();
        long unsorted = ofKey.stream().filter(distance -> distance > 0).count();
        row.add(unsorted + " (" + ofKey.get(ofKey.size() - 1) + ")");
      }
      rows.add(row);
    }
    trials.add(
        new Table(
            "How far from sorted an optimal order must be, with 3 facilities",
            columns,
            rows,
            "For each key: the instances on which no optimal order is sorted and, in brackets, the"
                + " most terminals of its group that some mover has to overtake. A polynomial"
                + " algorithm of this kind needs that number to stay bounded as n grows."));
  }

  private static List<Integer> distances(TollProblem problem) {
    SortedOrders orders = new SortedOrders(problem);
    return Stream.of(SortingKey.values()).map(key -> orders.distance(key.rule(problem))).toList();
  }
}
