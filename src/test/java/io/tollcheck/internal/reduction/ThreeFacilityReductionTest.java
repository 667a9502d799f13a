package io.tollcheck.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreeFacilityReductionTest {
  /** The order that docs/hardness.md works through for the differences -1 and 1. */
  private static final String WORKED_ORDER =
      "r1w0 r2w1 r3w2 r4w3 r5w4 r6w5 r7w6 r8w7 p1w0 p3w2 p6w4 q1w4 q2w7 p4w2 q3w8 q4w11 p2w0 p5w2"
          + " p7w4 p8w6 r9w12 r10w13 r11w14 r12w15 r13w16 r14w17 r15w18 r16w19";

  private static ThreeFacilityReduction reduce(boolean circle, Integer... differences) {
    return new ThreeFacilityReduction(
        new PermutationDifferences("test", List.of(differences)), circle, Long.MAX_VALUE);
  }

  private static TollScheme withoutTolls(TollProblem problem, String movers) {
    List<Integer> order = new ArrayList<>();
    for (String name : movers.split(" ", -1)) {
      order.add(problem.game().findTerminal(name).orElseThrow());
    }
    IntStream.range(0, problem.size()).filter(t -> !problem.moves(t)).forEach(order::add);
    return new TollScheme(order, List.of());
  }

  private static List<String> costs(Game game, String name) {
    int terminal = game.findTerminal(name).orElseThrow();
    return Arrays.stream(game.connections(terminal))
        .mapToObj(f -> game.facilityName(f) + " " + game.connectionCost(terminal, f))
        .toList();
  }

  @Test
  void twoDifferencesGiveTheCostsOfTheWorkedExample() {
    TollProblem problem = reduce(false, -1, 1).problem();
    Game game = problem.game();
    assertThat(IntStream.range(0, 3).mapToObj(game::openingCost))
        .containsExactly(Rational.ZERO, Rational.of(819_200), Rational.of(6_553_600));
    assertThat(game.loads(problem.start())).containsExactly(24, 639, 2559);
    assertThat(game.loads(problem.target())).containsExactly(0, 643, 2579);
    assertThat(costs(game, "p1w0")).containsExactly("f1 1280", "f2 0");
    assertThat(costs(game, "q1w4")).containsExactly("f2 2553/2", "f3 0");
    assertThat(costs(game, "r16w19")).containsExactly("f1 5083/2", "f3 0");
    assertThat(costs(game, "s1")).containsExactly("f2 0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theWorkedOrderNeedsNoTollAndSpellsThePermutation(boolean circle) {
    ThreeFacilityReduction reduction = reduce(circle, -1, 1);
    TollScheme scheme = withoutTolls(reduction.problem(), WORKED_ORDER);
    assertThat(Checker.check(reduction.problem(), scheme)).isEmpty();
    assertThat(reduction.permutation(scheme)).containsExactly(1, 0);
  }

  @Test
  void anOrderThatSpellsNoSolutionIsNotTakenBack() {
    ThreeFacilityReduction reduction = reduce(false, -1, 1);
    TollScheme early =
        withoutTolls(reduction.problem(), WORKED_ORDER.replace("p6w4 q1w4 q2w7", "q1w4 q2w7 p6w4"));
    assertThat(Checker.check(reduction.problem(), early)).isPresent();
    assertThatThrownBy(() -> reduction.permutation(early)).hasMessageContaining("no permutation");
  }

  @Test
  void aSolutionNeedsBothDistinctValuesAndTheRightDifferences() {
    PermutationDifferences source = new PermutationDifferences("test", List.of(1, 0, -1));
    assertThat(source.isSolvedBy(List.of(1, 0, 2))).isTrue();
    assertThat(source.isSolvedBy(List.of(1, 1, 1))).isFalse();
    assertThat(source.isSolvedBy(List.of(0, 1, 2))).isFalse();
    assertThat(source.isSolvedBy(List.of(1, 0))).isFalse();
  }

  @Test
  void aSingleDifferenceGivesTheIdentity() {
    ThreeFacilityReduction reduction = reduce(false, 0);
    TollScheme scheme =
        SolverRunner.solve(reduction.problem(), "search", Limits.defaults())
            .result()
            .tollScheme()
            .orElseThrow();
    assertThat(scheme.tolls()).isEmpty();
    assertThat(reduction.permutation(scheme)).containsExactly(0);
  }

  @Test
  void theSourceInstancesAreCountedByThePartitionsInABox() {
    assertThat(IntStream.rangeClosed(2, 5).mapToLong(n -> SourceProblems.allDifferences(n).count()))
        .containsExactly(2L, 5L, 18L, 73L);
  }

  @Test
  void theMostDifferencesAreTheMostThatAFileCanHold() {
    int most = ThreeFacilityReduction.MAX_DIFFERENCES;
    assertThat((long) InputLimits.TERMINALS)
        .isBetween(
            ThreeFacilityReduction.terminals(most), ThreeFacilityReduction.terminals(most + 1) - 1);
  }

  @Test
  void anInstanceThatCannotFitInMemoryIsRefused() {
    PermutationDifferences source = new PermutationDifferences("test", List.of(0, 0, 0, 0));
    assertThatThrownBy(() -> new ThreeFacilityReduction(source, false, 1 << 20))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("184,406 terminals");
  }
}
