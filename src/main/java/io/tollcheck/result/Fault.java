package io.tollcheck.result;

import io.tollcheck.game.Deviation;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Why an answer or a claim is wrong.
 *
 * @param message the explanation for a person
 * @param deviation the move that a terminal prefers, if that is what is wrong
 * @param turn the turn of that move, counted from 1; empty if it comes after the round
 */
public record Fault(String message, Optional<Deviation> deviation, OptionalInt turn) {
  /** Returns a fault that is not a deviation. */
  public static Fault of(String message) {
    return new Fault(message, Optional.empty(), OptionalInt.empty());
  }
}
