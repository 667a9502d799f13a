package io.tollcheck.internal.verify;

import io.tollcheck.problem.Problem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A solver with its place in the cross-check. It takes either problem, and refuses the wrong one.
 *
 * @param type the problem that it solves
 * @param kind which side it is on
 * @param verifiesUpTo the largest size at which {@code verify} runs it without being asked
 * @param withoutPresolve for CP-SAT, the same method with its presolve off
 */
public record RegisteredSolver<P extends Problem>(
    Class<P> type,
    Solver<P> solver,
    Kind kind,
    int verifiesUpTo,
    @Nullable Solver<P> withoutPresolve)
    implements Solver<Problem> {

  /** The sides of a standard cross-check. */
  public enum Kind {
    COMBINATORIAL,
    INTEGER_PROGRAM,
    CANDIDATE
  }

  /** Wraps a user's solver. */
  public static <P extends Problem> RegisteredSolver<P> candidate(Class<P> type, Solver<P> solver) {
    return new RegisteredSolver<>(type, solver, Kind.CANDIDATE, Integer.MAX_VALUE, null);
  }

  /** Returns the method to run again when this one is part of a disagreement. */
  Optional<RegisteredSolver<P>> secondOpinion() {
    return Optional.ofNullable(withoutPresolve)
        .map(s -> new RegisteredSolver<>(type, s, kind, 0, null));
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Optional<String> refusal(Problem problem, Limits limits) {
    return type.isInstance(problem)
        ? solver.refusal(type.cast(problem), limits)
        : Optional.of("it solves the other problem");
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    return solver.solve(type.cast(problem), budget);
  }
}
