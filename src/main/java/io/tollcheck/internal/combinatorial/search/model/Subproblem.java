package io.tollcheck.internal.combinatorial.search.model;

import static io.tollcheck.internal.combinatorial.search.model.Player.NOWHERE;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Player.Rival;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.List;

/**
 * Players that have to be ordered, in exact numbers. An order costs the base plus its turns.
 *
 * @param players the players
 * @param facilities the facilities by the players' numbering, {@link Player#NOWHERE} first
 * @param base what every order pays
 */
public record Subproblem(List<Player> players, List<Facility> facilities, Rational base) {
  /** A facility with its load before the first turn. */
  public record Facility(Rational openingCost, int load) {
    public static final Facility NONE = new Facility(Rational.ZERO, 0);

    /** Returns what each of so many users pays. Nobody is ever one of 0 users. */
    public Rational share(int users) {
      return openingCost.dividedBy(Math.max(1, users));
    }
  }

  /**
   * Restates an instance by Theorem 1, with the floors as the base. Under {@code stable} a stayer
   * that goes last pays just its floors, and moves no load, so stayers are left out. So is, under
   * both goals, a stayer that no order can tempt.
   */
  public static Subproblem of(TollProblem problem, Deadline deadline) {
    Game game = problem.game();
    boolean stable = problem.goal() == Goal.STABLE;
    int[] startLoads = game.loads(problem.start());
    int[] endLoads = game.loads(problem.target());
    List<Facility> facilities = new ArrayList<>(List.of(Facility.NONE));
    Rational[] memberAtEnd = new Rational[startLoads.length];
    Rational[] joinerAtEnd = new Rational[startLoads.length];
    Rational[] dearestShare = new Rational[startLoads.length];
    int[] stayers = new int[startLoads.length];
    for (int t = 0; t < problem.size(); t++) {
      stayers[problem.start().facilityOf(t)] += problem.moves(t) ? 0 : 1;
    }
    for (int f = 0; f < startLoads.length; f++) {
      Facility facility = new Facility(game.openingCost(f), startLoads[f]);
      facilities.add(facility);
      memberAtEnd[f] = facility.share(endLoads[f]);
      joinerAtEnd[f] = facility.share(endLoads[f] + 1);
      dearestShare[f] = facility.share(stayers[f]);
    }
    List<Player> players = new ArrayList<>();
    List<Rational> floors = new ArrayList<>();
    for (int t = 0; t < problem.size(); t++) {
      deadline.check();
      int start = problem.start().facilityOf(t);
      int target = problem.target().facilityOf(t);
      if (start == target && isNeverTempted(game, t, target, dearestShare[target])) {
        continue;
      }
      List<Rival> rivals = new ArrayList<>();
      for (int f : game.connections(t)) {
        if (f != target) {
          Rational gap = game.connectionCost(t, target).minus(game.connectionCost(t, f));
          Rational floor =
              stable ? gap.plus(memberAtEnd[target]).minus(joinerAtEnd[f]) : Rational.ZERO;
          if (floor.signum() > 0) {
            floors.add(floor);
            gap = gap.minus(floor);
          }
          rivals.add(new Rival(Player.seat(f + 1, f != start), gap));
        }
      }
      if (start != target) {
        players.add(new Player(t, start + 1, target + 1, Player.seat(target + 1, true), rivals));
      } else if (!stable) {
        players.add(new Player(t, NOWHERE, NOWHERE, Player.seat(target + 1, false), rivals));
      }
    }
    return new Subproblem(players, facilities, Rational.sum(floors));
  }

  /** Tells whether each other connection alone costs the most that a stayer can ever pay. */
  private static boolean isNeverTempted(Game game, int stayer, int target, Rational dearestShare) {
    int[] connections = game.connections(stayer);
    if (connections.length > 1) {
      Rational dearest = dearestShare.plus(game.connectionCost(stayer, target));
      for (int f : connections) {
        if (f != target && game.connectionCost(stayer, f).compareTo(dearest) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  public int size() {
    return players.size();
  }

  /** Tells whether every order costs just the base. */
  public boolean isSettled() {
    return players.stream().allMatch(player -> player.rivals().isEmpty());
  }

  /** Returns each facility's load before the first turn, in a new array. */
  public int[] loads() {
    return facilities.stream().mapToInt(Facility::load).toArray();
  }
}
