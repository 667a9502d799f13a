package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Verification;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;

/** Where a campaign keeps what it has done. By default it keeps nothing. */
public interface Journal {
  Journal NONE = new Journal() {};

  /** Hands over the records of earlier runs, each with its step. */
  default void replay(ObjLongConsumer<VerificationRecord> action) {}

  /** Keeps a record, with its instance if there are solutions, and returns it as it was kept. */
  default VerificationRecord add(
      long step, VerificationRecord record, List<String> solutions, Optional<String> certificate) {
    return record;
  }

  /** Returns the finding of this name, if an earlier run has shrunk it. */
  default Optional<Problem> finding(String name) {
    return Optional.empty();
  }

  /** Keeps a shrunk disagreement. */
  default void addFinding(Verification finding) {}
}
