package io.tollcheck.bench;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.export.ModelExport;
import io.tollcheck.internal.mip.export.ModelFormat;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** HiGHS on the exported {@code cp-sat-direct} program: what one would write without Tollcheck. */
final class BaselineSuite {
  private static final Limits LIMITS = Limits.defaults();
  private static final Path FOLDER = Path.of("target/bench/baseline");
  private static final String HIGHS = System.getenv().getOrDefault("TOLLCHECK_HIGHS", "highs");
  private static final double TOLERANCE = 1e-5;

  private BaselineSuite() {}

  static void run(List<Reference> rows) throws IOException {
    Files.createDirectories(FOLDER);
    try {
      Path log = FOLDER.resolve("version.log");
      TimedCommand.run(List.of(HIGHS, "--version"), log, LIMITS.time());
      System.out.println(Files.readAllLines(log).get(0));
    } catch (IOException absent) {
      System.err.println("skipped: " + HIGHS + " cannot be run. Set PATH or TOLLCHECK_HIGHS.");
      return;
    }
    Cells.header(List.of("Instance", "Movers", "HiGHS"));
    long failedAt = Long.MAX_VALUE;
    for (Reference row : rows) {
      Problem problem = row.load().problem();
      long movers = Cells.movers(problem);
      String cell = movers >= failedAt ? "not run" : solve(row, problem);
      if (cell.startsWith("gap") || cell.startsWith("no ")) {
        failedAt = Math.min(failedAt, movers);
      }
      Cells.row(List.of(row.name(), movers, cell));
    }
  }

  private static String solve(Reference row, Problem problem) throws IOException {
    StringBuilder text = new StringBuilder();
    try {
      ModelExport.of(problem, ModelExport.DIRECT, LIMITS).write(ModelFormat.MPS, text);
    } catch (InputException tooLarge) {
      return "refused";
    }
    Path model = Files.writeString(FOLDER.resolve(row.name() + ".mps"), text);
    String options =
        "%s threads=%d time_limit=%d log_file=%s"
            .formatted(
                last(text, "HiGHS options: (.*)").orElseThrow(),
                LIMITS.threads(),
                LIMITS.time().toSeconds(),
                FOLDER.resolve("highs.log"));
    Path settings = Files.write(FOLDER.resolve("highs.opt"), List.of(options.split(" ")));
    Path logFile = FOLDER.resolve(row.name() + ".log");
    Duration time =
        TimedCommand.run(
                List.of(HIGHS, "--options_file", settings.toString(), model.toString()),
                logFile,
                LIMITS.time().multipliedBy(2))
            .time();
    String log = Files.readString(logFile);
    if (last(log, "Status +(Optimal|Infeasible)").isEmpty()) {
      return last(log, "Gap +([0-9.]+%)").map(gap -> "gap " + gap).orElse("no solution");
    }
    // A wrong answer is HiGHS's, and does not fail the suite.
    Optional<String> value = last(log, "(?:Primal bound|has objective value) +([0-9]\\S*)");
    boolean right =
        value.isPresent() && Math.abs(row.excess(Rational.parse(value.get()))) < TOLERANCE;
    return right ? Cells.seconds(time) : "wrong: " + value.orElse("infeasible");
  }

  private static Optional<String> last(CharSequence text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(m -> m.group(1))
        .reduce((a, b) -> b);
  }
}
