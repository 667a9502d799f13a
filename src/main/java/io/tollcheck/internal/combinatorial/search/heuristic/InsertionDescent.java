package io.tollcheck.internal.combinatorial.search.heuristic;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import java.util.Arrays;

/**
 * Improves an order until no player gains by taking its turn elsewhere, or by trading turns with a
 * member of its group. One walk to each side prices all places for a player, so a sweep over k
 * players takes O(k min(k, {@value #WINDOW})) turn costs.
 */
public final class InsertionDescent {
  private static final int WINDOW = 1000;
  private static final int MOST_SWEEPS = 40;
  private static final int POLL_MASK = 31;

  private final FixedPointCosts costs;
  private final long[] paid;

  /** The loads before the turn under review. */
  private final Loads here;

  /** These two equal {@link #here} between reviews, and walk away from it during one. */
  private final Loads walker;

  private final Loads shifted;
  private int[] order = {};
  private long total;

  public InsertionDescent(FixedPointCosts costs) {
    this.costs = costs;
    paid = new long[costs.size];
    here = new Loads(costs);
    walker = new Loads(costs);
    shifted = new Loads(costs);
  }

  /** Improves the order in place, and returns its cost. */
  public long improve(int[] start, Deadline deadline) {
    order = start;
    total = 0;
    Arrays.fill(paid, 0);
    reprice(0, order.length - 1);
    boolean stopped = false;
    long before = Long.MAX_VALUE;
    for (int sweep = 0; sweep < MOST_SWEEPS && total < before && !stopped; sweep++) {
      before = total;
      int position = 0;
      for (; position < order.length && !stopped; position++) {
        review(position);
        here.play(order[position]);
        walker.play(order[position]);
        shifted.play(order[position]);
        stopped = (position & POLL_MASK) == 0 && deadline.passed();
      }
      while (position > 0) {
        position--;
        here.undo(order[position]);
        walker.undo(order[position]);
        shifted.undo(order[position]);
      }
    }
    return total;
  }

  /** Makes the best change for the player at this position. */
  private void review(int position) {
    int player = order[position];
    long bestChange = 0;
    int bestPlace = position;
    boolean trade = false;

    int last = Math.min(order.length - 1, position + WINDOW);
    long others = -paid[position];
    for (int place = position + 1; place <= last; place++) {
      others += walker.cost(order[place]) - paid[place];
      walker.play(order[place]);
      if (others < bestChange) {
        long change = others + walker.cost(player);
        if (change < bestChange) {
          bestChange = change;
          bestPlace = place;
        }
      }
    }
    for (int place = last; place > position; place--) {
      walker.undo(order[place]);
    }

    int first = Math.max(0, position - WINDOW);
    others = -paid[position];
    shifted.play(player);
    for (int place = position - 1; place >= first; place--) {
      int other = order[place];
      walker.undo(other);
      shifted.undo(other);
      others += shifted.cost(other) - paid[place];
      long own = walker.cost(player);
      if (others + own < bestChange) {
        bestChange = others + own;
        bestPlace = place;
        trade = false;
      }
      if (costs.groupOf[other] == costs.groupOf[player]) {
        long change = own + here.cost(other) - paid[place] - paid[position];
        if (change < bestChange) {
          bestChange = change;
          bestPlace = place;
          trade = true;
        }
      }
    }
    shifted.undo(player);
    for (int place = first; place < position; place++) {
      walker.play(order[place]);
      shifted.play(order[place]);
    }
    if (bestPlace != position) {
      change(position, bestPlace, trade);
    }
  }

  private void change(int position, int place, boolean trade) {
    int from = Math.min(position, place);
    for (int i = from; i < position; i++) {
      here.undo(order[i]);
      walker.undo(order[i]);
      shifted.undo(order[i]);
    }
    int player = order[position];
    if (trade) {
      order[position] = order[place];
    } else if (place < position) {
      System.arraycopy(order, place, order, place + 1, position - place);
    } else {
      System.arraycopy(order, position + 1, order, position, place - position);
    }
    order[place] = player;
    reprice(from, Math.max(position, place));
    for (int i = from; i < position; i++) {
      here.play(order[i]);
      walker.play(order[i]);
      shifted.play(order[i]);
    }
  }

  /** Prices the turns from one position to another; the walker stands before the first. */
  private void reprice(int from, int to) {
    for (int i = from; i <= to; i++) {
      long cost = walker.cost(order[i]);
      total += cost - paid[i];
      paid[i] = cost;
      walker.play(order[i]);
    }
    for (int i = to; i >= from; i--) {
      walker.undo(order[i]);
    }
  }
}
