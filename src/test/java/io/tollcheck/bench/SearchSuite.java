package io.tollcheck.bench;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.Solving;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import java.time.Duration;
import java.util.List;

/** The search alone, on instances that are beyond the other methods. */
final class SearchSuite {
  private static final Duration SHORT = Duration.ofSeconds(20);

  /** A short run that leaves less than this open is repeated with the default limit. */
  private static final Rational PROMISING = Rational.of(1, 20);

  private SearchSuite() {}

  static void run(List<Reference> rows) {
    Cells.header(
        List.of("Instance", "Movers", "Reference", "Toll", "Over it", "In 20 s", "In 60 s"));
    for (Reference row : rows) {
      Problem problem = row.load().problem();
      Run run = solve(row, problem, Limits.defaults().withTime(SHORT));
      Rational value = run.result().value().orElseThrow();
      Rational gap = value.minus(run.result().lowerBound().orElseThrow());
      boolean again = gap.signum() > 0 && gap.compareTo(value.times(PROMISING)) < 0;
      Cells.row(
          List.of(
              row.name(),
              Cells.movers(problem),
              row.status(),
              "%.6f".formatted(value.toDouble()),
              "%.2f%%".formatted(Math.round(1e4 * row.excess(value)) / 100.0),
              Cells.outcome(run),
              again ? Cells.outcome(solve(row, problem, Limits.defaults())) : ""));
    }
  }

  private static Run solve(Reference row, Problem problem, Limits limits) {
    Run run = Solving.solve(problem, "search", limits);
    row.requireFits(run.method(), run.result());
    return run;
  }
}
