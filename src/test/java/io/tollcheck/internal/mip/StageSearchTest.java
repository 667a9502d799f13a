package io.tollcheck.internal.mip;

import static io.tollcheck.internal.mip.SampleProblems.LIMITS;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TollRule;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.NearTies;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Forces each strategy on whole rounds. Without a first guess, the program has to find the order.
 */
class StageSearchTest {
  private static void assertSolves(StageStrategy strategy, TollProblem problem) {
    Stage stage = SampleProblems.whole(problem);
    StageSearch search = new StageSearch(stage, true);
    search.run(strategy, LIMITS.start());
    Rational fixed = new TollRule(problem).floorTotal().plus(stage.settled());
    assertThat(fixed.plus(search.cost()))
        .as("%s", problem)
        .isEqualTo(SampleProblems.optimum(problem));
    assertThat(search.lowerBound()).as("%s", problem).isEqualTo(search.cost());
  }

  @ParameterizedTest
  @EnumSource
  void eachPlanFindsAndProvesTheCheapestOrder(StageStrategy strategy) {
    int count =
        strategy == StageStrategy.RACE || strategy == StageStrategy.REDUCED_LATTICE_THEN_LOAD_PATHS
            ? 8
            : 50;
    SampleProblems.underBothGoals(1, count, 7).forEach(problem -> assertSolves(strategy, problem));
  }

  @ParameterizedTest
  @EnumSource(names = {"LATTICE", "LOAD_PATHS", "REDUCED_LATTICE"})
  void eachPlanBreaksTiesInTheFortiethDigit(StageStrategy strategy) {
    Random random = new Random(2);
    for (TollProblem problem : SampleProblems.underBothGoals(2, 8, 5)) {
      assertSolves(strategy, NearTies.nudged(problem, random, 40));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theEstimateOfTheMemoryIsNotTooLow(Formulation formulation) {
    for (TollProblem problem : SampleProblems.underBothGoals(3, 60, 8)) {
      Stage stage = SampleProblems.whole(problem);
      LinearProgram.Builder builder = LinearProgram.builder(LIMITS.start());
      formulation.build(stage, builder);
      ProgramSize built = builder.build().size();
      assertThat(formulation.size(stage).bytes())
          .as("%s", problem)
          .isGreaterThanOrEqualTo(built.bytes());
    }
  }
}
