package io.tollcheck.bench;

import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.testing.Cli;
import java.time.Duration;
import java.util.List;

/** The polynomial methods: on tabled instances, and at a size and ten times that size. */
final class SpecialCaseSuite {
  private SpecialCaseSuite() {}

  static void run(List<Reference> rows) {
    Cells.header(List.of("Instance", "Goal", "Method", "Seconds"));
    for (Reference row : rows) {
      Run run = SolverRunner.solve(row.load().problem(), SolverRegistry.AUTO, Limits.defaults());
      row.requireFits(run.method(), run.result());
      Cells.row(List.of(row.name(), row.question(), "`" + run.method() + "`", Cells.outcome(run)));
    }
    Cells.header(List.of("Method", "Instance", "n", "Seconds", "At 10 n", "Ratio"));
    growth("two-facility", "stable", Family.TWO_FACILITY, 10_000, 2);
    growth("two-facility", "reach", Family.TWO_FACILITY, 200, 2);
    growth("two-facility", "reach", Family.TWO_FACILITY, 600, 2);
    growth("star", "stable", Family.STAR, 100, 3);
    growth("star", "stable", Family.STAR, 60, 4);
    growth("dp", "stable", Family.PMC, 100, 2);
  }

  private static void growth(String method, String goal, Family family, int n, int facilities) {
    // The large run comes first, so that the small one is timed on compiled code.
    Duration large = time(method, goal, family, 10 * n, facilities);
    Duration small = time(method, goal, family, n, facilities);
    Cells.row(
        List.of(
            "`" + method + "`",
            family == Family.PMC
                ? facilities + " clusters"
                : "%d facilities, `%s`".formatted(facilities, goal),
            "%,d".formatted(n),
            Cells.seconds(small),
            Cells.seconds(large),
            Math.round((double) large.toNanos() / (double) small.toNanos())));
  }

  /** Times the whole command: reading, solving, checking and printing. */
  private static Duration time(String method, String goal, Family family, int n, int facilities) {
    String json = InstanceWriter.json(family.generate(n, facilities, 1, 0));
    return Cells.bestOfThree(
        () -> {
          Cli run = Cli.withInput(json, "solve", "-", "--method", method, "--goal", goal, "--json");
          if (run.exit() != 0) {
            throw new AssertionError(
                "%s ends with %d at %d: %s".formatted(method, run.exit(), n, run.err()));
          }
        });
  }
}
