package io.tollcheck.internal.mip.models;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.ortools.NativeLibrary;
import io.tollcheck.internal.mip.ortools.Optimizer;
import io.tollcheck.internal.mip.ortools.OptimizerResult;
import io.tollcheck.internal.mip.ortools.OptimizerResult.State;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The method {@code cp-sat} for the models other than plain tolls.
 *
 * @param presolve false for a second look at a disagreement
 */
public record CpSatModelSolver(TollModel model, boolean presolve) implements Solver<TollProblem> {
  @Override
  public String name() {
    return "cp-sat";
  }

  private boolean isUnique() {
    return model.kind() == Kind.UNIQUE;
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    return (isUnique()
            ? UniquenessProgram.refusal(problem, limits)
            : PredecessorProgram.refusal(problem, model, limits))
        .or(() -> precisionRefusal(problem))
        .or(NativeLibrary::failure);
  }

  private Optional<String> precisionRefusal(TollProblem problem) {
    Game game = problem.game();
    Rational step = isUnique() ? UniquenessProgram.margin(game) : TollVariables.unit(game);
    // A row holds up to four tolls, each within m prices, and one more for each set.
    long prices = game.facilityCount() * (4 + (model.hasOrder() ? 1L << (problem.size() - 1) : 0));
    int bits =
        IntStream.range(0, problem.size())
            .map(
                t ->
                    TollVariables.highestPrice(game, t)
                        .plus(step)
                        .times(prices)
                        .dividedBy(step)
                        .ceil()
                        .bitLength())
            .max()
            .orElse(0);
    return bits <= Optimizer.ROW_BITS
        ? Optional.empty()
        : Optional.of(
            "its rows hold the costs unrounded, which takes %d bits here, and %d are safe"
                .formatted(bits, Optimizer.ROW_BITS));
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    try {
      if (isUnique()) {
        UniquenessProgram unique = new UniquenessProgram(problem, budget);
        List<List<Integer>> everyone = List.of(IntStream.range(0, problem.size()).boxed().toList());
        Rational unit = TollVariables.unit(problem.game());
        return solve(
            unique.program(),
            unique.tolls(),
            solution -> everyone,
            total -> unit.times(Rational.of(total.dividedBy(unit).floor())),
            budget);
      }
      PredecessorProgram turns = new PredecessorProgram(problem, model, budget);
      return solve(turns.program(), turns.tolls(), turns::batches, total -> total, budget);
    } catch (LimitExceededException limit) {
      return Result.unknown(limit.reason());
    }
  }

  private Result solve(
      LinearProgram program,
      TollVariables variables,
      Function<Assignment, List<List<Integer>>> batchesOf,
      UnaryOperator<Rational> valueOf,
      Budget budget) {
    CpSatParameters tuning =
        switch (model.kind()) {
          case UNIQUE -> CpSatParameters.PROPAGATION;
          case SUBSIDY -> CpSatParameters.WIDE_RELAXATION;
          default -> CpSatParameters.RELAXATION;
        };
    // With more threads CP-SAT picks its own searches, which ignore the tuning and are far slower.
    Budget oneThread = budget.limits().withThreads(1).withTime(budget.remaining()).start();
    OptimizerResult outcome = Optimizer.minimise(program, tuning, presolve, oneThread);
    if (outcome.state() == State.INFEASIBLE) {
      return Result.infeasible(); // Never true, and the checker will say so.
    }
    if (outcome.best().isEmpty()) {
      return Result.unknown(outcome.reason());
    }
    List<List<Integer>> batches = batchesOf.apply(outcome.best().get());
    List<Toll> tolls = variables.read(outcome.best().get());
    // Short of the optimum, a rise and a cut on one connection may cancel.
    Rational total =
        Rational.sum(
            tolls.stream()
                .map(Toll::amount)
                .map(a -> a.signum() < 0 ? a.negate().times(model.rate()) : a)
                .toList());
    Result result =
        Result.stopped(
            new TollScheme(batches.stream().flatMap(List::stream).toList(), tolls),
            valueOf.apply(total),
            valueOf.apply(outcome.lowerBound()),
            outcome.reason());
    return model.kind() == Kind.ROUNDS
        ? result.withBatchSizes(batches.stream().map(List::size).toList())
        : result;
  }
}
