package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.TiedProblems;
import io.tollcheck.internal.combinatorial.special.StarSolver;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final Limits LIMITS = Limits.defaults().withTime(Duration.ofHours(1));

  private static Rational optimum(TollProblem problem) {
    return SolverRunner.solve(problem, "subset-dp", LIMITS).result().value().orElseThrow();
  }

  private static Set<String> provers(Duration trial) {
    Set<String> methods = new HashSet<>();
    for (TollProblem problem : TiedProblems.sample(1, 20, 9)) {
      Run run = new Portfolio(problem, LIMITS).general(Duration.ZERO, trial);
      assertThat(run.result().status()).isEqualTo(Status.OPTIMAL);
      assertThat(run.result().value()).as("%s", problem).contains(optimum(problem));
      methods.add(run.method());
    }
    return methods;
  }

  @Test
  void aProofInTheTrialEndsTheSearch() {
    assertThat(provers(LIMITS.time())).contains("cp-sat");
  }

  @Test
  void theSearchGoesOnAfterATrialThatBringsNothing() {
    assertThat(provers(Duration.ZERO)).contains("search");
  }

  @Test
  void enclosesTheOptimumWheneverItIsInterrupted() {
    TollProblem problem = (TollProblem) Family.SCRAMBLE.generate(12, 4, 1, 0);
    Rational optimum = optimum(problem);
    int stopped = 0;
    for (int polls = 1; polls < 30_000; polls *= 2) {
      AtomicInteger left = new AtomicInteger(polls);
      Limits limits = LIMITS.withCancellation(() -> left.decrementAndGet() < 0);
      Run run = new Portfolio(problem, limits).general(Duration.ZERO, LIMITS.time());
      assertThat(optimum)
          .isBetween(run.result().lowerBound().orElseThrow(), run.result().value().orElseThrow());
      if (run.result().status() == Status.FEASIBLE) {
        assertThat(run.result().note()).contains("interrupted");
        stopped++;
      }
    }
    assertThat(stopped).isGreaterThan(3);
  }

  @Test
  void aStarWithALargeTableGetsItsOptimumFromEitherMethod() {
    TollProblem star = (TollProblem) Family.STAR.generate(22, 23, 1, 0);
    assertThat(StarSolver.cells(star)).isGreaterThan(4e6);
    Run run = SolverRunner.solve(star, SolverRegistry.AUTO, LIMITS);
    assertThat(run.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(run.result().value())
        .isEqualTo(SolverRunner.solve(star, "cp-sat", LIMITS).result().value());
  }

  @Test
  void aSmallStarGoesStraightToItsTable() {
    assertThat(
            SolverRunner.solve(Family.STAR.generate(9, 4, 1, 0), SolverRegistry.AUTO, LIMITS)
                .method())
        .isEqualTo("star");
  }
}
