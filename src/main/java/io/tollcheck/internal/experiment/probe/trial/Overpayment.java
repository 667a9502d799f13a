package io.tollcheck.internal.experiment.probe.trial;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.probe.trial.SortedOrders.Rule;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;

/** Shows that an order, or a whole kind of orders, costs more than the minimum toll. */
public final class Overpayment {
  private final TrialRunner trials;

  public Overpayment(TrialRunner trials) {
    this.trials = trials;
  }

  /** Compares one order with brute force; {@code what} names the order. */
  public Optional<String> ofOrder(TollProblem problem, String what, List<Integer> order) {
    return compare(problem, what, order, "brute-force");
  }

  /** Compares the cheapest order that obeys a rule, up to a slack, with the minimum toll. */
  public Optional<String> ofRule(TollProblem problem, Rule rule, int slack) {
    SortedOrders orders = new SortedOrders(problem);
    if (orders.hasOptimal(rule, slack)) {
      return Optional.empty();
    }
    Optional<String> flaw =
        compare(problem, "the best such order", orders.cheapest(rule, slack), "subset-dp");
    Validate.validState(flaw.isPresent(), "subset-dp finds no cheaper order for %s", problem);
    return flaw;
  }

  private Optional<String> compare(
      TollProblem problem, String what, List<Integer> order, String method) {
    Rational paid =
        SolverRunner.price(problem, order, trials.limits()).result().value().orElseThrow();
    Result best = trials.prove(problem, method);
    Rational least = best.value().orElseThrow();
    return TrialRunner.unless(
        paid.equals(least),
        () ->
            Notation.line(
                "with --goal %s, %s (%s) costs %s, but %s costs %s",
                problem.goal(),
                what,
                names(problem, order),
                paid,
                names(problem, best.tollScheme().orElseThrow().order()),
                least));
  }

  private static String names(TollProblem problem, List<Integer> order) {
    return order.stream().map(problem.game()::terminalName).collect(joining(","));
  }
}
