package io.tollcheck.internal.combinatorial.search;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The proof by lattices. It raises the bound on ever finer ones, each starting from the multipliers
 * of the last, and hands each graph that they leave to {@link Branching}.
 */
final class Ladder {
  private static final double FIRST_NODES = 4000;
  private static final double GROWTH = 12;
  private static final double ARCS_PER_PASS = 4e9;

  /** A pass over a lattice of this size is worth all threads. */
  private static final double LARGE = 1e5;

  private static final int PASSES_BEFORE_GROWTH = 4;
  private static final int MOST_PASSES = 16;

  private final Proof proof;
  private final Companions companions;
  private final int threads;
  private final long memory;
  private final double finest;
  private final double largest;

  Ladder(Proof proof, Companions companions, int threads, long memory) {
    this.proof = proof;
    this.companions = companions;
    this.threads = threads;
    this.memory = memory;
    finest = Outline.finest(proof.costs).nodes();
    double affordable = Math.min(ARCS_PER_PASS / proof.costs.size, memory / 2.0 / Long.BYTES);
    largest = Math.min(Math.min(finest, affordable), (double) proof.tactics.latticeNodes());
  }

  /** Tells whether the last lattice will be the finest, without which a proof is unlikely. */
  boolean reachesFinest() {
    return largest == finest;
  }

  /** Goes on until the part is proved or no lattice is left. */
  void climb() {
    long[] multipliers = new long[proof.costs.size];
    for (double nodes = 0; nodes < largest && !proof.incumbent.isProved(); ) {
      double next = Math.max(FIRST_NODES, nodes * GROWTH);
      nodes = next * Math.sqrt(GROWTH) >= largest ? largest : next;
      Outline outline = Outline.within(nodes, proof.costs, proof.incumbent.order());
      LatticeWork work = new LatticeWork(proof, outline, multipliers, proof.countArcsIn(memory));
      while (work.hasNext()) {
        step(work, nodes)
            .filter(graph -> !graph.isEmpty())
            .ifPresent(graph -> branch(graph, work.bound()));
      }
      if (work.isExhausted()) {
        proof.conclude();
      }
      multipliers = work.multipliers();
    }
  }

  private Optional<Graph> step(LatticeWork work, double nodes) {
    int passes = nodes == largest ? MOST_PASSES : PASSES_BEFORE_GROWTH;
    if (reachesFinest() && (threads == 1 || nodes <= FIRST_NODES || nodes >= LARGE)) {
      return work.next(passes, threads);
    }
    AtomicReference<Optional<Graph>> graph = new AtomicReference<>(Optional.empty());
    companions.beside(threads / 2, () -> graph.set(work.next(passes, threads - threads / 2)));
    return Objects.requireNonNull(graph.get());
  }

  private void branch(Graph root, long boundElsewhere) {
    new Branching(proof, root, boundElsewhere, memory)
        .run(threads, worker -> companions.search(worker).run(1, proof.deadline));
  }
}
