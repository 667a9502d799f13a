package io.tollcheck.internal.combinatorial.search.subset;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import java.util.concurrent.atomic.LongAdder;

/**
 * The last resort for a small part on which every bound is weak: the cost of the best way to the
 * end from each of the 2^k sets of players. A node is its set, as a bit mask.
 *
 * <p>Nothing is relaxed, so in rounded {@link FixedPointCosts} the shortest path is a cheapest
 * order. If there was rounding, the table leads straight to the orders that it leaves in doubt.
 */
public final class SubsetDpTable implements CompletionBound {
  private static final int MOST_PLAYERS = 28;
  private static final int POLL_INTERVAL = 1 << 10;

  private final FixedPointCosts costs;
  private final long[] toGo;

  /** Fills the table, from the set of all players down. */
  public SubsetDpTable(FixedPointCosts costs, LongAdder states, Deadline deadline) {
    this.costs = costs;
    toGo = new long[1 << costs.size];
    Loads loads = new Loads(costs);
    long[] words = new long[1];
    int all = toGo.length - 1;
    for (int set = all - 1; set >= 0; set--) {
      if (set % POLL_INTERVAL == 0) {
        states.add(Math.min(POLL_INTERVAL, all));
        deadline.check();
      }
      words[0] = set;
      loads.moveTo(words, 0);
      long least = Long.MAX_VALUE;
      for (int waiting = all & ~set; waiting != 0; waiting &= waiting - 1) {
        int player = Integer.numberOfTrailingZeros(waiting);
        long rest = toGo[set | 1 << player];
        // No turn costs less than 0, so one with a dearer rest needs no pricing.
        least = rest < least ? Math.min(least, rest + loads.cost(player)) : least;
      }
      toGo[set] = least;
    }
  }

  public static boolean fits(FixedPointCosts costs, long memory) {
    return costs.size <= MOST_PLAYERS && (long) Long.BYTES << costs.size <= memory;
  }

  /** Returns a shortest path. */
  public int[] cheapest() {
    int[] order = new int[costs.size];
    Loads loads = new Loads(costs);
    for (int turn = 0, set = 0; turn < order.length; turn++) {
      int player = 0;
      while (loads.hasPlayed(player) || loads.cost(player) + toGo[set | 1 << player] > toGo[set]) {
        player++;
      }
      order[turn] = player;
      loads.play(player);
      set |= 1 << player;
    }
    return order;
  }

  @Override
  public long toGo(int node) {
    return toGo[node];
  }

  @Override
  public void turns(int node, Loads loads, Turn turn) {
    for (int player = 0; player < costs.size; player++) {
      if (!loads.hasPlayed(player)) {
        turn.accept(player, loads.cost(player), node | 1 << player);
      }
    }
  }
}
