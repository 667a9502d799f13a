package io.tollcheck.internal.combinatorial.matching;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.testing.RandomProblems;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReachedCellsTest {
  private static final Limits LIMITS = Limits.defaults();

  @Test
  void matchesEveryInterleaving() {
    Random random = new Random(7);
    for (int trial = 0; trial < 1000; trial++) {
      MatchingProblem problem = RandomProblems.matching(random, 7);
      Result expected = new BruteForceMatchingSolver().solve(problem, Limits.defaults().start());
      Result result = ReachedCells.solve(problem, Long.MAX_VALUE, LIMITS.start()).orElseThrow();
      assertThat(result.status()).isEqualTo(expected.status());
      assertThat(result.value()).isEqualTo(expected.value());
      assertThat(Checker.check(problem, result)).isEmpty();
    }
  }

  @Test
  void runningOutOfStepsNeverPassesForAProof() {
    MatchingProblem problem = band(4, 1);
    long steps = 0;
    while (steps < 10_000 && ReachedCells.solve(problem, steps, LIMITS.start()).isEmpty()) {
      steps++;
    }
    assertThat(steps).isPositive();
    assertThat(ReachedCells.solve(problem, steps, LIMITS.start()).flatMap(Result::value))
        .contains(Rational.of(-4));
  }

  @Test
  void manyClustersWithFewEdgesNeedNoTable() {
    Result result = SolverRunner.solve(band(60, 2), "dp", Limits.defaults()).result();
    assertThat(result.value()).contains(Rational.of(-60));
  }

  @Test
  void manyClustersWithManyEdgesAreStillRefused() {
    Limits limits = Limits.defaults().withMemoryBytes(1_000_000);
    assertThat(new MatchingDpSolver().refusal(band(60, 30), limits)).isPresent();
  }

  @Test
  void theTimeLimitStopsItAndIsNoReasonToRefuse() {
    for (MatchingProblem problem : List.of(band(60, 2), band(60, 30))) {
      assertThat(SolverRunner.solve(problem, "dp", LIMITS.withTime(Duration.ZERO)).result())
          .isEqualTo(Result.unknown("time limit reached"));
    }
  }

  @Test
  void outOfStepsAndWithoutRoomForTheTableItClaimsNothing() {
    Result result =
        new MatchingDpSolver().solve(band(60, 30), LIMITS.withMemoryBytes(1_000_000).start());
    assertThat(result)
        .isEqualTo(Result.unknown("its table for 60 clusters does not fit in memory"));
  }

  /** Lone nodes with edges near their own position. At best, neighbours swap for -1 each. */
  private static MatchingProblem band(int size, int width) {
    return new MatchingProblem(
        "band",
        IntStream.rangeClosed(1, size)
            .mapToObj(
                a -> {
                  Map<Integer, Rational> weights = new HashMap<>();
                  for (int p = Math.max(1, a - width); p <= Math.min(size, a + width); p++) {
                    weights.put(p, Rational.of(Math.abs(p - a) == 1 ? -1 : 0));
                  }
                  return new Cluster("A" + a, List.of(new Node("a" + a, weights)));
                })
            .toList());
  }
}
