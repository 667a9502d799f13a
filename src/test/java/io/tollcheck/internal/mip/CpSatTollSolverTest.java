package io.tollcheck.internal.mip;

import static io.tollcheck.internal.mip.SampleProblems.LIMITS;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetDpSolver;
import io.tollcheck.internal.combinatorial.matching.BruteForceMatchingSolver;
import io.tollcheck.internal.combinatorial.special.TwoFacilitySolver;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.NearTies;
import io.tollcheck.testing.PublicData;
import io.tollcheck.testing.RandomProblems;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpSatTollSolverTest {
  private static <P extends Problem> Result solve(Solver<P> solver, P problem) {
    assertThat(solver.refusal(problem, LIMITS)).isEmpty();
    Result result = solver.solve(problem, LIMITS.start());
    assertThat(Checker.check(problem, result)).as("%s", problem).isEmpty();
    return result;
  }

  private static <P extends Problem> void assertAgree(
      Solver<P> solver, Solver<P> oracle, P problem) {
    Result expected = oracle.solve(problem, LIMITS.start());
    Result result = solve(solver, problem);
    assertThat(result.status()).as("%s", problem).isEqualTo(expected.status());
    assertThat(result.value()).as("%s", problem).isEqualTo(expected.value());
  }

  @Test
  void cuttingTheRoundIntoStagesLosesNothing() {
    for (TollProblem problem : SampleProblems.underBothGoals(1, 80, 8)) {
      assertAgree(new CpSatTollSolver(), new SubsetDpSolver(), problem);
    }
  }

  @Test
  void theSecondLookHasTheSameOptimum() {
    for (TollProblem problem : SampleProblems.underBothGoals(2, 5, 4)) {
      assertAgree(new CpSatTollSolver().withoutPresolve(), new SubsetDpSolver(), problem);
      assertAgree(new CpSatDirectSolver().withoutPresolve(), new SubsetDpSolver(), problem);
    }
  }

  @Test
  void costsBeyondDoublesAndLongsEndInAnExactProof() {
    List<List<String>> rows =
        Cases.table("mtp.tsv").stream()
            .filter(row -> row.get(0).matches("beyond-.*|tiny-difference"))
            .toList();
    assertThat(rows).hasSize(3);
    for (List<String> row : rows) {
      for (Goal goal : Goal.values()) {
        for (var solver : List.of(new CpSatTollSolver(), new CpSatTollSolver().withoutPresolve())) {
          Result result = solve(solver, Cases.tolls(row.get(0), goal));
          assertThat(result.status()).isEqualTo(Status.OPTIMAL);
          assertThat(result.value()).hasValue(Rational.parse(row.get(goal == Goal.STABLE ? 1 : 2)));
        }
      }
    }
  }

  @Test
  void manyTiedOrdersOverAHugeDenominatorEndInAnExactProof() {
    // Forty terminals leave one facility; lcm(1..40) has 53 bits, and the early ones all pay.
    Game.Builder game = Game.builder().facility("a", Rational.ONE).facility("b", Rational.of(997));
    int[] target = new int[40];
    for (int t = 0; t < target.length; t++) {
      game.terminal("t" + t, Map.of("a", Rational.of(t), "b", Rational.ZERO));
      target[t] = 1;
    }
    assertAgree(
        new CpSatTollSolver(),
        new TwoFacilitySolver(),
        new TollProblem(
            "ties", game.build(), Profile.of(new int[40]), Profile.of(target), Goal.REACH));
  }

  @ParameterizedTest
  @CsvSource({"cap101, STABLE, 35204.510714", "cap132, REACH, 73040.318597"})
  void loadPathsAloneProveFiftyTerminals(String name, Goal goal, double optimum) {
    Problem problem =
        InstanceLoader.load(PublicData.file("uflp/" + name + ".txt"), goal, LIMITS).problem();
    Result result =
        solve(
            new CpSatTollSolver(true, true, (stage, limits) -> StageStrategy.LOAD_PATHS),
            (TollProblem) problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value().orElseThrow().toDouble()).isCloseTo(optimum, Offset.offset(1e-6));
  }

  @Test
  void theDirectProgramConfirmsTheoremOne() {
    for (TollProblem problem : SampleProblems.underBothGoals(3, 15, 4)) {
      assertAgree(new CpSatDirectSolver(), new SubsetDpSolver(), problem);
    }
  }

  @Test
  void theDirectProgramStaysRightWhenItsRowsExceedThirtyOneBits() {
    Random random = new Random(4);
    for (TollProblem small : SampleProblems.underBothGoals(4, 6, 4)) {
      TollProblem problem = NearTies.nudged(small, random, 9);
      assertThat(DirectProgram.rowBits(problem)).isGreaterThan(Integer.SIZE);
      assertAgree(new CpSatDirectSolver(), new SubsetDpSolver(), problem);
    }
  }

  /** With its presolve on, CP-SAT 9.15 calls the first infeasible and misses the other optima. */
  @ParameterizedTest
  @CsvSource({
    "REACH, 75161927682, 7, 1 0 1, 0 0 0, 0 0 0, 0 0 0, 175377831223/2",
    "REACH, 12, 12884901890, 1 0 0, 0 1 1, 2 1 1, 2 1 1, 32212254671/3",
    "STABLE, 25, 0, 1 0 1 1, 0 1 0 0, 1 0 1 0, 0 1 67108865/67108864 1, 5872025597/201326592"
  })
  void theDirectProgramKeepsItsLongRowsFromPresolve(
      Goal goal,
      String openA,
      String openB,
      String start,
      String target,
      String toA,
      String toB,
      String optimum) {
    Game.Builder game =
        Game.builder().facility("a", Rational.parse(openA)).facility("b", Rational.parse(openB));
    List<Rational> a = Stream.of(toA.split(" ")).map(Rational::parse).toList();
    List<Rational> b = Stream.of(toB.split(" ")).map(Rational::parse).toList();
    for (int t = 0; t < a.size(); t++) {
      game.terminal("t" + t, Map.of("a", a.get(t), "b", b.get(t)));
    }
    TollProblem problem =
        new TollProblem("long rows", game.build(), profile(start), profile(target), goal);
    assertThat(SampleProblems.optimum(problem)).isEqualTo(Rational.parse(optimum));
    assertAgree(new CpSatDirectSolver(), new SubsetDpSolver(), problem);
  }

  private static Profile profile(String facilities) {
    return Profile.of(Stream.of(facilities.split(" ")).mapToInt(Integer::parseInt).toArray());
  }

  @Test
  void theDirectProgramRefusesCostsThatItWouldHaveToRound() {
    assertThat(new CpSatDirectSolver().refusal(Cases.tolls("beyond-long", Goal.STABLE), LIMITS))
        .hasValueSatisfying(reason -> assertThat(reason).contains("unrounded"));
  }

  @Test
  void theMatchingProgramFindsTheLightestMatching() {
    Random random = new Random(5);
    for (int i = 0; i < 200; i++) {
      CpSatMatchingSolver solver = new CpSatMatchingSolver();
      assertAgree(
          i % 4 == 0 ? solver.withoutPresolve() : solver,
          new BruteForceMatchingSolver(),
          RandomProblems.matching(random, 7));
    }
  }
}
