package io.tollcheck.internal.mip.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetDpSolver;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.NearTies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At any size of costs, a file gives other solvers the optimum, or warns that it may not. */
class ExportScalingTest {
  private static final Limits LIMITS = Limits.defaults();
  private static final List<String> METHODS = List.of(ModelExport.STRONG, ModelExport.DIRECT);

  @TempDir private Path folder;

  private static TollProblem stored(String name) {
    Path file = Path.of("src/test/resources/exports", name + ".json");
    return (TollProblem) InstanceLoader.load(file, Goal.STABLE, LIMITS).problem();
  }

  private static TollProblem times(TollProblem problem, String factor) {
    return NearTies.withCosts(problem, cost -> cost.times(Rational.parse(factor)));
  }

  private static String text(
      TollProblem problem, String method, ModelFormat format, boolean rescale) throws IOException {
    StringBuilder text = new StringBuilder();
    List<String> warnings = ModelExport.of(problem, method, LIMITS).write(format, rescale, text);
    assertThat(text.toString().lines().filter(line -> line.startsWith("Warning: ", 2)))
        .map(line -> line.substring("# Warning: ".length()))
        .isEqualTo(warnings);
    return text.toString();
  }

  private void assertSurvives(
      TollProblem problem, String method, ModelFormat format, boolean rescale) throws Exception {
    double optimum =
        new SubsetDpSolver().solve(problem, LIMITS.start()).value().orElseThrow().toDouble();
    String text = text(problem, method, format, rescale);
    assertThat(text).doesNotContain("Warning");
    String unit = OtherSolvers.header(text, "Its optimum times (\\S+)").orElse("1");
    assertThat(rescale || unit.equals("1")).isTrue();
    assertThat(OtherSolvers.optimum(text, format, folder).orElseThrow() * Double.parseDouble(unit))
        .as("%s of %s", method, problem)
        .isCloseTo(optimum, within(optimum * 1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "LP, 1e-3, false", "MPS, 1e5, false", "LP, 1e8, false", "MPS, 1e10, false",
    "LP, 1e-30, true", "MPS, 1e-8, true", "LP, 1e30, true", "CPSAT, 1e-8, false"
  })
  void theOptimumSurvives(ModelFormat format, String factor, boolean rescale) throws Exception {
    for (int index = 0; index < 3; index++) {
      TollProblem problem = (TollProblem) Family.named("scramble").generate(4, 3, 1, index);
      for (String method : METHODS) {
        Goal goal = index == 0 ? Goal.REACH : Goal.STABLE;
        assertSurvives(times(problem.withGoal(goal), factor), method, format, rescale);
      }
    }
  }

  @Test
  void costsInTheBillionsDoNotMisleadGlpk() throws Exception {
    assertSurvives(stored("large-costs"), ModelExport.DIRECT, ModelFormat.LP, false);
  }

  @Test
  void theHeaderHasWhatCpSatNeeds() throws Exception {
    assertSurvives(stored("tiny-costs"), ModelExport.STRONG, ModelFormat.CPSAT, false);
    TollProblem longRows =
        NearTies.withCosts(stored("large-costs"), cost -> cost.plus(Rational.ONE));
    assertSurvives(longRows, ModelExport.DIRECT, ModelFormat.CPSAT, false);
    assertThat(text(longRows, ModelExport.DIRECT, ModelFormat.CPSAT, false))
        .contains("cp_model_presolve: false", "use_lns: false", "absolute_gap_limit: 0");
  }

  @ParameterizedTest
  @CsvSource({"1e-15, take objectives within 1e-7", "1e9, take 1e20 for infinity"})
  void costsBeyondWhatSolversHoldGetAWarning(String factor, String warning) throws IOException {
    for (String method : METHODS) {
      assertThat(text(times(stored("large-costs"), factor), method, ModelFormat.LP, false))
          .contains(warning, "Add --rescale.");
    }
  }

  @Test
  void soDoLargeCostsThatCancel() throws IOException {
    TollProblem plain = times(stored("large-costs"), "1e-8");
    AtomicInteger openingCosts = new AtomicInteger(plain.game().facilityCount());
    TollProblem far =
        NearTies.withCosts(
            plain, c -> openingCosts.getAndDecrement() > 0 ? c : c.plus(Rational.parse("1e8")));
    assertThat(text(far, ModelExport.DIRECT, ModelFormat.MPS, false)).contains("can swallow");
    assertThat(text(far, ModelExport.STRONG, ModelFormat.MPS, false)).doesNotContain("Warning");
  }
}
