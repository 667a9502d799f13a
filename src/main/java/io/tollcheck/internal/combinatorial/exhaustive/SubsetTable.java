package io.tollcheck.internal.combinatorial.exhaustive;

import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * For each set of players that have played, the least that the others still cost.
 *
 * <p>The table is filled in {@code long}s. If those are only the leading bits of the costs, each
 * entry is within {@link TurnCosts#error} of the truth, so a turn that misses its entry by more
 * than twice that is not the best one. The other turns are then compared in {@link BigInteger}s.
 */
public final class SubsetTable {
  private static final int POLL_MASK = (1 << 12) - 1;
  private static final int BIG_INTEGER_OVERHEAD = 72;

  private final TurnCosts costs;
  private final Budget budget;
  private final long error;
  private final int everyone;
  private final long[] leading;
  private final @Nullable BigInteger[] exact;
  private int exactCount;
  private boolean expired;

  public SubsetTable(TurnCosts costs, Budget budget) {
    this.costs = costs;
    this.budget = budget;
    error = costs.error();
    everyone = (1 << costs.playerCount()) - 1;
    leading = new long[everyone + 1];
    exact = new BigInteger[error == 0 ? 0 : everyone + 1];
  }

  /** Returns the memory that the table takes at worst, which is when all orders tie. */
  public static long bytes(TurnCosts costs) {
    long exactBytes = costs.error() == 0 ? 0 : BIG_INTEGER_OVERHEAD + costs.bits() / Byte.SIZE;
    return (Long.BYTES + exactBytes) << costs.playerCount();
  }

  /** Returns the players in a cheapest order, or nothing if the budget expires first. */
  public Optional<List<Integer>> cheapestOrder() {
    fill();
    if (error > 0 && !expired) {
      exactRest(0);
    }
    if (expired) {
      return Optional.empty();
    }
    List<Integer> order = new ArrayList<>();
    for (int set = 0; set != everyone; ) {
      int player = 0;
      while (!isBestTurn(set, player)) {
        player++;
      }
      order.add(player);
      costs.play(player);
      set |= 1 << player;
    }
    return Optional.of(order);
  }

  /** Counts down from the full set, and so ends at the loads of the start. */
  private void fill() {
    for (int player = 0; player < costs.playerCount(); player++) {
      costs.play(player);
    }
    for (int set = everyone - 1; set >= 0 && !expired; set--) {
      int borrowed = Integer.numberOfTrailingZeros(set + 1);
      costs.undo(borrowed);
      for (int player = 0; player < borrowed; player++) {
        costs.play(player);
      }
      long least = Long.MAX_VALUE;
      for (int waiting = everyone & ~set; waiting != 0; waiting &= waiting - 1) {
        int player = Integer.numberOfTrailingZeros(waiting);
        long rest = leading[set | 1 << player];
        if (rest < least) {
          least = Math.min(least, rest + costs.leadingCost(player));
        }
      }
      leading[set] = least;
      expired = (set & POLL_MASK) == POLL_MASK && budget.expired();
    }
  }

  private boolean mayBeBestTurn(int set, int player) {
    return (set & 1 << player) == 0
        && costs.leadingCost(player) + leading[set | 1 << player] <= leading[set] + 2 * error;
  }

  private boolean isBestTurn(int set, int player) {
    return mayBeBestTurn(set, player)
        && (error == 0 || exactVia(set, player).equals(exactRest(set)));
  }

  private BigInteger exactVia(int set, int player) {
    BigInteger turn = costs.exactCost(player);
    costs.play(player);
    BigInteger rest = exactRest(set | 1 << player);
    costs.undo(player);
    return turn.add(rest);
  }

  /** Returns a meaningless number once the budget has expired. */
  private BigInteger exactRest(int set) {
    BigInteger least = exact[set];
    if (least == null) {
      expired |= (++exactCount & POLL_MASK) == 0 && budget.expired();
      for (int player = 0; player < costs.playerCount() && !expired; player++) {
        if (mayBeBestTurn(set, player)) {
          BigInteger total = exactVia(set, player);
          least = least == null ? total : least.min(total);
        }
      }
      least = least == null ? BigInteger.ZERO : least;
      exact[set] = least;
    }
    return least;
  }
}
