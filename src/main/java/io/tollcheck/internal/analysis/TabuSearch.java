package io.tollcheck.internal.analysis;

import io.tollcheck.result.Budget;
import java.util.Arrays;
import java.util.Random;

/**
 * Looks for a cheap set of open facilities. Each step opens or closes the facility for which that
 * is best, even if it costs more, and then leaves that facility alone for a few steps. A step is
 * one pass over the connections. The seed and the number of steps are fixed, so the outcome is the
 * same on every run that is not cut short.
 */
final class TabuSearch {
  private static final int STEPS_PER_FACILITY = 30;
  private static final int LONGEST_BAN = 10;

  private final FloatingPointGame approximation;
  private final boolean[] open;

  /** What opening or closing each facility would add to the cost. */
  private final double[] change;

  private TabuSearch(FloatingPointGame approximation, boolean[] open) {
    this.approximation = approximation;
    this.open = open.clone();
    change = new double[open.length];
  }

  /** Returns the cheapest set that it meets, from one that serves every terminal. */
  static boolean[] improve(FloatingPointGame approximation, boolean[] open, Budget budget) {
    return new TabuSearch(approximation, open).run(budget);
  }

  private boolean[] run(Budget budget) {
    Random random = new Random(0);
    int[] bannedUntil = new int[open.length];
    boolean[] best = open.clone();
    double least = Double.POSITIVE_INFINITY;
    int steps = approximation.passes(STEPS_PER_FACILITY * open.length);
    for (int step = 0; step < steps && !budget.expired(); step++) {
      double cost = evaluate();
      if (cost < least) {
        least = cost;
        best = open.clone();
      }
      int chosen = -1;
      for (int f = 0; f < open.length; f++) {
        boolean allowed = bannedUntil[f] <= step || cost + change[f] < least * (1 - 1e-12);
        if (allowed && Double.isFinite(change[f]) && (chosen < 0 || change[f] < change[chosen])) {
          chosen = f;
        }
      }
      if (chosen >= 0) {
        open[chosen] = !open[chosen];
        bannedUntil[chosen] = step + 2 + random.nextInt(LONGEST_BAN);
      }
    }
    return best;
  }

  /** Returns the cost of the open set, and fills in the changes. */
  private double evaluate() {
    Arrays.setAll(
        change, f -> open[f] ? -approximation.openingCosts[f] : approximation.openingCosts[f]);
    double cost = 0;
    for (int f = 0; f < open.length; f++) {
      cost += open[f] ? approximation.openingCosts[f] : 0;
    }
    for (int t = 0; t < approximation.facilities.length; t++) {
      int[] facilities = approximation.facilities[t];
      double[] costs = approximation.connectionCosts[t];
      int first = nextOpen(facilities, 0);
      int second = nextOpen(facilities, first + 1);
      cost += costs[first];
      for (int i = 0; i < first; i++) {
        change[facilities[i]] -= costs[first] - costs[i];
      }
      change[facilities[first]] +=
          second < costs.length ? costs[second] - costs[first] : Double.POSITIVE_INFINITY;
    }
    return cost;
  }

  private int nextOpen(int[] facilities, int from) {
    int i = from;
    while (i < facilities.length && !open[facilities[i]]) {
      i++;
    }
    return i;
  }
}
