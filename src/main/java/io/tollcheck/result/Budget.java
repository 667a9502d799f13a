package io.tollcheck.result;

import io.tollcheck.game.Rational;
import java.time.Duration;

/** The running clock of one method on one instance. Safe to use from any thread. */
public final class Budget {
  private final Limits limits;
  private final Limits.Progress progress;
  private final long startNanos = System.nanoTime();

  Budget(Limits limits, Limits.Progress progress) {
    this.limits = limits;
    this.progress = progress;
  }

  /** Returns the limits that this run was started with. */
  public Limits limits() {
    return limits;
  }

  /** Returns the time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Returns the time that is left: zero once it has run out or the run is cancelled. */
  public Duration remaining() {
    Duration left = limits.time().minus(elapsed());
    return left.isNegative() || limits.cancelled() ? Duration.ZERO : left;
  }

  /** Tells whether the method has to return now, with the best that it has. */
  public boolean expired() {
    return remaining().isZero();
  }

  /** Says why the budget expired, as a note for a {@link Result}. */
  public String stopReason() {
    return limits.cancelled() ? "interrupted" : "time limit reached";
  }

  /** Reports the best value and lower bound so far. */
  public void report(Rational value, Rational lowerBound) {
    progress.update(value, lowerBound);
  }
}
