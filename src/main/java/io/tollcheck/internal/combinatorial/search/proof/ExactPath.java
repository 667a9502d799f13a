package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.ExactCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import java.math.BigInteger;

/** The last step of a proof: the shortest path, in exact numbers, among the orders that remain. */
public final class ExactPath {
  private static final int POLL_MASK = (1 << 8) - 1;

  private ExactPath() {}

  /** Returns the cheapest order of a graph that is not empty, and whose paths are all orders. */
  public static int[] cheapest(DecisionDiagram graph, ExactCosts exact, Deadline deadline) {
    BigInteger[] toGo = new BigInteger[graph.nodes];
    int[] bestArc = new int[graph.nodes];
    toGo[graph.nodes - 1] = BigInteger.ZERO;
    Loads loads = new Loads(graph.costs);
    for (int node = graph.nodes - 2; node >= 0; node--) {
      if ((node & POLL_MASK) == 0) {
        deadline.check();
      }
      loads.moveTo(graph.sets, node);
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        BigInteger total = toGo[graph.heads[arc]].add(exact.cost(graph.players[arc], loads));
        if (arc == graph.firstArc[node] || total.compareTo(toGo[node]) < 0) {
          toGo[node] = total;
          bestArc[node] = arc;
        }
      }
    }
    int[] order = new int[graph.costs.size];
    for (int turn = 0, node = 0; turn < order.length; turn++) {
      order[turn] = graph.players[bestArc[node]];
      node = graph.heads[bestArc[node]];
    }
    return order;
  }
}
