package io.tollcheck.internal.combinatorial.exhaustive;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The terminals whose turn matters, called players and numbered from 0.
 *
 * <p>Every mover is one. A stayer changes no load, so it is none if it pays the least that it ever
 * can by going last or first. Under {@code stable} that always holds: going last, it pays its
 * floors.
 */
final class SubsetPlayers {
  private final TollProblem problem;
  private final Pricing pricing;
  private final int[] lowestLoads;
  private final int[] highestLoads;
  private final List<Integer> first = new ArrayList<>();
  private final List<Integer> players = new ArrayList<>();
  private final List<Integer> last = new ArrayList<>();

  SubsetPlayers(TollProblem problem) {
    this.problem = problem;
    pricing = new Pricing(problem);
    int[] startLoads = problem.game().loads(problem.start());
    int[] targetLoads = problem.game().loads(problem.target());
    lowestLoads = startLoads.clone();
    highestLoads = startLoads.clone();
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      if (problem.moves(terminal)) {
        lowestLoads[problem.start().facilityOf(terminal)]--;
        highestLoads[problem.target().facilityOf(terminal)]++;
      }
    }
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      if (problem.moves(terminal)) {
        players.add(terminal);
      } else if (problem.goal() == Goal.STABLE) {
        last.add(terminal);
      } else {
        Rational least = leastCost(terminal);
        if (least.equals(pricing.turnCost(terminal, targetLoads))) {
          last.add(terminal);
        } else if (least.equals(pricing.turnCost(terminal, startLoads))) {
          first.add(terminal);
        } else {
          players.add(terminal);
        }
      }
    }
  }

  int count() {
    return players.size();
  }

  int terminal(int player) {
    return players.get(player);
  }

  /** Returns a facility's load once all have left and nobody has arrived. */
  int lowestLoad(int facility) {
    return lowestLoads[facility];
  }

  /** Returns a facility's load once all have arrived and nobody has left. */
  int highestLoad(int facility) {
    return highestLoads[facility];
  }

  /** Turns an order of the players into one of all terminals. */
  List<Integer> withOthers(List<Integer> playerOrder) {
    List<Integer> order = new ArrayList<>(first);
    playerOrder.forEach(player -> order.add(terminal(player)));
    order.addAll(last);
    return order;
  }

  List<Integer> anyOrder() {
    return withOthers(IntStream.range(0, count()).boxed().toList());
  }

  /** Returns the total if each terminal met the loads that suit it best. */
  Rational lowerBound() {
    return Rational.sum(IntStream.range(0, problem.size()).mapToObj(this::leastCost).toList());
  }

  /** A turn is cheapest when the target is as full, and all else as empty, as can be. */
  private Rational leastCost(int terminal) {
    int target = problem.target().facilityOf(terminal);
    int[] loads = lowestLoads.clone();
    loads[target] = highestLoads[target];
    if (problem.moves(terminal)) {
      loads[target]--;
      loads[problem.start().facilityOf(terminal)]++;
    }
    return pricing.turnCost(terminal, loads);
  }
}
