package io.tollcheck.bench;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Each side of each model at the size that it should reach within a minute, on {@code scramble}.
 */
final class ModelSuite {
  private static final int INSTANCES = 3;

  private ModelSuite() {}

  static void run(Predicate<String> wanted) {
    Cells.header(
        List.of("Model", "Terminals", "Facilities", "Method", "Seconds, slowest of " + INSTANCES));
    TollModel subsidy = TollModel.subsidy(Rational.ONE);
    for (TollModel model :
        List.of(
            subsidy,
            TollModel.rounds(3),
            TollModel.rounds(14),
            TollModel.ROBUST,
            TollModel.DOMINANT)) {
      if (wanted.test(model.toString())) {
        int reach = model.equals(TollModel.ROBUST) ? 100_000 : model.maxRounds() > 0 ? 14 : 20;
        row(model, reach, 4, SolverRegistry.AUTO);
        row(model, 8, 4, "cp-sat");
      }
    }
    if (wanted.test(TollModel.UNIQUE.toString())) {
      row(TollModel.UNIQUE, 6, 3, SolverRegistry.AUTO);
      row(TollModel.UNIQUE, 100_000, 2, SolverRegistry.AUTO);
      row(TollModel.UNIQUE, 5, 3, "cp-sat");
    }
  }

  /** Holds each result of CP-SAT against the combinatorial optimum. */
  private static void row(TollModel model, int terminals, int facilities, String method) {
    List<Run> runs = new ArrayList<>();
    for (int index = 0; index < INSTANCES; index++) {
      Problem problem = Family.SCRAMBLE.generate(terminals, facilities, 1, index);
      Run run = SolverRunner.solve(problem, model, method, Limits.defaults());
      if (!method.equals(SolverRegistry.AUTO) && run.result().status() == Status.OPTIMAL) {
        Run other = SolverRunner.solve(problem, model, SolverRegistry.AUTO, Limits.defaults());
        if (!other.result().value().equals(run.result().value())) {
          throw new AssertionError(
              "%s under %s: %s against %s".formatted(problem.name(), model, run, other));
        }
      }
      runs.add(run);
    }
    Run slowest =
        Collections.max(
            runs,
            Comparator.comparing((Run run) -> !run.result().status().isProof())
                .thenComparing(Run::time));
    Cells.row(
        List.of(
            model,
            "%,d".formatted(terminals),
            facilities,
            "`" + slowest.method() + "`",
            slowest.result().answer().isPresent() ? Cells.outcome(slowest) : "no answer"));
  }
}
