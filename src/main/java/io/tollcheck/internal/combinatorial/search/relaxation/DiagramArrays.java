package io.tollcheck.internal.combinatorial.search.relaxation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The arrays of a {@link DecisionDiagram} while they grow. */
final class DiagramArrays {
  final LongArrayList sets = new LongArrayList();
  final IntArrayList firstArc = new IntArrayList();
  final IntArrayList players = new IntArrayList();
  final IntArrayList heads = new IntArrayList();
  final LongArrayList costs = new LongArrayList();

  int arcs() {
    return heads.size();
  }

  void addArc(int player, long cost, int head) {
    players.add(player);
    costs.add(cost);
    heads.add(head);
  }

  /** Gives the arcs of the nodes from this one on new heads, and drops those that get -1. */
  void redirect(int firstNode, int[] newHeads) {
    int kept = firstArc.getInt(firstNode);
    for (int node = firstNode; node < firstArc.size(); node++) {
      int end = node + 1 < firstArc.size() ? firstArc.getInt(node + 1) : arcs();
      for (int arc = firstArc.set(node, kept); arc < end; arc++) {
        int head = newHeads[heads.getInt(arc)];
        if (head >= 0) {
          players.set(kept, players.getInt(arc));
          costs.set(kept, costs.getLong(arc));
          heads.set(kept++, head);
        }
      }
    }
    players.size(kept);
    costs.size(kept);
    heads.size(kept);
  }
}
