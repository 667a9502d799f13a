package io.tollcheck.bench;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Verification;
import java.time.Duration;
import java.util.List;

/** Large instances, through a default cross-check or a plain {@code solve}. */
final class SearchSuite {
  private SearchSuite() {}

  static void crossCheck(List<Reference> rows) {
    Cells.header(List.of("Instance", "Movers", "Toll", "`search`", "`cp-sat`", "Verdict"));
    for (Reference row : rows) {
      Problem problem = row.load().problem();
      System.gc();
      Verification verification = row.verify(problem, Lineup.standard(), Limits.defaults());
      Cells.row(
          List.of(
              row.name(),
              Cells.movers(problem),
              toll(verification.runs().get(0)),
              Cells.outcome(verification, "search"),
              Cells.outcome(verification, "cp-sat"),
              verification.verdict()));
    }
  }

  static void solve(List<Reference> rows, Duration time) {
    Cells.header(
        List.of(
            "Instance", "Movers", "Toll", "Over the reference", "Method", time.toSeconds() + " s"));
    for (Reference row : rows) {
      Problem problem = row.load().problem();
      System.gc();
      Run run = SolverRunner.solve(problem, SolverRegistry.AUTO, Limits.defaults().withTime(time));
      row.requireFits(run.method(), run.result());
      Rational value = run.result().value().orElseThrow();
      Cells.row(
          List.of(
              row.name(),
              Cells.movers(problem),
              toll(run),
              "%.2f%%".formatted(Math.round(1e4 * row.excess(value)) / 100.0),
              "`" + run.method() + "`",
              Cells.outcome(run)));
    }
  }

  private static String toll(Run run) {
    return "%.6f".formatted(run.result().value().orElseThrow().toDouble());
  }
}
