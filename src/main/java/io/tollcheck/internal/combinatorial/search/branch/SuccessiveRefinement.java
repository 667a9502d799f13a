package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.heuristic.BackgroundLocalSearch;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.StateAggregation;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The proof by lattices. It raises the bound on ever finer ones, each starting from the multipliers
 * of the last, and hands each graph that they leave to {@link BranchAndBound}.
 */
public final class SuccessiveRefinement {
  private static final double FIRST_NODES = 4000;
  private static final double GROWTH = 12;
  private static final double ARCS_PER_PASS = 4e9;

  /** A pass over a lattice of this size is worth all threads. */
  private static final double LARGE = 1e5;

  private static final int PASSES_BEFORE_GROWTH = 4;
  private static final int MOST_PASSES = 16;

  private final ProofContext proof;
  private final BackgroundLocalSearch background;
  private final int threads;
  private final long memory;
  private final double finest;
  private final double largest;

  public SuccessiveRefinement(
      ProofContext proof, BackgroundLocalSearch background, int threads, long memory) {
    this.proof = proof;
    this.background = background;
    this.threads = threads;
    this.memory = memory;
    finest = StateAggregation.finest(proof.costs).nodes();
    double affordable = Math.min(ARCS_PER_PASS / proof.costs.size, memory / 2.0 / Long.BYTES);
    largest = Math.min(Math.min(finest, affordable), (double) proof.tactics.latticeNodes());
  }

  /** Tells whether the last lattice will be the finest, without which a proof is unlikely. */
  public boolean reachesFinest() {
    return largest == finest;
  }

  /** Goes on until the part is proved or no lattice is left. */
  public void climb() {
    long[] multipliers = new long[proof.costs.size];
    for (double nodes = 0; nodes < largest && !proof.incumbent.isProved(); ) {
      double next = Math.max(FIRST_NODES, nodes * GROWTH);
      nodes = next * Math.sqrt(GROWTH) >= largest ? largest : next;
      StateAggregation aggregation =
          StateAggregation.within(nodes, proof.costs, proof.incumbent.order());
      LagrangianDualSolver work =
          new LagrangianDualSolver(proof, aggregation, multipliers, proof.countArcsIn(memory));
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

  private Optional<DecisionDiagram> step(LagrangianDualSolver work, double nodes) {
    int passes = nodes == largest ? MOST_PASSES : PASSES_BEFORE_GROWTH;
    if (reachesFinest() && (threads == 1 || nodes <= FIRST_NODES || nodes >= LARGE)) {
      return work.next(passes, threads);
    }
    AtomicReference<Optional<DecisionDiagram>> graph = new AtomicReference<>(Optional.empty());
    background.beside(threads / 2, () -> graph.set(work.next(passes, threads - threads / 2)));
    return Objects.requireNonNull(graph.get());
  }

  private void branch(DecisionDiagram root, long boundElsewhere) {
    new BranchAndBound(proof, root, boundElsewhere, memory)
        .run(threads, worker -> background.search(worker).run(1, proof.deadline));
  }
}
