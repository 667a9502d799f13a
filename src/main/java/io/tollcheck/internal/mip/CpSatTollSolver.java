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
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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
  private final BiFunction<Stage, Limits, StageStrategy> strategies;

  public CpSatTollSolver() {
    this(true, true, StageStrategy::best);
  }

  CpSatTollSolver(
      boolean presolve, boolean cutting, BiFunction<Stage, Limits, StageStrategy> strategies) {
    this.presolve = presolve;
    this.cutting = cutting;
    this.strategies = strategies;
  }

  /**
   * Returns the same method for a second look at a disagreement: without CP-SAT's presolve, and
   * without its own, the stages and reduced-cost fixing.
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
        .flatMap(stage -> strategies.apply(stage, limits).refusal(stage, limits).stream())
        .findFirst()
        .or(NativeLibrary::failure);
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    return solve(problem, budget, search -> search.warmStart(budget));
  }

  /**
   * Starts from an order of all terminals. A cross-check never does, as its sides share nothing.
   */
  public Result solveFrom(List<Integer> order, TollProblem problem, Budget budget) {
    int[] turns = new int[order.size()];
    for (int turn = 0; turn < turns.length; turn++) {
      turns[order.get(turn)] = turn;
    }
    return solve(problem, budget, search -> search.startFrom(turns));
  }

  private Result solve(TollProblem problem, Budget budget, Consumer<StageSearch> start) {
    TollRule rule = new TollRule(problem);
    StageDecomposition decomposition =
        StageDecomposition.of(rule, () -> !cutting || budget.expired());
    Rational fixed = rule.floorTotal().plus(decomposition.settled());
    List<StageSearch> searches =
        decomposition.stages().stream().map(stage -> new StageSearch(stage, presolve)).toList();
    List<StageSearch> open = new ArrayList<>(searches);
    open.removeIf(StageSearch::isSettled);
    open.sort(Comparator.comparingInt(search -> search.stage.size()));
    open.forEach(start);
    Rational value = fixed.plus(total(searches, StageSearch::cost));
    Rational bound = fixed.plus(total(searches, StageSearch::lowerBound));
    for (StageSearch search : open) {
      budget.report(value, bound);
      value = value.minus(search.cost());
      bound = bound.minus(search.lowerBound());
      search.run(strategies.apply(search.stage, budget.limits()), budget);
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
    BitSet staged = new BitSet();
    order.forEach(staged::set);
    IntStream.range(0, problem.size()).filter(t -> !staged.get(t)).forEach(order::add);
    return order;
  }
}
