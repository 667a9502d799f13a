package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import io.tollcheck.internal.combinatorial.search.proof.ProofTree;
import io.tollcheck.internal.combinatorial.search.relaxation.CountRefinement;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Branch and bound on decision diagrams. The threads take open branches from one list, lowest bound
 * first, and put back what a round of {@link BranchNodeSolver} leaves of each. When memory runs
 * short, the branches with the highest bounds give up their diagrams until their turn comes.
 */
public final class BranchAndBound {
  /** One diagram may take this part of the memory: a count holds two, with room to grow. */
  private static final int SHARES = 5;

  /** However large the heap, the tables of one diagram have to fit Java's arrays. */
  private static final long MOST_DIAGRAM_BYTES = 2_000_000_000;

  /** Work of so many states is worth starting threads for. */
  private static final long STATES_ALONE = 20_000;

  private final ProofContext proof;
  private final ProofTree root;
  private final long memory;
  private final List<BranchNodeSolver> waiting = new ArrayList<>();
  private final List<BranchNodeSolver> taken = new ArrayList<>();
  private volatile boolean abandoned;

  private BranchAndBound(ProofContext proof, Counters counters, long memory) {
    this.proof = proof;
    this.memory = memory;
    root = new ProofTree(proof, counters);
    waiting.add(new BranchNodeSolver(proof, root, diagramBytes(memory)));
  }

  private static long diagramBytes(long memory) {
    return Math.min(memory / SHARES, MOST_DIAGRAM_BYTES);
  }

  public static BranchAndBound byGroups(ProofContext proof, long memory) {
    return new BranchAndBound(proof, groups(proof), memory);
  }

  /** The same on {@linkplain Counters#reduced reduced costs}. It gives up at an exact tie. */
  public static BranchAndBound byReducedCosts(ProofContext proof, long memory, int threads) {
    return new BranchAndBound(proof, groups(proof).reduced(threads, proof.deadline), memory);
  }

  /** Counts groups, and breaks ties within each as the incumbent does. */
  private static Counters groups(ProofContext proof) {
    int[] order = proof.incumbent.order();
    int[][] groups = new int[proof.costs.groups.length][];
    Arrays.setAll(
        groups, g -> Arrays.stream(order).filter(p -> proof.costs.groupOf[p] == g).toArray());
    return new Counters(proof.costs, groups);
  }

  /** Counts each player alone, as far as the memory goes, so that each path is an order. */
  public static BranchAndBound bySets(ProofContext proof, long memory) {
    int[][] singles =
        IntStream.range(0, proof.costs.size).mapToObj(p -> new int[] {p}).toArray(int[][]::new);
    BranchAndBound search = new BranchAndBound(proof, new Counters(proof.costs, singles), memory);
    for (int counter : search.root.counters.ofGroup) {
      if (!search.root.diagram(1).isEmpty()) {
        search.root.count(new CountRefinement(counter, 1), diagramBytes(memory));
      }
    }
    return search;
  }

  /**
   * Settles all branches and concludes the proof, unless one has no step left to take.
   *
   * @param pastime a short task for a thread, given by its number, while all branches are taken
   */
  public Optional<ProofTree> run(int threads, IntConsumer pastime) {
    long before = proof.states.sum();
    while (isOpen() && proof.states.sum() - before < STATES_ALONE) {
      take().ifPresent(branch -> work(branch, 1));
    }
    Workers.run(
        isOpen() ? threads : 1,
        worker -> {
          boolean failed = true;
          try {
            while (isOpen()) {
              proof.deadline.check();
              take().ifPresentOrElse(branch -> work(branch, threads), () -> pastime.accept(worker));
            }
            failed = false;
          } finally {
            if (failed) {
              abandoned = true;
            }
          }
        });
    if (abandoned) {
      return Optional.empty();
    }
    proof.conclude();
    return Optional.of(root);
  }

  private void work(BranchNodeSolver branch, int threads) {
    branch
        .advance(isAlone() ? threads : 1, this::publish)
        .ifPresentOrElse(left -> replace(branch, left), () -> abandoned = true);
  }

  private synchronized boolean isOpen() {
    return !abandoned && !(waiting.isEmpty() && taken.isEmpty());
  }

  private synchronized boolean isAlone() {
    return waiting.isEmpty() && taken.size() == 1;
  }

  private synchronized Optional<BranchNodeSolver> take() {
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    // Added before it is removed, so that an exhausted heap cannot lose it.
    taken.add(waiting.get(waiting.size() - 1));
    return Optional.of(waiting.remove(waiting.size() - 1));
  }

  private synchronized void replace(BranchNodeSolver branch, List<BranchNodeSolver> left) {
    // These first: whatever fails in between, no order of interest is ever outside the lists.
    waiting.addAll(left);
    taken.remove(branch);
    if (!left.contains(branch)) {
      branch.tree.forgetDiagram();
    }
    waiting.sort(Comparator.comparingLong(open -> -open.bound));
    long held = waiting.stream().mapToLong(open -> open.tree.bytes()).sum();
    for (int i = 0; i < waiting.size() - 2 && held > memory / 2; i++) {
      held -= waiting.get(i).tree.bytes();
      waiting.get(i).tree.forgetDiagram();
    }
    publish();
  }

  /** An optimal order may also lie in a settled branch, but then the incumbent is no dearer. */
  private synchronized void publish() {
    // The list is not sorted if the heap ran out in another thread's replace.
    long least = Long.MAX_VALUE;
    for (BranchNodeSolver branch : waiting) {
      least = Math.min(least, branch.bound);
    }
    for (BranchNodeSolver branch : taken) {
      least = Math.min(least, branch.bound);
    }
    if (least < Long.MAX_VALUE) {
      proof.incumbent.raiseBound(least);
    }
  }
}
