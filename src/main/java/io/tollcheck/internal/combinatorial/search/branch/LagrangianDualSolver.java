package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.CountDisjunction;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.FloatDualFunction;
import io.tollcheck.internal.combinatorial.search.relaxation.RestrictedStateSpace;
import io.tollcheck.internal.combinatorial.search.relaxation.StateAggregation;
import io.tollcheck.internal.combinatorial.search.relaxation.StateSpaceRegion;
import io.tollcheck.internal.combinatorial.search.relaxation.StateSpaceRelaxation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The work on one {@link StateSpaceRelaxation}: it tunes the multipliers until few enough arcs are
 * of interest to write them out. A pass over the lattice is dear, so the tuning happens on its
 * {@link RestrictedStateSpace}. If too many arcs remain in the finest lattice, that is cut into
 * {@link StateSpaceRegion}s, which are taken lowest bound first.
 */
final class LagrangianDualSolver {
  private static final int MOST_CLIMBS = 12;
  private static final int MOST_LINES = 100;
  private static final int BEAM_WIDTH = 50;
  private static final double CORE_ARCS_PER_ROUND = 3e5;

  /** A graph of this size is not worth another pass. */
  private static final int SMALL_GRAPH = 100_000;

  /** Once a lattice is cut, a graph may take only a share of the memory, as failing is dear. */
  private static final int SHARES = 8;

  /** A gap of one part in this many is beyond the floats of the core. */
  private static final long NARROW_RATIO = 100_000;

  private static final class Open {
    final StateSpaceRegion region;
    long[] multipliers;
    long bound;
    List<int[]> paths = List.of();

    Open(StateSpaceRegion region, long[] multipliers, long bound) {
      this.region = region;
      this.multipliers = multipliers;
      this.bound = bound;
    }
  }

  private final ProofContext proof;
  private final Incumbent incumbent;
  private final StateSpaceRelaxation lattice;
  private final RestrictedStateSpace core;
  private final boolean complete;
  private final boolean finest;
  private final int mostArcs;
  private final int graphArcs;
  private final Open root;
  private final PriorityQueue<Open> open =
      new PriorityQueue<>(Comparator.comparingLong(region -> region.bound));
  private boolean stuck;

  LagrangianDualSolver(
      ProofContext proof, StateAggregation aggregation, long[] multipliers, int mostArcs) {
    this.proof = proof;
    this.mostArcs = mostArcs;
    graphArcs = Math.min(mostArcs, proof.tactics.graphArcs());
    incumbent = proof.incumbent;
    lattice = new StateSpaceRelaxation(proof.costs, aggregation);
    core = new RestrictedStateSpace(lattice);
    complete = aggregation.isComplete();
    finest = complete && aggregation.teams.length == proof.costs.groups.length;
    root = new Open(StateSpaceRegion.ALL, multipliers, Long.MIN_VALUE);
    open.add(root);
  }

  boolean hasNext() {
    return !stuck && !open.isEmpty();
  }

  /** Tells whether each order of interest is settled, or lies in a graph that was handed out. */
  boolean isExhausted() {
    return !stuck && open.isEmpty();
  }

  /** Returns a bound on the regions that are still open. */
  long bound() {
    return open.isEmpty() ? Long.MAX_VALUE : open.element().bound;
  }

  /** Returns the best multipliers for the lattice as a whole. */
  long[] multipliers() {
    return root.multipliers;
  }

  /** Works on one region for at most so many passes, and returns its graph if that is left. */
  Optional<DecisionDiagram> next(int passes, int threads) {
    Open current = open.remove();
    long estimate = incumbent.cost();
    long[] trial = current.multipliers;
    long best = Long.MIN_VALUE;

    for (int pass = 1; ; pass++) {
      if (pass > 1 || current != root) {
        ShorRAlgorithm ascent = tuned(core.zoom(current.region, trial, proof.deadline));
        current.paths = ascent.recentPaths();
        estimate = ascent.bound();
        trial = lattice.outline.levelled(ascent.best());
      }
      lattice.fill(trial, current.region, threads, proof.states, proof.deadline);
      long bound = lattice.toGo(0);
      current.multipliers = bound > best ? trial : current.multipliers;
      best = Math.max(best, bound);
      current.bound = Math.max(current.bound, bound);
      incumbent.raiseBound(Math.min(current.bound, bound()));
      boolean beams = complete && proof.tactics.heuristics() && !current.paths.isEmpty();
      if (current.bound > incumbent.threshold()
          || (beams && proof.settle(lattice, BEAM_WIDTH, mostArcs) == ProofContext.SETTLED)) {
        return Optional.empty();
      }
      // Once the lattice confirms most of the core's bound, more passes will not add much.
      boolean confirmed =
          !current.paths.isEmpty()
              && (isNarrow(current)
                  || estimate - bound <= (incumbent.cost() - bound) / (finest ? 5 : 20));
      if (complete && !current.paths.isEmpty()) {
        Optional<DecisionDiagram> graph = proof.counts(lattice, Math.min(SMALL_GRAPH, graphArcs));
        if (graph.isPresent()) {
          return graph;
        }
      }
      if (confirmed || pass >= passes) {
        return finish(current);
      }
      core.add(incumbent.order());
      core.widen(width(), proof.deadline);
    }
  }

  private Optional<DecisionDiagram> finish(Open current) {
    Optional<CountDisjunction> cut =
        finest ? CountDisjunction.between(current.paths, proof.costs) : Optional.empty();
    int arcs =
        finest && cut.isEmpty() ? mostArcs : graphArcs / (finest && current == root ? 1 : SHARES);
    boolean promising = finest || (complete && isNarrow(current));
    Optional<DecisionDiagram> graph = promising ? proof.counts(lattice, arcs) : Optional.empty();
    if (graph.isEmpty() && cut.isPresent()) {
      for (StateSpaceRegion half : current.region.halves(cut.get())) {
        open.add(new Open(half, current.multipliers, current.bound));
      }
    }
    stuck = graph.isEmpty() && cut.isEmpty();
    return graph;
  }

  private boolean isNarrow(Open region) {
    return incumbent.cost() - region.bound <= incumbent.cost() / NARROW_RATIO;
  }

  private int width() {
    double arcsPerBeam = (double) Arrays.stream(lattice.outline.caps).sum() * proof.costs.size / 2;
    double arcs = Math.min(CORE_ARCS_PER_ROUND, (double) mostArcs);
    return (int) Math.max(2, Math.min(arcs / (1 + arcsPerBeam), Math.sqrt(lattice.nodes())));
  }

  private ShorRAlgorithm tuned(FloatDualFunction dual) {
    ShorRAlgorithm ascent = new ShorRAlgorithm(proof, dual, incumbent.cost());
    long start = ascent.bound();
    for (int climb = 0; climb < MOST_CLIMBS; climb++) {
      long before = ascent.bound();
      ascent.climb(Math.min(MOST_LINES, proof.costs.size));
      if (climb > 0 && ascent.bound() - before <= (ascent.bound() - start) / 50) {
        break;
      }
    }
    return ascent;
  }
}
