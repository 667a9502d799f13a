package io.tollcheck.internal.experiment.probe.trial;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.OrderingProblem;
import io.tollcheck.internal.reduction.PermutationDifferences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /** Tells whether any of the n^n lists of values is a permutation with these differences. */
  public static boolean isSolvable(PermutationDifferences source) {
    int n = source.size();
    Stream<List<Integer>> lists = Stream.of(List.of());
    for (int j = 0; j < n; j++) {
      lists =
          lists.flatMap(
              head ->
                  IntStream.range(0, n)
                      .mapToObj(value -> Stream.concat(head.stream(), Stream.of(value)).toList()));
    }
    return lists.anyMatch(source::isSolvedBy);
  }

  /**
   * Tells whether the connection costs extend to a metric on terminals and facilities: all exist,
   * and d(t, f) is at most d(t, g) + d(u, g) + d(u, f).
   */
  public static boolean isMetric(Game game) {
    Set<Map<Integer, Rational>> distinct = rows(game).keySet();
    if (distinct.stream().anyMatch(row -> row.size() < game.facilityCount())) {
      return false;
    }
    List<List<Rational>> rows = distinct.stream().map(row -> List.copyOf(row.values())).toList();
    for (int f = 0; f < game.facilityCount(); f++) {
      for (int g = 0; g < game.facilityCount(); g++) {
        List<Rational> differences = new ArrayList<>();
        List<Rational> sums = new ArrayList<>();
        for (List<Rational> row : rows) {
          differences.add(row.get(f).minus(row.get(g)));
          sums.add(row.get(f).plus(row.get(g)));
        }
        if (Collections.max(differences).compareTo(Collections.min(sums)) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Tells whether every other profile costs more than this one, in a game with few facilities. It
   * tries each set of open facilities, with each terminal at its nearest.
   */
  public static boolean isOnlySocialOptimum(Game game, Profile profile) {
    Map<Map<Integer, Rational>, Integer> rows = rows(game);
    Rational own = game.socialCost(profile);
    for (int bits = 1; bits < 1 << game.facilityCount(); bits++) {
      BitSet open = BitSet.valueOf(new long[] {bits});
      int sign = leastSocialCost(game, rows, open).map(cost -> cost.compareTo(own)).orElse(1);
      if (sign < 0 || (sign == 0 && !isOnlyNearest(game, profile, open))) {
        return false;
      }
    }
    return true;
  }

  private static Optional<Rational> leastSocialCost(
      Game game, Map<Map<Integer, Rational>, Integer> rows, BitSet open) {
    List<Rational> costs = new ArrayList<>(open.stream().mapToObj(game::openingCost).toList());
    for (Map.Entry<Map<Integer, Rational>, Integer> row : rows.entrySet()) {
      Optional<Rational> nearest =
          open.stream().mapToObj(row.getKey()::get).filter(Objects::nonNull).reduce(Rational::min);
      if (nearest.isEmpty()) {
        return Optional.empty();
      }
      costs.add(nearest.get().times(row.getValue()));
    }
    return Optional.of(Rational.sum(costs));
  }

  /** Tells whether a profile is the only way to put each terminal at its nearest open facility. */
  private static boolean isOnlyNearest(Game game, Profile profile, BitSet open) {
    for (int t = 0; t < game.terminalCount(); t++) {
      int own = profile.facilityOf(t);
      Rational cost = game.connectionCost(t, own);
      for (int f : game.connections(t)) {
        boolean asNear = open.get(f) && game.connectionCost(t, f).compareTo(cost) <= 0;
        if (asNear != (f == own)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Counts the terminals that have each row of connection costs, sorted by facility. */
  private static Map<Map<Integer, Rational>, Integer> rows(Game game) {
    Map<Map<Integer, Rational>, Integer> rows = new HashMap<>();
    for (int t = 0; t < game.terminalCount(); t++) {
      Map<Integer, Rational> row = new TreeMap<>();
      for (int f : game.connections(t)) {
        row.put(f, game.connectionCost(t, f));
      }
      rows.merge(row, 1, Integer::sum);
    }
    return rows;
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
