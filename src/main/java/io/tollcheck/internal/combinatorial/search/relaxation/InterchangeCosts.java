package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Player;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Bounds c(t, x) - c(u, x) from below, for two members of a group and the box of a node x.
 *
 * <p>Tolls with the same seats are taken in pairs. The difference of a pair moves in one direction
 * with the lead of the own share over the rival's, so one end of the lead's range gives its least.
 * Where both pay or neither does, the shares cancel, and with whole gaps nothing is lost to the
 * rounding. That keeps exact ties visible.
 */
final class InterchangeCosts {
  private static final long NO_TOLL = Long.MIN_VALUE / 4;

  private final FixedPointCosts costs;
  private final int nodes;

  /** By node and seat: the least share, and then the greatest. */
  private final long[] shares;

  private final int width;

  /** Two tolls, and the places in {@link #shares} of the ends that make their difference least. */
  private record Pair(int own, int rival, long gap, long otherGap) {}

  InterchangeCosts(DecisionDiagram diagram) {
    costs = diagram.counters.costs;
    nodes = diagram.nodes;
    width = 4 * costs.shares.length;
    shares = new long[Math.multiplyExact(nodes, width)];
    TurnCostBound view = new TurnCostBound(diagram.counters);
    long rounding = costs.error == 0 ? 0 : 1;
    for (int node = 0; node < nodes; node++) {
      view.moveTo(diagram.boxes, node * diagram.width);
      for (int seat = 2; seat < width / 2; seat++) {
        int f = Player.facility(seat);
        shares[node * width + 2 * seat] = costs.shares[f][view.highest[f] + Player.joins(seat)];
        shares[node * width + 2 * seat + 1] =
            costs.shares[f][view.lowest[f] + Player.joins(seat)] + rounding;
      }
    }
  }

  /** Tells by node whether a player may have to pay there. */
  boolean[] mayPay(int player) {
    boolean[] mayPay = new boolean[nodes];
    long[] gaps = costs.gaps[player];
    for (int node = 0; node < nodes; node++) {
      long own = shares[node * width + 2 * costs.seats[player] + 1] + 1;
      for (int r = 0; r < gaps.length && own + gaps[r] > 0 && !mayPay[node]; r++) {
        mayPay[node] = own + gaps[r] > shares[node * width + 2 * costs.rivalSeats[player][r]];
      }
    }
    return mayPay;
  }

  /** Writes the bound at each of so many nodes, given where each of the two may have to pay. */
  void least(int t, int u, boolean[] tPays, boolean[] uPays, int[] at, int count, long[] into) {
    Pair[] pairs = pairs(t, u);
    for (int i = 0; i < count; i++) {
      long sum = 0;
      if (tPays[at[i]] || uPays[at[i]]) {
        int row = at[i] * width;
        long dearest =
            Math.max(shares[row + 2 * costs.seats[t] + 1], shares[row + 2 * costs.seats[u] + 1]);
        for (Pair pair : pairs) {
          if (dearest + Math.max(pair.gap, pair.otherGap) <= 0) {
            break;
          }
          long lead = shares[row + pair.own] - shares[row + pair.rival];
          sum += positive(lead + pair.gap) - positive(lead + pair.otherGap);
        }
      }
      into[i] = sum;
    }
  }

  /** Returns the pairs that can differ, with the largest gap first. */
  private Pair[] pairs(int t, int u) {
    List<Pair> pairs = new ArrayList<>();
    boolean[] paired = new boolean[costs.gaps[u].length];
    for (int r = 0; r < costs.gaps[t].length; r++) {
      int s = costs.seats[t] == costs.seats[u] ? 0 : paired.length;
      while (s < paired.length && (paired[s] || costs.rivalSeats[u][s] != costs.rivalSeats[t][r])) {
        s++;
      }
      if (s < paired.length) {
        paired[s] = true;
      }
      if (s == paired.length || !costs.exactGaps[t][r].equals(costs.exactGaps[u][s])) {
        long other = s == paired.length ? NO_TOLL : roundedUp(u, s);
        pairs.add(pair(costs.seats[t], costs.rivalSeats[t][r], costs.gaps[t][r], other));
      }
    }
    for (int s = 0; s < paired.length; s++) {
      if (!paired[s]) {
        pairs.add(pair(costs.seats[u], costs.rivalSeats[u][s], NO_TOLL, roundedUp(u, s)));
      }
    }
    pairs.sort(Comparator.comparingLong(pair -> -Math.max(pair.gap, pair.otherGap)));
    return pairs.toArray(Pair[]::new);
  }

  private static Pair pair(int seat, int rival, long gap, long otherGap) {
    int rising = gap >= otherGap ? 1 : 0;
    return new Pair(2 * seat + 1 - rising, 2 * rival + rising, gap, otherGap);
  }

  private long roundedUp(int player, int r) {
    return costs.gaps[player][r] + (costs.wholeGaps[player][r] ? 0 : 1);
  }

  private static long positive(long value) {
    return value & ~(value >> 63);
  }
}
