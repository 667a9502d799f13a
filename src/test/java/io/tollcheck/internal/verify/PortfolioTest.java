package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.TiedProblems;
import io.tollcheck.internal.combinatorial.special.StarSolver;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final Limits LIMITS = Limits.defaults().withTime(Duration.ofHours(1));
  private static final Answer ANY_ANSWER =
      SolverRunner.solve(Family.SCRAMBLE.generate(3, 2, 1, 0), "subset-dp", LIMITS)
          .result()
          .answer()
          .orElseThrow();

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
  void theSearchGoesOnIfTheTrialExhaustsTheHeap() {
    TollProblem problem = (TollProblem) Family.SCRAMBLE.generate(12, 4, 1, 0);
    AtomicInteger reports = new AtomicInteger();
    Limits limits =
        LIMITS.withProgress(
            (value, bound) -> {
              if (reports.incrementAndGet() == 1) {
                throw new OutOfMemoryError("planted");
              }
            });
    Run run = new Portfolio(problem, limits).general(Duration.ZERO, LIMITS.time());
    assertThat(reports).hasPositiveValue();
    assertThat(run.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(run.result().value()).contains(optimum(problem));
  }

  @Test
  void theLastRunTellsWhyTheWorkEnded() {
    Run merged =
        Portfolio.merged(
            List.of(
                run("cp-sat", claim(Status.FEASIBLE, 8, 10).withNote("time limit reached")),
                run("search", claim(Status.FEASIBLE, 5, 10).withNote("interrupted"))));
    assertThat(merged.method()).isEqualTo("cp-sat");
    assertThat(merged.result()).isEqualTo(claim(Status.FEASIBLE, 8, 10).withNote("interrupted"));
  }

  @Test
  void aRoundedProofSurvivesACheaperOrderOrAHigherBound() {
    long big = 1_000_000_000_000L;
    Run rounded = run("cp-sat", claim(Status.ROUNDED, big, big + 3));
    Run cheaper = run("search", claim(Status.FEASIBLE, 0, big + 2).withNote("interrupted"));
    Run higher = run("search", claim(Status.FEASIBLE, big + 1, 2 * big).withNote("interrupted"));
    assertThat(Portfolio.merged(List.of(rounded, cheaper)).result())
        .isEqualTo(claim(Status.ROUNDED, big, big + 2));
    assertThat(Portfolio.merged(List.of(rounded, higher)).result())
        .isEqualTo(claim(Status.ROUNDED, big + 1, big + 3));
  }

  @Test
  void oneRunsBoundProvesAnothersOrder() {
    Run bound = run("cp-sat", claim(Status.FEASIBLE, 8, 10).withNote("time limit reached"));
    Run order = run("search", claim(Status.FEASIBLE, 5, 8).withNote("time limit reached"));
    assertThat(Portfolio.merged(List.of(bound, order)).result())
        .isEqualTo(claim(Status.OPTIMAL, 8, 8));
  }

  private static Result claim(Status status, long bound, long value) {
    return Result.of(status, ANY_ANSWER, Rational.of(value), Rational.of(bound));
  }

  private static Run run(String method, Result result) {
    return new Run(method, result, Duration.ZERO, Optional.empty());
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
