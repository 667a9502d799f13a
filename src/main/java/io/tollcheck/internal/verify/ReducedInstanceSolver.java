package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Chooses among the ordinary methods for reduced instances, on which {@code auto} does badly. */
public final class ReducedInstanceSolver {
  private static final String SEARCH = "search";
  private static final String PROGRAM = "cp-sat";

  /** The search goes first, with one of this many parts of the time. */
  private static final int PARTS = 5;

  private ReducedInstanceSolver() {}

  /** Solves a reduced formula. Each clause can double the table of {@code dp}. */
  public static Run formula(Problem reduced, Limits limits) {
    return SolverRunner.solve(
        reduced,
        SolverRegistry.applies(PROGRAM, reduced, limits) ? PROGRAM : SolverRegistry.AUTO,
        limits);
  }

  /**
   * Solves a reduced graph within one time limit. Both methods bound by cycles. The search is the
   * quicker on tables and tournaments; CP-SAT's cuts close the gap sooner on large sparse graphs.
   */
  public static Run graph(Problem reduced, Limits limits) {
    if (!SolverRegistry.applies(PROGRAM, reduced, limits)) {
      return SolverRunner.solve(reduced, SEARCH, limits);
    }
    Budget budget = limits.start();
    Run first =
        SolverRunner.solve(reduced, SEARCH, limits.withTime(limits.time().dividedBy(PARTS)));
    if (first.result().status().isProof() || first.fault().isPresent()) {
      return first;
    }
    Run second = SolverRunner.solve(reduced, PROGRAM, limits.withTime(budget.remaining()));
    boolean closer =
        gap(second).map(gap -> gap.compareTo(gap(first).orElse(gap)) <= 0).orElse(false);
    Run best = closer || second.fault().isPresent() ? second : first;
    return new Run(best.method(), best.result(), budget.elapsed(), best.fault());
  }

  /** Finds out whether a toll is needed at all, which the first positive bound decides. */
  public static Run untilPositiveBound(Problem reduced, Limits limits) {
    Budget shown = limits.start();
    AtomicBoolean positive = new AtomicBoolean();
    Limits.Progress listener =
        (value, bound) -> {
          shown.report(value, bound);
          positive.compareAndSet(false, bound.signum() > 0);
        };
    return SolverRunner.solve(
        reduced, SEARCH, limits.withProgress(listener).withCancellation(positive::get));
  }

  private static Optional<Rational> gap(Run run) {
    return run.result().value().flatMap(value -> run.result().lowerBound().map(value::minus));
  }
}
