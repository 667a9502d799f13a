package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.StageDecomposition;
import io.tollcheck.internal.mip.stage.TollRule;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stayers that nothing tempts take no part in a method's work, but still share the costs. */
class ManyStayersTest {
  private static final int CROWD = 20_000;

  /**
   * The mover joins the crowd at g, where it pays 1 against 0. The waverer stays at g, and pays 1
   * against 1/2 if it goes after the mover. Half of the crowd could go to f, at a cost each.
   */
  private static TollProblem crowd() {
    int size = CROWD + 2;
    Game.Builder game =
        Game.builder().facility("f", Rational.ZERO).facility("g", Rational.of(size));
    game.terminal("waverer", Map.of("f", Rational.of(1, 2), "g", Rational.ZERO));
    game.terminal("mover", Map.of("f", Rational.ZERO, "g", Rational.ZERO));
    for (int t = 2; t < size; t++) {
      Rational own = Rational.of(t);
      game.terminal(
          "s" + t, t % 2 == 0 ? Map.of("g", own) : Map.of("g", own, "f", Rational.of(t + 2L)));
    }
    int[] target = new int[size];
    Arrays.fill(target, 1);
    int[] start = target.clone();
    start[1] = 0;
    return new TollProblem(
        "crowd", game.build(), Profile.of(start), Profile.of(target), Goal.REACH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-facility", "search", "subset-dp", "cp-sat"})
  void aCrowdFitsInLittleMemory(String method) {
    Limits limits = Limits.defaults().withMemoryBytes(32 << 20);
    Result result = SolverRunner.solve(crowd(), method, limits).result();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).contains(Rational.of(3, 2));
  }

  @Test
  void onlyTheMoverAndTheWavererAreOrdered() {
    TollProblem problem = crowd();
    assertThat(Subproblem.of(problem, Deadline.NEVER).size()).isEqualTo(2);
    assertThat(StageDecomposition.of(new TollRule(problem), () -> true).stages())
        .extracting(Stage::size)
        .containsExactly(2);
  }
}
