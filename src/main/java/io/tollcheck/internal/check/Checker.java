package io.tollcheck.internal.check;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.List;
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

  /** Says why the answers to a problem cannot be checked under a model, and so not be given. */
  public static Optional<String> refusal(Problem problem, TollModel model) {
    if (!(problem instanceof TollProblem tolls)) {
      return model.isPlain()
          ? Optional.empty()
          : Optional.of("it is a matching problem, which has no tolls");
    }
    return model.kind() == TollModel.Kind.UNIQUE
        ? new UniquenessCheck(tolls, new TolledGame(tolls)).refusal()
        : Optional.empty();
  }

  /** Returns the first thing that is wrong with an answer. */
  public static Optional<Fault> check(Problem problem, Answer answer) {
    return check(problem, TollModel.TOLLS, answer, List.of());
  }

  /** Returns the first thing that is wrong with an answer, under a model that is not refused. */
  public static Optional<Fault> check(
      Problem problem, TollModel model, Answer answer, List<Integer> batchSizes) {
    if (problem instanceof TollProblem tolls && answer instanceof TollScheme scheme) {
      return replay(tolls, model, scheme, batchSizes);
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
    return check(problem, TollModel.TOLLS, result, roundedWidth);
  }

  /** Returns the first thing that is wrong with a result, under a model that is not refused. */
  public static Optional<Fault> check(
      Problem problem, TollModel model, Result result, Rational roundedWidth) {
    if (result.status() == Status.INFEASIBLE && problem instanceof TollProblem) {
      return fault("it claims infeasible, but high enough tolls always reach the target");
    }
    return result
        .answer()
        .flatMap(
            answer ->
                check(problem, model, answer, result.batchSizes())
                    .or(
                        () ->
                            checkClaims(
                                result,
                                value(problem, model, answer, result.value()),
                                roundedWidth)));
  }

  private static Optional<Fault> replay(
      TollProblem problem, TollModel model, TollScheme scheme, List<Integer> batchSizes) {
    TolledGame tolled = new TolledGame(problem);
    List<Integer> order = scheme.order();
    return (order.isEmpty() && !model.hasOrder()
            ? Optional.<Fault>empty()
            : tolled.checkOrder(order))
        .or(() -> tolled.placeTolls(scheme.tolls(), model.kind() == TollModel.Kind.SUBSIDY))
        .or(
            () ->
                switch (model.kind()) {
                  case TOLLS, SUBSIDY -> RoundReplay.oneByOne(problem, tolled, order);
                  case ROUNDS ->
                      RoundReplay.inBatches(problem, tolled, order, batchSizes, model.maxRounds());
                  case ROBUST -> WorstCaseReplay.everyOrder(problem, tolled);
                  case DOMINANT -> WorstCaseReplay.everyStart(problem, tolled, order);
                  case UNIQUE -> new UniquenessCheck(problem, tolled).check();
                });
  }

  /** Returns the total toll or the weight of a valid answer. */
  public static Rational value(Problem problem, Answer answer) {
    return value(problem, TollModel.TOLLS, answer, Optional.empty());
  }

  /**
   * Returns the objective of a valid answer. Under {@code unique} that is the bound on the infimum
   * that its tolls prove, or the claimed value if that lies between this bound and their total.
   */
  public static Rational value(
      Problem problem, TollModel model, Answer answer, Optional<Rational> claimed) {
    if (!(problem instanceof TollProblem tolls && answer instanceof TollScheme scheme)) {
      return MatchingCheck.weight((MatchingProblem) problem, (Matching) answer);
    }
    Rational total =
        Rational.sum(
            scheme.tolls().stream()
                .map(Toll::amount)
                .map(
                    amount ->
                        amount.signum() < 0 && !model.isPlain()
                            ? amount.abs().times(model.rate())
                            : amount)
                .toList());
    if (model.kind() != TollModel.Kind.UNIQUE) {
      return total;
    }
    TolledGame tolled = new TolledGame(tolls);
    tolled.placeTolls(scheme.tolls(), false);
    Rational proved = new UniquenessCheck(tolls, tolled).provedInfimum(total);
    return claimed
        .filter(value -> value.compareTo(proved) >= 0 && value.compareTo(total) <= 0)
        .orElse(proved);
  }

  /** Holds a result's numbers and status against the true value of its valid answer. */
  public static Optional<Fault> checkClaims(Result result, Rational value, Rational roundedWidth) {
    Rational claimed = result.value().orElseThrow();
    if (!claimed.equals(value)) {
      return fault(
          Notation.line(
              "it claims a total of %s, but its answer adds up to %s, a difference of %s",
              claimed, value, claimed.minus(value).abs()));
    }
    Rational bound = result.lowerBound().orElseThrow();
    Rational gap = value.minus(bound);
    if (gap.signum() < 0) {
      return fault(
          Notation.line(
              "its lower bound %s lies %s above its own valid answer of %s",
              bound, gap.negate(), value));
    }
    boolean tooWide =
        (result.status() == Status.OPTIMAL && gap.signum() > 0)
            || (result.status() == Status.ROUNDED
                && gap.compareTo(value.abs().times(roundedWidth)) > 0);
    if (tooWide) {
      return fault(
          Notation.line(
              "it claims %s, but its lower bound %s lies %s below its total of %s",
              result.status(), bound, gap, value));
    }
    return Optional.empty();
  }

  static Optional<Fault> fault(String message) {
    return Optional.of(Fault.of(message));
  }
}
