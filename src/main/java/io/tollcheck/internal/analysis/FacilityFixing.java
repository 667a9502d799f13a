package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.result.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Branch and bound with Lagrangian variable fixing (Beasley, "Lagrangean heuristics for location
 * problems", 1993). It rules out the facilities that only profiles dearer than a known one open.
 * Where the linear relaxation is weak, CP-SAT is slow to do so, since it solves a large linear
 * program at each node.
 *
 * <p>This branches on whether a facility is open, and bounds each branch as {@link DualBound} does,
 * with the offers tuned anew. Costs are rounded down to whole numbers, so each bound is exact. The
 * work is limited by a count of steps; a search that does not finish rules nothing out.
 */
final class FacilityFixing {
  private static final long UNIT = 1L << 30;
  private static final long MOST_STEPS = 2_000_000_000;
  private static final int MOST_DEPTH = 64;
  private static final int PASSES = 60;
  private static final int PATIENCE = 6;

  private enum State {
    FREE,
    OPEN,
    CLOSED
  }

  private final int[][] options;
  private final long[][] connectionCosts;
  private final long[] openingCosts;
  private final long ceiling;
  private final Budget budget;
  private final boolean[] listed;

  /** What the offers of the last bound leave unpaid of each facility. */
  private final long[] unpaid;

  private long steps;

  private FacilityFixing(
      FloatingPointGame approximation, int[][] options, Profile known, Budget budget) {
    this.options = options;
    this.budget = budget;
    Game game = approximation.game;
    connectionCosts = new long[options.length][];
    Arrays.setAll(
        connectionCosts,
        t ->
            Arrays.stream(options[t])
                .mapToLong(f -> whole(approximation, game.connectionCost(t, f)))
                .toArray());
    openingCosts = new long[game.facilityCount()];
    Arrays.setAll(openingCosts, f -> whole(approximation, game.openingCost(f)));
    ceiling = whole(approximation, game.socialCost(known));
    unpaid = new long[openingCosts.length];
    listed = new boolean[openingCosts.length];
    Arrays.stream(known.toArray()).forEach(f -> listed[f] = true);
  }

  /** Rounds down, and caps at more than any optimum costs, so that no sum overflows. */
  private static long whole(FloatingPointGame approximation, Rational cost) {
    Rational cap = Rational.of(approximation.alone.length + 1L);
    return cost.dividedBy(approximation.unit).min(cap).times(UNIT).floor().longValueExact();
  }

  /**
   * Returns fewer options, which still hold the known profile and every optimum within the given
   * ones.
   *
   * @param options each terminal's facilities, cheapest first
   */
  static int[][] narrow(
      FloatingPointGame approximation, int[][] options, Profile known, Budget budget) {
    if (budget.expired()) {
      return options;
    }
    FacilityFixing search = new FacilityFixing(approximation, options, known, budget);
    State[] states = new State[search.listed.length];
    Arrays.fill(states, State.CLOSED);
    Arrays.stream(options).flatMapToInt(Arrays::stream).forEach(f -> states[f] = State.FREE);
    long[] offers = Arrays.stream(search.connectionCosts).mapToLong(costs -> costs[0]).toArray();
    if (!search.explore(states, offers, 0)) {
      return options;
    }
    return Arrays.stream(options)
        .map(own -> Arrays.stream(own).filter(f -> search.listed[f]).toArray())
        .toArray(int[][]::new);
  }

  /** Lists all that a cheap profile in this branch may open, and tells whether it finished. */
  private boolean explore(State[] states, long[] offers, int depth) {
    while (IntStream.range(0, states.length)
        .anyMatch(f -> states[f] != State.CLOSED && !listed[f])) {
      if (steps > MOST_STEPS || depth > MOST_DEPTH || budget.expired()) {
        return false;
      }
      int[] timesOpen = new int[states.length];
      long room = ceiling - tune(states, offers, timesOpen);
      if (room < 0) {
        return true;
      }
      int chosen = -1;
      for (int f = 0; f < states.length; f++) {
        if (states[f] == State.FREE && Math.abs(unpaid[f]) > room) {
          states[f] = unpaid[f] > 0 ? State.CLOSED : State.OPEN;
        } else if (states[f] == State.FREE && (chosen < 0 || timesOpen[f] > timesOpen[chosen])) {
          chosen = f;
        }
      }
      if (chosen < 0) {
        IntStream.range(0, states.length).forEach(f -> listed[f] |= states[f] == State.OPEN);
        return true;
      }
      states[chosen] = State.OPEN;
      if (!explore(states.clone(), offers.clone(), depth + 1)) {
        return false;
      }
      states[chosen] = State.CLOSED;
    }
    return true;
  }

  /** Improves the offers by subgradient steps, and returns the bound of the best. */
  private long tune(State[] states, long[] best, int[] timesOpen) {
    long[] offers = best.clone();
    long highest = Long.MIN_VALUE;
    double pace = 2;
    for (int pass = 0, stalled = 0; pass < PASSES && highest <= ceiling; pass++) {
      long bound = bound(states, offers);
      if (bound > highest) {
        highest = bound;
        System.arraycopy(offers, 0, best, 0, offers.length);
        stalled = 0;
      } else if (++stalled % PATIENCE == 0) {
        pace /= 2;
      }
      step(states, offers, timesOpen, pace * (1.001 * ceiling - bound));
    }
    return bound(states, best);
  }

  private long bound(State[] states, long[] offers) {
    System.arraycopy(openingCosts, 0, unpaid, 0, unpaid.length);
    long bound = 0;
    for (int t = 0; t < offers.length; t++) {
      bound += offers[t];
      int i = 0;
      for (; i < options[t].length && connectionCosts[t][i] < offers[t]; i++) {
        unpaid[options[t][i]] -= offers[t] - connectionCosts[t][i];
      }
      steps += 1 + i;
    }
    for (int f = 0; f < unpaid.length; f++) {
      bound += counts(states, f) ? unpaid[f] : 0;
    }
    steps += unpaid.length;
    return bound;
  }

  /** Tells whether the last bound has a facility open. */
  private boolean counts(State[] states, int facility) {
    return states[facility] == State.OPEN
        || (states[facility] == State.FREE && unpaid[facility] < 0);
  }

  /** Raises the offers of terminals that nothing serves, and lowers those that are served twice. */
  private void step(State[] states, long[] offers, int[] timesOpen, double gain) {
    int[] open = new int[states.length];
    for (int f = 0; f < open.length; f++) {
      open[f] = counts(states, f) ? 1 : 0;
      timesOpen[f] += open[f];
    }
    int[] slope = new int[offers.length];
    double norm = 1;
    for (int t = 0; t < offers.length; t++) {
      slope[t] = 1;
      for (int i = 0; i < options[t].length && connectionCosts[t][i] < offers[t]; i++) {
        slope[t] -= open[options[t][i]];
      }
      norm += (double) slope[t] * slope[t];
    }
    for (int t = 0; t < offers.length; t++) {
      offers[t] = (long) Math.min(UNIT, Math.max(0, offers[t] + gain / norm * slope[t]));
    }
  }
}
