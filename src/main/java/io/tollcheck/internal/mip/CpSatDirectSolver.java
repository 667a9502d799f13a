package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.ortools.NativeLibrary;
import io.tollcheck.internal.mip.ortools.Optimizer;
import io.tollcheck.internal.mip.ortools.OptimizerResult;
import io.tollcheck.internal.mip.ortools.OptimizerResult.State;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.stage.TollRule;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.TollScheme;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The method {@code cp-sat-direct}: the {@link DirectProgram literal program} over orders and
 * tolls. It is slow beyond seven terminals, but it does not rely on Theorem 1, and so tests it.
 */
public record CpSatDirectSolver(boolean presolve) implements Solver<TollProblem> {

  public CpSatDirectSolver() {
    this(true);
  }

  /** Returns the same method with CP-SAT's presolve off, for a second look at a disagreement. */
  public CpSatDirectSolver withoutPresolve() {
    return new CpSatDirectSolver(false);
  }

  @Override
  public String name() {
    return "cp-sat-direct";
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    return DirectProgram.size(problem)
        .refusal(limits)
        .or(() -> precisionRefusal(problem))
        .or(NativeLibrary::failure);
  }

  static Optional<String> precisionRefusal(TollProblem problem) {
    int bits = DirectProgram.rowBits(problem);
    return bits <= Optimizer.ROW_BITS
        ? Optional.empty()
        : Optional.of(
            "its rows hold the costs unrounded, which takes %d bits here, and %d are safe"
                .formatted(bits, Optimizer.ROW_BITS));
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    try {
      LimitExceededException.ifTooLarge(DirectProgram.size(problem), budget);
      DirectProgram direct = new DirectProgram(problem, budget);
      OptimizerResult outcome =
          Optimizer.minimise(direct.program(), CpSatParameters.CLAUSES, presolve, budget);
      if (outcome.state() == State.INFEASIBLE) {
        return Result.infeasible(); // Never true, and the checker will say so.
      }
      TollScheme scheme = outcome.best().map(direct::scheme).orElseGet(() -> anyScheme(problem));
      boolean finished = outcome.state() != State.STOPPED;
      return ResultClassifier.of(
          scheme, scheme.total(), outcome.lowerBound(), finished, outcome.reason());
    } catch (LimitExceededException limit) {
      TollScheme scheme = anyScheme(problem);
      return Result.stopped(scheme, scheme.total(), Rational.ZERO, limit.reason());
    }
  }

  private static TollScheme anyScheme(TollProblem problem) {
    return new TollRule(problem).scheme(IntStream.range(0, problem.size()).boxed().toList());
  }
}
