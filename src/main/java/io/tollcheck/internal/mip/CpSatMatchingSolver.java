package io.tollcheck.internal.mip;

import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.ortools.NativeLibrary;
import io.tollcheck.internal.mip.ortools.Optimizer;
import io.tollcheck.internal.mip.ortools.OptimizerResult;
import io.tollcheck.internal.mip.ortools.OptimizerResult.State;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.Optional;
import java.util.stream.IntStream;

/** The method {@code cp-sat} for the non-crossing matching: the {@link MatchingProgram}. */
public record CpSatMatchingSolver(boolean presolve) implements Solver<MatchingProblem> {

  public CpSatMatchingSolver() {
    this(true);
  }

  /** Returns the same method with CP-SAT's presolve off, for a second look at a disagreement. */
  public CpSatMatchingSolver withoutPresolve() {
    return new CpSatMatchingSolver(false);
  }

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public Optional<String> refusal(MatchingProblem problem, Limits limits) {
    return MatchingProgram.size(problem).refusal(limits).or(NativeLibrary::failure);
  }

  @Override
  public Result solve(MatchingProblem problem, Budget budget) {
    try {
      LimitExceededException.ifTooLarge(MatchingProgram.size(problem), budget);
      MatchingProgram matching = new MatchingProgram(problem, budget);
      LinearProgram program = matching.program();
      OptimizerResult outcome = Optimizer.minimise(program, tuning(program), presolve, budget);
      if (outcome.best().isEmpty()) {
        return outcome.state() == State.INFEASIBLE
            ? Result.infeasible()
            : Result.unknown(outcome.reason());
      }
      Assignment best = outcome.best().orElseThrow();
      return ResultClassifier.of(
          matching.matching(best),
          best.objective(),
          outcome.lowerBound(),
          outcome.state() != State.STOPPED,
          outcome.reason());
    } catch (LimitExceededException limit) {
      return Result.unknown(limit.reason());
    }
  }

  /** Without weights there is nothing for a relaxation to bound. */
  private static CpSatParameters tuning(LinearProgram program) {
    boolean weighted =
        IntStream.range(0, program.variables().size()).anyMatch(v -> program.cost(v).signum() != 0);
    return weighted ? CpSatParameters.RELAXATION : CpSatParameters.CLAUSES;
  }
}
