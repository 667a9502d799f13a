package io.tollcheck.internal.check.certificate;

import io.tollcheck.result.Budget;

/** Carries a verdict other than "valid" out of the recursion over claims and branches. */
final class CheckEnded extends RuntimeException {
  final transient CertificateVerdict verdict;

  CheckEnded(CertificateVerdict verdict) {
    super(null, null, false, false);
    this.verdict = verdict;
  }

  static void ifExpired(Budget budget) {
    if (budget.expired()) {
      throw new CheckEnded(new CertificateVerdict.Undecided(budget.stopReason()));
    }
  }

  static void ifNoRoom(long bytes, Budget budget) {
    if (bytes > Math.min(budget.limits().memoryBytes(), Runtime.getRuntime().maxMemory())) {
      String need = "the certificate needs at least " + (1 + (bytes >> 20)) + " MB";
      throw new CheckEnded(new CertificateVerdict.Undecided(need + "; give Java more with -Xmx"));
    }
  }
}
