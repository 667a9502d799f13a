package io.tollcheck.internal.verify;

import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.FixedOrderSolver;
import io.tollcheck.internal.combinatorial.models.ModelPricing;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.combinatorial.special.StarSolver;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Runs one of the project's methods, and lets no answer out that the checker has not accepted. */
public final class SolverRunner {
  private SolverRunner() {}

  /**
   * Solves with a named method, or with {@code auto}.
   *
   * @throws InputException if the method is unknown, does not apply or cannot fit
   * @throws IllegalStateException if the checker rejects the result
   */
  public static Run solve(Problem problem, String method, Limits limits) {
    return solve(problem, TollModel.TOLLS, method, limits);
  }

  /** The same under a model. */
  public static Run solve(Problem problem, TollModel model, String method, Limits limits) {
    RegisteredSolver<?> solver = SolverRegistry.named(method, problem, model, limits);
    if (method.equals(SolverRegistry.AUTO) && problem instanceof TollProblem tolls) {
      if (solver.solver() instanceof SearchSolver) {
        return new Portfolio(tolls, limits).general();
      }
      if (solver.solver() instanceof StarSolver) {
        return new Portfolio(tolls, limits).star();
      }
    }
    return accepted(run(solver, problem, model, limits));
  }

  /** Prices one order by Theorem 1. Throws {@link InputException} if it is not a full order. */
  public static Run price(TollProblem problem, List<Integer> order, Limits limits) {
    return price(problem, TollModel.TOLLS, order, limits);
  }

  /** The same under a model whose answers are an order and tolls. */
  public static Run price(
      TollProblem problem, TollModel model, List<Integer> order, Limits limits) {
    FixedOrderSolver solver = new FixedOrderSolver(order);
    Optional<String> refusal = solver.refusal(problem, limits);
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    Solver<TollProblem> pricing =
        model.isPlain()
            ? solver
            : (same, budget) -> ModelPricing.fixedOrder(same, model, order, List.of());
    Run run = accepted(run(pricing, problem, model, limits));
    return new Run(solver.name(), run.result(), run.time(), run.fault());
  }

  /** Times a solver and has its result checked. */
  static <P extends Problem> Run run(Solver<P> solver, P problem, TollModel model, Limits limits) {
    Budget budget = limits.start();
    Result result = solver.solve(problem, budget);
    return checked(solver.name(), result, budget.elapsed(), problem, model);
  }

  /** Returns the run of a result, with the checker's fault if it finds one. */
  static Run checked(
      String method, Result result, Duration time, Problem problem, TollModel model) {
    return new Run(
        method, result, time, Checker.check(problem, model, result, Checker.ROUNDED_WIDTH));
  }

  private static Run accepted(Run run) {
    if (run.fault().isPresent()) {
      throw new IllegalStateException(
          "the checker rejects the result of " + run.method() + ": " + run.fault().get().message());
    }
    return run;
  }
}
