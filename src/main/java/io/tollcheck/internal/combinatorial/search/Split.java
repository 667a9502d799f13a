package io.tollcheck.internal.combinatorial.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Divides the orders of a graph of counts in two, by the arcs that each half does without. */
record Split(BitSet notInOne, BitSet notInOther) {
  /**
   * Returns a split that parts the given paths, or failing that any split at all. There is none
   * only if each player has its arcs in a single layer.
   */
  static Optional<Split> of(Graph graph, List<int[]> paths) {
    int[] layers = new int[graph.nodes];
    for (int node = 0; node < graph.nodes; node++) {
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        layers[graph.heads[arc]] = layers[node] + 1;
      }
    }
    return byCount(graph, layers, paths).or(() -> byTurn(graph, layers));
  }

  /**
   * A gap remains where the bound mixes paths that fill the facilities in different sequences, each
   * using the cheap players when they help most. So this asks how many of a group have played after
   * some turn, where the paths differ most, weighted by what is still to pay.
   */
  private static Optional<Split> byCount(Graph graph, int[] layers, List<int[]> paths) {
    Costs costs = graph.costs;
    double[][] sums = new double[costs.size][costs.groups.length];
    double[][] squares = new double[costs.size][costs.groups.length];
    double[] toPay = new double[costs.size];
    for (int[] path : paths) {
      int[] counts = new int[costs.groups.length];
      for (int layer = 0; layer < costs.size; layer++) {
        for (int g = 0; g < counts.length; g++) {
          sums[layer][g] += counts[g];
          squares[layer][g] += (double) counts[g] * counts[g];
        }
        counts[costs.groupOf[path[layer]]]++;
      }
    }
    for (int[] path : paths) {
      Loads loads = new Loads(costs);
      for (int layer = 0; layer < costs.size; layer++) {
        toPay[layer] += (double) loads.cost(path[layer]);
        loads.play(path[layer]);
      }
    }
    for (int layer = costs.size - 2; layer >= 0; layer--) {
      toPay[layer] += toPay[layer + 1];
    }
    double bestScore = 0;
    int bestLayer = 0;
    int bestGroup = 0;
    for (int layer = 1; layer < costs.size; layer++) {
      for (int g = 0; g < costs.groups.length; g++) {
        double spread = squares[layer][g] * paths.size() - sums[layer][g] * sums[layer][g];
        double score = spread * (1 + toPay[layer - 1]);
        if (score > bestScore) {
          bestScore = score;
          bestLayer = layer;
          bestGroup = g;
        }
      }
    }
    int layer = bestLayer;
    int[] group = costs.groups[bestGroup];
    int most = (int) (sums[layer][bestGroup] / paths.size());
    return proper(
        arcsFrom(graph, node -> layers[node] == layer && graph.count(node, group) > most),
        arcsFrom(graph, node -> layers[node] == layer && graph.count(node, group) <= most));
  }

  /** Asks whether the player with the longest span of turns plays in its first half. */
  private static Optional<Split> byTurn(Graph graph, int[] layers) {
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

  private static BitSet arcsFrom(Graph graph, IntPredicate nodes) {
    BitSet arcs = new BitSet();
    for (int node = 0; node < graph.nodes; node++) {
      if (nodes.test(node)) {
        arcs.set(graph.firstArc[node], graph.firstArc[node + 1]);
      }
    }
    return arcs;
  }

  private static Optional<Split> proper(BitSet one, BitSet other) {
    return one.isEmpty() || other.isEmpty() ? Optional.empty() : Optional.of(new Split(one, other));
  }
}
