package io.tollcheck.result;

import io.tollcheck.game.Rational;
import java.util.List;

/**
 * An answer to the Minimum Toll Problem.
 *
 * @param order the terminals by index, first turn first, stayers included
 * @param tolls the tolls; a connection that is left out has none
 */
public record TollScheme(List<Integer> order, List<Toll> tolls) implements Answer {
  /** Copies both lists. */
  public TollScheme {
    order = List.copyOf(order);
    tolls = List.copyOf(tolls);
  }

  /** Adds up the tolls. */
  public Rational total() {
    return Rational.sum(tolls.stream().map(Toll::amount).toList());
  }
}
