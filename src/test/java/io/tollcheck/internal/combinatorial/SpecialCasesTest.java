package io.tollcheck.internal.combinatorial;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.exhaustive.BruteForceTollSolver;
import io.tollcheck.internal.combinatorial.matching.BruteForceMatchingSolver;
import io.tollcheck.internal.combinatorial.matching.MatchingDpSolver;
import io.tollcheck.internal.combinatorial.special.StarSolver;
import io.tollcheck.internal.combinatorial.special.TwoFacilitySolver;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.testing.RandomProblems;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpecialCasesTest {
  private static <P extends Problem> Result checked(Solver<P> solver, P problem, Limits limits) {
    assertThat(solver.refusal(problem, limits)).isEmpty();
    Result result = solver.solve(problem, limits.start());
    assertThat(Checker.check(problem, result)).as("%s on %s", solver.name(), problem).isEmpty();
    return result;
  }

  private static <P extends Problem> void assertSameProof(
      Solver<P> solver, Solver<P> oracle, P problem) {
    Result expected = checked(oracle, problem, Limits.defaults());
    Result actual = checked(solver, problem, Limits.defaults());
    assertThat(actual.status()).isEqualTo(expected.status()).matches(Status::isProof);
    assertThat(actual.value()).as("%s", problem).isEqualTo(expected.value());
  }

  @Test
  void twoFacilityMatchesEveryOrderUnderBothGoals() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      assertSameProof(
          new TwoFacilitySolver(),
          new BruteForceTollSolver(),
          RandomProblems.twoFacility(random, 7));
    }
  }

  @Test
  void starMatchesEveryOrder() {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      assertSameProof(
          new StarSolver(), new BruteForceTollSolver(), RandomProblems.star(random, 7, 4));
    }
  }

  @Test
  void dynamicProgramMatchesEveryInterleaving() {
    Random random = new Random(3);
    for (int trial = 0; trial < 1000; trial++) {
      assertSameProof(
          new MatchingDpSolver(),
          new BruteForceMatchingSolver(),
          RandomProblems.matching(random, 8));
    }
  }

  @Test
  void dynamicProgramSeparatesWeightsThatDifferOnlyInTheirLastBits() {
    Random random = new Random(4);
    for (int trial = 0; trial < 500; trial++) {
      Rational huge = Rational.of(BigInteger.ONE.shiftLeft(50 + random.nextInt(150)));
      List<Cluster> clusters = new ArrayList<>();
      for (Cluster cluster : RandomProblems.matching(random, 7).clusters()) {
        List<Node> nodes = new ArrayList<>();
        for (Node node : cluster.nodes()) {
          Map<Integer, Rational> weights = new HashMap<>();
          node.weights()
              .forEach((p, w) -> weights.put(p, w.plus(huge.times(random.nextInt(3) - 1))));
          nodes.add(new Node(node.name(), weights));
        }
        clusters.add(new Cluster(cluster.name(), nodes));
      }
      assertSameProof(
          new MatchingDpSolver(),
          new BruteForceMatchingSolver(),
          new MatchingProblem("huge", clusters));
    }
  }

  @Test
  void withNoTimeEachMethodStillEnclosesTheOptimum() {
    Random random = new Random(5);
    Limits none = Limits.defaults().withTime(Duration.ZERO);
    int unproved = 0;
    for (int trial = 0; trial < 200; trial++) {
      TollProblem problem = RandomProblems.star(random, 6, 1);
      Rational optimum =
          checked(new BruteForceTollSolver(), problem, Limits.defaults()).value().orElseThrow();
      for (Solver<TollProblem> solver :
          List.of(new StarSolver(), new TwoFacilitySolver(), new BruteForceTollSolver())) {
        Result result = checked(solver, problem, none);
        assertThat(optimum)
            .isBetween(result.lowerBound().orElseThrow(), result.value().orElseThrow());
        unproved += result.status() == Status.FEASIBLE ? 1 : 0;
      }
    }
    assertThat(unproved).isPositive();
  }

  @Test
  void tablesThatCannotFitAreRefused() {
    Limits tiny = Limits.defaults().withMemoryBytes(1);
    assertThat(new StarSolver().refusal(RandomProblems.star(new Random(6), 6, 3), tiny))
        .hasValueSatisfying(reason -> assertThat(reason).contains("does not fit in memory"));
    assertThat(new MatchingDpSolver().refusal(RandomProblems.matching(new Random(6), 6), tiny))
        .hasValueSatisfying(reason -> assertThat(reason).contains("does not fit in memory"));
  }
}
