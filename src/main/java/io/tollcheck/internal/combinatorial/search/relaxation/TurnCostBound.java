package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Player;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The least that a turn can cost, given only what an {@link StateAggregation} remembers.
 *
 * <p>If between a and b of a team's n members have played, then of any m of them at least a - (n -
 * m) have, and at most b. Applied to those who enter a facility and those who leave it, that gives
 * its lowest and highest load. No toll is less than with the target at its highest and the rival at
 * its lowest. In the finest outline the two coincide, and the costs are the true ones.
 */
public final class TurnCostBound {
  private final FixedPointCosts costs;
  private final StateAggregation aggregation;
  private final int[] counts;
  private final int[] lowest;
  private final int[] highest;
  private final long[] rivalShares;

  /** By team and count: what one more turn changes, as triples of facility, lowest and highest. */
  private final int[][][] steps;

  private int turns;

  /** Starts before the first turn. */
  public TurnCostBound(FixedPointCosts costs, StateAggregation aggregation) {
    this.costs = costs;
    this.aggregation = aggregation;
    counts = new int[aggregation.teams.length];
    lowest = costs.startLevels.clone();
    highest = costs.startLevels.clone();
    rivalShares = new long[2 * lowest.length];
    steps = new int[counts.length][][];
    Arrays.setAll(steps, this::enrol);
    for (int facility = 0; facility < lowest.length; facility++) {
      reprice(facility);
    }
  }

  public int count(int team) {
    return counts[team];
  }

  /** Returns the sum of all counts. */
  int turns() {
    return turns;
  }

  public void setCount(int team, int count) {
    turns += count - counts[team];
    while (counts[team] < count) {
      apply(steps[team][counts[team]++], 1);
    }
    while (counts[team] > count) {
      apply(steps[team][--counts[team]], -1);
    }
  }

  public long cost(int player) {
    int seat = costs.seats[player];
    int target = Player.facility(seat);
    return costs.cost(
        player, costs.shares[target][highest[target] + Player.joins(seat)], rivalShares);
  }

  /** Adds a team at the count 0 to the loads, and returns its steps. */
  private int[][] enrol(int team) {
    int[] members = aggregation.teams[team];
    int cap = aggregation.caps[team];
    IntArrayList[] changes = new IntArrayList[cap];
    Arrays.setAll(changes, count -> new IntArrayList());
    int[] touched =
        Arrays.stream(members)
            .flatMap(player -> IntStream.of(costs.leaves[player], costs.enters[player]))
            .filter(facility -> facility != Player.NOWHERE)
            .distinct()
            .toArray();
    for (int facility : touched) {
      int entering = (int) Arrays.stream(members).filter(p -> costs.enters[p] == facility).count();
      int leaving = (int) Arrays.stream(members).filter(p -> costs.leaves[p] == facility).count();
      int low = 0;
      int high = 0;
      for (int count = 0; count <= cap; count++) {
        int waiting = members.length - count;
        int most = count < cap ? count : members.length;
        int lowChange = Math.max(0, entering - waiting) - Math.min(most, leaving) - low;
        int highChange = Math.min(most, entering) - Math.max(0, leaving - waiting) - high;
        if (count == 0) {
          lowest[facility] += lowChange;
          highest[facility] += highChange;
        } else if (lowChange != 0 || highChange != 0) {
          changes[count - 1].addAll(IntArrayList.of(facility, lowChange, highChange));
        }
        low += lowChange;
        high += highChange;
      }
    }
    return Arrays.stream(changes).map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  private void apply(int[] step, int sign) {
    for (int i = 0; i < step.length; i += 3) {
      lowest[step[i]] += sign * step[i + 1];
      highest[step[i]] += sign * step[i + 2];
      reprice(step[i]);
    }
  }

  private void reprice(int facility) {
    rivalShares[2 * facility] = costs.shares[facility][lowest[facility]];
    rivalShares[2 * facility + 1] = costs.shares[facility][lowest[facility] + 1];
  }
}
