package io.tollcheck.internal.experiment.probe.trial;

/**
 * A statement to test.
 *
 * @param cases what it is tried on
 * @param mayFail whether it is a known erratum or a mere hypothesis
 * @param enough the number of failures at which the trials end early
 */
public record Hypothesis(String id, String statement, String cases, boolean mayFail, long enough) {
  /** Returns a statement that has to hold. */
  public static Hypothesis theorem(String id, String statement, String cases) {
    return new Hypothesis(id, statement, cases, false, Long.MAX_VALUE);
  }

  /** Returns a statement whose failure is no alarm. */
  public static Hypothesis doubtful(String id, String statement, String cases) {
    return new Hypothesis(id, statement, cases, true, Long.MAX_VALUE);
  }

  /** Makes the trials a search, which ends at this many failures. */
  public Hypothesis until(long failures) {
    return new Hypothesis(
        id, statement, cases + ", until " + failures + " have failed", mayFail, failures);
  }
}
