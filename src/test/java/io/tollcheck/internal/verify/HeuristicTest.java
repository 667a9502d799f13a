package io.tollcheck.internal.verify;

import static io.tollcheck.internal.verify.VerifierTest.BEST;
import static io.tollcheck.internal.verify.VerifierTest.DEAR;
import static io.tollcheck.internal.verify.VerifierTest.PROBLEM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.HeuristicScore.Outcome;
import io.tollcheck.internal.format.output.HeuristicSummary;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HeuristicTest {
  private static final Lineup SIDES = Lineup.of(List.of("brute-force", "search"));

  private static Lineup lineup(Result planted, String... maxRatio) {
    return SIDES
        .withCandidate((problem, budget) -> planted, Rational.ZERO)
        .withHeuristic(Arrays.stream(maxRatio).map(Rational::parse).findAny());
  }

  private static VerificationRecord record(Result planted, String... maxRatio) {
    CrossCheck check = Verifier.crossCheck(PROBLEM, lineup(planted, maxRatio), Limits.defaults());
    VerificationRecord record = check.record(Instance.of(PROBLEM));
    assertThat(VerificationRecord.parse(record.toJson())).isEqualTo(record);
    return record;
  }

  @Test
  void aDearAnswerGetsItsRatioWhateverItClaims() {
    VerificationRecord record = record(Result.optimal(DEAR));
    assertThat(record.verdict()).isEqualTo(Verdict.AGREE);
    assertThat(record.toJson()).contains("\"heuristic\":\"suboptimal\",\"ratio\":\"5/3\"");
  }

  @Test
  void theGuaranteeIsComparedExactly() {
    assertThat(record(Result.optimal(DEAR), "5/3").verdict()).isEqualTo(Verdict.AGREE);
    VerificationRecord above = record(Result.optimal(DEAR), "1.66666666666666666666666666");
    assertThat(above.verdict()).isEqualTo(Verdict.DISAGREE);
    assertThat(above.reason().orElseThrow())
        .contains(
            "ratio is 1.66666666666666666666666667", "guarantee of 1.66666666666666666666666666");
    assertThat(above.gap().orElseThrow()).hasToString("5/3");
  }

  @Test
  void anAnswerThatFailsTheReplayDisagreesAndHasNoRatio() {
    VerificationRecord record = record(Result.optimal(new TollScheme(BEST.order(), List.of())));
    assertThat(record.verdict()).isEqualTo(Verdict.DISAGREE);
    assertThat(record.heuristic().orElseThrow().outcome()).isEqualTo(Outcome.REJECTED);
    assertThat(record.gap()).isEmpty();
  }

  @Test
  void noAnswerLeavesTheVerdictButKeepsNoGuarantee() {
    assertThat(record(Result.unknown("gave up")).verdict()).isEqualTo(Verdict.AGREE);
    assertThat(record(Result.unknown("gave up"), "2").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aHeuristicRefutesASideThatItBeats() {
    Run side = new Run("ours", Result.optimal(DEAR), Duration.ZERO, Optional.empty());
    Result answer = Result.of(Status.FEASIBLE, BEST, BEST.total(), Rational.ZERO);
    Run run = new Run("candidate", answer, Duration.ZERO, Optional.empty());
    Judge.Testimony testimony =
        new Judge.Testimony(new Side(List.of(), List.of(), Rational.ZERO), List.of(side));
    Verification judged = Judge.judge(PROBLEM, List.of(testimony), List.of(run));
    assertThat(judged.verdict()).isEqualTo(Verdict.DISAGREE);
    CrossCheck scored = lineup(answer).heuristic().orElseThrow().score(judged, run);
    assertThat(scored.heuristic().orElseThrow().outcome()).isEqualTo(Outcome.UNRATED);
  }

  @Test
  void aHeuristicIsNoSecondSide() {
    Lineup alone =
        Lineup.of(List.of("search"))
            .withCandidate((problem, budget) -> Result.optimal(BEST), Rational.ZERO)
            .withHeuristic(Optional.empty());
    assertThatThrownBy(alone::requireTwoSides)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A heuristic is no side");
  }

  @Test
  void anOptimumOfZeroHasTheRatioOneOrInfinite() {
    assertThat(OptimalityGap.ratio(Rational.ZERO, Rational.ZERO)).hasToString("1");
    assertThat(OptimalityGap.ratio(Rational.parse("1e-30"), Rational.ZERO))
        .hasToString("infinite")
        .isGreaterThan(OptimalityGap.ratio(Rational.parse("1e30"), Rational.ONE));
  }

  @Test
  void theSummaryCountsOnlyWhatWasRated() {
    HeuristicSummary summary = new HeuristicSummary();
    List.of(Result.optimal(BEST), Result.optimal(DEAR), Result.unknown("gave up"))
        .forEach(result -> summary.add(record(result)));
    assertThat(summary.sentences())
        .containsExactly(
            "The heuristic was optimal on 1 of 2 instances.",
            "Mean ratio 1.33333.",
            "The worst ratio is " + Rational.of(5, 3).display() + (", on " + PROBLEM.name() + "."),
            "Not counted: 1 where it gave no answer.");
  }

  @Test
  void anInconclusiveRecordStillKnowsItsOptimum() {
    Result open = Result.of(Status.FEASIBLE, DEAR, DEAR.total(), Rational.ONE);
    Lineup lineup = SIDES.withCandidate((problem, budget) -> open, Rational.ZERO);
    VerificationRecord record =
        Verifier.crossCheck(PROBLEM, lineup, Limits.defaults()).record(Instance.of(PROBLEM));
    assertThat(record.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(BestKnown.of(record.results()).description())
        .isEqualTo("optimum 3/2 (1.5), proved by brute-force, search");
    assertThat(BestKnown.of(record.results().subList(2, 3)).description())
        .isEqualTo("best 5/2 (2.5), lower bound 1");
  }
}
