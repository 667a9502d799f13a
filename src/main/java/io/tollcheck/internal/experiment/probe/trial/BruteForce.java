package io.tollcheck.internal.experiment.probe.trial;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.OrderingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Answers from the definitions alone, by trying everything. No reduction or solver is used. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns the least cost of all orders that a problem allows. */
  public static Rational leastCost(OrderingProblem problem) {
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, problem.items().size()).forEach(order::add);
    return leastCost(problem, order, 0).orElseThrow();
  }

  private static Optional<Rational> leastCost(
      OrderingProblem problem, List<Integer> order, int fixed) {
    if (fixed == order.size()) {
      return problem.allows(order) ? Optional.of(problem.cost(order)) : Optional.empty();
    }
    List<Rational> costs = new ArrayList<>();
    for (int next = fixed; next < order.size(); next++) {
      Collections.swap(order, fixed, next);
      leastCost(problem, order, fixed + 1).ifPresent(costs::add);
      Collections.swap(order, fixed, next);
    }
    return costs.stream().reduce(Rational::min);
  }

  public static boolean isSatisfiable(CnfFormula formula) {
    return IntStream.range(0, 1 << formula.variables())
        .mapToObj(
            bits ->
                IntStream.rangeClosed(1, formula.variables())
                    .mapToObj(x -> ((bits >> (x - 1)) & 1) == 1 ? x : -x)
                    .toList())
        .anyMatch(formula::isSatisfiedBy);
  }

  /**
   * Tells whether no profile costs less than this one, in a game with all connections. It tries
   * each set of open facilities, with each terminal at its nearest.
   */
  public static boolean isSocialOptimum(Game game, Profile profile) {
    int n = game.terminalCount();
    int m = game.facilityCount();
    List<Rational> costs = new ArrayList<>();
    for (int f = 0; f < m; f++) {
      for (int t = 0; t < n; t++) {
        costs.add(game.connectionCost(t, f));
      }
      costs.add(game.openingCost(f));
    }
    costs.add(game.socialCost(profile));
    long[] scaled = CommonDenominator.scaleToLongs(costs);
    long[] nearest = new long[n];
    Arrays.fill(nearest, Long.MAX_VALUE);
    return !undercuts(scaled, 0, nearest, scaled[scaled.length - 1]);
  }

  /** Tells whether opening further facilities, from this one on, gets the cost below a budget. */
  private static boolean undercuts(long[] costs, int firstFacility, long[] nearest, long budget) {
    int n = nearest.length;
    for (int f = firstFacility; f < costs.length / (n + 1); f++) {
      long left = budget - costs[f * (n + 1) + n];
      long[] closer = new long[n];
      long connections = 0;
      for (int t = 0; t < n; t++) {
        closer[t] = Math.min(nearest[t], costs[f * (n + 1) + t]);
        connections = Math.addExact(connections, closer[t]);
      }
      if (connections < left || (left > 0 && undercuts(costs, f + 1, closer, left))) {
        return true;
      }
    }
    return false;
  }
}
