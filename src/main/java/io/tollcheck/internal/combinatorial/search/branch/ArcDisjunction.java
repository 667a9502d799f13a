package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.relaxation.CountDisjunction;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Divides the orders of a graph of counts in two, by the arcs that each half does without. */
public record ArcDisjunction(BitSet notInOne, BitSet notInOther) {
  /**
   * Returns a split that parts the given paths, or failing that any split at all. There is none
   * only if each player has its arcs in a single layer.
   */
  public static Optional<ArcDisjunction> of(DecisionDiagram graph, List<int[]> paths) {
    int[] layers = new int[graph.nodes];
    for (int node = 0; node < graph.nodes; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        layers[graph.heads[arc]] = layers[node] + 1;
      }
    }
    return CountDisjunction.between(paths, graph.costs)
        .flatMap(cut -> byCount(graph, layers, cut))
        .or(() -> byTurn(graph, layers));
  }

  private static Optional<ArcDisjunction> byCount(
      DecisionDiagram graph, int[] layers, CountDisjunction cut) {
    int[] group = cut.players(graph.costs);
    IntPredicate inLayer = node -> layers[node] == cut.layer();
    IntPredicate atMost = node -> graph.count(node, group) <= cut.most();
    return proper(
        arcsFrom(graph, inLayer.and(atMost.negate())), arcsFrom(graph, inLayer.and(atMost)));
  }

  /** Asks whether the player with the longest span of turns plays in its first half. */
  private static Optional<ArcDisjunction> byTurn(DecisionDiagram graph, int[] layers) {
    int[] first = new int[graph.costs.size];
    int[] last = new int[first.length];
    Arrays.fill(first, first.length);
    int widest = 0;
    for (int node = 0; node < graph.nodes; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        int player = graph.players[arc];
        first[player] = Math.min(first[player], layers[node]);
        last[player] = layers[node];
        widest = last[player] - first[player] > last[widest] - first[widest] ? player : widest;
      }
    }
    BitSet early = new BitSet();
    BitSet late = new BitSet();
    for (int node = 0; node < graph.nodes; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (graph.players[arc] == widest) {
          (2 * layers[node] <= first[widest] + last[widest] ? early : late).set(arc);
        }
      }
    }
    return proper(early, late);
  }

  private static BitSet arcsFrom(DecisionDiagram graph, IntPredicate nodes) {
    BitSet arcs = new BitSet();
    for (int node = 0; node < graph.nodes; node++) {
      if (nodes.test(node)) {
        arcs.set(graph.firstArc[node], graph.firstArc[node + 1]);
      }
    }
    return arcs;
  }

  private static Optional<ArcDisjunction> proper(BitSet one, BitSet other) {
    return one.isEmpty() || other.isEmpty()
        ? Optional.empty()
        : Optional.of(new ArcDisjunction(one, other));
  }
}
