package io.tollcheck.internal.combinatorial.search.pairwise;

import io.tollcheck.internal.combinatorial.search.heuristic.InsertionDescent;
import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Depth-first branch and bound on the arcs of {@link LinearOrderingModel}, for costs without
 * rounding.
 *
 * <p>The orders in which an arc points backward all pay its weight, which so joins the constant.
 * The others never pay it, so it may as well be huge. Either way they cost what they did, and a
 * {@link CyclePacking} of the changed weights bounds them. Once every arc is decided, all orders of
 * the branch cost the constant, and one that respects the forward arcs costs no more.
 */
public final class ArcBranching {
  private static final int PATIENCE = 3;

  private final ProofContext proof;
  private final LinearOrderingModel original;
  private final CycleSearch cycles;
  private final InsertionDescent descent;
  private final int size;
  private final long[][] weights;
  private final BitSet forward = new BitSet();
  private final BitSet backward = new BitSet();

  public ArcBranching(ProofContext proof, LinearOrderingModel preferences, CycleSearch cycles) {
    this.proof = proof;
    this.cycles = cycles;
    original = preferences;
    size = proof.costs.size;
    descent = new InsertionDescent(proof.costs);
    weights = Arrays.stream(preferences.weights).map(long[]::clone).toArray(long[][]::new);
  }

  /** Goes through all branches, backward first, and concludes the proof. */
  public void run() {
    IntArrayList decided = new IntArrayList();
    do {
      OptionalInt split = examine();
      if (split.isPresent()) {
        decided.push(split.getAsInt());
        backward.set(split.getAsInt());
      } else {
        while (!decided.isEmpty() && forward.get(decided.topInt())) {
          forward.clear(decided.popInt());
        }
        if (!decided.isEmpty()) {
          backward.clear(decided.topInt());
          forward.set(decided.topInt());
        }
      }
    } while (!decided.isEmpty());
    proof.conclude();
  }

  /** Returns the arc on which to split the current branch, or nothing if it is settled. */
  private OptionalInt examine() {
    long constant = original.constant;
    for (int arc : cycles.arcs) {
      constant += backward.get(arc) ? weight(arc) : 0;
      weights[arc / size][arc % size] =
          backward.get(arc) ? 0 : forward.get(arc) ? proof.costs.ceiling : weight(arc);
    }
    cycles.reweigh(new LinearOrderingModel(constant, weights));
    long bound = cycles.best(PATIENCE).bound();
    if (bound <= proof.incumbent.threshold()) {
      int[] order = byShortArcs();
      proof.incumbent.offer(order, descent.improve(order, proof.deadline));
    }
    if (bound > proof.incumbent.threshold()) {
      return OptionalInt.empty();
    }
    return Arrays.stream(cycles.arcs)
        .filter(arc -> !forward.get(arc) && !backward.get(arc))
        .boxed()
        .max(Comparator.comparingDouble(this::doubt))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  private double doubt(int arc) {
    double length = Math.min(1, cycles.length(arc));
    return (length * (1 - length) + 1e-6 * length) * (double) weight(arc);
  }

  /** Returns an order that respects each arc if it still can: the forward ones, then by length. */
  private int[] byShortArcs() {
    BitSet[] later = new BitSet[size];
    Arrays.setAll(later, player -> new BitSet());
    IntStream.range(0, size).forEach(player -> later[player].set(player));
    for (int arc :
        Arrays.stream(cycles.arcs)
            .boxed()
            .sorted(Comparator.comparingDouble(a -> forward.get(a) ? -1 : cycles.length(a)))
            .toList()) {
      int tail = arc / size;
      int head = arc % size;
      if (!later[head].get(tail) && !later[tail].get(head)) {
        proof.deadline.check();
        Arrays.stream(later).filter(set -> set.get(tail)).forEach(set -> set.or(later[head]));
      }
    }
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingInt(player -> -later[player].cardinality()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private long weight(int arc) {
    return original.weights[arc / size][arc % size];
  }
}
