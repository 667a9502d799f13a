package io.tollcheck.internal.report.data;

import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The folders of one report, each once, sorted by what they hold. */
public record ReportInputs(
    List<ResultFolder> all,
    List<ResultFolder> verified,
    List<ResultFolder> solved,
    List<ProbeRecord> probes) {

  public static ReportInputs of(List<Path> paths) {
    Map<Path, ResultFolder> distinct = new LinkedHashMap<>();
    paths.forEach(path -> distinct.putIfAbsent(real(path), ResultFolder.at(path)));
    List<ResultFolder> verified = new ArrayList<>();
    List<ResultFolder> solved = new ArrayList<>();
    List<ProbeRecord> probes = new ArrayList<>();
    for (ResultFolder folder : distinct.values()) {
      Path probe = folder.root().resolve(ProbeRecord.FILE);
      if (Files.exists(folder.resultsFile())) {
        verified.add(folder);
      } else if (BatchManifest.of(folder)
          .filter(b -> b.command() == BatchManifest.Command.SOLVE)
          .isPresent()) {
        solved.add(folder);
      } else if (!Files.exists(probe)) {
        throw new InputException(
            folder.root()
                + ": there are no results in this folder. Name the --out folder of verify,"
                + " campaign, solve or probe.");
      }
      if (Files.exists(probe)) {
        probes.add(ProbeRecord.parse(SourceText.of(probe)));
      }
    }
    if (!verified.isEmpty() && !solved.isEmpty()) {
      throw new InputException(
          "%s holds an answer of solve, which has no verdict to add to those of %s. Report them apart."
              .formatted(solved.get(0).root(), verified.get(0).root()));
    }
    return new ReportInputs(
        List.copyOf(distinct.values()), verified, solved, probes.stream().distinct().toList());
  }

  private static Path real(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder
              + (Files.exists(folder) ? ": this is a file." : ": there is no such folder.")
              + " Name the --out folder of an earlier run.");
    }
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw FileErrors.reading(folder.toString(), e);
    }
  }

  /** Returns a folder's own name. A page is meant to be published, so it shows no more. */
  static String name(ResultFolder folder) {
    return String.valueOf(folder.root().toAbsolutePath().normalize().getFileName());
  }
}
