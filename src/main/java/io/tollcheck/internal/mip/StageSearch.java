package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.flow.LatticeProgram;
import io.tollcheck.internal.mip.flow.ReducedCostFixing;
import io.tollcheck.internal.mip.ortools.Optimizer;
import io.tollcheck.internal.mip.ortools.OptimizerResult;
import io.tollcheck.internal.mip.ortools.OptimizerResult.State;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.OrderProgram;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The best order and the best bound that are known for one stage, and the ways to improve them. */
final class StageSearch {
  /** A reduced lattice is worth solving if load paths have this many terms for each step. */
  private static final int TERMS_PER_STEP = 4;

  final Stage stage;
  private final boolean presolve;
  private IntList order;
  private Rational cost;
  private Rational lowerBound;
  private State state = State.STOPPED;
  private String reason = "";

  StageSearch(Stage stage, boolean presolve) {
    this.stage = stage;
    this.presolve = presolve;
    order = IntArrayList.toList(IntStream.range(0, stage.size()));
    cost = stage.cost(order);
    lowerBound = stage.leastCost();
  }

  /** Looks for a good order to start from. */
  void warmStart(Budget budget) {
    if (!isSettled() && !budget.expired()) {
      offer(AnnealingWarmStart.order(stage, budget));
    }
  }

  /** Starts from a given order, in which each terminal has this turn. */
  void startFrom(int[] turns) {
    IntList players = new IntArrayList(order());
    players.sort(IntComparator.comparingInt(player -> turns[stage.terminal(player)]));
    offer(players);
  }

  /** Solves the stage, as far as the budget allows. */
  void run(StageStrategy strategy, Budget budget) {
    if (isSettled()) {
      return;
    }
    switch (strategy) {
      case LATTICE -> attempt(budget, own -> solve(Formulation.LATTICE, own));
      case LOAD_PATHS -> attempt(budget, own -> solve(Formulation.LOAD_PATHS, own));
      case REDUCED_LATTICE ->
          attempt(budget, own -> solveReducedLattice(Double.POSITIVE_INFINITY, own));
      case REDUCED_LATTICE_THEN_LOAD_PATHS -> {
        double worthwhile = Formulation.LOAD_PATHS.size(stage).terms() / TERMS_PER_STEP;
        Budget half = budget.limits().withTime(budget.remaining().dividedBy(2)).start();
        attempt(half, own -> solveReducedLattice(worthwhile, own));
        run(StageStrategy.LOAD_PATHS, budget);
      }
      case RACE -> race(budget);
    }
  }

  private void race(Budget budget) {
    AtomicBoolean failed = new AtomicBoolean();
    Limits limits = budget.limits();
    Limits half =
        limits
            .withTime(budget.remaining())
            .withThreads(Math.max(1, limits.threads() / 2))
            .withMemoryBytes(limits.memoryBytes() / 2)
            .withCancellation(() -> failed.get() || isSettled());
    CompletableFuture<Void> other =
        CompletableFuture.runAsync(
            () -> runOrFail(StageStrategy.REDUCED_LATTICE, half, failed),
            task -> new Thread(task, "cp-sat-lattice").start());
    try {
      runOrFail(StageStrategy.LOAD_PATHS, half, failed);
    } finally {
      try {
        other.join();
      } catch (CompletionException wrapped) {
        ExceptionUtils.rethrow(wrapped.getCause());
      }
    }
  }

  private void runOrFail(StageStrategy strategy, Limits limits, AtomicBoolean failed) {
    boolean returned = false;
    try {
      run(strategy, limits.start());
      returned = true;
    } finally {
      failed.compareAndSet(false, !returned);
    }
  }

  private void attempt(Budget budget, Consumer<Budget> way) {
    try {
      LimitExceededException.ifExpired(budget);
      way.accept(budget);
    } catch (LimitExceededException limit) {
      note(State.STOPPED, Rational.ZERO, limit.reason());
    }
  }

  private void solve(Formulation formulation, Budget budget) {
    LimitExceededException.ifTooLarge(formulation.size(stage), budget);
    solve(builder -> formulation.build(stage, builder), order(), budget);
  }

  private void solveReducedLattice(double mostSteps, Budget budget) {
    IntList known = order();
    Rational toMatch = stage.cost(known);
    if (toMatch.signum() == 0) {
      return; // The other thread of a race has just settled the stage.
    }
    ReducedCostFixing fixing = ReducedCostFixing.of(stage, toMatch, budget);
    note(State.STOPPED, fixing.lowerBound(), "");
    if (fixing.size() <= mostSteps) {
      LimitExceededException.ifTooLarge(
          new ProgramSize(fixing.size(), 0, 2.0 * fixing.size()), budget);
      BitSet[] nodes = fixing.nodesByPlayer();
      solve(
          builder -> new LatticeProgram(stage, (player, node) -> nodes[player].get(node), builder),
          known,
          budget);
    }
  }

  private void solve(
      Function<LinearProgram.Builder, OrderProgram> build, IntList first, Budget budget) {
    LinearProgram.Builder builder = LinearProgram.builder(budget);
    OrderProgram program = build.apply(builder);
    program.suggest(first);
    OptimizerResult outcome =
        Optimizer.minimise(builder.build(), program.tuning(), presolve, budget);
    outcome.best().ifPresent(best -> offer(program.order(best)));
    note(outcome.state(), outcome.lowerBound(), outcome.reason());
  }

  private synchronized void offer(IntList candidate) {
    Rational price = stage.cost(candidate);
    if (price.compareTo(cost) < 0) {
      order = candidate;
      cost = price;
    }
  }

  /** A bound is kept even if it exceeds the cost, so that the checker sees the contradiction. */
  private synchronized void note(State reached, Rational bound, String limit) {
    lowerBound = lowerBound.max(bound);
    state = state == State.STOPPED || reached == State.INFEASIBLE ? reached : state;
    reason = limit.isEmpty() ? reason : limit;
  }

  synchronized boolean isSettled() {
    return lowerBound.compareTo(cost) >= 0 || state == State.INFEASIBLE;
  }

  synchronized IntList order() {
    return order;
  }

  synchronized Rational cost() {
    return cost;
  }

  synchronized Rational lowerBound() {
    return lowerBound;
  }

  /** Returns how far the programs got, which matters only if the stage is not settled. */
  synchronized State state() {
    return state;
  }

  /** Returns the last limit that was reached. */
  synchronized String reason() {
    return reason;
  }
}
