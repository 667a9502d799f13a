package io.tollcheck.internal.experiment.shrink;

import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.verify.CrossCheck;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.time.Duration;
import java.util.Comparator;

/** Shrinks one disagreement, keeping its {@link FailureSignature} and its family. */
public final class DisagreementShrinker {
  /** How many disagreements a campaign shrinks, unless it is told otherwise. */
  public static final int DEFAULT_COUNT = 5;

  public static final Comparator<Verification> SMALLEST_FIRST =
      Comparator.comparing(Verification::problem, Shrinker.SIMPLEST_FIRST)
          .thenComparing(finding -> finding.problem().name());

  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Family family;
  private final Lineup lineup;
  private final Limits limits;
  private final FailureSignature signature;
  private CrossCheck smallest;

  private DisagreementShrinker(
      Family family, Lineup lineup, Limits limits, CrossCheck disagreement) {
    this.family = family;
    this.lineup = lineup;
    this.limits = limits;
    signature = FailureSignature.of(disagreement.verification()).get(0);
    smallest = disagreement;
  }

  /**
   * Verifies an instance again and, if it disagrees, returns the smallest like it that two minutes
   * find. Otherwise it returns the new verdict.
   */
  public static CrossCheck shrink(Problem problem, Family family, Lineup lineup, Limits limits) {
    CrossCheck again = Verifier.crossCheck(problem, lineup, limits);
    return again.verification().verdict() == Verdict.DISAGREE
        ? new DisagreementShrinker(family, lineup, limits, again).shrink(problem)
        : again;
  }

  private CrossCheck shrink(Problem problem) {
    Budget patience = limits.withTime(PATIENCE).start();
    if (family.isRandom()) {
      Shrinker.shrink(problem, this::adopt, patience::expired);
    } else {
      TollProblem original = (TollProblem) problem;
      for (int size : family.sizesBelow(problem.size())) {
        TollProblem less = (TollProblem) family.generate(size, 1, 0, 0);
        Problem named =
            new TollProblem(
                original.name(), less.game(), less.start(), less.target(), original.goal());
        if (patience.expired() || adopt(named)) {
          break;
        }
      }
    }
    return smallest;
  }

  /** Takes a simpler instance as the new smallest if it has the same signature. */
  private boolean adopt(Problem simpler) {
    if (!family.contains(simpler)) {
      return false;
    }
    try {
      CrossCheck check = Verifier.crossCheck(simpler, lineup, limits);
      if (FailureSignature.of(check.verification()).contains(signature)) {
        smallest = check;
        return true;
      }
      return false;
    } catch (InputException namedMethodDoesNotApply) {
      return false;
    }
  }
}
