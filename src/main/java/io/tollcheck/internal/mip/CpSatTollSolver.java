package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Abandoned;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.NativeLibrary;
import io.tollcheck.internal.mip.program.Optimizer;
import io.tollcheck.internal.mip.program.Outcome;
import io.tollcheck.internal.mip.program.Outcome.State;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.TollScheme;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The method {@code cp-sat} for tolls. */
public final class CpSatTollSolver implements Solver<TollProblem> {
  private final boolean presolve;
  private final boolean cutting;
  private final Function<Stage, Formulation> choice;

  public CpSatTollSolver() {
    this(true, true, Formulation::best);
  }

  CpSatTollSolver(boolean presolve, boolean cutting, Function<Stage, Formulation> choice) {
    this.presolve = presolve;
    this.cutting = cutting;
    this.choice = choice;
  }

  /** Returns the same method with CP-SAT's presolve off, for a second look at a disagreement. */
  public CpSatTollSolver withoutPresolve() {
    return new CpSatTollSolver(false, cutting, choice);
  }

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    return Staging.of(new TollRule(problem), () -> !cutting).stages().stream()
        .filter(stage -> stage.size() > 1)
        .flatMap(stage -> choice.apply(stage).size(stage).refusal(limits).stream())
        .findFirst()
        .or(NativeLibrary::failure);
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    TollRule rule = new TollRule(problem);
    Staging staging = Staging.of(rule, () -> !cutting || budget.expired());
    List<StageSearch> searches = staging.stages().stream().map(StageSearch::new).toList();
    searches.stream()
        .sorted(Comparator.comparingInt(search -> search.stage.size()))
        .forEach(search -> search.run(budget));
    List<Integer> order = new ArrayList<>();
    List<Rational> bounds = new ArrayList<>(List.of(rule.floorTotal(), staging.settled()));
    boolean finished = true;
    String reason = "";
    for (StageSearch search : searches) {
      if (search.state == State.INFEASIBLE) {
        return Result.infeasible(); // Never true, and the checker will say so.
      }
      search.order.forEach(player -> order.add(search.stage.terminal(player)));
      bounds.add(search.lowerBound);
      finished &= search.state != State.STOPPED;
      reason = reason.isEmpty() ? search.reason : reason;
    }
    if (order.size() < problem.size()) {
      IntStream.range(0, problem.size()).filter(t -> !problem.moves(t)).forEach(order::add);
    }
    TollScheme scheme = rule.scheme(order);
    return Claims.of(scheme, scheme.total(), Rational.sum(bounds), finished, reason);
  }

  private final class StageSearch {
    final Stage stage;
    IntList order;
    Rational lowerBound;
    State state = State.OPTIMAL;
    String reason = "";

    StageSearch(Stage stage) {
      this.stage = stage;
      order = IntArrayList.toList(IntStream.range(0, stage.size()));
      lowerBound = stage.leastCost();
    }

    void run(Budget budget) {
      if (stage.size() < 2) {
        return;
      }
      try {
        Abandoned.ifExpired(budget);
        Formulation formulation = choice.apply(stage);
        Abandoned.ifTooLarge(formulation.size(stage), budget);
        LinearProgram.Builder builder = LinearProgram.builder(budget);
        OrderProgram program = formulation.build(stage, builder);
        order = FirstGuess.order(stage, budget);
        program.suggest(order);
        Outcome outcome = Optimizer.minimise(builder.build(), program.tuning(), presolve, budget);
        outcome.best().ifPresent(best -> order = program.order(best));
        lowerBound = lowerBound.max(outcome.lowerBound());
        state = outcome.state();
        reason = outcome.reason();
      } catch (Abandoned limit) {
        state = State.STOPPED;
        reason = limit.reason();
      }
    }
  }
}
