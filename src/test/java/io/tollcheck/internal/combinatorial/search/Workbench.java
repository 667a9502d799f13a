package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.Player;
import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.presolve.BoundTightening;
import io.tollcheck.internal.combinatorial.search.relaxation.CountRefinement;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.problem.TollProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;

/**
 * An instance as one part, with a proof that has not begun, on which a test tries one rule alone.
 *
 * @param optimum what the best order's turns cost according to {@code subset-dp}
 */
record Workbench(TollProblem problem, ProofContext proof, Rational optimum) {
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

  /** Returns the diagram of one node. */
  DecisionDiagram coarsest() {
    return DecisionDiagram.of(new Counters(costs(), costs().groups));
  }

  /** Returns the diagram that counts every group to its end. */
  DecisionDiagram finest() {
    DecisionDiagram diagram = coarsest();
    for (int counter : diagram.counters.ofGroup) {
      diagram = counted(diagram, counter, diagram.counters.members[counter].length);
    }
    return diagram;
  }

  /** Returns a diagram after some counts, of any counters up to any caps. */
  DecisionDiagram anyDiagram(Random random) {
    return counted(coarsest(), random);
  }

  static DecisionDiagram counted(DecisionDiagram coarse, Random random) {
    DecisionDiagram diagram = coarse;
    for (int step = random.nextInt(2 * diagram.counters.size()); step > 0; step--) {
      int counter = random.nextInt(diagram.counters.size());
      diagram =
          counted(diagram, counter, 1 + random.nextInt(diagram.counters.members[counter].length));
    }
    return diagram;
  }

  private static DecisionDiagram counted(DecisionDiagram diagram, int counter, int cap) {
    DecisionDiagram finer =
        new CountRefinement(counter, cap)
            .apply(diagram, NO_THRESHOLD, Long.MAX_VALUE, Deadline.NEVER)
            .orElseThrow();
    finer.refresh(1, Deadline.NEVER);
    return finer;
  }

  /** Returns the exact cost of the cheapest order that is a walk of a diagram, if one is. */
  Optional<Rational> cheapest(DecisionDiagram diagram) {
    return diagram.isEmpty()
        ? Optional.empty()
        : cheapest(diagram, 0, 0, new Loads(costs()), new HashMap<>());
  }

  private Optional<Rational> cheapest(
      DecisionDiagram diagram,
      int node,
      int set,
      Loads loads,
      Map<List<Integer>, Optional<Rational>> known) {
    if (Integer.bitCount(set) == costs().size) {
      return diagram.isEnd(node) ? Optional.of(Rational.ZERO) : Optional.empty();
    }
    if (!known.containsKey(List.of(node, set))) {
      Optional<Rational> best = Optional.empty();
      for (int player = 0; player < costs().size; player++) {
        int next = loads.hasPlayed(player) ? -1 : diagram.next(node, player);
        if (next >= 0) {
          Rational turn = cost(player, loads);
          loads.play(player);
          Optional<Rational> way =
              cheapest(diagram, next, set | 1 << player, loads, known).map(turn::plus);
          loads.undo(player);
          best = way.isPresent() ? Optional.of(way.get().min(best.orElse(way.get()))) : best;
        }
      }
      known.put(List.of(node, set), best);
    }
    return known.get(List.of(node, set));
  }

  /** Returns the order that the rounded costs take for the best, from a table of all sets. */
  int[] cheapestInFixedPoint() {
    int size = costs().size;
    long[] toGo = new long[1 << size];
    int[] next = new int[toGo.length];
    Loads loads = new Loads(costs());
    for (int set = toGo.length - 2; set >= 0; set--) {
      loads.moveTo(new long[] {set}, 0);
      toGo[set] = Long.MAX_VALUE;
      for (int player = 0; player < size; player++) {
        if (!loads.hasPlayed(player) && loads.cost(player) + toGo[set | 1 << player] < toGo[set]) {
          toGo[set] = loads.cost(player) + toGo[set | 1 << player];
          next[set] = player;
        }
      }
    }
    int[] order = new int[size];
    for (int turn = 0, set = 0; turn < size; turn++) {
      order[turn] = next[set];
      set |= 1 << order[turn];
    }
    return order;
  }

  /** Prices an order in rationals. */
  Rational cost(int[] order) {
    Loads loads = new Loads(costs());
    Rational total = Rational.ZERO;
    for (int player : order) {
      total = total.plus(cost(player, loads));
      loads.play(player);
    }
    return total;
  }

  private Rational cost(int player, Loads loads) {
    Rational own = share(costs().seats[player], loads);
    Rational total = Rational.ZERO;
    for (int r = 0; r < costs().gaps[player].length; r++) {
      Rational rival = share(costs().rivalSeats[player][r], loads);
      total = total.plus(own.plus(costs().exactGaps[player][r]).minus(rival).max(Rational.ZERO));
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
