package io.tollcheck.internal.experiment.probe;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.probe.trial.SortedOrders.Rule;
import io.tollcheck.problem.TollProblem;
import java.util.Comparator;
import java.util.function.BinaryOperator;

/**
 * Ways to sort the movers of a group on three facilities. A mover's tolls depend on two numbers of
 * its own: Δ, its target's connection cost less its start's, and Δ3, less the third facility's.
 */
enum SortingKey {
  DELTA("delta", "Δ", (delta, third) -> delta),
  THIRD("third", "Δ3", (delta, third) -> third),
  SUM("sum", "Δ + Δ3", Rational::plus),
  LARGER("max", "max(Δ, Δ3)", Rational::max),
  SMALLER("min", "min(Δ, Δ3)", Rational::min);

  private final String id;
  private final String formula;

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final BinaryOperator<Rational> key;

  SortingKey(String id, String formula, BinaryOperator<Rational> key) {
    this.id = id;
    this.formula = formula;
    this.key = key;
  }

  String id() {
    return id;
  }

  String formula() {
    return formula;
  }

  /** Returns the rule that the smaller key goes first. */
  Rule rule(TollProblem problem) {
    return Rule.of(Comparator.comparing(t -> key.apply(problem.delta(t), third(problem, t))));
  }

  /** Returns the weak rule that every key implies: go first if both numbers are smaller. */
  static Rule dominance(TollProblem problem) {
    return DELTA.rule(problem).and(THIRD.rule(problem))::test;
  }

  private static Rational third(TollProblem problem, int terminal) {
    Game game = problem.game();
    int target = problem.target().facilityOf(terminal);
    int third = 3 - target - problem.start().facilityOf(terminal);
    return game.connectionCost(terminal, target).minus(game.connectionCost(terminal, third));
  }
}
