package io.tollcheck.internal.combinatorial.special;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.Cases;
import org.junit.jupiter.api.Test;

class TwoFacilitySolverTest {
  @Test
  void refusesAThirdFacilityAndATableThatCannotFit() {
    TwoFacilitySolver solver = new TwoFacilitySolver();
    assertThat(solver.refusal(Cases.tolls("mixed-3x3", Goal.STABLE), Limits.defaults()))
        .contains("it needs two facilities, and this game has 3");
    TollProblem problem = Cases.tolls("two-facility-12", Goal.REACH);
    Limits tight = Limits.defaults().withMemoryBytes((long) LevelSweep.bytes(problem));
    assertThat(solver.refusal(problem, tight)).isPresent();
    assertThat(solver.refusal(problem.withGoal(Goal.STABLE), tight)).isEmpty();
  }
}
