package io.tollcheck.result;

import io.tollcheck.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * The cross-check of one instance.
 *
 * @param problem the instance
 * @param verdict the outcome
 * @param reason why, unless the verdict is {@code agree}
 * @param runs what each method claimed
 */
public record Verification(
    Problem problem, Verdict verdict, Optional<String> reason, List<Run> runs) {
  /** Copies the list. */
  public Verification {
    runs = List.copyOf(runs);
  }
}
