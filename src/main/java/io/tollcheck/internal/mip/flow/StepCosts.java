package io.tollcheck.internal.mip.flow;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.stage.OtherUsersRange;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TollTerm;
import io.tollcheck.result.Budget;
import java.math.BigInteger;

/** The open tolls of a stage as longs, in a unit of their own and never above the exact ones. */
final class StepCosts {
  /** A given total is this many units, which leaves room for sums and multipliers. */
  static final long TOTAL = 1L << 36;

  /** Burdens and shares by the number of other users, both less the rival's lowest share. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Toll(TollTerm open, long[] burdens, long[] shares) {}

  private final Rational scale;
  private final Toll[][] tolls;

  /** Takes the positive total that {@link #TOTAL} stands for. Larger costs are cut off. */
  StepCosts(Stage stage, Rational total, Budget budget) {
    scale = Rational.of(TOTAL).dividedBy(total);
    tolls = new Toll[stage.size()][];
    for (int player = 0; player < tolls.length; player++) {
      LimitExceededException.ifExpired(budget);
      tolls[player] = stage.terms(player).stream().map(this::toll).toArray(Toll[]::new);
    }
  }

  private Toll toll(TollTerm open) {
    OtherUsersRange target = open.target();
    OtherUsersRange rival = open.rival();
    Rational lowest = rival.load().share(rival.most());
    long[] burdens = new long[target.varies() ? target.most() - target.least() + 1 : 1];
    for (int i = 0; i < burdens.length; i++) {
      burdens[i] = clamp(open.burden(target.least() + i).minus(lowest).times(scale).floor());
    }
    long[] shares = new long[rival.varies() ? rival.most() - rival.least() + 1 : 1];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = clamp(rival.load().share(rival.least() + i).minus(lowest).times(scale).ceil());
    }
    return new Toll(open, burdens, shares);
  }

  /** A share that is cut off still cancels every burden, as those are cut off at the same size. */
  private static long clamp(BigInteger units) {
    return units.max(BigInteger.ZERO).min(BigInteger.ONE.shiftLeft(Long.SIZE - 2)).longValueExact();
  }

  /** Returns what a player pays at the loads of the stage's facilities; at most twice the total. */
  long cost(int player, int[] loads) {
    long cost = 0;
    for (Toll toll : tolls[player]) {
      long excess =
          at(toll.burdens(), toll.open().target(), loads)
              - at(toll.shares(), toll.open().rival(), loads);
      cost = Math.min(cost + Math.max(0, excess), 2 * TOTAL);
    }
    return cost;
  }

  private static long at(long[] table, OtherUsersRange range, int[] loads) {
    return table[
        table.length == 1 ? 0 : range.otherUsers(loads[range.load().index]) - range.least()];
  }

  Rational exact(long units) {
    return Rational.of(units).dividedBy(scale);
  }
}
