package io.tollcheck.internal.mip.precedence;

import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/**
 * The minimum degree ordering (Tinney and Walker, 1967), which makes a graph chordal with few new
 * edges: remove a vertex of least degree, join its neighbours, and repeat.
 */
final class MinDegreeElimination {
  private MinDegreeElimination() {}

  /** Uses the graph up, and tells the listener of each vertex with the neighbours that it has. */
  static void run(BitSet[] neighbours, ObjIntConsumer<int[]> listener) {
    int[] degrees = new int[neighbours.length];
    for (int v = 0; v < degrees.length; v++) {
      degrees[v] = neighbours[v].cardinality();
    }
    for (int round = 0; round < degrees.length; round++) {
      int next = 0;
      for (int v = 1; v < degrees.length; v++) {
        next = degrees[v] < degrees[next] ? v : next;
      }
      degrees[next] = Integer.MAX_VALUE;
      int[] around = neighbours[next].stream().toArray();
      listener.accept(around, next);
      for (int v : around) {
        neighbours[v].or(neighbours[next]);
        neighbours[v].clear(v);
        neighbours[v].clear(next);
        degrees[v] = neighbours[v].cardinality();
      }
    }
  }
}
