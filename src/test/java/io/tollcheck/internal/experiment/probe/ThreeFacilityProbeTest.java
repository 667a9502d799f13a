package io.tollcheck.internal.experiment.probe;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.BruteForce;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.reduction.PermutationDifferences;
import io.tollcheck.internal.reduction.ThreeFacilityReduction;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each of the probe's checks notices a planted fault. */
class ThreeFacilityProbeTest {
  private static PermutationDifferences list(Integer... differences) {
    return new PermutationDifferences("test", List.of(differences));
  }

  private static ThreeFacilityReduction reduce(Integer... differences) {
    return new ThreeFacilityReduction(list(differences), false, Long.MAX_VALUE);
  }

  /** Returns a game in which f is free and g opens at a cost; a row has the costs to f and g. */
  private static Game game(int openingCost, int[]... rows) {
    Game.Builder game =
        Game.builder().facility("f", Rational.ZERO).facility("g", Rational.of(openingCost));
    for (int t = 0; t < rows.length; t++) {
      game.terminal("t" + t, Map.of("f", Rational.of(rows[t][0]), "g", Rational.of(rows[t][1])));
    }
    return game.build();
  }

  @Test
  void twoListsOfFourHaveNoPermutation() {
    // -3 needs p(0) = 3 and 3 needs p(3) = 0, which leaves no way to a difference beyond 1.
    assertThat(SourceProblems.allDifferences(4).filter(source -> !BruteForce.isSolvable(source)))
        .extracting(PermutationDifferences::toString)
        .containsExactly("-3 -3 3 3", "-3 -2 2 3");
  }

  @Test
  void theInstanceOfAnotherListIsNoticed() {
    ThreeFacilityProbe probe =
        new ThreeFacilityProbe(new TrialRunner(1, Rational.ONE, Limits.defaults(), step -> {}));
    assertThat(probe.mismatch(reduce(0, 0), list(-1, 1)).orElseThrow()).contains("no solution");
    assertThat(probe.mismatch(reduce(0, 0), list(-3, -3, 3, 3)).orElseThrow())
        .contains("but no permutation");
    assertThat(ThreeFacilityProbe.wrongGain(reduce(0, 0), reduce(-1, 1).problem())).isPresent();
  }

  @Test
  void aProfileThatIsNoEquilibriumIsNoticed() {
    Game game = game(0, new int[] {0, 1});
    Profile near = Profile.of(0);
    Profile far = Profile.of(1);
    assertThat(ThreeFacilityProbe.restlessProfile(new TollProblem("", game, far, near, Goal.REACH)))
        .contains("the start is none");
    assertThat(ThreeFacilityProbe.restlessProfile(new TollProblem("", game, near, far, Goal.REACH)))
        .contains("the target is none");
  }

  @Test
  void aCheaperOrEquallyCheapProfileIsNoticed() {
    int[] row = {2, 0};
    assertThat(BruteForce.isOnlySocialOptimum(game(1, row), Profile.of(1))).isTrue();
    assertThat(BruteForce.isOnlySocialOptimum(game(2, row), Profile.of(1))).isFalse();
    assertThat(BruteForce.isOnlySocialOptimum(game(3, row), Profile.of(1))).isFalse();
    assertThat(BruteForce.isOnlySocialOptimum(game(1, row, new int[] {1, 1}), Profile.of(1, 1)))
        .isFalse();
  }

  @Test
  void aShortCutOrAMissingConnectionIsNoMetric() {
    assertThat(BruteForce.isMetric(game(0, new int[] {1, 1}, new int[] {1, 3}))).isTrue();
    assertThat(BruteForce.isMetric(game(0, new int[] {1, 1}, new int[] {1, 4}))).isFalse();
    assertThat(BruteForce.isMetric(reduce(0, 0).problem().game())).isFalse();
  }
}
