package io.tollcheck.internal.mip;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.BruteForceMatchingSolver;
import io.tollcheck.internal.combinatorial.BruteForceTollSolver;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.testing.RandomProblems;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CpSatTollSolverTest {
  private static <P extends Problem> void assertAgree(
      Solver<P> solver, Solver<P> oracle, P problem) {
    Limits limits = Limits.defaults().withThreads(1);
    assertThat(solver.refusal(problem, limits)).isEmpty();
    Result expected = oracle.solve(problem, limits.start());
    Result result = solver.solve(problem, limits.start());
    assertThat(Checker.check(problem, result)).as("%s", problem).isEmpty();
    assertThat(result.status()).as("%s", problem).isEqualTo(expected.status());
    assertThat(result.value()).as("%s", problem).isEqualTo(expected.value());
  }

  @ParameterizedTest
  @EnumSource
  void eachFormulationFindsTheCheapestOrder(Formulation formulation) {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      assertAgree(
          new CpSatTollSolver(true, i % 2 == 0, stage -> formulation),
          new BruteForceTollSolver(),
          RandomProblems.tolls(random, 6, 5));
    }
  }

  @Test
  void theDirectProgramConfirmsTheoremOne() {
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
      assertAgree(
          new CpSatDirectSolver(), new BruteForceTollSolver(), RandomProblems.tolls(random, 4, 4));
    }
  }

  @Test
  void theMatchingProgramFindsTheLightestMatching() {
    Random random = new Random(3);
    for (int i = 0; i < 300; i++) {
      assertAgree(
          new CpSatMatchingSolver(),
          new BruteForceMatchingSolver(),
          RandomProblems.matching(random, 7));
    }
  }
}
