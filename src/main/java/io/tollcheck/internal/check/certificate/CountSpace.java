package io.tollcheck.internal.check.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The <em>counters</em> of a claim: how many members have arrived at each watched facility, how
 * many have departed from each, and how many of each group have played. A <em>box</em> gives each
 * counter a range, as the two numbers at {@code 2 * counter} and the one after.
 */
final class CountSpace {
  private static final int MOST_ROUNDS = 8;

  final Claim claim;

  /** Members that change the watched loads alike, in the order that breaks ties. */
  final int[][] groups;

  /** Up to 64 members that enter one facility, so that a set of them is one {@code long}. */
  final List<int[]> blocks = new ArrayList<>();

  /** By counter. */
  final int[] totals;

  private final int facilities;
  private final int[] groupOf;

  /** Pairs of lists of counters whose sums are equal. */
  private final List<int[][]> equations = new ArrayList<>();

  CountSpace(Claim claim, CertificateNode list) {
    this.claim = claim;
    facilities = claim.shares.size();
    groups = list.items().stream().map(claim::members).toArray(int[][]::new);
    groupOf = new int[claim.terminals.length];
    Arrays.fill(groupOf, -1);
    for (int g = 0; g < groups.length; g++) {
      list.require(groups[g].length > 0, "group " + g + " is empty");
      int first = groups[g][0];
      for (int member : groups[g]) {
        list.require(groupOf[member] < 0, "terminal " + claim.terminals[member] + " occurs twice");
        list.require(
            claim.enters[member] == claim.enters[first]
                && claim.leaves[member] == claim.leaves[first],
            "the terminals of group " + g + " do not change the loads alike");
        groupOf[member] = g;
      }
    }
    list.require(Arrays.stream(groupOf).allMatch(g -> g >= 0), "a terminal is in no group");
    totals = new int[2 * facilities + groups.length];
    Arrays.setAll(totals, counter -> members(counter).length);
    for (int counter = 0; counter < 2 * facilities; counter++) {
      int[] members = members(counter);
      int[] parts = Arrays.stream(members).map(this::group).distinct().toArray();
      if (members.length > 0) {
        equations.add(new int[][] {{counter}, parts});
      }
      for (int i = 0; counter < facilities && i < members.length; i += Long.SIZE) {
        blocks.add(Arrays.copyOfRange(members, i, Math.min(members.length, i + Long.SIZE)));
      }
    }
    equations.add(
        new int[][] {
          IntStream.range(0, facilities).toArray(),
          IntStream.range(facilities, 2 * facilities).toArray()
        });
  }

  /** Returns the counter that a certificate names by one of its terminals. */
  int counter(CertificateNode name) {
    if (name.has("arrivals")) {
      return claim.enters[claim.member(name.get("arrivals"))];
    }
    return name.has("departures")
        ? facilities + claim.leaves[claim.member(name.get("departures"))]
        : group(claim.member(name.get("group")));
  }

  /** Returns the counter of a member's group. */
  int group(int member) {
    return 2 * facilities + groupOf[member];
  }

  private int[] members(int counter) {
    return IntStream.range(0, groupOf.length).filter(m -> counts(counter, m)).toArray();
  }

  private boolean counts(int counter, int member) {
    return counter == claim.enters[member]
        || counter == facilities + claim.leaves[member]
        || counter == group(member);
  }

  /** Returns the members that a counter counts, as a set for each block. */
  long[] masks(int counter) {
    long[] masks = new long[blocks.size()];
    for (int block = 0; block < masks.length; block++) {
      for (int i = 0; i < blocks.get(block).length; i++) {
        masks[block] |= counts(counter, blocks.get(block)[i]) ? 1L << i : 0;
      }
    }
    return masks;
  }

  short[] widest() {
    short[] box = new short[2 * totals.length];
    for (int counter = 0; counter < totals.length; counter++) {
      box[2 * counter + 1] = (short) totals[counter];
    }
    return box;
  }

  /** Tells whether everyone may have played. */
  boolean isEnd(short[] box) {
    for (int counter = 0; counter < totals.length; counter++) {
      if (box[2 * counter + 1] < totals[counter]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of a seat's share when its facility is as empty as a box allows. */
  int emptiest(int seat, short[] box) {
    int f = seat / 2;
    return seat == 0
        ? 0
        : claim.firstLevels[f] + box[2 * f] - box[2 * (facilities + f) + 1] + seat % 2;
  }

  int fullest(int seat, short[] box) {
    int f = seat / 2;
    return seat == 0
        ? 0
        : claim.firstLevels[f] + box[2 * f + 1] - box[2 * (facilities + f)] + seat % 2;
  }

  /**
   * Narrows a box by the equations, and tells whether it can still hold a solution of them. A
   * counter is no further from one end of its range than the equation has to spare at that end.
   */
  boolean tighten(short[] box) {
    int unchanged = 0;
    for (int i = 0; i < MOST_ROUNDS * equations.size() && unchanged < equations.size(); i++) {
      int[][] sides = equations.get(i % equations.size());
      // By how much the left sum can exceed the right one, and the reverse.
      int surplus = 0;
      int deficit = 0;
      int widest = 0;
      for (int side = 0; side < 2; side++) {
        for (int counter : sides[side]) {
          surplus += side == 0 ? box[2 * counter + 1] : -box[2 * counter];
          deficit += side == 0 ? -box[2 * counter] : box[2 * counter + 1];
          widest = Math.max(widest, box[2 * counter + 1] - box[2 * counter]);
        }
      }
      if (surplus < 0 || deficit < 0) {
        return false;
      }
      unchanged++;
      if (widest > Math.min(surplus, deficit)) {
        narrow(sides[0], box, surplus, deficit);
        narrow(sides[1], box, deficit, surplus);
        unchanged = 1;
      }
    }
    return true;
  }

  private static void narrow(int[] counters, short[] box, int below, int above) {
    for (int counter : counters) {
      int least = box[2 * counter];
      int most = box[2 * counter + 1];
      box[2 * counter] = (short) Math.max(least, most - below);
      box[2 * counter + 1] = (short) Math.min(most, least + above);
    }
  }
}
