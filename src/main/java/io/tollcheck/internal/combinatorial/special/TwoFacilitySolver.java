package io.tollcheck.internal.combinatorial.special;

import io.tollcheck.internal.combinatorial.Orders;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Theorem 2, corrected: the minimum toll with two facilities.
 *
 * <p>Under {@code stable}, only the surplus of the busier direction ever pays more than its floor.
 * It goes first, by <em>increasing</em> Δ (the paper prints decreasing). The loads are then the
 * target's, so the rest alternate at their floors, and the stayers come last. O(n log n).
 *
 * <p>That order is not optimal under {@code reach}, which {@link LevelSweep} solves in O(n²).
 */
public final class TwoFacilitySolver implements Solver<TollProblem> {
  @Override
  public String name() {
    return "two-facility";
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    int facilities = problem.game().facilityCount();
    if (facilities > 2) {
      return Optional.of("it needs two facilities, and this game has " + facilities);
    }
    if (sweeps(problem) && LevelSweep.bytes(problem) > (double) limits.memoryBytes() * 0.6) {
      return Optional.of("its table for the goal reach does not fit in memory");
    }
    return Optional.empty();
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    if (!sweeps(problem)) {
      return Orders.optimal(problem, surplusFirst(problem));
    }
    return new LevelSweep(problem)
        .order(budget)
        .map(order -> Orders.optimal(problem, order))
        .orElseGet(() -> Orders.stopped(problem, surplusFirst(problem), budget));
  }

  /** Without a mover all orders cost the same, which covers games with one facility. */
  private static boolean sweeps(TollProblem problem) {
    return problem.goal() == Goal.REACH && !problem.start().equals(problem.target());
  }

  private static List<Integer> surplusFirst(TollProblem problem) {
    List<Integer> fromFirst = leaving(problem, 0);
    List<Integer> fromSecond = leaving(problem, 1);
    boolean firstIsBusier = fromFirst.size() >= fromSecond.size();
    List<Integer> busier = firstIsBusier ? fromFirst : fromSecond;
    List<Integer> quieter = firstIsBusier ? fromSecond : fromFirst;
    int surplus = busier.size() - quieter.size();
    List<Integer> order = new ArrayList<>(busier.subList(0, surplus));
    for (int pair = 0; pair < quieter.size(); pair++) {
      order.add(quieter.get(pair));
      order.add(busier.get(surplus + pair));
    }
    IntStream.range(0, problem.size()).filter(t -> !problem.moves(t)).forEach(order::add);
    return order;
  }

  /** Returns the terminals that leave a facility, by increasing Δ. */
  static List<Integer> leaving(TollProblem problem, int facility) {
    return Orders.byIncreasingDelta(
        problem, t -> problem.moves(t) && problem.start().facilityOf(t) == facility);
  }
}
