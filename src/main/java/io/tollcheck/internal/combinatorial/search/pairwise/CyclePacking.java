package io.tollcheck.internal.combinatorial.search.pairwise;

import io.tollcheck.internal.combinatorial.search.model.Loads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A bound from cycles of {@link LinearOrderingModel}. Each cycle takes an amount from the weight of
 * each of its arcs, and no arc gives more than it has. Every order has a backward arc in every
 * cycle, so it costs at least the sum of the amounts.
 *
 * <p>That sum is charged before the first turn. Each turn then pays for the arcs from those who
 * still wait, less the amounts of the cycles that it is the first to enter. Such a cycle has one of
 * those arcs, so no turn costs less than 0, and each order costs what it did before.
 */
public final class CyclePacking {
  /** Players, each with an arc to the next and the last to the first, and what they claim. */
  static final class Cycle {
    private final int[] players;
    private final long amount;

    Cycle(int[] players, long amount) {
      this.players = players;
      this.amount = amount;
    }
  }

  /** Receives one turn. */
  @FunctionalInterface
  public interface Turn {
    void accept(int player, long cost);
  }

  private static final long BEYOND_ANY_ORDER = Long.MAX_VALUE / 4;

  private final long[][] weights;
  private final long error;
  private final List<List<Cycle>> through;
  private long bound;

  /** Grants the claims in turn, each as far as its arcs still can. */
  CyclePacking(LinearOrderingModel preferences, long error, List<Cycle> claims) {
    this.error = error;
    weights = preferences.weights;
    through = Stream.<List<Cycle>>generate(ArrayList::new).limit(weights.length).toList();
    bound = preferences.constant;
    long[][] left = Arrays.stream(weights).map(long[]::clone).toArray(long[][]::new);
    for (Cycle claim : claims) {
      int[] players = claim.players;
      long amount = claim.amount;
      for (int i = 0; i < players.length; i++) {
        amount = Math.min(amount, left[players[i]][players[(i + 1) % players.length]]);
      }
      Cycle granted = new Cycle(players, amount);
      for (int i = 0; i < players.length && amount > 0; i++) {
        left[players[i]][players[(i + 1) % players.length]] -= amount;
        through.get(players[i]).add(granted);
      }
      bound = Math.min(bound + Math.max(0, amount), BEYOND_ANY_ORDER);
    }
  }

  /** Returns what no order costs less than. */
  public long bound() {
    return bound;
  }

  /** Lists the turns that an optimal order can take at these loads, with what each pays. */
  public void turns(Loads loads, Turn turn) {
    for (int player = 0; player < weights.length; player++) {
      if (!loads.hasPlayed(player) && !isMisplaced(player, loads)) {
        long cost = 0;
        for (int other = 0; other < weights.length; other++) {
          cost += loads.hasPlayed(other) ? 0 : weights[other][player];
        }
        for (Cycle cycle : through.get(player)) {
          cost -= isWaiting(cycle.players, loads) ? cycle.amount : 0;
        }
        turn.accept(player, cost);
      }
    }
  }

  /** Tells whether the player would do better to play first or last, which no optimum allows. */
  private boolean isMisplaced(int player, Loads loads) {
    long gainIfFirst = 0;
    long gainIfLast = 0;
    for (int other = 0; other < weights.length; other++) {
      long lead = weights[player][other] - weights[other][player];
      gainIfFirst += loads.hasPlayed(other) ? lead : 0;
      gainIfLast -= loads.hasPlayed(other) ? 0 : lead;
    }
    return Math.max(gainIfFirst, gainIfLast) > 2 * error;
  }

  private static boolean isWaiting(int[] players, Loads loads) {
    for (int player : players) {
      if (loads.hasPlayed(player)) {
        return false;
      }
    }
    return true;
  }
}
