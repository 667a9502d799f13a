package io.tollcheck.bench;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Verification;
import java.time.Duration;
import java.util.List;

/** Large instances: the search alone for a short time, and then a default cross-check. */
final class SearchSuite {
  private static final Duration SHORT = Duration.ofSeconds(20);

  private SearchSuite() {}

  static void run(List<Reference> rows) {
    Cells.header(
        List.of(
            "Instance",
            "Movers",
            "Reference",
            "Toll in 20 s",
            "Over the reference",
            "`search`, 20 s",
            "`search`, 60 s",
            "`cp-sat`, 60 s",
            "Verdict"));
    for (Reference row : rows) {
      Problem problem = row.load().problem();
      Run run = SolverRunner.solve(problem, "search", Limits.defaults().withTime(SHORT));
      row.requireFits(run.method(), run.result());
      Rational value = run.result().value().orElseThrow();
      Verification verification = row.verify(problem, Lineup.standard(), Limits.defaults());
      Cells.row(
          List.of(
              row.name(),
              Cells.movers(problem),
              row.status(),
              "%.6f".formatted(value.toDouble()),
              "%.2f%%".formatted(Math.round(1e4 * row.excess(value)) / 100.0),
              Cells.outcome(run),
              Cells.outcome(verification, "search"),
              Cells.outcome(verification, "cp-sat"),
              verification.verdict()));
    }
  }
}
