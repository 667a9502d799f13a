package io.tollcheck.internal.store;

import io.tollcheck.internal.format.json.OutputFormatDetector;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Counterexample;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A folder with one probe's record, and a file for each of its counterexamples. */
public final class ProbeFolder {
  private final Path root;
  private final Optional<ProbeRecord> earlier;

  private ProbeFolder(Path root, Optional<ProbeRecord> earlier) {
    this.root = root;
    this.earlier = earlier;
  }

  /** Creates or reopens a folder, and refuses one in which writing would destroy other work. */
  public static ProbeFolder open(Path root) {
    Path file = root.resolve(ProbeRecord.FILE);
    boolean ours = OutputFormatDetector.formatOf(file).equals(Optional.of(ProbeRecord.FORMAT));
    ResultFolder results = ResultFolder.at(root);
    results.requireNoForeignFiles();
    if (ours ? Files.exists(results.resultsFile()) : results.holdsResults()) {
      throw new InputException(root + ": this folder holds other results. Choose another.");
    }
    for (Path taken : List.of(file, root.resolve("counterexamples"), results.indexFile())) {
      if (!ours && Files.exists(taken)) {
        throw new InputException(
            taken + ": no probe wrote this, and it might be replaced. Choose another folder.");
      }
    }
    try {
      AtomicFiles.createFolder(root);
    } catch (IOException e) {
      throw FileErrors.writing(root, e);
    }
    return new ProbeFolder(
        root, ours ? Optional.of(ProbeRecord.parse(SourceText.of(file))) : Optional.empty());
  }

  /** Saves a record. The counterexamples of an earlier run of the same probe go with that run. */
  public void save(ProbeRecord record, RunInfo info) {
    AtomicFiles.write(root.resolve(ProbeRecord.FILE), record.toJson() + "\n");
    AtomicFiles.write(ResultFolder.at(root).runFile(), info.toJson().stripTrailing() + "\n");
    earlier
        .filter(old -> old.probe().equals(record.probe()))
        .ifPresent(old -> old.counterexamples().forEach(this::delete));
    for (Counterexample example : record.counterexamples()) {
      AtomicFiles.write(root.resolve(example.file()), example.content());
    }
  }

  private void delete(Counterexample example) {
    Path file = root.resolve(example.file());
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }
}
