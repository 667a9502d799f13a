package io.tollcheck.testing;

import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Small instances whose exact answers come from an independent reference. */
public final class Cases {
  public static final Path FOLDER = Path.of("src", "test", "resources", "cases");

  private Cases() {}

  public static TollProblem tolls(String name, Goal goal) {
    Path file = FOLDER.resolve("mtp").resolve(name + ".json");
    return (TollProblem) InstanceLoader.load(file, goal, Limits.defaults()).problem();
  }

  public static MatchingProblem matching(String name) {
    Path file = FOLDER.resolve("pmc").resolve(name + ".json");
    return (MatchingProblem) InstanceLoader.load(file, Goal.STABLE, Limits.defaults()).problem();
  }

  /** Returns the rows of {@code mtp.tsv} or {@code pmc.tsv}, without the header. */
  public static List<List<String>> table(String name) {
    try {
      return Files.readAllLines(FOLDER.resolve(name)).stream()
          .skip(1)
          .map(line -> List.of(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
