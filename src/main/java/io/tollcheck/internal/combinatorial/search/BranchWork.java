package io.tollcheck.internal.combinatorial.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * The work on one branch. It gets multipliers of its own, loses the arcs that its bound or {@link
 * Trades} rule out, and is settled if few enough sets remain. Otherwise it is {@link Split}.
 */
final class BranchWork {
  private static final int LINES_PER_ROUND = 20;
  private static final int PLAYERS_PER_ROUND_OF_PATIENCE = 30;

  /** A round of tuning counts as progress if it closes this fraction of the gap. */
  private static final double PROGRESS = 0.05;

  /** Trades are looked at again as long as they remove this fraction of the arcs. */
  private static final double SHRINKAGE = 0.2;

  private final Proof proof;
  private final Incumbent incumbent;
  private final Graph graph;
  private final long memory;

  BranchWork(Proof proof, Graph graph, long memory) {
    this.proof = proof;
    this.graph = graph;
    this.memory = memory;
    incumbent = proof.incumbent;
  }

  /** Uses up the graph, reports its bounds, and returns its halves, or nothing if it is settled. */
  List<Graph> halves(LongConsumer bounds) {
    graph.prune(incumbent.threshold());
    if (graph.isEmpty()) {
      return List.of();
    }
    Ascent ascent = tune(bounds);
    if (!graph.isEmpty() && proof.tactics.heuristics()) {
      int[] order = repaired(graph.shortestPath());
      incumbent.offer(order, new Descent(proof.costs).improve(order, proof.deadline));
    }
    removeTrades();
    // No bound can tell ties apart, so splitting them would only repeat work.
    int direct = incumbent.ties(ascent.bound()) ? Integer.MAX_VALUE : proof.tactics.directArcs();
    int mostArcs = Math.min(proof.arcsIn(memory / 2), direct);
    if (graph.isEmpty() || proof.settle(graph, Integer.MAX_VALUE, mostArcs) == Proof.SETTLED) {
      return List.of();
    }
    Optional<Split> split = Split.of(graph, ascent.recentPaths());
    if (split.isEmpty()) {
      // Each player has only one layer left, so there is one order at most.
      proof.settle(graph, Integer.MAX_VALUE, Integer.MAX_VALUE);
      return List.of();
    }
    Graph other = new Graph(graph);
    graph.prune(split.get().notInOne(), incumbent.threshold());
    other.prune(split.get().notInOther(), incumbent.threshold());
    return Stream.of(graph, other).filter(half -> !half.isEmpty()).toList();
  }

  private Ascent tune(LongConsumer bounds) {
    Ascent ascent = new Ascent(graph, incumbent.cost());
    int patience = 2 + proof.costs.size / PLAYERS_PER_ROUND_OF_PATIENCE;
    for (int stalls = 0; stalls < patience && !graph.isEmpty(); ) {
      long before = ascent.bound();
      ascent.climb(LINES_PER_ROUND, proof.deadline);
      bounds.accept(ascent.bound());
      graph.prune(incumbent.threshold());
      double gap = Math.max(1, (double) (incumbent.threshold() - before));
      stalls = (double) (ascent.bound() - before) > PROGRESS * gap ? 0 : stalls + 1;
    }
    return ascent;
  }

  private void removeTrades() {
    double before = Double.POSITIVE_INFINITY;
    while (!graph.isEmpty() && graph.arcs() < before * (1 - SHRINKAGE)) {
      before = graph.arcs();
      graph.prune(
          Trades.dominated(graph, proof.exact, proof.ranking, memory / 2, proof.deadline),
          incumbent.threshold());
    }
  }

  /** Makes an order of a path, by giving each repeated turn to a member that was left out. */
  private int[] repaired(int[] path) {
    boolean[] inPath = new boolean[path.length];
    Arrays.stream(path).forEach(player -> inPath[player] = true);
    boolean[] seen = new boolean[path.length];
    for (int turn = 0; turn < path.length; turn++) {
      if (seen[path[turn]]) {
        int[] group = proof.ranking.groups()[proof.costs.groupOf[path[turn]]];
        path[turn] = Arrays.stream(group).filter(p -> !inPath[p]).findFirst().orElseThrow();
        inPath[path[turn]] = true;
      }
      seen[path[turn]] = true;
    }
    return path;
  }
}
