package io.tollcheck.internal.check;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import java.util.Optional;

/**
 * Checks all that can be checked of one result alone: that its answer is valid, that its value is
 * the answer's, and that its bound fits its status. Whether the bound is true takes a second
 * method.
 */
public final class Checker {
  /** How far apart, relative to the value, the two ends of a {@code rounded} result may be. */
  public static final Rational ROUNDED_WIDTH = Rational.of(1, 1_000_000_000);

  private Checker() {}

  /** Returns the first thing that is wrong with an answer. */
  public static Optional<Fault> check(Problem problem, Answer answer) {
    if (problem instanceof TollProblem tolls && answer instanceof TollScheme scheme) {
      return RoundReplay.check(tolls, scheme);
    }
    if (problem instanceof MatchingProblem graph && answer instanceof Matching matching) {
      return MatchingCheck.check(graph, matching);
    }
    return fault("the answer is for the other problem");
  }

  /** Returns the first thing that is wrong with a result. */
  public static Optional<Fault> check(Problem problem, Result result) {
    return check(problem, result, ROUNDED_WIDTH);
  }

  /** Returns the first thing that is wrong with a result that may be rounded this coarsely. */
  public static Optional<Fault> check(Problem problem, Result result, Rational roundedWidth) {
    if (result.status() == Status.INFEASIBLE && problem instanceof TollProblem) {
      return fault("it claims infeasible, but high enough tolls always reach the target");
    }
    return result
        .answer()
        .flatMap(
            answer ->
                check(problem, answer)
                    .or(() -> checkClaims(result, value(problem, answer), roundedWidth)));
  }

  /** Returns the total toll or the weight of a valid answer. */
  public static Rational value(Problem problem, Answer answer) {
    return answer instanceof TollScheme scheme
        ? scheme.total()
        : MatchingCheck.weight((MatchingProblem) problem, (Matching) answer);
  }

  /** Holds a result's numbers and status against the true value of its valid answer. */
  public static Optional<Fault> checkClaims(Result result, Rational value, Rational roundedWidth) {
    Rational claimed = result.value().orElseThrow();
    if (!claimed.equals(value)) {
      return fault(
          "it claims a total of %s, but its answer adds up to %s, a difference of %s"
              .formatted(claimed.display(), value.display(), claimed.minus(value).abs().display()));
    }
    Rational bound = result.lowerBound().orElseThrow();
    Rational gap = value.minus(bound);
    if (gap.signum() < 0) {
      return fault(
          "its lower bound %s lies %s above its own valid answer of %s"
              .formatted(bound.display(), gap.negate().display(), value.display()));
    }
    boolean tooWide =
        (result.status() == Status.OPTIMAL && gap.signum() > 0)
            || (result.status() == Status.ROUNDED
                && gap.compareTo(value.abs().times(roundedWidth)) > 0);
    if (tooWide) {
      return fault(
          "it claims %s, but its lower bound %s lies %s below its total of %s"
              .formatted(result.status(), bound.display(), gap.display(), value.display()));
    }
    return Optional.empty();
  }

  static Optional<Fault> fault(String message) {
    return Optional.of(Fault.of(message));
  }
}
