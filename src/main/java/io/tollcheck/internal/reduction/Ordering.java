package io.tollcheck.internal.reduction;

import io.tollcheck.game.Rational;
import java.util.List;

/**
 * An answer to an {@link OrderingProblem}, with {@code lowerBound <= least cost <= value}.
 *
 * @param order the items by index, first item first
 * @param value the cost of that order
 */
public record Ordering(List<Integer> order, Rational value, Rational lowerBound) {
  public Ordering {
    order = List.copyOf(order);
  }

  /** Tells whether the bound proves that no order costs less. */
  public boolean isLeast() {
    return value.equals(lowerBound);
  }
}
