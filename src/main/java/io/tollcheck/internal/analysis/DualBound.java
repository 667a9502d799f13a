package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.result.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An exact lower bound on the social cost, which also rules out most connections of a large game.
 *
 * <p>Give each terminal any offer v_t, and let r_f = c_f - sum over t of max(0, v_t - d_tf) be what
 * the offers leave unpaid of a facility. A profile's cost is at least the sum of all v_t, plus r_f
 * for each facility that it opens, plus max(0, d_tf - v_t) for each connection that it uses. So it
 * is at least L = sum of v_t + sum of min(0, r_f), and if it puts t at f, at least L + max(0, r_f)
 * + max(0, d_tf - v_t).
 *
 * <p>Subgradient steps in doubles choose the offers. The bound holds for any offers, and is then
 * computed in rationals. All sums run over the connections that the {@link FloatingPointGame}
 * keeps, so it is a bound on the profiles that use only those, which include all optima and
 * equilibria.
 */
final class DualBound {
  private static final int STEPS = 3000;
  private static final int PATIENCE = 30;
  private static final double SMALLEST_STEP = 1e-5;
  private static final long GRID = 1L << 40;

  private final FloatingPointGame approximation;
  private final Rational[] offers;
  private final Rational[] unpaid;
  private final Rational value;

  /** Tunes the offers towards the cost of a known profile. */
  DualBound(FloatingPointGame approximation, Rational knownCost, Budget budget) {
    this.approximation = approximation;
    Game game = approximation.game;
    double[] tuned = tune(approximation, approximation.scaled(knownCost), budget);
    offers = new Rational[tuned.length];
    Arrays.setAll(
        offers, t -> approximation.unit.times(Rational.of(Math.round(tuned[t] * GRID), GRID)));
    List<List<Rational>> parts = new ArrayList<>();
    for (int f = 0; f < game.facilityCount(); f++) {
      parts.add(new ArrayList<>(List.of(game.openingCost(f))));
    }
    for (int t = 0; t < offers.length; t++) {
      for (int f : approximation.facilities[t]) {
        if (game.connectionCost(t, f).compareTo(offers[t]) < 0) {
          parts.get(f).add(game.connectionCost(t, f).minus(offers[t]));
        }
      }
    }
    unpaid = parts.stream().map(Rational::sum).toArray(Rational[]::new);
    List<Rational> terms = new ArrayList<>(List.of(offers));
    Arrays.stream(unpaid).map(Rational.ZERO::min).forEach(terms::add);
    value = Rational.sum(terms);
  }

  /** Returns a social cost that no profile is below. */
  Rational value() {
    return value.max(Rational.ZERO);
  }

  /** Returns each terminal's facilities that a profile costing at most so much might use. */
  int[][] options(Rational cost) {
    Rational gap = cost.minus(value);
    Rational[] room = new Rational[unpaid.length];
    Arrays.setAll(room, f -> gap.minus(unpaid[f].max(Rational.ZERO)));
    int[][] options = new int[offers.length][];
    Arrays.setAll(
        options,
        t -> Arrays.stream(approximation.facilities[t]).filter(f -> fits(t, f, room[f])).toArray());
    return options;
  }

  private boolean fits(int terminal, int facility, Rational room) {
    return room.signum() >= 0
        && approximation
                .game
                .connectionCost(terminal, facility)
                .compareTo(offers[terminal].plus(room))
            <= 0;
  }

  private static double[] tune(FloatingPointGame approximation, double aim, Budget budget) {
    double[] offers = Arrays.stream(approximation.connectionCosts).mapToDouble(c -> c[0]).toArray();
    double[] best = offers.clone();
    double highest = Double.NEGATIVE_INFINITY;
    double pace = 2;
    int stalled = 0;
    int[] slope = new int[offers.length];
    for (int left = approximation.passes(STEPS);
        left > 0 && pace > SMALLEST_STEP && !budget.expired();
        left--) {
      double bound = evaluate(approximation, offers, slope);
      if (bound > highest) {
        highest = bound;
        best = offers.clone();
        stalled = 0;
      } else if (++stalled % PATIENCE == 0) {
        pace /= 2;
      }
      double norm = Arrays.stream(slope).mapToDouble(s -> (double) s * s).sum();
      if (norm == 0 || bound >= aim) {
        break;
      }
      for (int t = 0; t < offers.length; t++) {
        double moved = offers[t] + pace * (aim - bound) / norm * slope[t];
        offers[t] = Math.min(1, Math.max(approximation.connectionCosts[t][0], moved));
      }
    }
    return best;
  }

  /** Returns the bound of some offers, and fills in how it changes with each. */
  private static double evaluate(FloatingPointGame approximation, double[] offers, int[] slope) {
    double[] unpaid = approximation.openingCosts.clone();
    double bound = 0;
    for (int t = 0; t < offers.length; t++) {
      bound += offers[t];
      double[] costs = approximation.connectionCosts[t];
      for (int i = 0; i < costs.length && costs[i] < offers[t]; i++) {
        unpaid[approximation.facilities[t][i]] -= offers[t] - costs[i];
      }
    }
    for (int t = 0; t < offers.length; t++) {
      slope[t] = 1;
      double[] costs = approximation.connectionCosts[t];
      for (int i = 0; i < costs.length && costs[i] < offers[t]; i++) {
        slope[t] -= unpaid[approximation.facilities[t][i]] < 0 ? 1 : 0;
      }
    }
    for (double rest : unpaid) {
      bound += Math.min(0, rest);
    }
    return bound;
  }
}
