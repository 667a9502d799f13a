package io.tollcheck.bench;

import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What one instance of eight terminals costs a campaign: one thread of a warm process. */
final class SmallSuite {
  private static final int WARM_UP = 30;
  private static final int COUNT = 200;

  private SmallSuite() {}

  static void run() {
    Cells.header(List.of("Family", "Method", "Median, ms", "Slowest, ms"));
    for (Family family : List.of(Family.MIXED, Family.SCRAMBLE, Family.STAR)) {
      for (String method : List.of("cp-sat", "search")) {
        double[] all =
            IntStream.range(0, WARM_UP + COUNT)
                .mapToDouble(index -> millis(family.generate(8, 4, 1, index), method))
                .toArray();
        double[] warm = Arrays.stream(all).skip(WARM_UP).sorted().toArray();
        Cells.row(
            List.of(
                "`" + family + "`",
                "`" + method + "`",
                "%.1f".formatted(warm[COUNT / 2]),
                "%.0f".formatted(warm[COUNT - 1])));
      }
    }
  }

  private static double millis(Problem problem, String method) {
    Limits limits = Limits.defaults().withThreads(1);
    return (double) SolverRunner.solve(problem, method, limits).time().toNanos() / 1e6;
  }
}
