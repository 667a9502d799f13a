package io.tollcheck.internal.combinatorial.search;

import java.util.Arrays;
import java.util.Optional;

/**
 * Raises the bound on ever finer lattices, each starting from the multipliers of the last, until
 * few enough arcs are of interest to write them out. A pass over a lattice is dear, so the tuning
 * happens on its {@link Core}.
 */
final class LatticeStart {
  private static final double FIRST_NODES = 4000;
  private static final double GROWTH = 12;
  private static final double ARCS_PER_PASS = 4e9;
  private static final double LARGE = 1e6;
  private static final int MOST_CLIMBS = 12;
  private static final int MOST_LINES = 100;
  private static final int ROUNDS_BEFORE_GROWTH = 4;
  private static final int MOST_ROUNDS = 16;
  private static final int BEAM_WIDTH = 50;
  private static final int SMALL_GRAPH = 100_000;
  private static final double CORE_ARCS_PER_ROUND = 3e5;

  private final Proof proof;
  private final Costs costs;
  private final Incumbent incumbent;
  private final int mostArcs;
  private final double finest;
  private final double largest;
  private double nodes;
  private long[] multipliers;
  private Optional<Graph> graph = Optional.empty();

  LatticeStart(Proof proof, long memory) {
    this.proof = proof;
    costs = proof.costs;
    incumbent = proof.incumbent;
    mostArcs = proof.countArcsIn(memory);
    finest = Outline.finest(costs).nodes();
    double affordable = Math.min(ARCS_PER_PASS / costs.size, memory / 2.0 / Long.BYTES);
    largest = Math.min(Math.min(finest, affordable), (double) proof.tactics.latticeNodes());
    multipliers = new long[costs.size];
  }

  /** Tells whether the last lattice will be the finest, which nearly always leads to a graph. */
  boolean reachesFinest() {
    return largest == finest;
  }

  boolean hasNext() {
    return nodes < largest && graph.isEmpty() && !incumbent.isProved();
  }

  boolean isFirst() {
    return nodes == 0;
  }

  /** Tells whether the next lattice is worth all threads. */
  boolean isLarge() {
    return nextNodes() >= LARGE;
  }

  /** Returns the graph of counts, once one has fitted. */
  Optional<Graph> graph() {
    return graph;
  }

  /** Works on the next lattice. */
  void next(int threads) {
    nodes = nextNodes();
    boolean last = nodes == largest;
    Lattice lattice = new Lattice(costs, Outline.within(nodes, costs, incumbent.order()));
    Core core = new Core(lattice);
    boolean complete = lattice.outline.isComplete();
    double affordable = Math.max(SMALL_GRAPH, nodes / 5);
    long estimate = incumbent.cost();
    long[] trial = multipliers;
    long best = Long.MIN_VALUE;
    for (int round = 1; ; round++) {
      lattice.fill(trial, threads, proof.states, proof.deadline);
      long bound = lattice.toGo(0);
      incumbent.raiseBound(bound);
      if (bound > best) {
        best = bound;
        multipliers = trial;
      }
      if (complete
          && proof.tactics.heuristics()
          && round > 1
          && proof.settleAll(lattice, BEAM_WIDTH, mostArcs)) {
        return;
      }
      // Once the lattice confirms most of the core's bound, more rounds will not add much.
      boolean done =
          estimate - bound <= (incumbent.cost() - bound) / (complete ? 5 : 20)
              || round >= (last ? MOST_ROUNDS : ROUNDS_BEFORE_GROWTH);
      if (complete && (done || round > 1)) {
        int arcs = done && last ? mostArcs : (int) Math.min(mostArcs, affordable);
        graph = proof.counts(lattice, arcs);
        affordable *= 1.5;
      }
      if (done || graph.isPresent() || incumbent.isProved()) {
        return;
      }
      core.add(incumbent.order());
      core.widen(width(lattice.outline), proof.deadline);
      Ascent ascent = tuned(core.zoom(proof.deadline));
      estimate = ascent.bound();
      trial = lattice.outline.levelled(ascent.best());
    }
  }

  private double nextNodes() {
    double next = Math.max(FIRST_NODES, nodes * GROWTH);
    return next * Math.sqrt(GROWTH) >= largest ? largest : next;
  }

  private int width(Outline outline) {
    double arcsPerBeam = (double) Arrays.stream(outline.caps).sum() * costs.size / 2;
    double arcs = Math.min(CORE_ARCS_PER_ROUND, (double) mostArcs);
    return (int) Math.max(2, Math.min(arcs / (1 + arcsPerBeam), Math.sqrt(nodes)));
  }

  private Ascent tuned(Zoom core) {
    Ascent ascent = new Ascent(proof, core, incumbent.cost());
    for (int climb = 0; climb < MOST_CLIMBS; climb++) {
      long before = ascent.bound();
      ascent.climb(Math.min(MOST_LINES, costs.size));
      if (climb > 0 && ascent.bound() - before <= (ascent.bound() - core.originBound) / 50) {
        break;
      }
    }
    return ascent;
  }
}
