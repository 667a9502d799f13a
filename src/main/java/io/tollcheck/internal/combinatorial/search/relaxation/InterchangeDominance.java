package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;

/**
 * Removes the arcs that one optimal order cannot use, because two members of a group would do
 * better to trade turns. That order is the one with the fewest pairs that play against the order in
 * which {@link Counters} lists their group.
 *
 * <p>Such a trade changes no load, so it concerns only those two. Let D(x) = c(t, x) - c(u, x). If
 * t plays at node x and u at y, the trade changes the total by D(y) - D(x). In that order this is
 * positive, or it is 0 and the two play as listed. So u can follow t's turn at x only if some turn
 * of u that can be reached from there has a large enough D, and likewise for playing before it. An
 * arc goes if some u fits on neither side, or if more members must be on one side than there are
 * turns.
 *
 * <p>This compares the actual costs at the actual nodes. It does not sort similar terminals, which
 * would be wrong in general. A group of g members takes O(g²) passes over the edges.
 */
public final class InterchangeDominance {
  private static final long NO_TURN = Long.MIN_VALUE / 4;

  private final DecisionDiagram diagram;
  private final InterchangeCosts costs;
  private final int[] tails;
  private final int[] heads;
  private final int[] firstEdge;

  /** By node: the last head of any edge from a node up to this one. */
  private final int[] horizon;

  private InterchangeDominance(DecisionDiagram diagram) {
    this.diagram = diagram;
    costs = new InterchangeCosts(diagram);
    heads = diagram.heads;
    firstEdge = diagram.firstEdge;
    tails = new int[diagram.edges()];
    horizon = new int[diagram.nodes];
    for (int node = 0, last = 0; node < diagram.nodes; node++) {
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        tails[edge] = node;
        last = Math.max(last, heads[edge]);
      }
      horizon[node] = Math.max(node, last);
    }
  }

  /** Returns about how many steps of an inner loop {@link #apply} takes. */
  public static double work(DecisionDiagram diagram) {
    Counters counters = diagram.counters;
    double pairs =
        Arrays.stream(counters.groups).mapToDouble(g -> g.length * (g.length - 1.0)).sum();
    return pairs * (diagram.edges() + 5.0 * (double) diagram.arcs() / counters.costs.size);
  }

  /** Examines all groups of a diagram that is not empty. */
  public static void apply(
      DecisionDiagram diagram, long threshold, int threads, Deadline deadline) {
    Queue<int[]> groups =
        Arrays.stream(diagram.counters.groups)
            .filter(group -> group.length > 1)
            .sorted(Comparator.comparingInt(group -> -group.length))
            .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
    InterchangeDominance rule = new InterchangeDominance(diagram);
    Workers.run(
        Math.max(1, Math.min(threads, groups.size())),
        worker -> {
          for (int[] group = groups.poll(); group != null; group = groups.poll()) {
            rule.examine(group, deadline);
          }
        });
    diagram.stale = true;
    diagram.remove(node -> false, threshold);
  }

  /** Takes the pairs that are far apart in the list first, as they rule out the most. */
  private void examine(int[] group, Deadline deadline) {
    Turns[] turns = Arrays.stream(group).mapToObj(Turns::new).toArray(Turns[]::new);
    long[] first = new long[diagram.nodes];
    long[] second = new long[diagram.nodes];
    long[] after = new long[diagram.nodes];
    long[] before = new long[diagram.nodes];
    for (int distance = group.length - 1; distance > 0; distance--) {
      for (int i = 0; i + distance < group.length; i++) {
        deadline.check();
        Turns t = turns[i];
        Turns u = turns[i + distance];
        if (t.count == 0 || u.count == 0) {
          t.count = u.count = 0;
        } else if (t.last() < u.nodes[0] || u.last() < t.nodes[0]) {
          boolean tFirst = t.last() < u.nodes[0];
          t.takeRoom(!tFirst);
          u.takeRoom(tFirst);
        } else {
          costs.least(t.player, u.player, t.mayPay, u.mayPay, t.nodes, t.count, first);
          costs.least(u.player, t.player, u.mayPay, t.mayPay, u.nodes, u.count, second);
          place(t, first, u, second, true, after, before);
          place(u, second, t, first, false, after, before);
        }
        t.dropCrowded();
        u.dropCrowded();
      }
    }
    synchronized (this) {
      Arrays.stream(turns).forEach(Turns::keepOnlyThese);
    }
  }

  /**
   * For each turn of t, takes up room on the side where u has to be. Each member comes with the
   * least, at each of its turns, of its own cost less the other's. The last two arrays get, by
   * node, the largest D of u's turns on one side of it.
   */
  private void place(
      Turns t, long[] ofT, Turns u, long[] ofU, boolean tListedFirst, long[] after, long[] before) {
    int from = Math.min(t.nodes[0], u.nodes[0]);
    int to = horizon[Math.max(t.last(), u.last())];
    Arrays.fill(after, from, to + 1, NO_TURN);
    Arrays.fill(before, from, to + 1, NO_TURN);
    for (int i = 0; i < u.count; i++) {
      int head = heads[u.edges[i]];
      after[u.nodes[i]] = -ofU[i];
      before[head] = larger(before[head], -ofU[i]);
    }
    sweepBackward(after, firstEdge[t.nodes[0]], firstEdge[u.last()]);
    sweepForward(before, firstEdge[u.nodes[0]], firstEdge[t.last()]);
    long tieAfter = tListedFirst ? 0 : 1;
    for (int i = 0; i < t.count; i++) {
      int notAfter = (int) ((after[heads[t.edges[i]]] - ofT[i] - tieAfter) >>> 63);
      int notBefore = (int) ((before[t.nodes[i]] - ofT[i] - (1 - tieAfter)) >>> 63);
      t.roomAfter[i] -= notBefore;
      t.roomBefore[i] = (t.roomBefore[i] - notAfter) | -(notAfter & notBefore);
    }
  }

  private void sweepBackward(long[] after, int first, int end) {
    for (int edge = end - 1; edge >= first; edge--) {
      after[tails[edge]] = larger(after[tails[edge]], after[heads[edge]]);
    }
  }

  private void sweepForward(long[] before, int first, int end) {
    for (int edge = first; edge < end; edge++) {
      before[heads[edge]] = larger(before[heads[edge]], before[tails[edge]]);
    }
  }

  /** The maximum without a branch, which would be guessed wrong half of the time. */
  private static long larger(long one, long other) {
    long lead = one - other;
    return one - (lead & lead >> 63);
  }

  /**
   * One member's arcs by increasing tail, each with the turns of its group still free around it.
   */
  private final class Turns {
    final int player;
    final int block;
    final long bit;
    final boolean[] mayPay;
    final int[] nodes;
    final int[] edges;
    final int[] roomBefore;
    final int[] roomAfter;
    int count;

    Turns(int player) {
      Counters counters = diagram.counters;
      this.player = player;
      mayPay = costs.mayPay(player);
      block = counters.blockOf(player);
      bit = 1L << Arrays.binarySearch(counters.blocks[block], player);
      int most = 0;
      for (int edge = 0; edge < tails.length; edge++) {
        most += isOn(edge) ? 1 : 0;
      }
      nodes = new int[most];
      edges = new int[most];
      roomBefore = new int[most];
      roomAfter = new int[most];
      int counter = counters.ofGroup[counters.groupOf[player]];
      int others = counters.members[counter].length - 1;
      for (int edge = 0; edge < tails.length; edge++) {
        if (isOn(edge)) {
          int node = tails[edge];
          add(node, edge, diagram.most(node, counter), others - diagram.least(node, counter));
        }
      }
    }

    private boolean isOn(int edge) {
      return diagram.blocks[edge] == block && (diagram.masks[edge] & bit) != 0;
    }

    int last() {
      return nodes[count - 1];
    }

    private void add(int node, int edge, int earlier, int later) {
      nodes[count] = node;
      edges[count] = edge;
      roomBefore[count] = earlier;
      roomAfter[count++] = later;
    }

    void takeRoom(boolean earlier) {
      int[] room = earlier ? roomBefore : roomAfter;
      for (int i = 0; i < count; i++) {
        room[i]--;
      }
    }

    void dropCrowded() {
      int end = count;
      count = 0;
      while (count < end && (roomBefore[count] | roomAfter[count]) >= 0) {
        count++;
      }
      for (int i = count; i < end; i++) {
        if ((roomBefore[i] | roomAfter[i]) >= 0) {
          add(nodes[i], edges[i], roomBefore[i], roomAfter[i]);
        }
      }
    }

    void keepOnlyThese() {
      for (int edge = 0; edge < tails.length; edge++) {
        diagram.masks[edge] &= diagram.blocks[edge] == block ? ~bit : -1;
      }
      for (int i = 0; i < count; i++) {
        diagram.masks[edges[i]] |= bit;
      }
    }
  }
}
