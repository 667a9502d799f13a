package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.internal.verify.RegisteredSolver.Kind;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import io.tollcheck.testing.Cases;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

/** The verifier is shown to fail: each planted fault gets its verdict and its reason. */
class VerifierTest {
  private static final Limits LIMITS = Limits.defaults();
  private static final Rational TINY = Rational.parse("1e-30");

  /** Two terminals; one order costs 3/2 and the other 5/2. */
  static final TollProblem PROBLEM = Cases.tolls("two-facility-sort-direction", Goal.STABLE);

  static final TollScheme BEST = scheme("3/2");
  static final TollScheme DEAR = scheme("5/2");

  private static TollScheme scheme(String total) {
    return List.of(List.of(0, 1), List.of(1, 0)).stream()
        .map(new Pricing(PROBLEM)::scheme)
        .filter(scheme -> scheme.total().equals(Rational.parse(total)))
        .findAny()
        .orElseThrow();
  }

  private static Verification against(Problem problem, Solver<Problem> planted, Limits limits) {
    Lineup lineup = Lineup.of(List.of("brute-force")).withCandidate(planted, Rational.ZERO);
    return Verifier.verify(problem, lineup, limits);
  }

  private static Verification against(Result planted) {
    return against(PROBLEM, (problem, budget) -> planted, LIMITS);
  }

  private static void assertVerdict(Verification actual, Verdict verdict, String... reason) {
    assertThat(actual.verdict()).isEqualTo(verdict);
    assertThat(actual.reason().orElseThrow()).contains(reason);
  }

  @Test
  void anHonestSolverAgrees() {
    Verification verification = against(Result.optimal(BEST));
    assertThat(verification.verdict()).isEqualTo(Verdict.AGREE);
    assertThat(verification.reason()).isEmpty();
  }

  @Test
  void aTollShortByAHairDisagrees() {
    List<Toll> tolls = new ArrayList<>(BEST.tolls());
    Toll toll = tolls.get(0);
    tolls.set(0, new Toll(toll.terminal(), toll.facility(), toll.amount().minus(TINY)));
    assertVerdict(
        against(Result.optimal(new TollScheme(BEST.order(), tolls))),
        Verdict.DISAGREE,
        "terminal \"" + PROBLEM.game().terminalName(toll.terminal()) + "\" would choose",
        "save 1E-30");
  }

  @Test
  void aDearerOrderCalledOptimalDisagrees() {
    assertVerdict(
        against(Result.optimal(DEAR)),
        Verdict.DISAGREE,
        "candidate calls 5/2 (2.5) optimal, but brute-force has a valid answer of 3/2 (1.5)");
  }

  @Test
  void aFalseTotalDisagreesEvenWhenItIsTheOptimum() {
    assertVerdict(
        against(Result.optimal(DEAR, BEST.total())),
        Verdict.DISAGREE,
        "claims a total of 3/2 (1.5), but its answer adds up to 5/2 (2.5)");
  }

  @Test
  void aLowerBoundAboveTheOptimumDisagrees() {
    assertVerdict(
        against(Result.of(Status.FEASIBLE, DEAR, DEAR.total(), BEST.total().plus(TINY))),
        Verdict.DISAGREE,
        "claims the lower bound",
        "1E-30 less");
  }

  @Test
  void aStatusThatItsBoundDoesNotSupportDisagrees() {
    for (Status status : List.of(Status.OPTIMAL, Status.ROUNDED)) {
      assertVerdict(
          against(Result.of(status, DEAR, DEAR.total(), BEST.total())),
          Verdict.DISAGREE,
          "it claims " + status + ", but its lower bound");
    }
  }

  @Test
  void infeasibleDisagreesWithAMatchingAndWithAnyTollProblem() {
    assertVerdict(
        against(Cases.matching("pmc-3"), (problem, budget) -> Result.infeasible(), LIMITS),
        Verdict.DISAGREE,
        "candidate claims that no matching exists");
    assertVerdict(against(Result.infeasible()), Verdict.DISAGREE, "claims infeasible");
  }

  @Test
  void aCrashDisagrees() {
    Solver<Problem> crashing =
        (problem, budget) -> {
          throw new StackOverflowError("deep");
        };
    assertVerdict(against(PROBLEM, crashing, LIMITS), Verdict.DISAGREE, "StackOverflowError: deep");
  }

  @Test
  void aRoundedProofNeverGivesAPlainAgree() {
    assertVerdict(
        against(Result.of(Status.ROUNDED, BEST, BEST.total(), BEST.total().minus(TINY))),
        Verdict.AGREE_ROUNDED,
        "rounded costs");
  }

  @Test
  void theRightValueWithoutAProofIsInconclusive() {
    assertVerdict(
        against(Result.stopped(BEST, BEST.total(), Rational.ZERO, "time limit reached")),
        Verdict.INCONCLUSIVE,
        "candidate has no proof: time limit reached");
    assertVerdict(
        against(Result.of(Status.PRICED, BEST, BEST.total(), BEST.total())),
        Verdict.INCONCLUSIVE,
        "priced");
  }

  @Test
  void aSideThatTimesOutIsInconclusive() {
    Problem problem = Cases.tolls("mixed-9x5", Goal.REACH);
    assertVerdict(
        Verifier.verify(problem, Lineup.standard(), LIMITS.withTime(Duration.ZERO)),
        Verdict.INCONCLUSIVE,
        "time limit");
  }

  @Test
  void aSolverThatNeverReturnsIsInconclusive() {
    Semaphore gate = new Semaphore(0);
    Solver<Problem> hanging =
        (problem, budget) -> {
          gate.acquireUninterruptibly();
          return Result.optimal(BEST);
        };
    Verification verification = against(PROBLEM, hanging, LIMITS.withTime(Duration.ofMillis(1)));
    gate.release();
    assertVerdict(verification, Verdict.INCONCLUSIVE, "candidate has no proof: time limit");
  }

  @Test
  void aSideThatCannotFitIsInconclusive() {
    assertVerdict(
        Verifier.verify(Cases.matching("pmc-3-3-2"), Lineup.standard(), LIMITS.withMemoryBytes(1)),
        Verdict.INCONCLUSIVE,
        "cp-sat cannot run",
        "memory");
  }

  @Test
  void aDisputedIntegerProgramRunsAgainWithoutPresolveAndTheVerdictStands() {
    RegisteredSolver<Problem> faulty =
        new RegisteredSolver<>(
            Problem.class,
            (problem, budget) -> Result.optimal(DEAR),
            Kind.INTEGER_PROGRAM,
            0,
            (problem, budget) -> Result.optimal(BEST));
    List<Side> sides =
        List.of(
            new Side(
                List.of(SolverRegistry.named("brute-force", PROBLEM, LIMITS)),
                List.of(),
                Rational.ZERO),
            new Side(List.of(faulty), List.of(), Rational.ZERO));
    Verification verification = judge(sides);
    assertVerdict(verification, Verdict.DISAGREE, "with presolve off, candidate gives optimal 3/2");
    assertThat(verification.runs())
        .extracting(Run::method)
        .containsExactly("brute-force", "candidate", "candidate (presolve off)");
  }

  @Test
  void onlyADisputedProgramRunsAgainAndItsSecondAnswerIsCheckedToo() {
    Solver<Problem> invalid = (problem, budget) -> Result.optimal(DEAR, BEST.total());
    Solver<Problem> silent = (problem, budget) -> Result.unknown("tired");
    List<RegisteredSolver<?>> programs =
        List.of(
            new RegisteredSolver<>(Problem.class, silent, Kind.INTEGER_PROGRAM, 0, silent),
            new RegisteredSolver<>(Problem.class, invalid, Kind.INTEGER_PROGRAM, 0, invalid));
    Verification verification = judge(List.of(new Side(programs, List.of(), Rational.ZERO)));
    assertVerdict(verification, Verdict.DISAGREE, "gives a result that fails the checker");
    assertThat(verification.runs()).hasSize(3);
  }

  @Test
  void aCandidateThatCpSatRefutesCastsNoDoubtOnPresolve() {
    Lineup lineup =
        Lineup.of(List.of("cp-sat"))
            .withCandidate((problem, budget) -> Result.optimal(DEAR), Rational.ZERO);
    Verification verification = Verifier.verify(PROBLEM, lineup, LIMITS);
    assertVerdict(verification, Verdict.DISAGREE, "but cp-sat has a valid answer");
    assertThat(verification.reason().orElseThrow()).doesNotContain("presolve");
    assertThat(verification.runs())
        .extracting(Run::method)
        .containsExactlyInAnyOrder("cp-sat", "candidate");
  }

  @Test
  void noMethodMayCheckItself() {
    for (List<String> names :
        List.of(List.of("brute-force"), List.of("dp", "dp"), List.of("auto", "two-facility"))) {
      assertThatThrownBy(() -> Verifier.verify(PROBLEM, Lineup.of(names), LIMITS))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*(two sides|cannot check itself).*");
    }
  }

  private static Verification judge(List<Side> sides) {
    return Verifier.judge(
        PROBLEM,
        TollModel.TOLLS,
        Verifier.testimonies(PROBLEM, TollModel.TOLLS, sides, Optional.empty(), LIMITS),
        List.of(),
        LIMITS);
  }
}
