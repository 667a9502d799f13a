package io.tollcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verdict;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignTest {
  private static final Solver<TollProblem> FILE_ORDER =
      (problem, budget) ->
          Result.optimal(
              Tollcheck.price(problem, IntStream.range(0, problem.size()).boxed().toList()));

  private final Tollcheck tollcheck = Tollcheck.create();

  private static Campaign quick(String family) {
    return Campaign.of(family).withCount(10).withTerminals(6).withMethods("auto");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mixed", "scramble", "two-facility", "star"})
  void findingsStayInTheirFamilyAndKeepTheirGoal(String family) {
    CampaignReport report =
        tollcheck.campaign(quick(family).withGoal(Goal.REACH).withTollSolver(FILE_ORDER));
    assertThat(report.allAgree()).isFalse();
    assertThat(report.count(Verdict.AGREE) + report.count(Verdict.DISAGREE)).isEqualTo(10);
    assertThat(report.findings())
        .hasSize((int) Math.min(5, report.count(Verdict.DISAGREE)))
        .extracting(finding -> (TollProblem) finding.problem())
        .allMatch(problem -> Family.named(family).contains(problem) && problem.goal() == Goal.REACH)
        .extracting(TollProblem::size)
        .isSorted()
        .startsWith(2);
  }

  @Test
  void aHeuristicIsScoredAndHeldToItsGuarantee() {
    Campaign campaign =
        quick("scramble").withMethods("subset-dp", "brute-force").withTollSolver(FILE_ORDER);
    CampaignReport report = tollcheck.campaign(campaign.withHeuristic());
    assertThat(report.allAgree()).isTrue();
    HeuristicReport scores = report.heuristic().orElseThrow();
    assertThat(scores.optimalCount()).isEqualTo(tollcheck.campaign(campaign).count(Verdict.AGREE));
    assertThat(scores.ratedCount()).isEqualTo(10);
    TollProblem worst = (TollProblem) scores.worstInstance();
    Rational own = FILE_ORDER.solve(worst, Limits.defaults().start()).value().orElseThrow();
    Rational ratio = own.dividedBy(tollcheck.solve(worst).value().orElseThrow());
    assertThat(scores.worstGap()).contains(ratio);
    assertThat(scores.meanGap().orElseThrow()).isStrictlyBetween(1.0, ratio.toDouble());

    assertThat(tollcheck.campaign(campaign.withMaxRatio(ratio)).allAgree()).isTrue();
    Rational less = ratio.minus(Rational.parse("1e-20"));
    assertThat(tollcheck.campaign(campaign.withMaxRatio(less)).findings())
        .singleElement()
        .matches(finding -> finding.problem().size() < worst.size());
  }

  @Test
  void aWrongOptimumIsNotShrunkIntoACrash() {
    Solver<TollProblem> crashesWhenSmall =
        (problem, budget) -> FILE_ORDER.solve(problem.size() < 4 ? null : problem, budget);
    Campaign campaign = quick("scramble").withCount(5).withTerminals(9);
    CampaignReport report = tollcheck.campaign(campaign.withTollSolver(crashesWhenSmall));
    assertThat(report.findings())
        .filteredOn(finding -> finding.reason().orElseThrow().startsWith("candidate calls"))
        .isNotEmpty()
        .allMatch(finding -> finding.problem().size() == 4);
  }

  @Test
  void aFamilyWithoutASeedShrinksToItsSmallestFailingMember() {
    Solver<TollProblem> wrongFromSix =
        (problem, budget) ->
            problem.size() < 6
                ? tollcheck.solve(problem)
                : Result.optimal(new TollScheme(List.of(-1), List.of()));
    CampaignReport report =
        tollcheck.campaign(quick("figure-1").withTerminals(14).withTollSolver(wrongFromSix));
    assertThat(report.findings()).isNotEmpty().allMatch(finding -> finding.problem().size() == 6);
    assertThat(report.toString()).contains("6 terminals, 2 facilities", "number -1");
  }

  @Test
  void aFalseInfeasibleShrinksToOneEdge() {
    CampaignReport report =
        tollcheck.campaign(
            quick("pmc").withMatchingSolver((problem, budget) -> Result.infeasible()));
    assertThat(report.toString())
        .contains("1 node, 1 cluster")
        .containsPattern("A1 +a1 +0\n")
        .containsPattern("claims +infeasible +optimal");
  }

  @Test
  void aDisagreementThatDoesNotRepeatStillCounts() {
    AtomicInteger calls = new AtomicInteger();
    Solver<TollProblem> flaky =
        (problem, budget) -> calls.getAndIncrement() == 0 ? null : tollcheck.solve(problem);
    CampaignReport report = tollcheck.campaign(quick("mixed").withTollSolver(flaky));
    assertThat(report.allAgree()).isFalse();
    assertThat(report.findings()).isEmpty();
    assertThat(report.toString()).contains("9 agree, 1 disagree", "not on a second run");
  }

  @Test
  void neitherGivingUpNorBeingCancelledPassesForAgreement() {
    Campaign givesUp =
        quick("mixed").withTollSolver((problem, budget) -> Result.unknown("too hard"));
    CampaignReport unproved = tollcheck.campaign(givesUp);
    assertThat(unproved.allAgree()).isFalse();
    assertThat(unproved.toString()).contains("10 inconclusive", "too hard");

    CampaignReport cancelled =
        Tollcheck.create(Limits.defaults().withCancellation(() -> true)).campaign(givesUp);
    assertThat(cancelled.count()).isZero();
    assertThat(cancelled.allAgree()).isFalse();
  }

  @Test
  void settingsAreImmutableAndMistakesAreRefused() {
    Campaign base = quick("star").withMethods("star", "subset-dp");
    assertThat(tollcheck.campaign(base.withCount(3)).count()).isEqualTo(3);
    assertThat(tollcheck.campaign(base)).hasToString("10 instances: 10 agree");
    assertThatThrownBy(() -> Campaign.of("pmc").withTollSolver(FILE_ORDER))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> tollcheck.campaign(base.withFacilities(1)))
        .isInstanceOf(InputException.class);
  }
}
