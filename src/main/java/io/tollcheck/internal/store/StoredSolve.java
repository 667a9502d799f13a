package io.tollcheck.internal.store;

import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.output.SolutionReader;
import io.tollcheck.internal.format.output.SolutionWriter;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What {@code solve --out} keeps: {@code instance.json} and {@code solution.json}, which {@code
 * check} takes as they are. There is no verdict, since nothing was compared.
 */
public record StoredSolve(Problem problem, SolutionFile solution, RunRecord claim) {
  /** Returns the files, in a folder, that {@link #write} replaces. */
  public static List<Path> files(ResultFolder folder) {
    return List.of(instanceFile(folder), solutionFile(folder));
  }

  private static Path instanceFile(ResultFolder folder) {
    return folder.root().resolve("instance.json");
  }

  private static Path solutionFile(ResultFolder folder) {
    return folder.root().resolve("solution.json");
  }

  /** Stores an instance and its answer. A stop on the way leaves no solution of another one. */
  public static void write(ResultFolder folder, RunInfo info, Instance instance, Run run) {
    try {
      Files.deleteIfExists(solutionFile(folder));
    } catch (IOException e) {
      throw FileErrors.writing(solutionFile(folder), e);
    }
    new BatchManifest(BatchManifest.Command.SOLVE, 1, List.of()).write(folder);
    AtomicFiles.write(folder.runFile(), info.toJson());
    AtomicFiles.write(instanceFile(folder), InstanceWriter.json(instance.problem()));
    AtomicFiles.write(solutionFile(folder), SolutionWriter.json(instance, run) + "\n");
  }

  /** Reads what {@link #write} stored, or throws an {@link InputException}. */
  public static StoredSolve read(ResultFolder folder) {
    SourceText source = SourceText.of(solutionFile(folder));
    SolutionFile solution = SolutionReader.read(source);
    if (solution.method().isEmpty() || solution.status().isEmpty()) {
      throw source.error("this solution has lost its method or status. Run solve again.");
    }
    return new StoredSolve(
        ResultFolder.problem(
            SourceText.of(instanceFile(folder)), solution.goal().orElse(Goal.STABLE)),
        solution,
        new RunRecord(
            solution.method().get(),
            solution.status().get(),
            solution.value(),
            solution.lowerBound(),
            solution.time().orElse(Duration.ZERO),
            solution.note(),
            Optional.empty()));
  }
}
