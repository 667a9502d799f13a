package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Player;
import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * The least that one player can pay at each <em>rank</em>, which is the number of those who reach
 * its target before it.
 *
 * <p>One wide box would take the starts as empty and the other targets too, which cannot both be.
 * So the arrivals at the other targets are divided into boxes, the cheapest box first. Within a
 * box, a rival has at least its fewest arrivals, and has lost at most the most arrivals at each
 * target, or all who go there. The boxes cover all counts, so the cheapest is a lower bound.
 */
final class RankCosts {
  /** A box is fine enough when it hides this little of what its lowest corner costs. */
  private static final double TOLERANCE = 0.01;

  private static final int MOST_SPLITS = 500;

  private final FixedPointCosts costs;
  private final int player;
  private final int own;

  /** By counter of arrivals and the player's rival: how many go from the one to the other. */
  private final int[][] moving;

  /** By counter of arrivals: its facility. */
  private final int[] targets;

  private final int[] rivals;
  private final int[] totals;
  private int rank;

  /**
   * Ranges of arrivals at the other targets, and the lowest level of each rival that they allow.
   */
  private final class Box implements Comparable<Box> {
    final int[] low;
    final int[] high;
    final int[] levels;

    /** A bound for this rank and all lower ones. */
    long cost;

    int pricedRank = rank;

    Box(int[] low, int[] high) {
      this.low = low;
      this.high = high;
      levels = new int[rivals.length];
      for (int r = 0; r < levels.length; r++) {
        levels[r] = costs.startLevels[rivals[r]] + Player.joins(costs.rivalSeats[player][r]);
      }
      for (int counter = 0; counter < targets.length; counter++) {
        for (int r = 0; r < levels.length && counter != own; r++) {
          levels[r] += shift(counter, r, low[counter], high[counter]);
        }
      }
      cost = price(levels);
    }

    @Override
    public int compareTo(Box other) {
      return Long.compare(cost, other.cost);
    }
  }

  RankCosts(Counters counters, int player) {
    this.player = player;
    costs = counters.costs;
    own = counters.arrivalOf[player];
    targets = Arrays.copyOf(counters.facilities, counters.arrivalCounters);
    rivals = Arrays.stream(costs.rivalSeats[player]).map(Player::facility).toArray();
    totals = new int[targets.length];
    moving = new int[targets.length][rivals.length];
    for (int[] group : counters.groups) {
      int counter = counters.arrivalOf[group[0]];
      totals[counter] += group.length;
      for (int r = 0; r < rivals.length; r++) {
        moving[counter][r] += rivals[r] == costs.leaves[group[0]] ? group.length : 0;
      }
    }
  }

  /** Returns a bound for each rank. None is above an earlier one. */
  long[] bounds(Deadline deadline) {
    long[] least = new long[totals[own]];
    rank = least.length - 1;
    PriorityQueue<Box> boxes = new PriorityQueue<>();
    boxes.add(new Box(new int[totals.length], totals));
    for (int splits = 0; rank >= 0; rank--) {
      deadline.check();
      // The first ranks pay the most, and get most of the splits.
      double allowed =
          MOST_SPLITS * Math.log(least.length / (rank + 0.5)) / Math.log(2.0 * least.length);
      while (true) {
        Box box = boxes.remove();
        if (box.pricedRank > rank) {
          box.pricedRank = rank;
          box.cost = price(box.levels);
          boxes.add(box);
        } else if (splits < allowed && !isFine(box)) {
          splits++;
          split(box, boxes);
        } else {
          boxes.add(box);
          least[rank] = box.cost;
          break;
        }
      }
    }
    return least;
  }

  private boolean isFine(Box box) {
    return (double) box.cost >= (1 - TOLERANCE) * (double) new Box(box.low, box.low).cost;
  }

  /** Splits the range that helps most, or else the widest, at its geometric mean. */
  private void split(Box box, PriorityQueue<Box> boxes) {
    int best = 0;
    double bestScore = -1;
    for (int counter = 0; counter < targets.length; counter++) {
      int low = box.low[counter];
      int high = box.high[counter];
      if (counter != own && low < high) {
        int middle = middle(box, counter);
        double score =
            gain(box, counter, low, middle) + gain(box, counter, middle + 1, high) + high - low;
        best = score > bestScore ? counter : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    int[] high = box.high.clone();
    int[] low = box.low.clone();
    high[best] = middle(box, best);
    low[best] = high[best] + 1;
    boxes.add(new Box(box.low, high));
    boxes.add(new Box(low, box.high));
  }

  private static int middle(Box box, int counter) {
    return (int) Math.sqrt((box.low[counter] + 1.0) * box.high[counter] - 1);
  }

  private double gain(Box box, int counter, int low, int high) {
    int[] levels = box.levels.clone();
    for (int r = 0; r < levels.length; r++) {
      levels[r] +=
          shift(counter, r, low, high) - shift(counter, r, box.low[counter], box.high[counter]);
    }
    return (double) (price(levels) - box.cost);
  }

  /** Returns the least that a range of arrivals at one target adds to a rival's level. */
  private int shift(int counter, int r, int low, int high) {
    return (targets[counter] == rivals[r] ? low : 0) - Math.min(high, moving[counter][r]);
  }

  /** Prices the present rank, where the other targets leave the rivals at these levels. */
  private long price(int[] levels) {
    int target = Player.facility(costs.seats[player]);
    // A stayer's rank says nothing of its facility, which may have had all its arrivals.
    int highest =
        target == targets[own] ? costs.startLevels[target] + rank : costs.shares[target].length - 2;
    long share = costs.shares[target][highest + Player.joins(costs.seats[player])];
    long[] gaps = costs.gaps[player];
    long cost = 0;
    for (int r = 0; r < gaps.length && share + gaps[r] > 0; r++) {
      int level = levels[r] - Math.min(rank, moving[own][r]);
      cost += Math.max(0, share + gaps[r] - costs.shares[rivals[r]][level]);
    }
    return cost;
  }
}
