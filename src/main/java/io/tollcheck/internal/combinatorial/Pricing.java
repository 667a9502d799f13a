package io.tollcheck.internal.combinatorial;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.List;

/**
 * Theorem 1: the cheapest tolls for a given order, in time linear in the connections.
 *
 * <p>A toll on a terminal's own target never helps, and its tolls affect nobody else. So each other
 * connection needs exactly the amount by which it undercuts the target on the terminal's turn.
 * Under {@code stable} it also needs its <em>floor</em>, the amount by which it undercuts the
 * target once everyone has arrived.
 */
public final class Pricing {
  private final TollProblem problem;
  private final Game game;
  private final int[] targetLoads;

  public Pricing(TollProblem problem) {
    this.problem = problem;
    game = problem.game();
    targetLoads = game.loads(problem.target());
  }

  /** Returns the cheapest tolls for an order that holds each terminal once. */
  public TollScheme scheme(List<Integer> order) {
    int[] loads = game.loads(problem.start());
    List<Toll> tolls = new ArrayList<>();
    for (int terminal : order) {
      tolls.addAll(tolls(terminal, problem.start().facilityOf(terminal), loads));
      loads[problem.start().facilityOf(terminal)]--;
      loads[problem.target().facilityOf(terminal)]++;
    }
    return new TollScheme(order, tolls);
  }

  /** Returns the total of a terminal's tolls if it meets these loads, still at its start. */
  public Rational turnCost(int terminal, int[] loads) {
    Rational total = Rational.ZERO;
    for (Toll toll : tolls(terminal, problem.start().facilityOf(terminal), loads)) {
      total = total.plus(toll.amount());
    }
    return total;
  }

  /** Returns the sum of all floors, which every order pays: 0 under {@code reach}. */
  public Rational floorTotal() {
    List<Rational> floors = new ArrayList<>();
    if (problem.goal() == Goal.STABLE) {
      for (int terminal = 0; terminal < problem.size(); terminal++) {
        for (Toll toll : tolls(terminal, problem.target().facilityOf(terminal), targetLoads)) {
          floors.add(toll.amount());
        }
      }
    }
    return Rational.sum(floors);
  }

  private List<Toll> tolls(int terminal, int current, int[] loads) {
    int[] connections = game.connections(terminal);
    if (connections.length == 1) {
      return List.of();
    }
    int target = problem.target().facilityOf(terminal);
    Rational onTurn = price(terminal, target, current, loads);
    // A second price is needed only for floors, and only if the load will differ.
    boolean floors = problem.goal() == Goal.STABLE;
    boolean sameLoad = loads[target] + (target == current ? 0 : 1) == targetLoads[target];
    Rational atEnd = floors && !sameLoad ? price(terminal, target, target, targetLoads) : onTurn;
    Rational dearest = onTurn.max(atEnd);
    List<Toll> tolls = new ArrayList<>();
    for (int facility : connections) {
      if (facility == target || game.connectionCost(terminal, facility).compareTo(dearest) >= 0) {
        continue;
      }
      Rational toll = onTurn.minus(price(terminal, facility, current, loads));
      if (floors) {
        toll = toll.max(atEnd.minus(price(terminal, facility, target, targetLoads)));
      }
      if (toll.signum() > 0) {
        tolls.add(new Toll(terminal, facility, toll));
      }
    }
    return tolls;
  }

  private Rational price(int terminal, int facility, int current, int[] loads) {
    return game.price(terminal, facility, loads[facility] + (facility == current ? 0 : 1));
  }
}
