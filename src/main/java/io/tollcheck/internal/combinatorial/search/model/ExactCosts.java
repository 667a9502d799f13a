package io.tollcheck.internal.combinatorial.search.model;

import io.tollcheck.game.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Decides what {@link FixedPointCosts} leaves too close to call, in integers over the common
 * denominator.
 */
public final class ExactCosts {
  private final FixedPointCosts costs;
  public final BigInteger unitsInOne;
  private final BigInteger[][] shares;
  private final BigInteger[][] gaps;

  public ExactCosts(FixedPointCosts costs, Deadline deadline) {
    this.costs = costs;
    BigInteger denominator = BigInteger.ONE;
    for (Rational[] row :
        Stream.of(costs.exactShares, costs.exactGaps).flatMap(Arrays::stream).toList()) {
      deadline.check();
      for (Rational value : row) {
        denominator = FixedPointCosts.withDenominator(denominator, value);
      }
    }
    unitsInOne = denominator;
    shares = scaled(costs.exactShares, denominator, deadline);
    gaps = scaled(costs.exactGaps, denominator, deadline);
  }

  /** Converts a fixed-point number to these units with so many more bits, rounded down. */
  public BigInteger inUnits(long value, int bits) {
    return costs.unscaled(value).times(Rational.of(unitsInOne.shiftLeft(bits))).floor();
  }

  /** Returns what the player's turn costs with its own seat and its rivals' at these levels. */
  public BigInteger cost(int player, int ownLevel, IntUnaryOperator rivalLevels) {
    int target = Player.facility(costs.seats[player]);
    BigInteger cost = BigInteger.ZERO;
    for (int r = 0; r < gaps[player].length; r++) {
      int rival = Player.facility(costs.rivalSeats[player][r]);
      int level = rivalLevels.applyAsInt(costs.rivalSeats[player][r]);
      if (costs.shares[target][ownLevel] + costs.gaps[player][r] - costs.shares[rival][level]
          > -FixedPointCosts.MARGIN_ERROR) {
        BigInteger margin =
            shares[target][ownLevel].add(gaps[player][r]).subtract(shares[rival][level]);
        cost = margin.signum() > 0 ? cost.add(margin) : cost;
      }
    }
    return cost;
  }

  /** Returns what an order costs. */
  public BigInteger cost(int[] order) {
    Loads loads = new Loads(costs);
    BigInteger total = BigInteger.ZERO;
    for (int player : order) {
      total = total.add(cost(player, loads.level(costs.seats[player]), loads::level));
      loads.play(player);
    }
    return total;
  }

  /** Tells whether an order costs nothing, which takes no common denominator. */
  static boolean isFree(FixedPointCosts costs, int[] order) {
    Loads loads = new Loads(costs);
    for (int player : order) {
      int own = costs.seats[player];
      for (int r = 0; r < costs.gaps[player].length; r++) {
        int rival = costs.rivalSeats[player][r];
        long margin = loads.share(own) + costs.gaps[player][r] - loads.share(rival);
        if (margin > -FixedPointCosts.MARGIN_ERROR) {
          Rational price = costs.exactShares[Player.facility(own)][loads.level(own)];
          Rational offer = costs.exactShares[Player.facility(rival)][loads.level(rival)];
          if (price.plus(costs.exactGaps[player][r]).compareTo(offer) > 0) {
            return false;
          }
        }
      }
      loads.play(player);
    }
    return true;
  }

  private static BigInteger[][] scaled(
      Rational[][] table, BigInteger denominator, Deadline deadline) {
    BigInteger[][] scaled = new BigInteger[table.length][];
    for (int i = 0; i < table.length; i++) {
      deadline.check();
      scaled[i] =
          Arrays.stream(table[i])
              .map(value -> denominator.divide(value.denominator()).multiply(value.numerator()))
              .toArray(BigInteger[]::new);
    }
    return scaled;
  }
}
