package io.tollcheck.internal.combinatorial.search;

import java.util.BitSet;

/**
 * The nodes of a large {@link Lattice} that have looked promising so far. Multipliers are tuned on
 * this small graph and then tried on the whole lattice, which shows the nodes that it still lacks.
 * Its paths are not all orders of interest, so it gives multipliers and never a bound.
 */
final class Core implements Relaxation {
  private final Costs costs;
  private final Lattice lattice;
  private final BitSet members = new BitSet();

  Core(Costs costs, Lattice lattice) {
    this.costs = costs;
    this.lattice = lattice;
  }

  /** Adds the nodes along an order. With one in it, the core's bound cannot grow without end. */
  void add(int[] order) {
    int node = 0;
    for (int player : order) {
      node += lattice.stride(player);
      members.set(node);
    }
  }

  /** Adds the nodes of a graph. */
  void add(Graph graph) {
    int[] counterparts = new int[graph.nodes];
    for (int node = 0; node < graph.nodes; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        counterparts[graph.heads[arc]] = counterparts[node] + lattice.stride(graph.players[arc]);
      }
      members.set(counterparts[node]);
    }
  }

  @Override
  public long[] multipliers() {
    return lattice.multipliers();
  }

  @Override
  public long toGo(int node) {
    return 0;
  }

  @Override
  public void turns(int node, Loads loads, Turn turn) {
    for (int[] group : costs.groups) {
      int head = node + lattice.stride(group[0]);
      if (!loads.hasPlayed(group[group.length - 1]) && members.get(head)) {
        for (int player : group) {
          turn.accept(player, loads.cost(player), head);
        }
      }
    }
  }
}
