package io.tollcheck.internal.mip.ortools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads from CP-SAT's own log which workers it starts. */
class CpSatGuardTest {
  private static final String[] PRESOLVING = {"lns", "rins", "shaving"};

  /** A knapsack, whose row adds up to about 200 times the factor. */
  private static CpModelProto knapsack(long factor) {
    Budget budget = Limits.defaults().start();
    LinearProgram.Builder builder = LinearProgram.builder(budget);
    LinearExpr weight = new LinearExpr();
    for (int i = 0; i < 12; i++) {
      int item = builder.binary("x" + i);
      weight.plus(factor * (11 + i) + i % 3, item);
      builder.pay(Rational.of(20 + i * 7 % 13), item);
    }
    builder.atLeast("weight", weight, 77 * factor);
    LinearProgram program = builder.build();
    return CpModelTranslator.of(program, true, budget)
        .setObjective(ObjectiveScaling.of(program, budget).leading())
        .build();
  }

  private static String workers(CpModelProto model, SatParameters.Builder parameters) {
    assertThat(NativeLibrary.failure()).isEmpty();
    parameters.setLogSearchProgress(true).setLogToStdout(false).setLogToResponse(true);
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(parameters.setCatchSigintSignal(false).build());
    String log = solver.solve(model).getSolveLog();
    solver.delete();
    String workers =
        log.lines()
            .filter(line -> line.matches("Starting search.*|\\d+ .* subsolvers?: .*"))
            .filter(line -> !line.contains(" ignored "))
            .collect(joining("\n"));
    assertThat(workers).as(log).contains("full problem subsolver");
    return workers;
  }

  @ParameterizedTest
  @CsvSource({"8, lns", "24, shaving", "64, shaving"})
  void switchingPresolveOffLeavesWorkersThatPresolve(int threads, String worker) {
    assertThat(
            workers(
                knapsack(1), CpSatParameters.CLAUSES.parameters(threads).setCpModelPresolve(false)))
        .contains(worker);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 24, 64})
  void noWorkerPresolvesALongRowAStrongProgramOrASecondOpinion(int threads) {
    for (CpSatParameters tuning : CpSatParameters.values()) {
      assertGuarded(knapsack(1L << 32), tuning.parameters(threads));
      assertGuarded(knapsack(1), tuning.parameters(threads).setCpModelPresolve(false));
      if (tuning.isRaw()) {
        assertGuarded(knapsack(1), tuning.parameters(threads));
      }
    }
  }

  private static void assertGuarded(CpModelProto model, SatParameters.Builder wanted) {
    int threads = wanted.getNumWorkers();
    SatParameters guarded = CpSatGuard.of(model, wanted);
    assertThat(guarded.getCpModelPresolve()).isFalse();
    assertThat(workers(model, guarded.toBuilder()))
        .contains("with 8 workers")
        .doesNotContain(PRESOLVING);
    // Whoever solves an export may raise the number again.
    assertThat(workers(model, guarded.toBuilder().setNumWorkers(threads)))
        .contains("with " + threads + " workers")
        .doesNotContain(PRESOLVING);
  }
}
