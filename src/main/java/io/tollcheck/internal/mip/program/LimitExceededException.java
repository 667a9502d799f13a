package io.tollcheck.internal.mip.program;

import io.tollcheck.result.Budget;

/** Thrown when time, memory or precision runs out before a program is ready to be solved. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the reason as a note for a result. */
  public LimitExceededException(String reason) {
    super(reason);
  }

  /** Throws if the time is up or the run is cancelled. */
  public static void ifExpired(Budget budget) {
    if (budget.expired()) {
      throw new LimitExceededException(budget.stopReason());
    }
  }

  /** Throws if a program of this size would not fit the budget's memory. */
  public static void ifTooLarge(ProgramSize size, Budget budget) {
    if (size.refusal(budget.limits()).isPresent()) {
      throw new LimitExceededException("memory limit reached");
    }
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
