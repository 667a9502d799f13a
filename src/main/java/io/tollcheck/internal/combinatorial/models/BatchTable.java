package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest split of k players into at most j batches, in O(j 3^k) time: for each number of
 * batches and each set, the least that it costs to have that set play in so many.
 *
 * <p>The last batch is everyone who is left, so two batches take O(2^k k). A set is not extended if
 * it is no cheaper than with fewer batches, or already as dear as a whole split.
 */
final class BatchTable {
  private static final int POLL_MASK = (1 << 12) - 1;
  private static final int ENTRY_BYTES = 96;

  /** A set that has played, with the cheapest known way there. */
  private record Split(int set, BigInteger cost, @Nullable Split before) {}

  private final ModelTurnCosts costs;
  private final Budget budget;
  private final int everyone;
  private final @Nullable Split[] cheapest;
  private final BigInteger[] turns;
  private final BitSet improved = new BitSet();
  private @Nullable Split best;
  private int steps;
  private boolean expired;

  BatchTable(ModelTurnCosts costs, Budget budget) {
    this.costs = costs;
    this.budget = budget;
    everyone = (1 << costs.playerCount()) - 1;
    cheapest = new Split[everyone + 1];
    turns = new BigInteger[costs.playerCount()];
  }

  /** Returns the memory that the table takes at worst. */
  static double bytes(ModelTurnCosts costs, int batches) {
    int layers = Math.max(1, Math.min(batches, costs.playerCount()) - 1);
    return Math.scalb(
        (double) layers * (ENTRY_BYTES + costs.bits() / Byte.SIZE), costs.playerCount());
  }

  /** Returns the batches as sets of players: the best ones, unless the table has expired. */
  List<Integer> cheapestBatches(int most) {
    cheapest[0] = new Split(0, BigInteger.ZERO, null);
    List<Split> layer = List.of(cheapest[0]);
    for (int batch = 1; batch <= most && !layer.isEmpty() && !expired; batch++) {
      improved.clear();
      for (int i = 0; i < layer.size() && !expired; i++) {
        extend(layer.get(i), batch < most);
      }
      layer = improved.stream().mapToObj(set -> Objects.requireNonNull(cheapest[set])).toList();
    }
    List<Integer> batches = new ArrayList<>();
    for (Split split = Objects.requireNonNull(best);
        split.before() != null;
        split = split.before()) {
      batches.add(0, split.set() & ~split.before().set());
    }
    return batches;
  }

  boolean hasExpired() {
    return expired;
  }

  private void extend(Split from, boolean moreBatches) {
    BigInteger total = from.cost();
    for (int waiting = everyone & ~from.set(); waiting != 0; waiting &= waiting - 1) {
      int player = Integer.numberOfTrailingZeros(waiting);
      turns[player] = costs.exactCost(player, from.set());
      total = total.add(turns[player]);
    }
    if (best == null || total.compareTo(best.cost()) < 0) {
      best = new Split(everyone, total, from);
    }
    poll();
    if (moreBatches) {
      fill(from, from.set(), everyone & ~from.set(), from.cost(), best.cost());
    }
  }

  /** Tries each way to add some of the candidates to the batch that follows {@code from}. */
  private void fill(Split from, int set, int candidates, BigInteger cost, BigInteger ceiling) {
    for (int left = candidates; left != 0 && !expired; left &= left - 1) {
      int player = Integer.numberOfTrailingZeros(left);
      BigInteger total = cost.add(turns[player]);
      poll();
      if (total.compareTo(ceiling) < 0) {
        int larger = set | 1 << player;
        Split known = cheapest[larger];
        if (known == null || total.compareTo(known.cost()) < 0) {
          cheapest[larger] = new Split(larger, total, from);
          improved.set(larger);
        }
        fill(from, larger, left & left - 1, total, ceiling);
      }
    }
  }

  private void poll() {
    expired |= (++steps & POLL_MASK) == 0 && budget.expired();
  }
}
