package io.tollcheck.internal.verify;

import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.CertificateOutcome;
import io.tollcheck.internal.format.output.HeuristicScore;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.result.Verification;
import java.util.Optional;

/**
 * All that came of verifying one instance: the public {@link Verification}, which cannot grow, and
 * what only some lineups find out.
 */
public record CrossCheck(
    Verification verification,
    Optional<HeuristicScore> heuristic,
    Optional<CertificateOutcome> certification,
    Optional<String> certificate) {
  CrossCheck(Verification verification, Optional<HeuristicScore> heuristic) {
    this(verification, heuristic, Optional.empty(), Optional.empty());
  }

  CrossCheck with(CertificateOutcome outcome, Optional<String> text) {
    return new CrossCheck(verification, heuristic, Optional.of(outcome), text);
  }

  /** Returns the line to print and store. */
  public VerificationRecord record(Instance instance) {
    return VerificationRecord.of(instance, verification, heuristic, certification);
  }
}
