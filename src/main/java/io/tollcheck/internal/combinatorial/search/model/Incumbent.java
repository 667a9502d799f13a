package io.tollcheck.internal.combinatorial.search.model;

import io.tollcheck.game.Rational;
import java.util.stream.IntStream;

/** The best order of a part so far, and the best bound, in fixed point. Shared between threads. */
public final class Incumbent {
  /** A result is {@code rounded} if its ends differ by one part in this many at most. */
  public static final long ROUNDED_RATIO = 1_000_000_000;

  private final FixedPointCosts costs;
  private int[] order;
  private volatile long cost;
  private volatile long bound;
  private volatile boolean proved;
  private volatile boolean free;

  public Incumbent(FixedPointCosts costs) {
    this.costs = costs;
    order = IntStream.range(0, costs.size).toArray();
    cost = new Loads(costs).cost(order);
    proveIfFree();
  }

  /** Keeps a copy of the order if it is cheaper. */
  public synchronized void offer(int[] candidate, long candidateCost) {
    if (candidateCost < cost && !proved) {
      order = candidate.clone();
      cost = candidateCost;
      proveIfFree();
    }
  }

  /** An order without a toll needs no bound, but rounded numbers cannot show that it has none. */
  private void proveIfFree() {
    if (cost <= costs.error && ExactCosts.isFree(costs, order)) {
      prove(order, true);
    }
  }

  /** Records that an optimal order costs at least this much, unless the incumbent is one. */
  public synchronized void raiseBound(long newBound) {
    bound = Math.max(bound, newBound);
  }

  /** Records that this order is optimal in exact arithmetic. */
  public synchronized void prove(int[] optimal, boolean costsNothing) {
    free = costsNothing;
    order = optimal.clone();
    cost = new Loads(costs).cost(order);
    proved = true;
  }

  public synchronized int[] order() {
    return order.clone();
  }

  public long cost() {
    return cost;
  }

  long bound() {
    return Math.min(bound, cost);
  }

  /**
   * Returns the most that an order can cost and still be of interest. Without rounding it has to be
   * a whole unit cheaper. With rounding, both it and the incumbent may be off by the error.
   */
  public long threshold() {
    return cost - costs.unit + 2 * costs.error;
  }

  /** Tells whether the order is known to be optimal. */
  public boolean isProved() {
    return proved || (costs.error == 0 && bound > threshold());
  }

  /** Tells whether the order is proved to cost exactly nothing. */
  public boolean paysNothing() {
    return free;
  }

  /** Tells whether the search has closed the gap but for rounding. */
  public boolean isProvedButForRounding() {
    return costs.error > 0 && ties(bound);
  }

  /** Tells whether a bound is as close to the incumbent's cost as rounding lets it come. */
  public boolean ties(long someBound) {
    return cost - someBound <= cost / ROUNDED_RATIO + 2 * costs.error;
  }

  /** Returns about what the order costs, in the instance's own units. */
  public Rational estimate() {
    return costs.unscaled(cost);
  }

  /** Returns a rigorous bound on the cheapest order, in the instance's own units. */
  public Rational lowerBound() {
    return costs.unscaled(Math.max(0, bound() - costs.error));
  }
}
