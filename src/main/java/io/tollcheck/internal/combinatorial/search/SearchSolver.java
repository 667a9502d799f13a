package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * An exact, anytime search for any instance, under both goals.
 *
 * <p>It drops all that does not depend on the order ({@code BoundTightening}) and cuts the rest
 * into parts ({@code Decomposition}). In each, the loads depend only on how many have arrived at
 * each facility and departed from it. Relaxing "each terminal plays once" leaves a shortest path
 * through a {@code DecisionDiagram} of such counts, which is refined where its bound is weak.
 * {@code BranchAndBound} closes the gap, with {@code InterchangeDominance} against ties. All of
 * that runs on rounded {@code FixedPointCosts} and keeps whatever rounding leaves in doubt; {@code
 * IterativeDualRefinement} decides among what is left. The steps form a {@code ProofTree}, which is
 * the certificate. The problem is NP-hard, and the worst case is exponential.
 */
public final class SearchSolver implements Solver<TollProblem> {
  /**
   * A result with the work that it took.
   *
   * @param states how many sets of terminals, and counts of groups, were expanded
   */
  public record Effort(Result result, long states) {}

  /**
   * A result with its {@code certificate/1}, which no checker has seen yet. There is none if a
   * limit came first, though the result may still be optimal by a proof that has no certificate.
   */
  public record Certified(Result result, Optional<String> certificate) {}

  /** Solves an instance by the steps that a certificate can list. */
  public static Certified certify(TollProblem problem, Budget budget) {
    SearchRun run = new SearchRun(problem, budget, SearchParameters.DEFAULT, true);
    Result result = run.solve();
    return new Certified(result, run.certificate(result));
  }

  @Override
  public String name() {
    return "search";
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    return measure(problem, budget).result();
  }

  /**
   * Solves until a signal says to stop. All threads poll it, so it pauses the search for as long as
   * it blocks. It may ask for the result so far.
   */
  public static Result solveUntil(
      TollProblem problem, Budget budget, Predicate<Supplier<Result>> stop) {
    return new SearchRun(problem, budget, SearchParameters.DEFAULT, false).solve(stop);
  }

  /** Solves an instance and counts the work, which on one thread is the same on every run. */
  public static Effort measure(TollProblem problem, Budget budget) {
    return measure(problem, budget, SearchParameters.DEFAULT);
  }

  /** The same with other parameters. */
  public static Effort measure(TollProblem problem, Budget budget, SearchParameters parameters) {
    SearchRun run = new SearchRun(problem, budget, parameters, false);
    return new Effort(run.solve(), run.states());
  }
}
