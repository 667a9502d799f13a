package io.tollcheck.internal.mip.ortools;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Assignment;
import java.util.Optional;

/**
 * What solving a program has established.
 *
 * @param state how far the search got
 * @param best the best solution found
 * @param lowerBound no solution costs less; equal to the best one's objective when optimal
 * @param reason the limit that was reached, as a note for a result; empty text after a proof
 */
public record OptimizerResult(
    State state, Optional<Assignment> best, Rational lowerBound, String reason) {
  /** How far a search got. */
  public enum State {
    /** The best solution is proved optimal, exactly. */
    OPTIMAL,
    /** The search finished on rounded costs, and a limit came before the last digits. */
    ROUNDED,
    /** A limit came first. There may be a solution. */
    STOPPED,
    /** There is no solution. */
    INFEASIBLE
  }
}
