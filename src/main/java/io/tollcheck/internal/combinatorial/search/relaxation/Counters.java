package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a node of a {@link DecisionDiagram} can know of the turns before it: how many players have
 * arrived at each facility, how many have departed from each, and how many of each group have
 * played. A <em>box</em> gives each of these counters a range, as the two numbers at {@code 2 *
 * counter} and the one after.
 */
public final class Counters {
  public final FixedPointCosts costs;

  /** The players of each counter. Those of arrivals come first, then those of departures. */
  public final int[][] members;

  public final int arrivalCounters;

  /** Players that change the loads alike. */
  public final int[][] groups;

  /** By player. */
  public final int[] groupOf;

  public final int[] arrivalOf;

  public final int[] departureOf;

  /** By group. A group that is all of a facility's arrivals or departures has their counter. */
  public final int[] ofGroup;

  /** Up to 64 players with one target, so that a set of them is one {@code long}. */
  public final int[][] blocks;

  /** By counter of arrivals or departures, the facility whose load it changes. */
  public final int[] facilities;

  /** If there is one, the diagrams over these counters work with its reduced costs. */
  final @Nullable AssignmentBound assignment;

  private final int[] groupArrival;
  private final int[] groupDeparture;

  /** The most edges that a diagram over these counters has had. */
  public final LongAccumulator mostEdges = new LongAccumulator(Math::max, 0);

  /** Takes the groups, or any finer sets, each in the order that breaks ties. */
  public Counters(FixedPointCosts costs, int[][] groups) {
    this(costs, groups, null);
  }

  private Counters(FixedPointCosts costs, int[][] groups, @Nullable AssignmentBound assignment) {
    this.assignment = assignment;
    this.costs = costs;
    this.groups = groups;
    groupOf = new int[costs.size];
    int[] targets = Arrays.stream(costs.enters).distinct().toArray();
    int[] starts = Arrays.stream(costs.leaves).distinct().toArray();
    arrivalCounters = targets.length;
    facilities = IntStream.concat(Arrays.stream(targets), Arrays.stream(starts)).toArray();
    List<int[]> sets = new ArrayList<>();
    arrivalOf = new int[costs.size];
    departureOf = new int[costs.size];
    List<int[]> chunks = new ArrayList<>();
    for (int counter = 0; counter < facilities.length; counter++) {
      boolean arrivals = counter < arrivalCounters;
      int[] ends = arrivals ? costs.enters : costs.leaves;
      int facility = facilities[counter];
      int[] players = IntStream.range(0, costs.size).filter(p -> ends[p] == facility).toArray();
      sets.add(players);
      for (int player : players) {
        (arrivals ? arrivalOf : departureOf)[player] = counter;
      }
      for (int i = 0; arrivals && i < players.length; i += Long.SIZE) {
        chunks.add(Arrays.copyOfRange(players, i, Math.min(players.length, i + Long.SIZE)));
      }
    }
    blocks = chunks.toArray(int[][]::new);
    ofGroup = new int[groups.length];
    for (int g = 0; g < ofGroup.length; g++) {
      int[] group = groups[g];
      for (int player : group) {
        groupOf[player] = g;
      }
      ofGroup[g] =
          IntStream.of(arrivalOf[group[0]], departureOf[group[0]])
              .filter(counter -> sets.get(counter).length == group.length)
              .findFirst()
              .orElse(sets.size());
      if (ofGroup[g] == sets.size()) {
        sets.add(group);
      }
    }
    groupArrival = Arrays.stream(groups).mapToInt(group -> arrivalOf[group[0]]).toArray();
    groupDeparture = Arrays.stream(groups).mapToInt(group -> departureOf[group[0]]).toArray();
    members = sets.toArray(int[][]::new);
  }

  /** Returns the same counters with reduced costs, for which a certificate has no step. */
  public Counters reduced(int threads, Deadline deadline) {
    return new Counters(costs, groups, new AssignmentBound(this, threads, deadline));
  }

  public boolean isReduced() {
    return assignment != null;
  }

  /** Returns what every order pays besides its arcs. */
  long base() {
    return assignment == null ? 0 : assignment.base;
  }

  public int size() {
    return members.length;
  }

  /** Returns the box that knows nothing. */
  public short[] widest() {
    short[] box = new short[2 * size()];
    for (int counter = 0; counter < size(); counter++) {
      box[2 * counter + 1] = (short) members[counter].length;
    }
    return box;
  }

  /** Returns the block that a player is in. */
  int blockOf(int player) {
    int block = 0;
    while (Arrays.binarySearch(blocks[block], player) < 0) {
      block++;
    }
    return block;
  }

  /** Returns these players as a set for each block. */
  long[] masks(int[] players) {
    boolean[] chosen = new boolean[costs.size];
    Arrays.stream(players).forEach(player -> chosen[player] = true);
    long[] masks = new long[blocks.length];
    for (int block = 0; block < masks.length; block++) {
      for (int i = 0; i < blocks[block].length; i++) {
        masks[block] |= chosen[blocks[block][i]] ? 1L << i : 0;
      }
    }
    return masks;
  }

  /**
   * Narrows a box by one round of bound propagation, and tells whether it holds any counts.
   *
   * <p>A counter of arrivals or departures is the sum of its groups, and all arrivals add up to the
   * same as all departures.
   *
   * @param sums from {@link #scratch}
   */
  public boolean tighten(short[] box, int[] sums) {
    int all = 2 * facilities.length;
    addGroups(box, sums);
    for (int g = 0; g < ofGroup.length; g++) {
      int at = 2 * ofGroup[g];
      int in = 2 * groupArrival[g];
      int out = 2 * groupDeparture[g];
      int below = Math.min(sums[in + 1] - box[in], sums[out + 1] - box[out]);
      int above = Math.min(box[in + 1] - sums[in], box[out + 1] - sums[out]);
      sums[all + 2 * g] = Math.max(box[at], box[at + 1] - below);
      sums[all + 2 * g + 1] = Math.min(box[at + 1], box[at] + above);
    }
    for (int g = 0; g < ofGroup.length; g++) {
      if (sums[all + 2 * g] > sums[all + 2 * g + 1]) {
        return false;
      }
      box[2 * ofGroup[g]] = (short) sums[all + 2 * g];
      box[2 * ofGroup[g] + 1] = (short) sums[all + 2 * g + 1];
    }
    addGroups(box, sums);
    // How far the arrivals can exceed the departures, and the reverse.
    int surplus = 0;
    int deficit = 0;
    for (int j = 0; j < facilities.length; j++) {
      int least = Math.max(sums[2 * j], box[2 * j]);
      int most = Math.min(sums[2 * j + 1], box[2 * j + 1]);
      sums[2 * j] = least;
      sums[2 * j + 1] = most;
      surplus += j < arrivalCounters ? most : -least;
      deficit += j < arrivalCounters ? -least : most;
    }
    boolean holds = true;
    for (int j = 0; j < facilities.length; j++) {
      boolean in = j < arrivalCounters;
      int least = Math.max(sums[2 * j], sums[2 * j + 1] - (in ? surplus : deficit));
      int most = Math.min(sums[2 * j + 1], sums[2 * j] + (in ? deficit : surplus));
      box[2 * j] = (short) least;
      box[2 * j + 1] = (short) most;
      holds &= least <= most;
    }
    return holds;
  }

  /** Writes, for each counter of arrivals or departures, the sum of the ranges of its groups. */
  private void addGroups(short[] box, int[] sums) {
    Arrays.fill(sums, 0, 2 * facilities.length, 0);
    for (int g = 0; g < ofGroup.length; g++) {
      int least = box[2 * ofGroup[g]];
      int most = box[2 * ofGroup[g] + 1];
      sums[2 * groupArrival[g]] += least;
      sums[2 * groupArrival[g] + 1] += most;
      sums[2 * groupDeparture[g]] += least;
      sums[2 * groupDeparture[g] + 1] += most;
    }
  }

  /** Returns the room that {@link #tighten} works in. */
  public int[] scratch() {
    return new int[2 * (facilities.length + ofGroup.length)];
  }
}
