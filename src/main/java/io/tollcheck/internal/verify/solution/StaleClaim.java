package io.tollcheck.internal.verify.solution;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.List;

/** A field of a solution file that does not fit its valid answer, as after an edit by hand. */
public record StaleClaim(String field, String complaint) {
  static List<StaleClaim> in(SolutionFile solution, Answer answer, Rational value) {
    List<StaleClaim> stale = new ArrayList<>();
    String total = answer instanceof TollScheme ? "totalToll" : "weight";
    solution
        .value()
        .filter(claimed -> !claimed.equals(value))
        .ifPresent(claimed -> stale.add(new StaleClaim(total, is(claimed, value))));
    Rational bound = solution.lowerBound().orElse(value);
    Status status = solution.status().orElse(Status.FEASIBLE);
    if (bound.compareTo(value) > 0) {
      stale.add(new StaleClaim("lowerBound", is(bound, value)));
    }
    if (status == Status.INFEASIBLE || status == Status.UNKNOWN) {
      stale.add(new StaleClaim("status", "is " + status + ", but there is an answer"));
    } else if (Checker.checkClaims(
            Result.of(status, answer, value, bound.min(value)), value, Checker.ROUNDED_WIDTH)
        .isPresent()) {
      stale.add(
          new StaleClaim("status", "is " + status + ", but \"lowerBound\" " + is(bound, value)));
    }
    return stale;
  }

  /** The difference is given since two numbers may look the same once they are rounded. */
  private static String is(Rational claimed, Rational value) {
    Rational excess = claimed.minus(value);
    return "is %s, which is %s %s"
        .formatted(
            claimed.display(), excess.abs().display(), excess.signum() > 0 ? "more" : "less");
  }

  @Override
  public String toString() {
    return "\"" + field + "\" " + complaint;
  }
}
