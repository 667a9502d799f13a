package io.tollcheck.internal.combinatorial.exhaustive;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.TollScheme;
import java.util.List;
import java.util.Optional;

/**
 * A shortest path over the subsets of terminals, exact under both goals.
 *
 * <p>By Theorem 1 the cost of a turn depends only on the loads, and these depend only on the
 * <em>set</em> of terminals that have played. With k terminals whose turn matters (see {@link
 * SubsetPlayers}) and m facilities, that takes O(2^k k m) time and O(2^k) memory. No set is ever
 * skipped, which makes this method the yardstick for the bounded search.
 */
public final class SubsetDpSolver implements Solver<TollProblem> {
  private static final int MOST_PLAYERS = 30;
  private static final long MEGABYTE = 1 << 20;

  @Override
  public String name() {
    return "subset-dp";
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    SubsetPlayers players = new SubsetPlayers(problem);
    int k = players.count();
    if (k > MOST_PLAYERS) {
      return Optional.of(
          "it needs a table of all 2^%d sets of the terminals whose turn matters, and 2^%d is the most that it can hold"
              .formatted(k, MOST_PLAYERS));
    }
    long needed = SubsetTable.bytes(new SubsetCosts(problem, players));
    // Under some collectors one array has to fit the old generation, two thirds of the heap.
    long usable = limits.memoryBytes() / 5 * 3;
    return needed <= usable
        ? Optional.empty()
        : Optional.of(
            "it needs %d MB for all 2^%d sets of the terminals whose turn matters, and can use %d MB"
                .formatted((needed + MEGABYTE - 1) / MEGABYTE, k, usable / MEGABYTE));
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    SubsetPlayers players = new SubsetPlayers(problem);
    Pricing pricing = new Pricing(problem);
    Optional<List<Integer>> best =
        new SubsetTable(new SubsetCosts(problem, players), budget).cheapestOrder();
    if (best.isPresent()) {
      return Result.optimal(pricing.scheme(players.withOthers(best.get())));
    }
    TollScheme scheme = pricing.scheme(players.anyOrder());
    Rational bound = players.lowerBound();
    return Result.stopped(scheme, scheme.total(), bound, budget.stopReason());
  }
}
