package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.report.Reports;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.internal.store.StoredSolve;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --out} of {@code solve} and {@code verify}. Without it, nothing is written. */
public final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Keep the results in this folder, with a report: index.html, CSV, LaTeX and SVG. They replace"
              + " those of an earlier run.")
  private @Nullable Path dir;

  /** Refuses a folder that the command could not use. Call it before any solving. */
  public void requireUsable(BatchManifest.Command command) {
    if (dir == null) {
      return;
    }
    ResultFolder folder = ResultFolder.at(dir);
    folder.requireNoForeignFiles();
    boolean solved =
        BatchManifest.of(folder)
            .filter(b -> b.command() == BatchManifest.Command.SOLVE)
            .isPresent();
    List<Path> inTheWay = new ArrayList<>();
    inTheWay.add(folder.campaignFile());
    inTheWay.add(dir.resolve(ProbeRecord.FILE));
    if (BatchManifest.isForeign(folder) || (solved && command != BatchManifest.Command.SOLVE)) {
      inTheWay.add(BatchManifest.file(folder));
    }
    if (command == BatchManifest.Command.SOLVE && !solved) {
      inTheWay.add(folder.resultsFile());
      inTheWay.addAll(StoredSolve.files(folder));
    }
    if (!Files.exists(folder.runFile()) && folder.resultsFile().toFile().length() > 0) {
      inTheWay.add(folder.resultsFile()); // Someone has saved the output of --json there.
    }
    for (Path file : inTheWay) {
      if (Files.exists(file)) {
        throw new InputException(
            "%s: this file is not from an earlier %s, so the folder is in other use. Choose another."
                .formatted(file, command));
      }
    }
    Reports.requireWritable(dir);
  }

  /** Refuses a file that the folder's own results or report would replace. */
  public void requireApart(Path file) {
    if (dir != null
        && file.toAbsolutePath()
            .normalize()
            .resolveSibling("")
            .equals(dir.toAbsolutePath().normalize())
        && String.valueOf(file.getFileName())
            .matches(
                "(?i)(instance|solution|run|batch|campaign|probe)\\.json|.*\\.(jsonl|html|csv|tex|svg)")) {
      throw new InputException(
          file + ": --out needs this name. Choose another, such as certificate.json.");
    }
  }

  /** Keeps the answer of {@code solve}, and builds its page. */
  public void keep(Instance instance, Run run, Limits limits, Console console) {
    if (dir != null) {
      Reports.discard(dir);
      StoredSolve.write(ResultFolder.at(dir), RunInfo.current(limits), instance, run);
      report(dir, console);
    }
  }

  /**
   * Starts to keep the results of {@code verify}.
   *
   * @param errors the paths that have failed already, as messages
   */
  public ResultRecorder recorder(
      int instances, List<String> errors, Limits limits, Console console) {
    return dir == null
        ? ResultRecorder.NONE
        : ResultRecorder.in(dir, instances, errors, RunInfo.current(limits), console);
  }

  /** Builds the report of a folder, and says on stderr where it is. */
  public static void report(Path dir, Console console) {
    console.status("Writing the report");
    console.remark("Report: " + Reports.build(List.of(dir), dir).page());
  }
}
