package io.tollcheck.internal.combinatorial.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;

/**
 * The search on one part: a first order, then the strongest proof that fits, and local search for
 * as long as there is none. Threads start only once a part has turned out to be hard.
 */
final class PartSearch {
  /** Beyond this neither the multipliers' matrix nor the exact tables stay small. */
  private static final int MOST_PLAYERS_TO_PROVE = 1000;

  private static final int TINY = 10;
  private static final int SMALL_GRAPH = 20_000;
  private static final int BRANCHES_ALONE = 8;
  private static final double ARCS_PER_PASS = 2e9;
  private static final double FIRST_TURN_COSTS = 2e6;
  private static final int FIRST_WIDTH = 64;

  private final Costs costs;
  private final Incumbent incumbent;
  private final Tactics tactics;
  private final int threads;
  private final long memory;
  private final LongAdder states;

  PartSearch(Part part, Tactics tactics, int threads, long memory, LongAdder states) {
    costs = new Costs(part);
    incumbent = new Incumbent(costs);
    this.tactics = tactics;
    this.threads = threads;
    this.memory = memory;
    this.states = states;
  }

  Incumbent incumbent() {
    return incumbent;
  }

  /** Searches until the part is proved or the time is up. Another call starts from the result. */
  void run(Duration time, Deadline outer) {
    Deadline deadline = outer.within(time).or(incumbent::isProved);
    LocalSearch first = new LocalSearch(costs, incumbent, 0);
    if (tactics.heuristics()) {
      first.run(1, deadline);
      long rounds = (long) Math.min(4.0 * costs.size, FIRST_TURN_COSTS / costs.size / costs.size);
      first.run(costs.size <= TINY ? 0 : rounds, deadline.within(time.dividedBy(4)));
    }
    try {
      if (costs.size <= MOST_PLAYERS_TO_PROVE) {
        prove(deadline);
      }
    } catch (Deadline.Passed e) {
      return;
    } catch (OutOfMemoryError e) {
      // Others share the heap, so the plan can fail. The proof's tables are garbage by now, and
      // the incumbent was valid at every step.
    }
    if (!deadline.passed()) {
      Workers.run(
          threads, i -> new LocalSearch(costs, incumbent, -1 - i).run(Long.MAX_VALUE, deadline));
    }
  }

  private void prove(Deadline deadline) {
    Proof proof = new Proof(costs, incumbent, tactics, states, deadline);
    int direct = Math.min(tactics.directArcs(), proof.arcsIn(memory));
    if (incumbent.isProved()
        || proof.settleAll(Relaxation.none(costs), Integer.MAX_VALUE, direct)) {
      return;
    }
    double nodes = Lattice.nodes(costs);
    if (nodes <= tactics.latticeNodes()
        && nodes * costs.size <= ARCS_PER_PASS
        && nodes * Long.BYTES <= memory / 2.0) {
      LatticeStart.graph(proof, threads, memory / 2).ifPresent(graph -> branch(proof, graph));
    } else {
      withoutLattice(proof);
    }
  }

  private void branch(Proof proof, Graph root) {
    boolean small = root.arcs() <= SMALL_GRAPH;
    Branching branching = new Branching(proof, root, memory);
    branching.run(1, small ? BRANCHES_ALONE : 0, worker -> {});
    if (!incumbent.isProved()) {
      LocalSearch[] pastimes =
          IntStream.rangeClosed(1, threads)
              .mapToObj(seed -> new LocalSearch(costs, incumbent, seed))
              .toArray(LocalSearch[]::new);
      branching.run(threads, Long.MAX_VALUE, worker -> pastimes[worker].run(1, proof.deadline));
    }
  }

  /** One thread widens a beam over the true sets, while the others look for better orders. */
  private void withoutLattice(Proof proof) {
    AtomicBoolean over = new AtomicBoolean();
    Workers.run(
        threads,
        worker -> {
          if (worker > 0) {
            new LocalSearch(costs, incumbent, worker)
                .run(Long.MAX_VALUE, proof.deadline.or(over::get));
            return;
          }
          try {
            int mostArcs = proof.arcsIn(memory);
            int width = FIRST_WIDTH;
            while (width <= mostArcs / costs.size / 8
                && !proof.settleAll(Relaxation.none(costs), width, mostArcs)) {
              width *= 4;
            }
          } finally {
            over.set(true);
          }
        });
  }
}
