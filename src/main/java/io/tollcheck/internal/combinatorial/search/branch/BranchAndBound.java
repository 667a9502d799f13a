package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.model.Workers;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Branch and bound on graphs of counts. The threads take open branches from one list, lowest bound
 * first, and put back the halves of each that {@link BranchNodeSolver} cannot settle.
 */
final class BranchAndBound {
  private static final class Branch {
    final DecisionDiagram graph;
    final int arcsHeld;

    long bound;
    boolean taken;

    Branch(DecisionDiagram graph, long inherited) {
      this.graph = graph;
      bound = Math.max(inherited, graph.toGo(0));
      arcsHeld = graph.heads.length;
    }
  }

  private static final int SMALL_GRAPH = 20_000;
  private static final int BRANCHES_ALONE = 8;

  private final ProofContext proof;
  private final long boundElsewhere;
  private final long memory;
  private final List<Branch> open = new ArrayList<>();
  private volatile boolean abandoned;

  /** Starts on a graph, with a bound on the orders of interest that it does not hold. */
  BranchAndBound(ProofContext proof, DecisionDiagram root, long boundElsewhere, long memory) {
    this.boundElsewhere = boundElsewhere;
    this.proof = proof;
    this.memory = memory;
    open.add(new Branch(root, 0));
  }

  /**
   * Settles all branches. The first, and the first few of a small graph, are taken one at a time.
   *
   * @param pastime a short task for a thread, given by its number, while all branches are taken
   */
  void run(int threads, IntConsumer pastime) {
    boolean small = open.get(0).arcsHeld <= SMALL_GRAPH;
    for (int step = 0; step < (small ? BRANCHES_ALONE : 1); step++) {
      take().ifPresent(branch -> work(branch, small ? 1 : threads, memory));
    }
    Workers.run(
        isDone() ? 1 : threads,
        worker -> {
          boolean failed = true;
          try {
            while (!abandoned && !isDone()) {
              proof.deadline.check();
              take()
                  .ifPresentOrElse(b -> work(b, 1, memory / threads), () -> pastime.accept(worker));
            }
            failed = false;
          } finally {
            if (failed) {
              abandoned = true;
            }
          }
        });
  }

  private void work(Branch branch, int ownThreads, long ownMemory) {
    BranchNodeSolver work = new BranchNodeSolver(proof, branch.graph, ownThreads, ownMemory);
    replace(branch, work.halves(bound -> raise(branch, bound)));
  }

  private synchronized boolean isDone() {
    return open.isEmpty();
  }

  /** When memory runs short this takes the smallest branch, which ends soonest. */
  private synchronized Optional<Branch> take() {
    long held = open.stream().mapToLong(branch -> branch.arcsHeld).sum();
    Optional<Branch> next =
        open.stream()
            .filter(branch -> !branch.taken)
            .min(
                held > proof.countArcsIn(memory)
                    ? Comparator.comparingInt(branch -> branch.arcsHeld)
                    : Comparator.comparingLong(branch -> branch.bound));
    next.ifPresent(branch -> branch.taken = true);
    return next;
  }

  private synchronized void replace(Branch branch, List<DecisionDiagram> halves) {
    // Halves first: whatever fails in between, no order of interest is ever outside the list.
    halves.forEach(half -> open.add(new Branch(half, branch.bound)));
    open.remove(branch);
    publish();
  }

  private synchronized void raise(Branch branch, long bound) {
    branch.bound = Math.max(branch.bound, bound);
    publish();
  }

  /** An optimal order may also lie in a settled branch, but then the incumbent is no dearer. */
  private void publish() {
    open.stream()
        .mapToLong(branch -> branch.bound)
        .min()
        .ifPresent(bound -> proof.incumbent.raiseBound(Math.min(bound, boundElsewhere)));
  }
}
