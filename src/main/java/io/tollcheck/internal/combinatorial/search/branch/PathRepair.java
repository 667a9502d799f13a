package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Makes an order of a diagram's path, which may play some players twice and others not at all. */
final class PathRepair {
  private PathRepair() {}

  /**
   * Gives each repeated turn to a player that was left out, of the same group if there is one, or
   * else with the same target. Those still missing go last, as they stand in a good order.
   */
  static int[] order(int[] path, int[] good, FixedPointCosts costs) {
    boolean[] taken = new boolean[costs.size];
    Arrays.stream(path).forEach(player -> taken[player] = true);
    boolean[] played = new boolean[costs.size];
    IntArrayList order = new IntArrayList();
    for (int player : path) {
      int chosen = played[player] ? standIn(player, good, taken, costs) : player;
      if (chosen >= 0) {
        taken[chosen] = played[chosen] = true;
        order.add(chosen);
      }
    }
    Arrays.stream(good).filter(player -> !played[player]).forEach(order::add);
    return order.toIntArray();
  }

  private static int standIn(int player, int[] good, boolean[] taken, FixedPointCosts costs) {
    int found = -1;
    for (int other : good) {
      if (!taken[other] && costs.groupOf[other] == costs.groupOf[player]) {
        return other;
      }
      found =
          found < 0 && !taken[other] && costs.enters[other] == costs.enters[player] ? other : found;
    }
    return found;
  }
}
