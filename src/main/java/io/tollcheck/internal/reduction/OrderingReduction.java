package io.tollcheck.internal.reduction;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import java.util.List;
import org.apache.commons.lang3.Validate;

/** A reduction from an {@link OrderingProblem} to the Minimum Toll Problem, and the way back. */
public sealed interface OrderingReduction
    permits FeedbackArcReduction, OptimalTargetReduction, TardinessReduction {
  /** Returns the instance that was reduced. */
  OrderingProblem source();

  /** Returns the reduced instance. Its minimum toll is the same under both goals. */
  TollProblem problem();

  /**
   * Turns the minimum toll into the least cost of the source. The function never falls, so it also
   * turns bounds into bounds.
   */
  Rational sourceCost(Rational toll);

  /** Turns an order of the terminals into one of the items, costing at most its toll's image. */
  List<Integer> sourceOrder(List<Integer> terminalOrder);

  /**
   * Takes a checked result for the reduced instance back, and checks it against the source.
   *
   * @throws IllegalStateException if the order is not allowed, or its cost contradicts the tolls
   */
  default Ordering answer(Result result) {
    List<Integer> order = sourceOrder(result.tollScheme().orElseThrow().order());
    Validate.validState(source().allows(order), "the order that came back is not allowed");
    Rational value = source().cost(order);
    Rational toll = result.value().orElseThrow();
    Rational bound = result.lowerBound().orElseThrow();
    Rational most = sourceCost(toll);
    Rational least = bound.equals(toll) ? most : sourceCost(bound);
    Validate.validState(
        least.compareTo(value) <= 0 && value.compareTo(most) <= 0,
        "the order that came back costs %s, but the tolls put it between %s and %s",
        value,
        least,
        most);
    return new Ordering(order, value, least);
  }
}
