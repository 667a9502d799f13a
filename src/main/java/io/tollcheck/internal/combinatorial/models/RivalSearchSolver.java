package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.Optional;

/** {@code unique} by {@link RivalBranching}, from the answer to {@code dominant} downwards. */
public final class RivalSearchSolver implements Solver<TollProblem> {
  /** Each node looks at every vector of loads, so the search is hopeless long before this. */
  private static final int MOST_TERMINALS = 24;

  @Override
  public String name() {
    return "branch-and-bound";
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    Limits quarter = budget.limits().withTime(budget.remaining().dividedBy(4));
    Result dominant = new ModelDpSolver(TollModel.DOMINANT).solve(problem, quarter.start());
    Result first =
        new ModelPricing(problem, TollModel.UNIQUE)
            .price(
                dominant.tollScheme().orElseThrow().order(),
                Optional.of(
                    "size limit reached: it searches up to " + MOST_TERMINALS + " terminals"));
    return problem.size() > MOST_TERMINALS
        ? first
        : new RivalBranching(problem, budget).improve(first);
  }
}
