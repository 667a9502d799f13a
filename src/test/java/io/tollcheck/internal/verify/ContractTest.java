package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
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

/** Every method that applies gets the tabled value of every case, exactly. */
class ContractTest {
  private static final Limits LIMITS = Limits.defaults();
  private static final Set<String> EXTREME =
      Set.of("beyond-double-precision", "beyond-long", "tiny-difference");

  @TestFactory
  List<DynamicTest> everyMethodGetsTheTabledValue() {
    List<DynamicTest> tests = new ArrayList<>();
    for (List<String> row : Cases.table("mtp.tsv")) {
      add(tests, Cases.tolls(row.get(0), Goal.STABLE), "stable", row.get(1));
      add(tests, Cases.tolls(row.get(0), Goal.REACH), "reach", row.get(2));
    }
    for (List<String> row : Cases.table("pmc.tsv")) {
      add(tests, Cases.matching(row.get(0)), "matching", row.get(1));
    }
    return tests;
  }

  private static void add(List<DynamicTest> tests, Problem problem, String kind, String expected) {
    for (RegisteredSolver<?> method : SolverRegistry.of(problem)) {
      if (mustRun(method, problem)) {
        String title = problem.name() + ", " + kind + ", " + method.name();
        tests.add(dynamicTest(title, () -> assertSolves(method.name(), problem, expected)));
      }
    }
  }

  /** Says what has to apply without asking the method, so that a wrong refusal fails the test. */
  private static boolean mustRun(RegisteredSolver<?> method, Problem problem) {
    boolean willing = method.refusal(problem, LIMITS).isEmpty();
    return switch (method.name()) {
      case "brute-force" -> problem.size() <= 8;
      case "cp-sat-direct" -> problem.size() <= 5 && (willing || !EXTREME.contains(problem.name()));
      case "two-facility" -> willing || ((TollProblem) problem).game().facilityCount() == 2;
      case "star" -> willing || problem.name().startsWith("star");
      default -> true;
    };
  }

  private static void assertSolves(String method, Problem problem, String expected) {
    Result result = SolverRunner.solve(problem, method, LIMITS).result();
    if (expected.equals("infeasible")) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value()).contains(Rational.parse(expected));
    if (problem instanceof TollProblem tolls) {
      Result priced =
          SolverRunner.price(tolls, result.tollScheme().orElseThrow().order(), LIMITS).result();
      assertThat(priced.status()).isEqualTo(Status.PRICED);
      assertThat(priced.value()).contains(Rational.parse(expected));
    }
  }
}
