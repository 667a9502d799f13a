package io.tollcheck.internal.format.output;

import io.tollcheck.internal.format.text.Messages;
import java.util.Optional;

/** How many instances of a run are certified. */
public final class CertificateCounts {
  private long asked;
  private long certified;
  private long settled;

  public void add(Optional<CertificateOutcome> outcome) {
    outcome.ifPresent(it -> count(it, 1));
  }

  public void remove(Optional<CertificateOutcome> outcome) {
    outcome.ifPresent(it -> count(it, -1));
  }

  private void count(CertificateOutcome outcome, int change) {
    asked += change;
    certified += outcome.certified() ? change : 0;
    settled += outcome.settled() ? change : 0;
  }

  public long certified() {
    return certified;
  }

  /** Returns how many inconclusive instances their certificates settle. */
  public long settled() {
    return settled;
  }

  /** Returns the counts for a person, if any certificate was asked for. */
  public Optional<String> summary() {
    String counts =
        "Certified optimal: %s of %s.".formatted(Messages.count(certified), Messages.count(asked));
    String settles =
        " Settled by certificate: %s inconclusive, where only a proof from one of Tollcheck's own sides is missing."
            .formatted(Messages.count(settled));
    return asked == 0 ? Optional.empty() : Optional.of(counts + (settled == 0 ? "" : settles));
  }
}
