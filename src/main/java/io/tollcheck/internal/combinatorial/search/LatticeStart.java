package io.tollcheck.internal.combinatorial.search;

import java.util.Optional;

/**
 * Tunes the multipliers until few enough of the {@link Lattice}'s arcs are of interest to write
 * them out. A pass over the lattice is dear, so the tuning happens on its {@link Core}.
 */
final class LatticeStart {
  private static final long NO_THRESHOLD = Long.MAX_VALUE / 4;
  private static final int MOST_CLIMBS = 8;
  private static final int BEAM_WIDTH = 50;
  private static final int SMALL_GRAPH = 100_000;

  private LatticeStart() {}

  /** Returns the graph, or nothing if the proof is complete or the graph will not fit. */
  static Optional<Graph> graph(Proof proof, int threads, long memory) {
    Costs costs = proof.costs;
    Incumbent incumbent = proof.incumbent;
    Lattice lattice = new Lattice(costs);
    Core core = new Core(costs, lattice);
    double nodes = Lattice.nodes(costs);
    int coreWidth = (int) Math.max(8, Math.min(200, Math.sqrt(nodes) / 20));
    int mostArcs = proof.arcsIn(memory);
    double affordable = Math.max(SMALL_GRAPH, nodes / 5);
    while (true) {
      core.add(incumbent.order());
      Optional<Graph> small = proof.counts(core, NO_THRESHOLD, Integer.MAX_VALUE, mostArcs);
      if (small.isEmpty()) {
        return Optional.empty();
      }
      long coreBound = tune(small.get(), proof);
      lattice.fill(small.get().multipliers(), threads, proof.deadline);
      incumbent.raiseBound(lattice.toGo(0));
      if (proof.tactics.heuristics() && proof.settleAll(lattice, BEAM_WIDTH, mostArcs)) {
        return Optional.empty();
      }
      // Once the lattice confirms most of the core's bound, more rounds will not shrink the graph.
      boolean confirmed = coreBound - lattice.toGo(0) <= (incumbent.cost() - lattice.toGo(0)) / 5;
      int arcs = confirmed ? mostArcs : (int) Math.min(mostArcs, affordable);
      Optional<Graph> whole = proof.counts(lattice, incumbent.threshold(), Integer.MAX_VALUE, arcs);
      if (whole.isPresent() || arcs == mostArcs) {
        return whole;
      }
      proof.counts(lattice, incumbent.threshold(), coreWidth, mostArcs).ifPresent(core::add);
      affordable *= 1.5;
    }
  }

  private static long tune(Graph core, Proof proof) {
    Ascent ascent = new Ascent(core, proof.incumbent.cost());
    for (int climb = 0; climb < MOST_CLIMBS; climb++) {
      long before = ascent.bound();
      ascent.climb(proof.costs.size, proof.deadline);
      if (climb > 0 && ascent.bound() - before <= (ascent.bound() - proof.incumbent.bound()) / 50) {
        break;
      }
    }
    return ascent.bound();
  }
}
