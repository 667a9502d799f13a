package io.tollcheck.internal.cli.console;

import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;

/** The exit codes, in rising order of precedence. */
public enum ExitCode {
  OK(0),
  LIMIT(3),
  BAD_INPUT(2),
  DISAGREEMENT(1),
  INTERNAL_ERROR(4),
  INTERRUPTED(130);

  private final int code;

  ExitCode(int code) {
    this.code = code;
  }

  public static ExitCode of(Status status) {
    return status.isProof() || status == Status.PRICED ? OK : LIMIT;
  }

  public static ExitCode of(Verdict verdict) {
    return switch (verdict) {
      case AGREE, AGREE_ROUNDED -> OK;
      case INCONCLUSIVE -> LIMIT;
      case DISAGREE -> DISAGREEMENT;
    };
  }

  public int code() {
    return code;
  }

  /** Returns the exit of a batch that has met both. */
  public ExitCode worst(ExitCode other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
