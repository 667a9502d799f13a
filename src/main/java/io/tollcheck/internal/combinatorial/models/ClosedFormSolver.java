package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cases that need no search: {@code robust}, a single round, and {@code dominant} or {@code
 * unique} with two facilities. The last take a sort, and the others time linear in the connections.
 */
public final class ClosedFormSolver implements Solver<TollProblem> {
  private final TollModel model;

  public ClosedFormSolver(TollModel model) {
    this.model = model;
  }

  @Override
  public String name() {
    return sorts() ? "two-facility" : "closed-form";
  }

  private boolean sorts() {
    return model.kind() == Kind.DOMINANT || model.kind() == Kind.UNIQUE;
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    int facilities = problem.game().facilityCount();
    if (sorts() && facilities > 2) {
      return Optional.of("it needs at most two facilities, and this game has " + facilities);
    }
    return model.maxRounds() > 1 ? Optional.of("it is for a single round") : Optional.empty();
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    ModelPricing pricing = new ModelPricing(problem, model);
    return sorts()
        ? pricing.price(byIncreasingReluctance(problem), Optional.empty())
        : pricing.priceBatches(
            List.of(IntStream.range(0, problem.size()).boxed().toList()), Optional.empty());
  }

  /** Sorts by how much further the target is than the nearest other facility, if there is one. */
  static List<Integer> byIncreasingReluctance(TollProblem problem) {
    Game game = problem.game();
    Rational[] reluctance = new Rational[problem.size()];
    for (int terminal = 0; terminal < reluctance.length; terminal++) {
      int target = problem.target().facilityOf(terminal);
      for (int other : game.connections(terminal)) {
        if (other != target) {
          Rational more =
              game.connectionCost(terminal, target).minus(game.connectionCost(terminal, other));
          reluctance[terminal] =
              reluctance[terminal] == null ? more : more.max(reluctance[terminal]);
        }
      }
    }
    return IntStream.range(0, problem.size())
        .boxed()
        .sorted(
            Comparator.comparing(
                t -> reluctance[t], Comparator.nullsFirst(Comparator.naturalOrder())))
        .toList();
  }
}
