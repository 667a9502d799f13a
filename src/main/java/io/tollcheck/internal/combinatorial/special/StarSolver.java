package io.tollcheck.internal.combinatorial.special;

import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.internal.combinatorial.Orders;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.internal.combinatorial.matching.MatchingDpSolver;
import io.tollcheck.internal.reduction.StarReduction;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.TollScheme;
import java.util.Optional;

/**
 * Section 4: solves a star by reducing it to a non-crossing matching and running Theorem 3's
 * dynamic program. Polynomial for a constant number of leaves.
 */
public final class StarSolver implements Solver<TollProblem> {
  /** An edge of the reduced instance: a map entry, a boxed position and a rational. */
  private static final int EDGE_BYTES = 250;

  @Override
  public String name() {
    return "star";
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    return StarReduction.obstacle(problem)
        .or(
            () -> {
              int[] sizes = new StarReduction(problem).clusterSizes();
              long bits = CommonDenominator.priceBits(problem.game()) + Integer.SIZE;
              double edgeBytes = MatchingDpSolver.usableEdges(sizes) * EDGE_BYTES;
              return MatchingDpSolver.refusal(
                  sizes, bits, (double) limits.memoryBytes() - 2 * edgeBytes);
            });
  }

  /** Returns the size of the table for a star. */
  public static double cells(TollProblem problem) {
    return MatchingDpSolver.cells(new StarReduction(problem).clusterSizes());
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    StarReduction reduction = new StarReduction(problem);
    Optional<Result> matched =
        reduction.reduced(budget::expired).map(pmc -> new MatchingDpSolver().solve(pmc, budget));
    if (matched.flatMap(Result::matching).isEmpty()) {
      TollScheme scheme = new Pricing(problem).scheme(Orders.plausible(problem));
      return Result.stopped(scheme, scheme.total(), reduction.lowerBound(), budget.stopReason());
    }
    // The matching's weight is claimed as the total, so the checker also tests the reduction.
    Result result = matched.orElseThrow();
    return Result.optimal(
        new Pricing(problem).scheme(reduction.order(result.matching().orElseThrow())),
        result.value().orElseThrow());
  }
}
