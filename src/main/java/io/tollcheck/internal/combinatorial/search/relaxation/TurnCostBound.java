package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.ExactCosts;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Player;
import java.math.BigInteger;

/**
 * The least that a turn can cost within a box of {@link Counters}. No toll is less than with the
 * target at its highest load and the rival at its lowest. Where the box is a point, these are the
 * true costs. For one thread.
 */
public final class TurnCostBound {
  private final Counters counters;
  private final FixedPointCosts costs;

  /** By facility, as levels of its row of shares. */
  final int[] lowest;

  final int[] highest;
  private final int[] ranks;
  private final long[] ownShares;
  private final long[] rivalShares;

  public TurnCostBound(Counters counters) {
    this.counters = counters;
    costs = counters.costs;
    lowest = new int[costs.shares.length];
    highest = new int[lowest.length];
    ranks = new int[counters.arrivalCounters];
    ownShares = new long[2 * lowest.length];
    rivalShares = new long[2 * lowest.length];
  }

  /** Goes to the box that begins at this index. */
  public void moveTo(short[] boxes, int at) {
    for (int f = 0; f < lowest.length; f++) {
      lowest[f] = highest[f] = costs.startLevels[f];
    }
    int[] facilities = counters.facilities;
    for (int j = 0; j < counters.arrivalCounters; j++) {
      ranks[j] = boxes[at + 2 * j];
      lowest[facilities[j]] += boxes[at + 2 * j];
      highest[facilities[j]] += boxes[at + 2 * j + 1];
    }
    for (int j = counters.arrivalCounters; j < facilities.length; j++) {
      lowest[facilities[j]] -= boxes[at + 2 * j + 1];
      highest[facilities[j]] -= boxes[at + 2 * j];
    }
    for (int f = 1; f < lowest.length; f++) {
      long[] shares = costs.shares[f];
      ownShares[2 * f] = shares[highest[f]];
      ownShares[2 * f + 1] = shares[highest[f] + 1];
      rivalShares[2 * f] = shares[lowest[f]];
      rivalShares[2 * f + 1] = shares[lowest[f] + 1];
    }
  }

  public long cost(int player) {
    long cost = costs.cost(player, ownShares[costs.seats[player]], rivalShares);
    int counter = counters.arrivalOf[player];
    return counters.assignment == null
        ? cost
        : counters.assignment.reduced(cost, player, counter, ranks[counter]);
  }

  /** Returns the same in exact integers. */
  public BigInteger cost(int player, ExactCosts exact) {
    int seat = costs.seats[player];
    return exact.cost(
        player,
        highest[Player.facility(seat)] + Player.joins(seat),
        rival -> lowest[Player.facility(rival)] + Player.joins(rival));
  }

  /** Returns the least cost less multiplier among a set of a block's players. */
  long cheapest(int[] block, long mask, long[] multipliers) {
    long best = DecisionDiagram.FAR;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int player = block[Long.numberOfTrailingZeros(rest)];
      if (-multipliers[player] < best) {
        best = Math.min(best, cost(player) - multipliers[player]);
      }
    }
    return best;
  }
}
