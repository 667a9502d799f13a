package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.internal.combinatorial.search.model.Workers;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;

/**
 * Finds the arcs of a graph of counts that the {@link TieBreakingOrder}'s first optimal order
 * cannot use, because two members of a group would do better to trade turns.
 *
 * <p>Such a trade changes no load, so it concerns only those two. Let D(x) = c(t, x) - c(u, x). If
 * t plays at node x and u at y, the trade changes the total by D(y) - D(x). In the first optimal
 * order that is positive, or it is 0 and the lower rank plays first. So u can follow t's turn at x
 * only if some turn of u that can be reached from there has a large enough D, and likewise for
 * playing before it. An arc goes if some u fits on neither side, or if more members must be on one
 * side than there are turns.
 *
 * <p>This compares the actual costs at the actual nodes. It does not sort similar terminals, which
 * would be wrong in general. A group of g members takes O(g²) passes over the nodes.
 */
public final class InterchangeDominance {
  private static final long NO_TURN = Long.MIN_VALUE / 4;
  private static final int BYTES_PER_ENTRY = 36;

  private final DecisionDiagram graph;
  private final BitSet dominated = new BitSet();

  /** The distinct pairs of ends of the graph's arcs, and each node's first. */
  private final int[] tails;

  private final int[] heads;
  private final int[] firstEdge;

  /** By node: the last head of any arc from a node up to this one. */
  private final int[] horizon;

  /** By node: the largest D of u's turns on one side of it. */
  private final long[] after;

  private final long[] before;

  private InterchangeDominance(DecisionDiagram graph) {
    this.graph = graph;
    firstEdge = new int[graph.nodes + 1];
    horizon = new int[graph.nodes];
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int node = 0, last = 0; node < graph.nodes; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (arc == graph.firstArc[node] || graph.heads[arc] != graph.heads[arc - 1]) {
          from.add(node);
          to.add(graph.heads[arc]);
          last = Math.max(last, graph.heads[arc]);
        }
      }
      firstEdge[node + 1] = to.size();
      horizon[node] = last;
    }
    tails = from.elements();
    heads = to.elements();
    after = new long[graph.nodes];
    before = new long[graph.nodes];
  }

  /** Returns the dominated arcs; a group whose tables do not fit the memory is passed over. */
  public static BitSet dominated(
      DecisionDiagram graph, ProofContext proof, int threads, long memory) {
    Queue<int[]> groups =
        Arrays.stream(proof.ranking.groups())
            .filter(group -> group.length > 1)
            .filter(
                group -> (long) BYTES_PER_ENTRY * group.length * graph.nodes <= memory / threads)
            .sorted(Comparator.comparingInt(group -> -group.length))
            .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
    BitSet dominated = new BitSet();
    Workers.run(
        Math.max(1, Math.min(threads, groups.size())),
        worker -> {
          InterchangeDominance trades = new InterchangeDominance(graph);
          for (int[] group = groups.poll(); group != null; group = groups.poll()) {
            trades.examine(group, proof);
          }
          synchronized (dominated) {
            dominated.or(trades.dominated);
          }
        });
    return dominated;
  }

  /** Takes the pairs that are far apart in rank first, as they rule out the most. */
  private void examine(int[] group, ProofContext proof) {
    InterchangeCosts values = new InterchangeCosts(graph, group, proof.exact, proof.deadline);
    Turns[] turns = turns(group);
    long[] first = new long[graph.nodes];
    long[] second = new long[graph.nodes];
    for (int distance = group.length - 1; distance > 0; distance--) {
      for (int t = 0, u = distance; u < group.length; t++, u++) {
        proof.deadline.check();
        if (turns[t].count == 0 || turns[u].count == 0) {
          dominated.set(0, graph.arcs());
          return;
        }
        if (turns[t].last() < turns[u].nodes[0] || turns[u].last() < turns[t].nodes[0]) {
          boolean tFirst = turns[t].last() < turns[u].nodes[0];
          turns[t].takeRoom(!tFirst);
          turns[u].takeRoom(tFirst);
        } else {
          InterchangeCosts.Pair pair = values.pair(t, u);
          pair.least(1, turns[t].nodes, turns[t].count, first);
          pair.least(-1, turns[u].nodes, turns[u].count, second);
          place(turns[t], first, turns[u], second, true);
          place(turns[u], second, turns[t], first, false);
        }
        turns[t].dropCrowded(dominated);
        turns[u].dropCrowded(dominated);
      }
    }
    proof.states.add((long) graph.nodes * group.length);
  }

  private Turns[] turns(int[] group) {
    int[] numbers = new int[graph.costs.size];
    Arrays.fill(numbers, -1);
    Turns[] turns = new Turns[group.length];
    for (int i = 0; i < group.length; i++) {
      numbers[group[i]] = i;
      turns[i] = new Turns(graph.nodes);
    }
    for (int node = 0; node < graph.nodes; node++) {
      int played = graph.count(node, group);
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (numbers[graph.players[arc]] >= 0) {
          turns[numbers[graph.players[arc]]].add(
              node, arc, graph.heads[arc], played, group.length - 1 - played);
        }
      }
    }
    return turns;
  }

  /**
   * For each turn of t, takes up room on the side where u has to be. Each member comes with the
   * least, at each of its turns, of its own cost less the other's.
   */
  private void place(Turns t, long[] ofT, Turns u, long[] ofU, boolean tRanksFirst) {
    int from = Math.min(t.nodes[0], u.nodes[0]);
    int to = horizon[Math.max(t.last(), u.last())];
    Arrays.fill(after, from, to + 1, NO_TURN);
    Arrays.fill(before, from, to + 1, NO_TURN);
    for (int i = 0; i < u.count; i++) {
      after[u.nodes[i]] = -ofU[i];
      before[u.heads[i]] = larger(before[u.heads[i]], -ofU[i]);
    }
    sweepBackward(firstEdge[t.nodes[0]], firstEdge[u.last()]);
    sweepForward(firstEdge[u.nodes[0]], firstEdge[t.last()]);
    long tieAfter = tRanksFirst ? 0 : 1;
    for (int i = 0; i < t.count; i++) {
      int notAfter = (int) ((after[t.heads[i]] - ofT[i] - tieAfter) >>> 63);
      int notBefore = (int) ((before[t.nodes[i]] - ofT[i] - (1 - tieAfter)) >>> 63);
      t.roomAfter[i] -= notBefore;
      t.roomBefore[i] = (t.roomBefore[i] - notAfter) | -(notAfter & notBefore);
    }
  }

  private void sweepBackward(int first, int end) {
    for (int edge = end - 1; edge >= first; edge--) {
      after[tails[edge]] = larger(after[tails[edge]], after[heads[edge]]);
    }
  }

  private void sweepForward(int first, int end) {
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
  private static final class Turns {
    final int[] nodes;
    final int[] arcs;
    final int[] heads;
    final int[] roomBefore;
    final int[] roomAfter;
    int count;

    Turns(int most) {
      nodes = new int[most];
      arcs = new int[most];
      heads = new int[most];
      roomBefore = new int[most];
      roomAfter = new int[most];
    }

    int last() {
      return nodes[count - 1];
    }

    void add(int node, int arc, int head, int earlier, int later) {
      nodes[count] = node;
      arcs[count] = arc;
      heads[count] = head;
      roomBefore[count] = earlier;
      roomAfter[count++] = later;
    }

    void takeRoom(boolean earlier) {
      int[] room = earlier ? roomBefore : roomAfter;
      for (int i = 0; i < count; i++) {
        room[i]--;
      }
    }

    void dropCrowded(BitSet dominated) {
      int end = count;
      count = 0;
      while (count < end && (roomBefore[count] | roomAfter[count]) >= 0) {
        count++;
      }
      for (int i = count; i < end; i++) {
        if ((roomBefore[i] | roomAfter[i]) < 0) {
          dominated.set(arcs[i]);
        } else {
          add(nodes[i], arcs[i], heads[i], roomBefore[i], roomAfter[i]);
        }
      }
    }
  }
}
