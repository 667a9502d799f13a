package io.tollcheck.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.reduction.DimacsFormat;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Matching;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SatReductionTest {
  private static Optional<List<Integer>> solve(int variables, List<List<Integer>> clauses) {
    SatReduction reduction = new SatReduction(new CnfFormula("formula", variables, clauses));
    return SolverRunner.solve(reduction.problem(), "dp", Limits.defaults())
        .result()
        .matching()
        .map(reduction::assignment);
  }

  @Test
  void figure3HasThePapersCountsAndIsKeptCurrent() {
    CnfFormula formula =
        DimacsFormat.read(SourceText.of(Path.of("examples/reductions/figure-3.cnf")));
    MatchingProblem problem = new SatReduction(formula).problem();
    int n = 3;
    int m = 2;
    assertThat(problem.size()).isEqualTo(3 * n + 6 * m);
    assertThat(problem.clusters()).hasSize(n + m + 1);
    assertThat(problem.clusters().get(n + m).nodes()).hasSize(n + 2 * m);
    assertThat(Path.of("instances/figures/figure-3.json")).hasContent(InstanceWriter.json(problem));
  }

  @Test
  void repeatedLiteralsAndUnusedVariablesAreKept() {
    assertThat(
            solve(3, List.of(List.of(-3, -3), List.of(3, 1, 1, 3), List.of(1, -1))).orElseThrow())
        .hasSize(3)
        .contains(1, -3);
    assertThat(solve(1, List.of(List.of(1, 1), List.of(-1)))).isEmpty();
  }

  @Test
  void noClauseIsTrueAndAnEmptyClauseIsFalse() {
    assertThat(solve(0, List.of())).contains(List.of());
    assertThat(solve(2, List.of()).orElseThrow()).hasSize(2);
    assertThat(solve(0, List.of(List.of()))).isEmpty();
    assertThat(solve(1, List.of(List.of(), List.of(), List.of(), List.of(1)))).isEmpty();
  }

  @Test
  void anAssignmentThatLeavesAClauseFalseIsNotLetOut() {
    SatReduction reduction = new SatReduction(new CnfFormula("x", 1, List.of(List.of(1))));
    assertThatThrownBy(() -> reduction.assignment(new Matching(List.of(3, 4, 5, 2, 1))))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aHugeFormulaIsRefusedBeforeAnythingIsBuilt() {
    assertThatThrownBy(() -> new SatReduction(new CnfFormula("x", Integer.MAX_VALUE, List.of())))
        .isInstanceOf(InputException.class);
  }
}
