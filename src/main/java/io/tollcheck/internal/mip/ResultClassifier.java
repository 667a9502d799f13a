package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;

/** Picks the status that an enclosure of the optimum has earned. */
final class ResultClassifier {
  private static final long ROUNDED_PARTS = 1_000_000_000;

  private ResultClassifier() {}

  /**
   * Returns {@code optimal} only if the two ends meet.
   *
   * @param finished whether every search ran to its end, if only on rounded costs
   * @param reason the limit that was reached otherwise
   */
  static Result of(
      Answer answer, Rational value, Rational lowerBound, boolean finished, String reason) {
    Rational gap = value.minus(lowerBound);
    if (finished && gap.signum() > 0 && gap.times(ROUNDED_PARTS).compareTo(value.abs()) <= 0) {
      return Result.of(Status.ROUNDED, answer, value, lowerBound).withNote(reason);
    }
    return Result.stopped(answer, value, lowerBound, reason);
  }
}
