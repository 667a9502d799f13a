package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Solver;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a user's solver on a thread of its own, because it may throw or never return. */
final class CandidateRun {
  private static final long POLL_MILLIS = 100;

  /** How many polls a solver gets, once its budget has expired, to hand in what it has. */
  private static final int GRACE_POLLS = 30;

  private CandidateRun() {}

  static Run run(
      Solver<Problem> solver, Problem problem, TollModel model, Limits limits, Rational tolerance) {
    Budget budget = limits.start();
    FutureTask<Result> task =
        new FutureTask<>(
            () ->
                solver
                    .refusal(problem, limits)
                    .map(reason -> Result.unknown("it cannot run: " + reason))
                    .orElseGet(
                        () ->
                            Objects.requireNonNull(
                                solver.solve(problem, budget), "it returned null")));
    Thread thread = new Thread(task, "candidate");
    thread.setDaemon(true);
    thread.start();
    try {
      Result result = await(task, budget);
      Duration time = budget.elapsed();
      Rational width = tolerance.max(Checker.ROUNDED_WIDTH);
      return new Run(solver.name(), result, time, Checker.check(problem, model, result, width));
    } catch (ExecutionException e) {
      Fault fault = Fault.of(describe(Objects.requireNonNullElse(e.getCause(), e)));
      return new Run(solver.name(), Result.unknown("failed"), budget.elapsed(), Optional.of(fault));
    }
  }

  private static Result await(FutureTask<Result> task, Budget budget) throws ExecutionException {
    int latePolls = 0;
    while (latePolls < GRACE_POLLS) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        latePolls += budget.expired() ? 1 : 0;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        task.cancel(true);
        return Result.unknown("interrupted");
      }
    }
    task.cancel(true);
    return Result.unknown(budget.stopReason());
  }

  /** The project's own exceptions explain themselves; for a user's, the type and line help. */
  private static String describe(Throwable failure) {
    if (failure.getClass().getName().startsWith("io.tollcheck.internal.")) {
      return String.valueOf(failure.getMessage());
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "it threw " + failure + (trace.length == 0 ? "" : " at " + trace[0]);
  }
}
