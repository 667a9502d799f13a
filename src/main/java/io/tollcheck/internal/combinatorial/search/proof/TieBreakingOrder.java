package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import java.util.Arrays;

/**
 * Breaks ties between optimal orders, so that all dominance rules spare the same one.
 *
 * <p>Two orders are compared at the first turn in which they differ. A player whose group has a
 * {@linkplain FreeTurnDominance free} member at that point comes first; then the lower group; and
 * within a group the lower rank. A rule may discard an order only for one that is cheaper, or no
 * dearer and earlier in this sense. The <em>first optimal order</em> therefore survives them all.
 */
public final class TieBreakingOrder {
  private final int[] ranks;
  private final int[][] groups;

  /** Ranks the players as they stand in an order, best a good one. */
  TieBreakingOrder(FixedPointCosts costs, int[] order) {
    ranks = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      ranks[order[position]] = position;
    }
    groups = new int[costs.groups.length][];
    Arrays.setAll(
        groups,
        g ->
            Arrays.stream(costs.groups[g])
                .map(p -> ranks[p])
                .sorted()
                .map(r -> order[r])
                .toArray());
  }

  /** Returns the groups, each sorted by rank. */
  public int[][] groups() {
    return groups;
  }

  boolean isBefore(int player, int other) {
    return ranks[player] < ranks[other];
  }
}
