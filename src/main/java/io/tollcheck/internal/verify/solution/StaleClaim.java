package io.tollcheck.internal.verify.solution;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A field of a solution file that does not fit its valid answer, as after an edit by hand. */
public record StaleClaim(String field, String complaint) {
  /** Returns the notation for a value, the claims about it, and how far they are off. */
  static Notation notation(SolutionFile solution, Rational value) {
    Stream<Rational> claims =
        Stream.concat(solution.value().stream(), solution.lowerBound().stream());
    return Notation.ofLine(
        Stream.concat(Stream.of(value), claims.flatMap(c -> Stream.of(c, c.minus(value).abs())))
            .toList());
  }

  static List<StaleClaim> in(SolutionFile solution, Answer answer, Rational value) {
    Notation notation = notation(solution, value);
    List<StaleClaim> stale = new ArrayList<>();
    String total = answer instanceof TollScheme ? "totalToll" : "weight";
    solution
        .value()
        .filter(claimed -> !claimed.equals(value))
        .ifPresent(claimed -> stale.add(new StaleClaim(total, is(claimed, value, notation))));
    if (answer instanceof TollScheme scheme) {
      solution
          .witnessToll()
          .filter(claimed -> !claimed.equals(scheme.total()))
          .ifPresent(
              claimed ->
                  stale.add(new StaleClaim("witnessToll", is(claimed, scheme.total(), notation))));
    }
    Rational bound = solution.lowerBound().orElse(value);
    Status status = solution.status().orElse(Status.FEASIBLE);
    if (bound.compareTo(value) > 0) {
      stale.add(new StaleClaim("lowerBound", is(bound, value, notation)));
    }
    if (status == Status.INFEASIBLE || status == Status.UNKNOWN) {
      stale.add(new StaleClaim("status", "is " + status + ", but there is an answer"));
    } else if (Checker.checkClaims(
            Result.of(status, answer, value, bound.min(value)), value, Checker.ROUNDED_WIDTH)
        .isPresent()) {
      stale.add(
          new StaleClaim(
              "status", "is " + status + ", but \"lowerBound\" " + is(bound, value, notation)));
    }
    return stale;
  }

  /** The difference is given since two numbers may look the same once they are rounded. */
  private static String is(Rational claimed, Rational value, Notation notation) {
    Rational excess = claimed.minus(value);
    return "is %s, which is %s %s"
        .formatted(
            notation.show(claimed),
            notation.show(excess.abs()),
            excess.signum() > 0 ? "more" : "less");
  }

  @Override
  public String toString() {
    return "\"" + field + "\" " + complaint;
  }
}
