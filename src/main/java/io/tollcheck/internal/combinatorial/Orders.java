package io.tollcheck.internal.combinatorial;

import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Orders that several algorithms start from, and the results that orders become. */
public final class Orders {
  private Orders() {}

  /** Returns the terminals that pass a test, by increasing Δ and then in file order. */
  public static List<Integer> byIncreasingDelta(TollProblem problem, IntPredicate wanted) {
    return IntStream.range(0, problem.size())
        .filter(wanted)
        .mapToObj(terminal -> Map.entry(terminal, problem.delta(terminal)))
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns a plausible order to fall back on: the movers by increasing Δ, then the stayers. */
  public static List<Integer> plausible(TollProblem problem) {
    List<Integer> order = new ArrayList<>(byIncreasingDelta(problem, problem::moves));
    IntStream.range(0, problem.size()).filter(t -> !problem.moves(t)).forEach(order::add);
    return order;
  }

  /** Prices an order that was proved optimal. */
  public static Result optimal(TollProblem problem, List<Integer> order) {
    return Result.optimal(new Pricing(problem).scheme(order));
  }

  /** Prices the best order at hand when the budget ran out, with the floors as its bound. */
  public static Result stopped(TollProblem problem, List<Integer> order, Budget budget) {
    Pricing pricing = new Pricing(problem);
    TollScheme scheme = pricing.scheme(order);
    return Result.stopped(scheme, scheme.total(), pricing.floorTotal(), budget.stopReason());
  }
}
