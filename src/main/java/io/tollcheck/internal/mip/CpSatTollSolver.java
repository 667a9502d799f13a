package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.NativeLibrary;
import io.tollcheck.internal.mip.ortools.OptimizerResult.State;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.StageDecomposition;
import io.tollcheck.internal.mip.stage.TollRule;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The method {@code cp-sat} for tolls. It cuts the round into {@link StageDecomposition stages},
 * and solves an integer program for the order of each, by some {@link StageStrategy}. It uses
 * Theorem 1, but neither Lemma 2 nor Theorem 2, and nothing from the combinatorial methods: it is
 * there to test them.
 */
public final class CpSatTollSolver implements Solver<TollProblem> {
  private final boolean presolve;
  private final boolean cutting;
  private final BiFunction<Stage, Limits, StageStrategy> plans;

  public CpSatTollSolver() {
    this(true, true, StageStrategy::best);
  }

  CpSatTollSolver(
      boolean presolve, boolean cutting, BiFunction<Stage, Limits, StageStrategy> plans) {
    this.presolve = presolve;
    this.cutting = cutting;
    this.plans = plans;
  }

  /**
   * Returns the same method for a second look at a disagreement: without CP-SAT's presolve, and
   * without its own, the stages and the shortlist.
   */
  public CpSatTollSolver withoutPresolve() {
    return new CpSatTollSolver(false, false, (stage, limits) -> StageStrategy.plain(stage));
  }

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    return StageDecomposition.of(new TollRule(problem), () -> !cutting).stages().stream()
        .filter(stage -> stage.size() > 1)
        .flatMap(stage -> plans.apply(stage, limits).refusal(stage, limits).stream())
        .findFirst()
        .or(NativeLibrary::failure);
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    TollRule rule = new TollRule(problem);
    StageDecomposition decomposition =
        StageDecomposition.of(rule, () -> !cutting || budget.expired());
    Rational fixed = rule.floorTotal().plus(decomposition.settled());
    List<StageSearch> searches = new ArrayList<>();
    List<StageSearch> open = new ArrayList<>();
    for (Stage stage : decomposition.stages()) {
      searches.add(new StageSearch(stage, presolve));
    }
    searches.stream()
        .filter(search -> !search.isSettled())
        .sorted(Comparator.comparingInt(search -> search.stage.size()))
        .forEach(open::add);
    open.forEach(search -> search.guess(budget));
    Rational value = fixed.plus(total(searches, StageSearch::cost));
    Rational bound = fixed.plus(total(searches, StageSearch::lowerBound));
    for (StageSearch search : open) {
      budget.report(value, bound);
      value = value.minus(search.cost());
      bound = bound.minus(search.lowerBound());
      search.run(plans.apply(search.stage, budget.limits()), budget);
      value = value.plus(search.cost());
      bound = bound.plus(search.lowerBound());
    }
    if (open.stream().anyMatch(search -> search.state() == State.INFEASIBLE)) {
      return Result.infeasible(); // Never true, and the checker will say so.
    }
    open.removeIf(StageSearch::isSettled);
    TollScheme scheme = rule.scheme(order(problem, searches));
    return ResultClassifier.of(
        scheme,
        scheme.total(),
        bound,
        open.stream().allMatch(search -> search.state() != State.STOPPED),
        budget.expired() || open.isEmpty() ? budget.stopReason() : open.get(0).reason());
  }

  private static Rational total(List<StageSearch> searches, Function<StageSearch, Rational> part) {
    return Rational.sum(searches.stream().map(part).toList());
  }

  private static List<Integer> order(TollProblem problem, List<StageSearch> searches) {
    List<Integer> order = new ArrayList<>();
    for (StageSearch search : searches) {
      search.order().forEach(player -> order.add(search.stage.terminal(player)));
    }
    if (order.size() < problem.size()) {
      IntStream.range(0, problem.size()).filter(t -> !problem.moves(t)).forEach(order::add);
    }
    return order;
  }
}
