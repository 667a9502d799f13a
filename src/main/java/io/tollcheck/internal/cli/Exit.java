package io.tollcheck.internal.cli;

import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;

/** The exit codes, in rising order of precedence. */
enum Exit {
  OK(0),
  LIMIT(3),
  BAD_INPUT(2),
  DISAGREEMENT(1),
  INTERNAL_ERROR(4),
  INTERRUPTED(130);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  static Exit of(Status status) {
    return status.isProof() || status == Status.PRICED ? OK : LIMIT;
  }

  static Exit of(Verdict verdict) {
    return switch (verdict) {
      case AGREE, AGREE_ROUNDED -> OK;
      case INCONCLUSIVE -> LIMIT;
      case DISAGREE -> DISAGREEMENT;
    };
  }

  int code() {
    return code;
  }

  /** Returns the exit of a batch that has met both. */
  Exit worst(Exit other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
