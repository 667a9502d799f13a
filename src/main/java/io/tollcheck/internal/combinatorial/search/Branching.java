package io.tollcheck.internal.combinatorial.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Branch and bound on graphs of counts. The threads take open branches from one list, lowest bound
 * first, and put back the halves of each that {@link BranchWork} cannot settle.
 */
final class Branching {
  private static final class Branch {
    final Graph graph;
    final int arcsHeld;
    final int depth;
    long bound;
    boolean taken;

    Branch(Graph graph, int depth, long inherited) {
      this.depth = depth;
      this.graph = graph;
      bound = Math.max(inherited, graph.toGo(0));
      arcsHeld = graph.heads.length;
    }
  }

  private final Proof proof;
  private final long memory;
  private final List<Branch> open = new ArrayList<>();
  private volatile boolean abandoned;

  Branching(Proof proof, Graph root, long memory) {
    this.proof = proof;
    this.memory = memory;
    open.add(new Branch(root, 0, 0));
  }

  /**
   * Takes at most so many steps with each thread, and concludes the proof if no branch is left.
   *
   * @param pastime a short task for a thread, given by its number, while all branches are taken
   */
  void run(int threads, long steps, IntConsumer pastime) {
    Workers.run(
        threads,
        worker -> {
          boolean failed = true;
          try {
            for (long step = 0; step < steps && !abandoned && !isDone(); step++) {
              proof.deadline.check();
              take().ifPresentOrElse(b -> work(b, memory / threads), () -> pastime.accept(worker));
            }
            failed = false;
          } finally {
            if (failed) {
              abandoned = true;
            }
          }
        });
    if (isDone()) {
      proof.conclude();
    }
  }

  private void work(Branch branch, long ownMemory) {
    replace(
        branch,
        new BranchWork(proof, branch.graph, branch.depth, ownMemory)
            .halves(bound -> raise(branch, bound)));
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

  private synchronized void replace(Branch branch, List<Graph> halves) {
    // Halves first: whatever fails in between, no order of interest is ever outside the list.
    halves.forEach(half -> open.add(new Branch(half, branch.depth + 1, branch.bound)));
    open.remove(branch);
    publish();
  }

  private synchronized void raise(Branch branch, long bound) {
    branch.bound = Math.max(branch.bound, bound);
    publish();
  }

  /** An optimal order may also lie in a settled branch, but then the incumbent is no dearer. */
  private void publish() {
    open.stream().mapToLong(branch -> branch.bound).min().ifPresent(proof.incumbent::raiseBound);
  }
}
