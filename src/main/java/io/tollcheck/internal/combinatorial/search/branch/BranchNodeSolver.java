package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.heuristic.InsertionDescent;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.proof.InterchangeDominance;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * The work on one branch. It gets multipliers of its own, loses the arcs that its bound or {@link
 * InterchangeDominance} rule out, and is settled if few enough sets remain. Otherwise it is {@link
 * ArcDisjunction}.
 */
final class BranchNodeSolver {
  private static final int LINES_PER_ROUND = 20;
  private static final int PLAYERS_PER_ROUND_OF_PATIENCE = 30;

  /** A round of tuning counts as progress if it closes this fraction of the gap. */
  private static final double PROGRESS = 0.05;

  /** Trades are looked at again as long as they remove this fraction of the arcs. */
  private static final double SHRINKAGE = 0.2;

  /** A zoom's floats can be trusted until the gap has shrunk by this factor. */
  private static final double SHARPNESS = 50;

  private static final long BYTES_PER_BIG_INTEGER = 100;

  private final ProofContext proof;
  private final Incumbent incumbent;
  private final DecisionDiagram graph;
  private final int threads;
  private final long memory;

  BranchNodeSolver(ProofContext proof, DecisionDiagram graph, int threads, long memory) {
    this.threads = threads;
    this.proof = proof;
    this.graph = graph;
    this.memory = memory;
    incumbent = proof.incumbent;
  }

  /** Uses up the graph, reports its bounds, and returns its halves, or nothing if it is settled. */
  List<DecisionDiagram> halves(LongConsumer bounds) {

    graph.prune(incumbent.threshold());
    if (graph.isEmpty()) {
      return List.of();
    }
    ShorRAlgorithm ascent = tune(bounds);
    if (!graph.isEmpty() && proof.tactics.heuristics()) {
      int[] order = repaired(graph.shortestPath());
      incumbent.offer(order, new InsertionDescent(proof.costs).improve(order, proof.deadline));
    }
    removeTrades();
    if (graph.isEmpty()) {
      return List.of();
    }
    boolean ties = incumbent.ties(graph.toGo(0));
    long exactBytes = BYTES_PER_BIG_INTEGER + proof.bestCost().bitLength() / Byte.SIZE;
    if (ties
        && 2 * exactBytes * graph.arcs() <= memory
        && IterativeDualRefinement.settles(proof, graph)) {
      return List.of();
    }
    // Rounded bounds cannot tell ties apart, so splitting them would only repeat work.
    boolean whole = ties || proof.costs.size <= proof.tactics.smallPart();
    int direct = whole ? Integer.MAX_VALUE : proof.tactics.directArcs();
    int mostArcs = Math.min(proof.arcsIn(memory / 2), direct);
    if (proof.settle(graph, Integer.MAX_VALUE, mostArcs) == ProofContext.SETTLED) {
      return List.of();
    }
    Optional<ArcDisjunction> split = ArcDisjunction.of(graph, ascent.recentPaths());
    if (split.isEmpty()) {
      // Each player has only one layer left, so there is one order at most.
      proof.settle(graph, Integer.MAX_VALUE, Integer.MAX_VALUE);
      return List.of();
    }
    DecisionDiagram other = new DecisionDiagram(graph);
    graph.prune(split.get().notInOne(), incumbent.threshold());
    other.prune(split.get().notInOther(), incumbent.threshold());
    return Stream.of(graph, other).filter(half -> !half.isEmpty()).toList();
  }

  private ShorRAlgorithm tune(LongConsumer bounds) {
    ShorRAlgorithm ascent = new ShorRAlgorithm(proof, graph.zoom(), incumbent.cost());
    int patience = 2 + proof.costs.size / PLAYERS_PER_ROUND_OF_PATIENCE;
    double zoomedArcs = graph.arcs();
    double zoomedGap = gap();
    for (int stalls = 0; stalls < patience; ) {
      double before = gap();
      ascent.climb(LINES_PER_ROUND);
      if (ascent.best() != graph.multipliers()) {
        bounds.accept(graph.retune(ascent.best(), incumbent.threshold()));
      }
      if (graph.isEmpty() || incumbent.ties(graph.toGo(0))) {
        break;
      }
      stalls = before - gap() > PROGRESS * before ? 0 : stalls + 1;
      if (graph.arcs() < zoomedArcs / 2 || gap() < zoomedGap / SHARPNESS) {
        ascent.refocus(graph.zoom());
        zoomedArcs = graph.arcs();
        zoomedGap = gap();
      }
    }
    return ascent;
  }

  private double gap() {
    return Math.max(1, (double) (incumbent.threshold() - graph.toGo(0)));
  }

  private void removeTrades() {
    double before = Double.POSITIVE_INFINITY;
    while (!graph.isEmpty() && graph.arcs() < before * (1 - SHRINKAGE)) {
      before = graph.arcs();
      graph.prune(
          InterchangeDominance.dominated(graph, proof, threads, memory), incumbent.threshold());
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
