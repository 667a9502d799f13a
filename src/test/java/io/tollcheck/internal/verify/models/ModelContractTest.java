package io.tollcheck.internal.verify.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.RegisteredSolver;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.testing.Cases;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each side gets every tabled value of every model, exactly. */
class ModelContractTest {
  private static final Limits LIMITS = Limits.defaults().withThreads(1);

  /** Their costs do not fit CP-SAT's integers. */
  private static final Set<String> EXTREME =
      Set.of("beyond-double-precision", "beyond-long", "tiny-difference");

  @TestFactory
  List<DynamicTest> eachSideGetsTheTabledValue() {
    List<DynamicTest> tests = new ArrayList<>();
    for (List<String> row : Cases.table("models.tsv")) {
      TollModel model = model(row.get(1), row.get(2));
      TollProblem problem =
          Cases.tolls(row.get(0), row.get(3).equals("stable") ? Goal.STABLE : Goal.REACH);
      tests.add(
          dynamicTest(
              String.join(" ", row),
              () -> assertSolves(problem, model, Rational.parse(row.get(4)))));
    }
    return tests;
  }

  private static TollModel model(String name, String parameter) {
    return switch (name) {
      case "subsidy" -> TollModel.subsidy(Rational.parse(parameter));
      case "rounds" -> TollModel.rounds(Integer.parseInt(parameter));
      case "robust" -> TollModel.ROBUST;
      case "dominant" -> TollModel.DOMINANT;
      default -> TollModel.UNIQUE;
    };
  }

  private static void assertSolves(TollProblem problem, TollModel model, Rational expected) {
    for (RegisteredSolver<?> method : SolverRegistry.of(problem, model, LIMITS)) {
      boolean mustRun = method.name().equals("cp-sat") && !EXTREME.contains(problem.name());
      if (mustRun || method.refusal(problem, LIMITS).isEmpty()) {
        Result result = SolverRunner.solve(problem, model, method.name(), LIMITS).result();
        assertThat(result.status()).as(method.name()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value()).as(method.name()).contains(expected);
      }
    }
  }
}
