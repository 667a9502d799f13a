package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves {@code subsidy} with a method for plain tolls, where every turn costs min(1, rate) times
 * its tolls: if no terminal has more than two connections, or the rate is too high for a subsidy to
 * pay.
 */
public record SubsidyByTolls(Solver<TollProblem> plain, TollModel model)
    implements Solver<TollProblem> {
  @Override
  public String name() {
    return plain.name();
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    int rivals =
        IntStream.range(0, problem.size())
            .map(t -> problem.game().connections(t).length - 1)
            .max()
            .orElse(0);
    return rivals <= 1 || model.rate().compareTo(Rational.of(rivals)) >= 0
        ? plain.refusal(problem, limits)
        : Optional.of(
            "with subsidies it needs at most two connections for each terminal, or a rate of at least "
                + rivals);
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    Result tolls = plain.solve(problem, budget);
    Result priced =
        new ModelPricing(problem, model)
            .price(tolls.tollScheme().orElseThrow().order(), Optional.empty());
    Result result =
        Result.of(
            tolls.status(),
            priced.answer().orElseThrow(),
            priced.value().orElseThrow(),
            tolls.lowerBound().orElseThrow().times(model.rate().min(Rational.ONE)));
    return tolls.note().map(result::withNote).orElse(result);
  }
}
