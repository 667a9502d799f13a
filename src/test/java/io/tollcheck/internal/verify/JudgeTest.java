package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.Judge.Testimony;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import io.tollcheck.testing.Cases;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the verdicts against their definition, on every combination of some made-up runs. */
class JudgeTest {
  private static final Problem PROBLEM = Cases.matching("pmc-1");
  private static final int NO_MATCHING = 9;

  /** A run, with the least and the greatest optimum that it leaves possible. */
  private record Said(Run run, int least, int most) {
    boolean is(Status status) {
      return run.result().status() == status;
    }

    boolean isExact() {
      return is(Status.OPTIMAL) || is(Status.INFEASIBLE);
    }

    boolean isProof() {
      return isExact() || is(Status.ROUNDED);
    }
  }

  private static final Said ONE = said(Status.OPTIMAL, 1, 1);
  private static final Said TWO = said(Status.OPTIMAL, 2, 2);
  private static final Said LOOSE = said(Status.FEASIBLE, 0, 3);
  private static final Said INVALID =
      new Said(
          new Run("invalid", ONE.run().result(), Duration.ZERO, Optional.of(Fault.of("no edge"))),
          NO_MATCHING,
          0);
  private static final List<Said> ALL =
      List.of(
          ONE,
          TWO,
          LOOSE,
          INVALID,
          said(Status.ROUNDED, 1, 2),
          said(Status.ROUNDED, 2, 3),
          said(Status.FEASIBLE, 0, 1),
          said(Status.FEASIBLE, 2, 3),
          new Said(run("none", Result.infeasible()), NO_MATCHING, NO_MATCHING),
          new Said(run("silent", Result.unknown("tired")), 0, NO_MATCHING));

  private static Said said(Status status, int bound, int value) {
    Result result =
        Result.of(status, new Matching(List.of(1)), Rational.of(value), Rational.of(bound));
    return new Said(run(status + "-" + value, result), bound, value);
  }

  private static Run run(String method, Result result) {
    return new Run(method, result, Duration.ZERO, Optional.empty());
  }

  private static Testimony side(Rational tolerance, Said... said) {
    List<Run> runs = List.of(said).stream().map(Said::run).toList();
    return new Testimony(new Side(List.of(), List.of("it is too big"), tolerance), runs);
  }

  private static Verification judge(Testimony... sides) {
    return Judge.judge(PROBLEM, List.of(sides), List.of());
  }

  private static Verdict defined(Said a, Said b, Said other, boolean tolerant) {
    boolean someOptimumFits =
        IntStream.rangeClosed(0, NO_MATCHING)
            .anyMatch(
                x -> List.of(a, b, other).stream().allMatch(s -> s.least <= x && x <= s.most));
    if (!someOptimumFits) {
      return Verdict.DISAGREE;
    }
    if (!(a.isProof() || b.isProof()) || !other.isProof()) {
      return Verdict.INCONCLUSIVE;
    }
    boolean exact = (a.isExact() || b.isExact()) && other.isExact() && !tolerant;
    return exact ? Verdict.AGREE : Verdict.AGREE_ROUNDED;
  }

  @Test
  void everyCombinationGetsTheDefinedVerdict() {
    for (Said a : ALL) {
      for (Said b : ALL) {
        for (Said other : ALL) {
          for (Rational tolerance : List.of(Rational.ZERO, Rational.of(1, 1000))) {
            assertThat(judge(side(Rational.ZERO, a, b), side(tolerance, other)).verdict())
                .as("%s and %s against %s, tolerance %s", a, b, other, tolerance)
                .isEqualTo(defined(a, b, other, tolerance.signum() > 0));
          }
        }
      }
    }
  }

  @Test
  void aSideThatCouldNotRunSaysWhy() {
    Verification verification = judge(side(Rational.ZERO, ONE), side(Rational.ZERO));
    assertThat(verification.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(verification.reason()).contains("it is too big");
  }

  @Test
  void anInvalidAnswerRefutesNobody() {
    assertThat(judge(side(Rational.ZERO, TWO), side(Rational.ZERO, INVALID)).reason())
        .contains("invalid: no edge");
  }

  @Test
  void anInvalidAnswerDoesNotHideWhoElseIsWrong() {
    assertThat(judge(side(Rational.ZERO, INVALID, TWO), side(Rational.ZERO, ONE)).reason())
        .hasValueSatisfying(reason -> assertThat(reason).contains("no edge", "calls 2 optimal"));
  }

  @Test
  void theRefutedAndTheRejectedAreDisputedButNoWitnessOrBystander() {
    List<Run> runs = List.of(ONE.run(), TWO.run(), LOOSE.run(), INVALID.run());
    assertThat(runs)
        .filteredOn(run -> Judge.isDisputed(run, runs))
        .containsExactly(TWO.run(), INVALID.run());
    assertThat(Judge.isDisputed(TWO.run(), List.of(TWO.run(), INVALID.run()))).isFalse();
  }
}
