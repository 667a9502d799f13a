package io.tollcheck.internal.verify.solution;

import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Run;
import java.util.Optional;

/** What to do about the limit that a run's note names. More time helps with only one of them. */
public final class LimitHint {
  private LimitHint() {}

  /** Returns what lifts that limit, if anything does. */
  private static Optional<String> remedy(String note) {
    if (note.contains("memory")) {
      return Optional.of("give Java more memory, as in JAVA_OPTS=-Xmx8g");
    }
    if (note.contains("time limit")) {
      return Optional.of("raise --time-limit");
    }
    return note.contains("interrupted") ? Optional.of("let it run to its end") : Optional.empty();
  }

  /** Returns a note with its remedy, as in "time limit reached; raise --time-limit". */
  public static String explained(String note) {
    return note
        + remedy(note)
            .filter(remedy -> !note.contains("-Xmx"))
            .map(remedy -> "; " + remedy)
            .orElse("");
  }

  /** Returns the same under a model, where CP-SAT never reaches further than the other side. */
  public static String advice(Problem problem, TollModel model, Run run) {
    if (model.isPlain()) {
      return advice(problem, run);
    }
    return run.method().equals("cp-sat")
        ? "try --method auto"
        : run.result().note().flatMap(LimitHint::remedy).orElse("the game has to be smaller");
  }

  /** Returns the advice for a run without a proof, where another method can be chosen. */
  public static String advice(Problem problem, Run run) {
    // Each of the two general methods proves instances that the other leaves open.
    String general = problem instanceof TollProblem ? "search" : "dp";
    String other = run.method().equals(general) ? "cp-sat" : general;
    return run.result().note().flatMap(LimitHint::remedy).map(remedy -> remedy + ", or ").orElse("")
        + "try --method "
        + other;
  }
}
