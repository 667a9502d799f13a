package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.Player;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.presolve.BoundTightening;
import io.tollcheck.internal.combinatorial.search.proof.ExactPath;
import io.tollcheck.internal.combinatorial.search.proof.FreeTurnDominance;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.DiagramCompiler;
import io.tollcheck.internal.combinatorial.search.relaxation.LagrangianRelaxation;
import io.tollcheck.problem.TollProblem;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * An instance as one part, with a proof that has not begun, on which a test tries one rule alone.
 *
 * @param optimum what the best order's turns cost according to {@code subset-dp}
 */
record Workbench(TollProblem problem, ProofContext proof, Rational optimum) {
  static final int ANY = Integer.MAX_VALUE;
  static final long NO_THRESHOLD = Long.MAX_VALUE / 4;

  /** Leaves out the instances on which no order costs anything. */
  static List<Workbench> of(List<TollProblem> problems, SearchParameters parameters) {
    return problems.stream().flatMap(problem -> of(problem, parameters).stream()).toList();
  }

  private static Optional<Workbench> of(TollProblem problem, SearchParameters parameters) {
    Subproblem whole = Subproblem.of(problem, Deadline.NEVER);
    Subproblem part = BoundTightening.of(whole.players(), whole.facilities()::get, Deadline.NEVER);
    if (part.isSettled()) {
      return Optional.empty();
    }
    FixedPointCosts costs = new FixedPointCosts(part);
    ProofContext proof =
        new ProofContext(costs, new Incumbent(costs), parameters, new LongAdder(), Deadline.NEVER);
    Rational optimum = TiedProblems.optimum(problem).minus(whole.base()).minus(part.base());
    return Optional.of(new Workbench(problem, proof, optimum));
  }

  FixedPointCosts costs() {
    return proof.costs;
  }

  /** Returns the graph of counts with every order in it. */
  DecisionDiagram counts() {
    return DiagramCompiler.byCounts(costs(), LagrangianRelaxation.none(costs()), NO_THRESHOLD)
        .build(ANY, ANY, proof.states, Deadline.NEVER)
        .orElseThrow()
        .graph();
  }

  /** Returns the orders of a relaxation that {@link FreeTurnDominance} allows, or all of them. */
  DecisionDiagram orders(LagrangianRelaxation relaxation, boolean freeTurns) {
    return DiagramCompiler.bySets(
            costs(),
            relaxation,
            NO_THRESHOLD,
            freeTurns
                ? new FreeTurnDominance(costs(), proof.exact, proof.ranking)
                : set -> player -> true)
        .build(ANY, ANY, proof.states, Deadline.NEVER)
        .orElseThrow()
        .graph();
  }

  /** Returns the exact cost of the cheapest of these orders. */
  Rational cheapest(DecisionDiagram orders) {
    return cost(ExactPath.cheapest(orders, proof.exact, Deadline.NEVER));
  }

  /** Prices an order in rationals. */
  Rational cost(int[] order) {
    Loads loads = new Loads(costs());
    Rational total = Rational.ZERO;
    for (int player : order) {
      Rational own = share(costs().seats[player], loads);
      for (int r : IntStream.range(0, costs().gaps[player].length).toArray()) {
        Rational rival = share(costs().rivalSeats[player][r], loads);
        total = total.plus(own.plus(costs().exactGaps[player][r]).minus(rival).max(Rational.ZERO));
      }
      loads.play(player);
    }
    return total;
  }

  /** Converts a bound in fixed point to a rigorous one. */
  Rational rigorous(long bound) {
    return costs().unscaled(bound - costs().error);
  }

  private Rational share(int seat, Loads loads) {
    return costs().exactShares[Player.facility(seat)][loads.level(seat)];
  }
}
