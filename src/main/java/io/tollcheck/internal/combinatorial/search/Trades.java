package io.tollcheck.internal.combinatorial.search;

import static io.tollcheck.internal.combinatorial.search.TradeValues.UNSIGNED;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the arcs of a graph of counts that the {@link Ranking}'s first optimal order cannot use,
 * because two members of a group would do better to trade turns.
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
final class Trades {
  private static final long NO_TURN = Long.MIN_VALUE / 2;
  private static final int BYTES_PER_ENTRY = 28;

  private final Graph graph;
  private final BitSet dominated = new BitSet();

  /** Each node's distinct heads, in the layout of the graph's arcs. */
  private final int[] firstEdge;

  private final int[] edges;

  /** By node: the largest D of u's turns on one side of it, and that difference's signature. */
  private final long[] largest;

  private final long[] signatures;

  private Trades(Graph graph) {
    this.graph = graph;
    firstEdge = new int[graph.nodes + 1];
    IntArrayList heads = new IntArrayList();
    for (int node = 0; node < graph.nodes; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (arc == graph.firstArc[node] || graph.heads[arc] != graph.heads[arc - 1]) {
          heads.add(graph.heads[arc]);
        }
      }
      firstEdge[node + 1] = heads.size();
    }
    edges = heads.elements();
    largest = new long[graph.nodes];
    signatures = new long[graph.nodes];
  }

  /** Returns the dominated arcs; a group whose tables do not fit the memory is passed over. */
  static BitSet dominated(
      Graph graph, ExactCosts exact, Ranking ranking, long memory, Deadline deadline) {
    Trades trades = new Trades(graph);
    for (int[] group : ranking.groups()) {
      if (group.length > 1 && (long) BYTES_PER_ENTRY * group.length * graph.nodes <= memory) {
        trades.new Group(group, new TradeValues(graph, group, exact, deadline)).examine(deadline);
      }
    }
    return trades.dominated;
  }

  /** The turns of one group, whose members are numbered by rank. */
  private final class Group {
    private final int[] members;
    private final TradeValues values;

    /** By member and node: its arc, or -1. */
    private final int[][] arcs;

    /** By member: the nodes at which it has an arc, in increasing order. */
    private final int[][] turns;

    private int t;
    private int u;
    private long differences;
    private long error;

    Group(int[] members, TradeValues values) {
      this.members = members;
      this.values = values;
      int[] numbers = new int[graph.costs.size];
      Arrays.fill(numbers, -1);
      arcs = new int[members.length][graph.nodes];
      IntArrayList[] nodes = new IntArrayList[members.length];
      for (int i = 0; i < members.length; i++) {
        numbers[members[i]] = i;
        Arrays.fill(arcs[i], -1);
        nodes[i] = new IntArrayList();
      }
      for (int node = 0; node < graph.nodes; node++) {
        for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
          int i = numbers[graph.players[arc]];
          if (i >= 0) {
            arcs[i][node] = arc;
            nodes[i].add(node);
          }
        }
      }
      turns = Arrays.stream(nodes).map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    void examine(Deadline deadline) {
      if (Arrays.stream(turns).anyMatch(nodes -> nodes.length == 0)) {
        dominated.set(0, graph.arcs());
        return;
      }
      int[] played = new int[graph.nodes];
      Arrays.setAll(played, node -> graph.count(node, members));
      for (t = 0; t < members.length; t++) {
        int[] roomBefore = Arrays.stream(turns[t]).map(node -> played[node]).toArray();
        int[] roomAfter = Arrays.stream(roomBefore).map(n -> members.length - 1 - n).toArray();
        for (u = 0; u < members.length; u++) {
          deadline.check();
          if (u != t) {
            place(roomBefore, roomAfter);
          }
        }
        for (int i = 0; i < turns[t].length; i++) {
          if (roomBefore[i] < 0 || roomAfter[i] < 0) {
            dominated.set(arcs[t][turns[t][i]]);
          }
        }
      }
    }

    /** For each turn of t, takes up room on the side where u has to be. */
    private void place(int[] roomBefore, int[] roomAfter) {
      int[] own = turns[t];
      int first = turns[u][0];
      int last = turns[u][turns[u].length - 1];
      if (last < own[0] || first > own[own.length - 1]) {
        int[] room = last < own[0] ? roomBefore : roomAfter;
        Arrays.setAll(room, i -> room[i] - 1);
        return;
      }
      Costs costs = graph.costs;
      differences = values.differences(t, u);
      int rivals = costs.gaps[members[t]].length + costs.gaps[members[u]].length;
      error = costs.error == 0 ? 0 : 2L * Costs.MARGIN_ERROR * rivals;
      boolean[] fitsAfter = new boolean[own.length];
      sweepBackward(own[0], last);
      for (int i = 0; i < own.length; i++) {
        int head = graph.heads[arcs[t][own[i]]];
        fitsAfter[i] = head <= last && allows(head, own[i], t < u);
      }
      sweepForward(first, own[own.length - 1]);
      for (int i = 0; i < own.length; i++) {
        boolean fitsBefore = own[i] >= first && allows(own[i], own[i], u < t);
        roomAfter[i] -= fitsBefore ? 0 : 1;
        roomBefore[i] -= fitsAfter[i] ? 0 : fitsBefore ? 1 : members.length;
      }
    }

    private void sweepBackward(int from, int to) {
      for (int node = to; node >= from; node--) {
        largest[node] = arcs[u][node] >= 0 ? difference(node) : NO_TURN;
        signatures[node] = arcs[u][node] >= 0 ? signature(node) : UNSIGNED;
        for (int e = firstEdge[node]; e < firstEdge[node + 1]; e++) {
          if (edges[e] <= to) {
            raise(node, largest[edges[e]], signatures[edges[e]]);
          }
        }
      }
    }

    private void sweepForward(int from, int to) {
      Arrays.fill(largest, from, to + 1, NO_TURN);
      Arrays.fill(signatures, from, to + 1, UNSIGNED);
      for (int node = from; node < to; node++) {
        for (int e = firstEdge[node]; e < firstEdge[node + 1]; e++) {
          if (edges[e] <= to) {
            raise(edges[e], largest[node], signatures[node]);
          }
        }
        if (arcs[u][node] >= 0 && graph.heads[arcs[u][node]] <= to) {
          raise(graph.heads[arcs[u][node]], difference(node), signature(node));
        }
      }
    }

    /** A maximum keeps its signature only while rounding leaves no doubt which one it is. */
    private void raise(int node, long value, long signature) {
      long lead = value - largest[node];
      if (lead > error) {
        largest[node] = value;
        signatures[node] = signature;
      } else if (lead >= -error) {
        largest[node] = Math.max(value, largest[node]);
        signatures[node] = signature == signatures[node] ? signature : UNSIGNED;
      }
    }

    /** Tells whether u's best turn, as seen from one node, can go with t's turn at another. */
    private boolean allows(int seenFrom, int node, boolean inRankOrder) {
      long change = largest[seenFrom] - difference(node);
      if (Math.abs(change) > error) {
        return change > 0;
      }
      boolean ties =
          error == 0
              || (signatures[seenFrom] != UNSIGNED && signatures[seenFrom] == signature(node));
      return inRankOrder || !ties;
    }

    private long difference(int node) {
      return values.paid[t][node] - values.paid[u][node];
    }

    private long signature(int node) {
      return values.signature(t, u, differences, node);
    }
  }
}
