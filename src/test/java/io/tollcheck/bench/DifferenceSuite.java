package io.tollcheck.bench;

import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.BruteForce;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.PermutationDifferences;
import io.tollcheck.testing.Cli;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.time.StopWatch;

/** Times {@code reduce differences --solve}. A list is matched as in {@code n=4: -3 -3 3 3}. */
final class DifferenceSuite {
  /** Of the 73 lists of five, one in so many is tried: four solvable ones, and three others. */
  private static final int SOLVABLE_STEP = 15;

  private static final int UNSOLVABLE_STEP = 5;

  private DifferenceSuite() {}

  static void run(Predicate<String> wanted) {
    Cells.header(List.of("Differences", "Solvable", "Seconds"));
    for (int n = 2; n <= 5; n++) {
      int yes = 0;
      int no = 0;
      for (PermutationDifferences source : SourceProblems.allDifferences(n).toList()) {
        boolean solvable = BruteForce.isSolvable(source);
        boolean sampled = (solvable ? yes++ % SOLVABLE_STEP : no++ % UNSOLVABLE_STEP) == 0;
        if ((n < 5 || sampled) && wanted.test("n=" + n + ": " + source)) {
          Cells.row(List.of(source, solvable ? "yes" : "no", time(source, solvable)));
        }
      }
    }
  }

  private static String time(PermutationDifferences source, boolean solvable) {
    System.gc();
    StopWatch watch = StopWatch.createStarted();
    Cli run = Cli.withInput(source.toString(), "reduce", "differences", "-", "--solve", "--json");
    String seconds = Cells.seconds(watch.getDuration());
    if (run.out().isEmpty()) {
      throw new AssertionError(source + " ends with " + run.exit() + ": " + run.err());
    }
    Optional<Boolean> answer =
        Json.read(SourceText.of("stdout", run.out())).find("solvable").map(JsonValue::booleanValue);
    if (answer.isPresent() && answer.get() != solvable) {
      throw new AssertionError(source + " gets the wrong answer: " + run.out());
    }
    return answer.isPresent() ? seconds : "undecided";
  }
}
