package io.tollcheck.internal.mip;

import static io.tollcheck.internal.mip.SampleProblems.LIMITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.NearTies;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the integer programs do at a limit. The limits here count polls, not seconds. */
class AtALimitTest {
  private static final List<Solver<TollProblem>> SOLVERS =
      List.of(new CpSatTollSolver(), new CpSatDirectSolver());

  private static TollProblem scramble(int terminals, int facilities) {
    return (TollProblem) Family.named("scramble").generate(terminals, facilities, 1, 0);
  }

  /** Returns limits that end once this thread has looked at them so many times. */
  private static Limits endingAfter(long polls, AtomicLong count) {
    Thread own = Thread.currentThread();
    return LIMITS.withCancellation(
        () -> count.addAndGet(Thread.currentThread().equals(own) ? 1 : 0) > polls);
  }

  private static void assertEncloses(TollProblem problem, Result result, Rational optimum) {
    assertThat(Checker.check(problem, result)).isEmpty();
    assertThat(optimum).isBetween(result.lowerBound().orElseThrow(), result.value().orElseThrow());
  }

  @ParameterizedTest
  @EnumSource(names = {"LATTICE", "LOAD_PATHS", "REDUCED_LATTICE"})
  void whereverTheLimitFallsTheAnswerIsCheckedAndTheBoundIsTrue(StageStrategy plan) {
    TollProblem problem = NearTies.nudged(scramble(5, 3), new Random(1), 60);
    Rational optimum = SampleProblems.optimum(problem);
    Set<Status> statuses = EnumSet.noneOf(Status.class);
    for (boolean presolve : List.of(true, false)) {
      CpSatTollSolver solver = new CpSatTollSolver(presolve, true, (stage, limits) -> plan);
      AtomicLong all = new AtomicLong();
      solver.solve(problem, endingAfter(Long.MAX_VALUE, all).start());
      for (long early = 0; early <= all.get(); early += 1 + early / 3) {
        Result result =
            solver.solve(problem, endingAfter(all.get() - early, new AtomicLong()).start());
        assertEncloses(problem, result, optimum);
        assertThat(result.note().isEmpty()).isEqualTo(result.status() == Status.OPTIMAL);
        statuses.add(result.status());
      }
    }
    assertThat(statuses).containsExactly(Status.OPTIMAL, Status.ROUNDED, Status.FEASIBLE);
  }

  @Test
  void aSignalStopsTheNativeSearch() {
    // The program that cannot finish here, so only the signal ends it.
    TollProblem problem = scramble(14, 3);
    Thread own = Thread.currentThread();
    AtomicBoolean searching = new AtomicBoolean();
    Limits limits =
        LIMITS
            .withTime(Duration.ofDays(1))
            .withCancellation(
                () -> {
                  searching.compareAndSet(false, !Thread.currentThread().equals(own));
                  return searching.get();
                });
    Result result = new CpSatDirectSolver().solve(problem, limits.start());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.note()).hasValue("interrupted");
    assertEncloses(problem, result, SampleProblems.optimum(problem));
  }

  @Test
  void withoutAnyTimeThereIsStillAnAnswer() {
    TollProblem problem = scramble(10, 4);
    Limits none = LIMITS.withTime(Duration.ZERO);
    for (Solver<TollProblem> solver : SOLVERS) {
      Result result = solver.solve(problem, none.start());
      assertThat(result.note()).hasValue("time limit reached");
      assertEncloses(problem, result, SampleProblems.optimum(problem));
    }
    assertThat(new CpSatMatchingSolver().solve(Cases.matching("pmc-5-3"), none.start()))
        .isEqualTo(Result.unknown("time limit reached"));
  }

  @ParameterizedTest
  @EnumSource
  void theTimeLimitCoversBuilding(Formulation formulation) {
    Stage stage = SampleProblems.whole(scramble(20, 4));
    Budget spent = LIMITS.withTime(Duration.ZERO).start();
    assertThatThrownBy(() -> formulation.build(stage, LinearProgram.builder(spent)))
        .isInstanceOf(LimitExceededException.class)
        .hasMessage("time limit reached");
  }

  @Test
  void aProgramThatCannotFitIsRefusedWithItsSize() {
    // Building either of these would exhaust the heap.
    TollProblem problem = scramble(1500, 8);
    for (Solver<TollProblem> solver : SOLVERS) {
      assertThat(solver.refusal(problem, LIMITS.withMemoryBytes(1L << 30)).orElseThrow())
          .contains("variables", "the limit is 1,024 MB");
    }
    MatchingProblem matching = Cases.matching("pmc-5-3");
    assertThat(new CpSatMatchingSolver().refusal(matching, LIMITS.withMemoryBytes(1000)))
        .isPresent();
  }

  @Test
  void aRunThatIgnoresTheRefusalEndsAtTheMemoryLimit() {
    TollProblem problem = SampleProblems.under(Goal.REACH, scramble(10, 4));
    for (Solver<TollProblem> solver : SOLVERS) {
      Result result = solver.solve(problem, LIMITS.withMemoryBytes(1000).start());
      assertThat(result.note()).hasValue("memory limit reached");
      assertEncloses(problem, result, SampleProblems.optimum(problem));
    }
  }
}
