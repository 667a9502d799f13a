package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;

/**
 * An exact, anytime search for any instance, under both goals.
 *
 * <p>It drops all that does not depend on the order ({@code BoundTightening}) and cuts the rest
 * into parts ({@code Decomposition}). In each, the loads depend only on how many of each group have
 * moved. Relaxing "each terminal plays once" leaves a shortest path through the {@code
 * StateSpaceRelaxation} of those counts, which is a strong bound. {@code BranchAndBound} closes the
 * gap, with {@code InterchangeDominance} and {@code FreeTurnDominance} against ties. All of that
 * runs on rounded {@code FixedPointCosts} and keeps whatever rounding leaves in doubt; {@code
 * ExactPath} decides among what is left. The problem is NP-hard, and the worst case is exponential.
 */
public final class SearchSolver implements Solver<TollProblem> {
  /**
   * A result with the work that it took.
   *
   * @param states how many sets of terminals, and counts of groups, were expanded
   */
  public record Effort(Result result, long states) {}

  @Override
  public String name() {
    return "search";
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    return measure(problem, budget).result();
  }

  /** Solves an instance and counts the work, which on one thread is the same on every run. */
  public static Effort measure(TollProblem problem, Budget budget) {
    SearchRun run = new SearchRun(problem, budget, SearchParameters.DEFAULT);
    return new Effort(run.solve(), run.states());
  }
}
