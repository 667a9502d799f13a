package io.tollcheck.bench;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Verification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.time.StopWatch;

/** Prints the tables. */
final class Cells {
  private Cells() {}

  static void header(List<String> titles) {
    System.out.println();
    row(titles);
    row(Collections.nCopies(titles.size(), "---"));
  }

  static void row(List<?> cells) {
    System.out.println(
        cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Returns the shortest of three runs, which leaves out the time spent compiling. */
  static Duration bestOfThree(Runnable work) {
    List<Duration> times = new ArrayList<>();
    while (times.size() < 3) {
      System.gc();
      StopWatch watch = StopWatch.createStarted();
      work.run();
      times.add(watch.getDuration());
    }
    return Collections.min(times);
  }

  static String seconds(Duration time) {
    double seconds = (double) time.toNanos() / 1e9;
    return (seconds < 10 ? "%.2f" : "%.1f").formatted(seconds);
  }

  /** Returns the time of an exact proof, or else what was left open. */
  static String outcome(Run run) {
    Result result = run.result();
    if (result.status() == Status.OPTIMAL) {
      return seconds(run.time());
    }
    Rational value = result.value().orElseThrow();
    double gap = value.minus(result.lowerBound().orElseThrow()).dividedBy(value).toDouble();
    return result.status() == Status.ROUNDED ? "rounded" : "gap %.2f%%".formatted(100 * gap);
  }

  /** Returns the outcome of one method in a cross-check, which leaves out what cannot fit. */
  static String outcome(Verification verification, String method) {
    return verification.runs().stream()
        .filter(run -> run.method().equals(method))
        .findAny()
        .map(Cells::outcome)
        .orElse("refused");
  }

  static long movers(Problem problem) {
    return IntStream.range(0, problem.size()).filter(((TollProblem) problem)::moves).count();
  }
}
