package io.tollcheck.internal.combinatorial.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.testing.NearTies;
import io.tollcheck.testing.RandomProblems;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubsetDpSolverTest {
  private final SubsetDpSolver solver = new SubsetDpSolver();

  @Test
  void matchesEveryOrderOnTiesAndNearTies() {
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      TollProblem tied = RandomProblems.tolls(random, 5, 4);
      TollProblem problem = i % 2 == 0 ? tied : NearTies.nudged(tied, random, 15 + i % 10);
      Result result = solver.solve(problem, Limits.defaults().start());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.value()).as("%s", problem).hasValue(cheapest(problem, List.of()));
    }
  }

  @Test
  void enclosesTheOptimumAtTheTimeLimit() {
    Random random = new Random(2);
    for (int i = 0; i < 10; i++) {
      TollProblem problem = withMovers(random, 13);
      Rational optimum = solver.solve(problem, Limits.defaults().start()).value().orElseThrow();
      Result result = solver.solve(problem, Limits.defaults().withTime(Duration.ZERO).start());
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(optimum)
          .isBetween(result.lowerBound().orElseThrow(), result.value().orElseThrow());
    }
  }

  @Test
  void refusesATableThatCannotFit() {
    TollProblem problem = withMovers(new Random(3), 13);
    assertThat(solver.refusal(problem, Limits.defaults())).isEmpty();
    assertThat(solver.refusal(problem, Limits.defaults().withMemoryBytes(50_000)))
        .hasValueSatisfying(reason -> assertThat(reason).contains("MB"));
    assertThat(solver.refusal(withMovers(new Random(4), 31), Limits.defaults())).isPresent();
  }

  private static Rational cheapest(TollProblem problem, List<Integer> played) {
    return IntStream.range(0, problem.size())
        .filter(next -> !played.contains(next))
        .mapToObj(next -> Stream.concat(played.stream(), Stream.of(next)).toList())
        .map(longer -> cheapest(problem, longer))
        .min(Rational::compareTo)
        .orElseGet(() -> new Pricing(problem).scheme(played).total());
  }

  private static TollProblem withMovers(Random random, int movers) {
    return Stream.generate(() -> RandomProblems.tolls(random, movers + 3, 6))
        .filter(p -> IntStream.range(0, p.size()).filter(p::moves).count() == movers)
        .findFirst()
        .orElseThrow();
  }
}
