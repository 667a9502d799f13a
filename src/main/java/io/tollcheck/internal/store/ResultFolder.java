package io.tollcheck.internal.store;

import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.InstanceFile;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.InstanceFile.MatchingFile;
import io.tollcheck.internal.format.json.OutputFormatDetector;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.output.SolutionReader;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The layout of an {@code --out} folder, and how to read one. Write to it through {@link #begin} or
 * {@link #resume}. Every failure is an {@link InputException}.
 *
 * <pre>
 * results.jsonl         a verification/1 line for each instance, in the order they finished
 * run.json              versions, seed, limits and hardware
 * instances/ID.json     a stored instance, with its start and target
 * solutions/ID-K.json   the solution of its K-th result, counted from 1
 * certificates/ID.json  its certificate
 * batch.json            what verify or solve set out to do
 * campaign.json         what a campaign was asked to do
 * findings/             a campaign's disagreements, shrunk
 * shrunk/               their results, as a folder of this layout
 * index.html            the report
 * </pre>
 *
 * <p>An ID is a number and a hash of the instance, so names have no say in a path.
 */
public record ResultFolder(Path root) {
  /** What tells a report from a user's own {@code index.html}. */
  public static final String PAGE_MARK = "<meta name=\"generator\" content=\"tollcheck\">";

  /** Names a folder, which need not exist yet. Touches nothing. */
  public static ResultFolder at(Path root) {
    return new ResultFolder(root);
  }

  public Path resultsFile() {
    return root.resolve("results.jsonl");
  }

  public Path runFile() {
    return root.resolve("run.json");
  }

  public Path campaignFile() {
    return root.resolve("campaign.json");
  }

  public Path findingsFolder() {
    return root.resolve("findings");
  }

  public Path indexFile() {
    return root.resolve("index.html");
  }

  public Path instanceFile(String id) {
    return root.resolve("instances").resolve(id + ".json");
  }

  public Path certificateFile(String id) {
    return root.resolve("certificates").resolve(id + ".json");
  }

  /** Returns the file for a record's result, whose position in the list counts from 0. */
  public Path solutionFile(String id, int result) {
    return root.resolve("solutions").resolve(id + "-" + (result + 1) + ".json");
  }

  /** Tells whether Tollcheck has written results here. */
  public boolean holdsResults() {
    return OutputFormatDetector.formatOf(runFile())
        .or(() -> OutputFormatDetector.formatOf(resultsFile()))
        .isPresent();
  }

  /** Tells whether there is a report here, perhaps of the results in other folders. */
  public boolean holdsReport() {
    return Files.isReadable(indexFile()) && isOurs(indexFile());
  }

  /**
   * Starts a run that replaces the earlier results here. A campaign's are not replaced, as they may
   * have taken days: campaigns use {@link #resume}, also the first time.
   */
  public ResultWriter begin(RunInfo info) {
    if (OutputFormatDetector.formatOf(campaignFile()).isPresent()) {
      throw new InputException(
          root + ": this folder holds a campaign, whose results would be lost. Choose another.");
    }
    return ResultWriter.open(this, info, false);
  }

  /** Starts or continues a run: whole records stay, and a half-written last line goes. */
  public ResultWriter resume(RunInfo info) {
    return ResultWriter.open(this, info, true);
  }

  /** Removes the records and the files that they refer to, and no file of the user's. */
  public void discardResults(RunInfo info) {
    ResultWriter.open(this, info, false).close();
  }

  /** Refuses a folder in which writing would replace a file that Tollcheck did not write. */
  public void requireNoForeignFiles() {
    for (Path file : List.of(resultsFile(), runFile(), indexFile())) {
      if (Files.exists(file) && !isOurs(file)) {
        throw new InputException(
            file
                + ": Tollcheck did not write this file, and would replace it. Choose another folder.");
      }
    }
  }

  private boolean isOurs(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String head = OutputFormatDetector.head(file);
    if (file.equals(indexFile())) {
      return head.contains(PAGE_MARK);
    }
    if (file.equals(runFile())) {
      return OutputFormatDetector.formatOf(head).equals(Optional.of(RunInfo.FORMAT));
    }
    // The results may have been cut off anywhere in their first line.
    String opening = "{\"format\":\"" + VerificationRecord.FORMAT + "\"";
    return OutputFormatDetector.formatOf(head).equals(Optional.of(VerificationRecord.FORMAT))
        || opening.startsWith(head);
  }

  /** Reads {@code run.json}, if it is there. */
  public Optional<RunInfo> runInfo() {
    return existing(runFile()).map(RunInfo::parse);
  }

  /**
   * Visits the records in order, holding one at a time. A last line that a stop cut off is passed
   * over; any other damaged line is an error.
   */
  public void forEachRecord(Consumer<VerificationRecord> action) {
    if (!Files.exists(resultsFile())) {
      throw new InputException(
          root + ": there is no results.jsonl here. Name the --out folder of verify or campaign.");
    }
    RecordLines.read(resultsFile(), action);
  }

  /** Reads the instance of a record, under its goal, if that is stored. */
  public Optional<Problem> instance(VerificationRecord record) {
    return record
        .id()
        .flatMap(id -> existing(instanceFile(id)))
        .map(source -> problem(source, record.goal().orElse(Goal.STABLE)));
  }

  /** Reads the solution of a record's result, counted from 0, if that is stored. */
  public Optional<SolutionFile> solution(VerificationRecord record, int result) {
    return record.id().flatMap(id -> existing(solutionFile(id, result))).map(SolutionReader::read);
  }

  static Problem problem(SourceText source, Goal goal) {
    InstanceFile file = InstanceReader.read(source);
    if (file instanceof GameFile game) {
      if (game.start().isEmpty() || game.target().isEmpty()) {
        throw source.error("this stored instance has lost its start or target. Verify it again.");
      }
      return new TollProblem(
          game.name(), game.game(), game.start().get(), game.target().get(), goal);
    }
    return ((MatchingFile) file).problem();
  }

  private static Optional<SourceText> existing(Path file) {
    return Files.exists(file) ? Optional.of(SourceText.of(file)) : Optional.empty();
  }
}
