package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.PricingClaims.goal;

import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.generate.GroupedProblems;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.Overpayment;
import io.tollcheck.internal.experiment.probe.trial.SortedOrders.Rule;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's statements on which orders are optimal: Lemma 2, Theorem 2 and Section 4. */
final class OrderClaims {
  private final TrialRunner trials;
  private final Overpayment overpayment;

  OrderClaims(TrialRunner trials) {
    this.trials = trials;
    overpayment = new Overpayment(trials);
  }

  void run() {
    lemma2();
    theorem2();
    stars();
  }

  private void lemma2() {
    String sorted = "some optimal order sorts each similar set by increasing Δ.";
    sorting(
        Hypothesis.theorem(
            "lemma-2",
            "Lemma 2: if starts and targets are disjoint, " + sorted,
            "8 terminals with two connections each, under both goals"),
        GroupedProblems.SIMILAR_AND_DISJOINT,
        List.of(new Batch(3000, 8)),
        PricingClaims::goal);
    sorting(
        Hypothesis.doubtful(
            "lemma-2-third-connection",
            "Lemma 2 without the limit of two connections: some optimal order sorts the terminals"
                + " that share a start and a target by increasing Δ.",
            "8 terminals with disjoint starts and targets, under both goals"),
        GroupedProblems.DISJOINT,
        List.of(new Batch(500, 8)),
        PricingClaims::goal);
    for (Goal goal : Goal.values()) {
      // These counterexamples are rare. Small ones are rarer still, so they are looked for first.
      sorting(
          Hypothesis.doubtful(
                  "lemma-2-not-disjoint-" + goal,
                  "Lemma 2 where a facility is both a start and a target, under %s: %s"
                      .formatted(goal, sorted),
                  "5, then 8 terminals with two connections each, on 3 facilities")
              .until(5),
          GroupedProblems.SIMILAR,
          List.of(new Batch(20_000, 5), new Batch(200_000, 8)),
          index -> goal);
    }
  }

  private record Batch(int trials, int terminals) {}

  private void sorting(
      Hypothesis claim, GroupedProblems shape, List<Batch> batches, IntFunction<Goal> goals) {
    trials.test(
        claim,
        batches.stream()
            .map(
                batch ->
                    trials.draw(
                        batch.trials(),
                        i -> shape.generate(batch.terminals(), goals.apply(i), trials.seed(), i)))
            .reduce(Stream.empty(), Stream::concat),
        CounterexampleKind.tolls(shape::contains),
        problem -> overpayment.ofRule(problem, Rule.of(byDelta(problem)), 0));
  }

  private void theorem2() {
    String cases = "the family two-facility with up to 6 terminals, against brute force";
    twoFacilities(
        Hypothesis.doubtful(
            "theorem-2-printed",
            "Theorem 2 as printed, moving by decreasing Δ, is optimal under stable.",
            cases),
        Goal.STABLE,
        problem -> theorem2Order(problem, byDelta(problem).reversed()));
    twoFacilities(
        Hypothesis.doubtful(
            "theorem-2-printed-goal",
            "Theorem 2, even moving by increasing Δ, solves MTP as it is defined: under reach.",
            cases),
        Goal.REACH,
        problem -> theorem2Order(problem, byDelta(problem)));
    twoFacilities(
        Hypothesis.theorem(
            "theorem-2-corrected",
            "Theorem 2 as corrected, moving by increasing Δ, is optimal under stable.",
            cases),
        Goal.STABLE,
        problem -> theorem2Order(problem, byDelta(problem)));
    twoFacilities(
        Hypothesis.theorem(
            "theorem-2-corrected-goal",
            "Two facilities are polynomial under reach too: the method two-facility is optimal.",
            cases),
        Goal.REACH,
        problem -> orderOf(problem, "two-facility"));
  }

  private void twoFacilities(
      Hypothesis claim, Goal goal, Function<TollProblem, List<Integer>> order) {
    trials.test(
        claim,
        trials.draw(
            1500,
            i -> ((TollProblem) Family.TWO_FACILITY.draw(6, 2, trials.seed(), i)).withGoal(goal)),
        CounterexampleKind.tolls(Family.TWO_FACILITY::contains),
        problem -> overpayment.ofOrder(problem, "its order", order.apply(problem)));
  }

  /**
   * Follows the proof of Theorem 2 with either direction of sorting: the busier side moves until
   * the loads are the target's, then the sides take turns, and the stayers come last.
   */
  private static List<Integer> theorem2Order(TollProblem problem, Comparator<Integer> sorting) {
    List<List<Integer>> waiting = List.of(new ArrayList<>(), new ArrayList<>());
    List<Integer> stayers = new ArrayList<>();
    IntStream.range(0, problem.size())
        .boxed()
        .sorted(sorting)
        .forEach(
            t -> (problem.moves(t) ? waiting.get(problem.start().facilityOf(t)) : stayers).add(t));
    int busier = waiting.get(0).size() >= waiting.get(1).size() ? 0 : 1;
    List<Integer> order = new ArrayList<>();
    while (!waiting.get(busier).isEmpty()) {
      boolean level = waiting.get(0).size() == waiting.get(1).size();
      order.add(waiting.get(level ? 1 - busier : busier).remove(0));
    }
    order.addAll(stayers);
    return order;
  }

  private void stars() {
    star(
        Hypothesis.doubtful(
            "section-4-printed",
            "Section 4 as printed: on a star, some optimal order sorts each leaf by decreasing Δ.",
            "the family star with up to 6 terminals, under both goals"),
        problem -> overpayment.ofRule(problem, Rule.of(byDelta(problem).reversed()), 0));
    star(
        Hypothesis.theorem(
            "section-4-corrected",
            "Section 4 as corrected: with each leaf sorted by increasing Δ, the lightest matching"
                + " gives the minimum toll.",
            "the same stars, against brute force"),
        problem -> overpayment.ofOrder(problem, "its order", orderOf(problem, "star")));
  }

  private void star(Hypothesis claim, Function<TollProblem, Optional<String>> flaw) {
    trials.test(
        claim,
        trials.draw(
            1000, i -> ((TollProblem) Family.STAR.draw(6, 4, trials.seed(), i)).withGoal(goal(i))),
        CounterexampleKind.tolls(Family.STAR::contains),
        flaw);
  }

  private List<Integer> orderOf(TollProblem problem, String method) {
    return trials.prove(problem, method).tollScheme().orElseThrow().order();
  }

  private static Comparator<Integer> byDelta(TollProblem problem) {
    return Comparator.comparing(problem::delta);
  }
}
