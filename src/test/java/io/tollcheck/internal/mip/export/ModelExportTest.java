package io.tollcheck.internal.mip.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetDpSolver;
import io.tollcheck.internal.combinatorial.matching.BruteForceMatchingSolver;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.NearTies;
import io.tollcheck.testing.RandomProblems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelExportTest {
  private static final Limits LIMITS = Limits.defaults();

  @TempDir private Path folder;

  private static String text(Problem problem, String method, ModelFormat format)
      throws IOException {
    StringBuilder text = new StringBuilder();
    ModelExport.of(problem, method, LIMITS).write(format, text);
    return text.toString();
  }

  private void assertSameOptimum(Problem problem, String method, ModelFormat format)
      throws Exception {
    Result expected =
        problem instanceof TollProblem tolls
            ? new SubsetDpSolver().solve(tolls, LIMITS.start())
            : new BruteForceMatchingSolver().solve((MatchingProblem) problem, LIMITS.start());
    OptionalDouble found = OtherSolvers.optimum(text(problem, method, format), format, folder);
    if (expected.value().isEmpty()) {
      assertThat(found).as("%s", problem).isEmpty();
    } else {
      assertThat(found)
          .as("%s", problem)
          .hasValueCloseTo(expected.value().orElseThrow().toDouble(), within(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theStrongProgramHasTheMinimumTollAsItsOptimum(ModelFormat format) throws Exception {
    Random random = new Random(1);
    Set<String> formulations = new HashSet<>();
    for (int i = 0; i < 30; i++) {
      TollProblem problem = RandomProblems.tolls(random, 7, 6);
      formulations.add(ModelExport.of(problem, ModelExport.STRONG, LIMITS).formulation());
      assertSameOptimum(problem, ModelExport.STRONG, format);
    }
    assertThat(formulations).contains("none", "lattice");
  }

  @ParameterizedTest
  @EnumSource
  void soHaveLoadPaths(ModelFormat format) throws Exception {
    List<TollProblem> problems =
        IntStream.range(0, 40)
            .mapToObj(index -> (TollProblem) Family.named("scramble").generate(10, 20, 1, index))
            .filter(
                p -> ModelExport.of(p, ModelExport.STRONG, LIMITS).formulation().contains("load"))
            .limit(3)
            .toList();
    assertThat(problems).hasSize(3);
    for (TollProblem problem : problems) {
      assertSameOptimum(problem, ModelExport.STRONG, format);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theDirectProgramHasTheMinimumTollAsItsOptimum(ModelFormat format) throws Exception {
    Random random = new Random(2);
    for (int i = 0; i < 15; i++) {
      assertSameOptimum(RandomProblems.tolls(random, 4, 3), ModelExport.DIRECT, format);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theMatchingProgramHasTheLeastWeightAsItsOptimum(ModelFormat format) throws Exception {
    Random random = new Random(3);
    for (int i = 0; i < 30; i++) {
      assertSameOptimum(RandomProblems.matching(random, 6), ModelExport.STRONG, format);
    }
    assertSameOptimum(Cases.matching("pmc-only-crossing"), ModelExport.STRONG, format);
  }

  @ParameterizedTest
  @EnumSource
  void anyNamesGiveALegalFile(ModelFormat format) throws Exception {
    List<String> names = List.of("a\nEnd\nENDATA", "Zürich \"1\" + 2 <= \\", "e".repeat(5000));
    Game.Builder game = Game.builder();
    names.forEach(name -> game.facility(name, Rational.of(7)));
    for (String name : names) {
      game.terminal(
          name,
          Map.of(
              names.get(0), Rational.ONE, names.get(1), Rational.ZERO, names.get(2), Rational.ONE));
    }
    TollProblem problem =
        new TollProblem(
            names.get(0), game.build(), Profile.of(0, 1, 1), Profile.of(2, 2, 0), Goal.STABLE);
    for (String method : List.of(ModelExport.STRONG, ModelExport.DIRECT)) {
      assertSameOptimum(problem, method, format);
      assertThat(text(problem, method, format))
          .contains("t2 is terminal \"Z\\u00fcrich \\\"1\\\" + 2 <= \\\\\"")
          .doesNotContainPattern("[^\n -~]")
          .doesNotContainPattern("e{255}");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCostThatNoDoubleHoldsIsRefusedBeforeAnythingIsWritten(ModelFormat format) {
    TollProblem huge =
        NearTies.withCosts(
            Cases.tolls("swap", Goal.STABLE), cost -> cost.times(Rational.parse("1e400")));
    StringBuilder text = new StringBuilder();
    assertThatThrownBy(() -> ModelExport.of(huge, ModelExport.STRONG, LIMITS).write(format, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside the range of doubles");
    assertThat(text).isEmpty();
  }

  @Test
  void aCpSatFileSaysWhetherItsCostsAreRounded() throws IOException {
    TollProblem plain = Cases.tolls("mixed-8x4", Goal.REACH);
    assertThat(text(plain, ModelExport.STRONG, ModelFormat.CPSAT)).contains("exact objective");
    TollProblem nudged = NearTies.nudged(plain, new Random(4), 40);
    assertThat(text(nudged, ModelExport.STRONG, ModelFormat.CPSAT)).contains("rounded down");
  }

  @Test
  void aProgramTooLargeForMemoryIsRefused() {
    TollProblem problem = Cases.tolls("mixed-8x4", Goal.REACH);
    for (String method : List.of(ModelExport.STRONG, ModelExport.DIRECT)) {
      assertThatThrownBy(() -> ModelExport.of(problem, method, LIMITS.withMemoryBytes(1000)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("variables");
    }
  }
}
