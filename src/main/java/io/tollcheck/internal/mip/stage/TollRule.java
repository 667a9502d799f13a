package io.tollcheck.internal.mip.stage;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tolls that an order needs (Theorem 1), stated here in terms of the number of <em>other
 * users</em> at a facility. With x of them, a facility f costs terminal t {@code c_f / (x + 1) +
 * d_tf}, whether or not t is there yet. The combinatorial methods have their own statement.
 */
public final class TollRule {
  private final TollProblem problem;
  private final Game game;
  private final int[] finalLoads;
  private final BitSet untempted = new BitSet();

  public TollRule(TollProblem problem) {
    this.problem = problem;
    game = problem.game();
    finalLoads = game.loads(problem.target());
    markUntempted();
  }

  /** A stayer always has the other stayers of its facility with it, which bounds what it pays. */
  private void markUntempted() {
    int[] stayers = IntStream.range(0, problem.size()).filter(t -> !problem.moves(t)).toArray();
    int[] count = new int[game.facilityCount()];
    Arrays.stream(stayers).forEach(t -> count[target(t)]++);
    Rational[] mostShare = new Rational[count.length];
    Arrays.setAll(mostShare, f -> count[f] == 0 ? Rational.ZERO : share(f, count[f] - 1));
    for (int stayer : stayers) {
      int[] connections = game.connections(stayer);
      boolean tempted = false;
      if (connections.length > 1) {
        Rational most = game.connectionCost(stayer, target(stayer)).plus(mostShare[target(stayer)]);
        for (int f : connections) {
          tempted |= f != target(stayer) && game.connectionCost(stayer, f).compareTo(most) < 0;
        }
      }
      untempted.set(stayer, !tempted);
    }
  }

  /** Tells whether a terminal stays, and needs no toll whenever its turn comes. */
  boolean isUntempted(int terminal) {
    return untempted.get(terminal);
  }

  TollProblem problem() {
    return problem;
  }

  int start(int terminal) {
    return problem.start().facilityOf(terminal);
  }

  int target(int terminal) {
    return problem.target().facilityOf(terminal);
  }

  /** Returns a terminal's part of a facility's opening cost. */
  Rational share(int facility, int otherUsers) {
    return game.openingCost(facility).dividedBy(otherUsers + 1L);
  }

  /** Returns how much more the connection to the target costs than the one to a rival facility. */
  Rational detour(int terminal, int rival) {
    return game.connectionCost(terminal, target(terminal))
        .minus(game.connectionCost(terminal, rival));
  }

  /** Returns the toll on a rival facility that the goal demands whatever the order. */
  Rational floor(int terminal, int rival) {
    if (problem.goal() == Goal.REACH) {
      return Rational.ZERO;
    }
    return advantage(terminal, rival, finalLoads[target(terminal)] - 1, finalLoads[rival])
        .max(Rational.ZERO);
  }

  /** Returns the sum of all floors. */
  public Rational floorTotal() {
    List<Rational> floors = new ArrayList<>();
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      for (int rival : rivals(terminal)) {
        floors.add(floor(terminal, rival));
      }
    }
    return Rational.sum(floors);
  }

  private Rational advantage(int terminal, int rival, int atTarget, int atRival) {
    return share(target(terminal), atTarget)
        .minus(share(rival, atRival))
        .plus(detour(terminal, rival));
  }

  /** Returns the facilities that a terminal can use, other than its target; none if untempted. */
  int[] rivals(int terminal) {
    if (isUntempted(terminal)) {
      return new int[0];
    }
    return Arrays.stream(game.connections(terminal)).filter(f -> f != target(terminal)).toArray();
  }

  /** Returns the cheapest tolls for an order of all terminals. */
  public TollScheme scheme(List<Integer> order) {
    int[] otherUsers = game.loads(problem.start());
    List<Toll> tolls = new ArrayList<>();
    for (int terminal : order) {
      otherUsers[start(terminal)]--;
      for (int rival : rivals(terminal)) {
        Rational toll =
            advantage(terminal, rival, otherUsers[target(terminal)], otherUsers[rival])
                .max(floor(terminal, rival));
        if (toll.signum() > 0) {
          tolls.add(new Toll(terminal, rival, toll));
        }
      }
      otherUsers[target(terminal)]++;
    }
    return new TollScheme(order, tolls);
  }
}
