package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.ExactCosts;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.Player;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For the members of one group, what each would pay at each node of a graph, and to which rivals.
 *
 * <p>{@link InterchangeDominance} compares differences c(t, x) - c(u, x), which often tie exactly,
 * and rounded numbers cannot show that. But if t and u have the same seat and pay the same rivals
 * at x, the shares cancel: the difference is a sum of differences of gaps, fixed by that set of
 * rivals. The set is the difference's <em>signature</em>, and equal signatures prove equal
 * differences.
 */
final class InterchangeCosts {
  /** The signature of a difference that has none. */
  private static final long UNSIGNED = -1;

  private static final int MOST_SIGNATURES = 24;

  private static final int POLL_MASK = (1 << 10) - 1;

  private final FixedPointCosts costs;
  private final int[] group;

  /** By member and node. */
  private final long[][] paid;

  private final long[][] rivalSets;

  /** By member and rival. The same bit means the same seat; it is -1 once the bits run out. */
  private final long[][] bits;

  InterchangeCosts(DecisionDiagram graph, int[] group, ExactCosts exact, Deadline deadline) {
    costs = graph.costs;
    this.group = group;
    bits = bits(costs, group);
    paid = new long[group.length][graph.nodes];
    rivalSets = new long[group.length][graph.nodes];
    Loads loads = new Loads(costs);
    for (int node = 0; node < graph.nodes; node++) {
      if ((node & POLL_MASK) == 0) {
        deadline.check();
      }
      loads.moveTo(graph.sets, node);
      for (int i = 0; i < group.length; i++) {
        paid[i][node] = loads.cost(group[i]);
        rivalSets[i][node] = costs.error == 0 ? 0 : rivalSet(i, loads, exact);
      }
    }
  }

  Pair pair(int t, int u) {
    return new Pair(t, u);
  }

  /**
   * The differences c(t, x) - c(u, x) of two members, made safe to compare.
   *
   * <p>A signature is <em>trusted</em> if its rounded value is further than the error from that of
   * each signature trusted before. It then always gives that one value, so trusted values compare
   * as the exact ones do. Any other difference is lowered by the error of a whole comparison.
   */
  final class Pair {
    private final int t;
    private final int u;
    private final long error;
    private final long differing;
    private final long[] signatures = new long[MOST_SIGNATURES];
    private final long[] values = new long[MOST_SIGNATURES];
    private int trusted;

    private Pair(int t, int u) {
      this.t = t;
      this.u = u;
      int rivals = costs.gaps[group[t]].length + costs.gaps[group[u]].length;
      error = costs.error == 0 ? 0 : 2L * FixedPointCosts.MARGIN_ERROR * rivals;
      differing = error == 0 ? 0 : differences(t, u);
    }

    /** Writes the difference at each of so many nodes, times the sign, erring on the low side. */
    void least(int sign, int[] nodes, int count, long[] into) {
      long lastSignature = UNSIGNED;
      int index = -1;
      for (int i = 0; i < count; i++) {
        long difference = paid[t][nodes[i]] - paid[u][nodes[i]];
        long signature = error == 0 ? UNSIGNED : signature(t, u, differing, nodes[i]);
        if (signature != lastSignature) {
          lastSignature = signature;
          index = signature == UNSIGNED ? -1 : find(signature, difference);
        }
        into[i] = index < 0 ? sign * difference - error : sign * values[index];
      }
    }

    /** Returns the index of a signature, or -1 if it cannot be trusted. */
    private int find(long signature, long value) {
      boolean apart = trusted < MOST_SIGNATURES;
      for (int i = 0; i < trusted; i++) {
        if (signatures[i] == signature) {
          return i;
        }
        apart &= Math.abs(values[i] - value) > error;
      }
      if (!apart) {
        return -1;
      }
      signatures[trusted] = signature;
      values[trusted] = value;
      return trusted++;
    }
  }

  /** Returns the bits of the rivals that can make two members pay differently. */
  private long differences(int i, int j) {
    if (costs.seats[group[i]] != costs.seats[group[j]]) {
      return UNSIGNED;
    }
    long same = 0;
    for (int r = 0; r < bits[i].length; r++) {
      for (int s = 0; s < bits[j].length; s++) {
        if (bits[i][r] == bits[j][s]
            && bits[i][r] != UNSIGNED
            && costs.exactGaps[group[i]][r].equals(costs.exactGaps[group[j]][s])) {
          same |= bits[i][r];
        }
      }
    }
    return Long.MAX_VALUE & ~same;
  }

  /** Returns the signature of two members' difference, given their {@link #differences}. */
  private long signature(int i, int j, long differences, int node) {
    long rivals = rivalSets[i][node];
    boolean cancels = rivals == 0 || (rivals != UNSIGNED && differences != UNSIGNED);
    return cancels && rivals == rivalSets[j][node] ? rivals & differences : UNSIGNED;
  }

  private long rivalSet(int member, Loads loads, ExactCosts exact) {
    int player = group[member];
    int own = costs.seats[player];
    long[] gaps = costs.gaps[player];
    long set = 0;
    for (int r = 0;
        r < gaps.length && loads.share(own) + gaps[r] > -FixedPointCosts.MARGIN_ERROR;
        r++) {
      if (exact.tempts(player, r, loads.level(own), loads.level(costs.rivalSeats[player][r]))) {
        set |= bits[member][r];
      }
    }
    return set;
  }

  private static long[][] bits(FixedPointCosts costs, int[] group) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    long[][] bits = new long[group.length][];
    for (int i = 0; i < group.length; i++) {
      int[] seats = costs.rivalSeats[group[i]];
      bits[i] = new long[seats.length];
      int fixed = 0;
      for (int r = 0; r < seats.length; r++) {
        List<Integer> key = List.of(seats[r], seats[r] == Player.NOWHERE ? fixed++ : 0);
        int number = numbers.computeIfAbsent(key, unseen -> numbers.size());
        bits[i][r] = number < Long.SIZE - 1 ? 1L << number : UNSIGNED;
      }
    }
    return bits;
  }
}
