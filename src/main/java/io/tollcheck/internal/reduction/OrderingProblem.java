package io.tollcheck.internal.reduction;

import io.tollcheck.game.Rational;
import java.util.List;

/** A problem that asks for the cheapest order of its items. */
public sealed interface OrderingProblem permits FeedbackArcProblem, JobChains {

  /** Returns the names of the things to order: vertices or jobs. */
  List<String> items();

  /** Tells whether a list holds each item's index once, in an order that the problem allows. */
  default boolean allows(List<Integer> order) {
    int size = items().size();
    return order.size() == size
        && order.stream().filter(item -> item >= 0 && item < size).distinct().count() == size;
  }

  /** Returns the cost of an allowed order, from the problem's own definition. */
  Rational cost(List<Integer> order);
}
