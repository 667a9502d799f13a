package io.tollcheck.internal.experiment.campaign;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.experiment.shrink.CounterexampleText;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.ResultWriter;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.internal.verify.CrossCheck;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verification;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;

/**
 * A campaign's {@code --out} folder. The results file is the only record of what is done, so there
 * is no second file that a stop could leave out of step with it.
 */
public final class CampaignFolder implements Journal, AutoCloseable {
  private static final Pattern FINDING = Pattern.compile("[a-z0-9-]+-s-?\\d+-i\\d+\\.(json|sh)");

  private final ResultFolder folder;
  private final CampaignSpec spec;
  private final TollModel model;
  private final RunInfo info;
  private final List<String> program;
  private final FileChannel lock;
  private final ResultWriter writer;
  private final boolean unrecordedCandidate;

  private CampaignFolder(
      ResultFolder folder,
      CampaignSpec spec,
      RunInfo info,
      List<String> program,
      FileChannel lock,
      boolean fresh) {
    this.folder = folder;
    this.spec = spec;
    model = spec.sides().model();
    this.info = info;
    this.program = program;
    this.lock = lock;
    if (!AtomicFiles.tryLock(lock)) {
      throw new InputException(
          folder.root() + ": another campaign is running in this folder. Give each its own.");
    }
    CampaignFile now = CampaignFile.of(spec);
    Optional<CampaignFile> resumed = resumable(folder, now, fresh);
    if (resumed.isEmpty() && Files.exists(folder.campaignFile())) {
      discard();
    }
    boolean recorded = resumed.flatMap(CampaignFile::digests).isPresent();
    unrecordedCandidate = resumed.isPresent() && now.digests().isPresent() && !recorded;
    if (!recorded) {
      now.write(folder.campaignFile());
    }
    writer = folder.resume(info);
  }

  /**
   * Opens a folder that is new or holds this same campaign, and leaves any other as it is.
   *
   * @param program the words that start Tollcheck, for the commands that reproduce findings
   * @param fresh whether to discard the campaign that it holds, whatever its settings
   * @throws InputException if it holds something else, is in use or cannot be written
   */
  public static CampaignFolder open(
      Path root, CampaignSpec spec, RunInfo info, List<String> program, boolean fresh) {
    ResultFolder folder = ResultFolder.at(root);
    requireOurs(folder);
    try {
      AtomicFiles.createFolder(root);
      // A file of its own, because reading a file in this process would release a lock on it.
      FileChannel lock = FileChannel.open(root.resolve(".lock"), CREATE, WRITE);
      try {
        return new CampaignFolder(folder, spec, info, program, lock, fresh);
      } catch (RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.writing(root, e);
    }
  }

  private static void requireOurs(ResultFolder folder) {
    folder.requireNoForeignFiles();
    if (Files.exists(folder.campaignFile())) {
      CampaignFile.requireFormat(folder.campaignFile());
    } else if (folder.holdsResults() || Files.exists(folder.root().resolve(ProbeRecord.FILE))) {
      throw new InputException(
          folder.root() + ": this folder holds results, but no campaign. Choose another --out.");
    }
  }

  /** Returns the stored campaign if it is to be resumed, and refuses one that would be mixed up. */
  private static Optional<CampaignFile> resumable(
      ResultFolder folder, CampaignFile now, boolean fresh) {
    requireOurs(folder);
    if (fresh || !Files.exists(folder.campaignFile())) {
      return Optional.empty();
    }
    CampaignFile stored = now.storedIn(folder.campaignFile());
    List<String> keys = stored.differingKeys(now);
    boolean sameButForCandidate =
        keys.stream().allMatch("candidate"::equals)
            && stored.digests().isPresent()
            && now.digests().isPresent();
    if (sameButForCandidate && candidateNeverRan(folder)) {
      return Optional.empty();
    }
    if (!keys.isEmpty()) {
      throw new InputException(
          "%s: this folder holds a campaign with other settings: %s. Repeat them to resume it, add --fresh to discard it, or choose another --out."
              .formatted(
                  folder.root(),
                  keys.stream()
                      .map(key -> stored.describeChange(key, now))
                      .collect(joining("; "))));
    }
    List<String> changes = stored.changedFiles(now);
    if (!changes.isEmpty()) {
      throw new InputException(
          "%s: the results here are of another version of the candidate: %s. Add --fresh to discard them, or choose another --out."
              .formatted(folder.root(), String.join("; ", changes)));
    }
    return Optional.of(stored);
  }

  /** A few failures to run are nothing to keep, and would outlive the mending of their cause. */
  private static boolean candidateNeverRan(ResultFolder folder) {
    AtomicLong records = new AtomicLong();
    AtomicLong failures = new AtomicLong();
    if (Files.exists(folder.resultsFile())) {
      folder.forEachRecord(
          record -> {
            records.incrementAndGet();
            CampaignRun.failureToRun(record).ifPresent(why -> failures.incrementAndGet());
          });
    }
    return failures.get() == records.get() && records.get() <= CampaignRun.FIRST_FEW;
  }

  /**
   * Runs before the new settings are written, so that a stop cannot leave old results under them.
   */
  private void discard() {
    ResultFolder shrunk = shrunkFolder();
    try {
      if (shrunk.holdsResults()) {
        shrunk.discardResults(info);
        Files.delete(shrunk.resultsFile());
        Files.delete(shrunk.runFile());
      }
      if (Files.isDirectory(folder.findingsFolder())) {
        try (DirectoryStream<Path> findings =
            Files.newDirectoryStream(
                folder.findingsFolder(),
                file -> FINDING.matcher(file.getFileName() + "").matches())) {
          for (Path file : findings) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw FileErrors.writing(folder.root(), e);
    }
    folder.discardResults(info);
  }

  private ResultFolder shrunkFolder() {
    return ResultFolder.at(folder.root().resolve("shrunk"));
  }

  /** Tells whether it resumes results that came without digests of the candidate's files. */
  public boolean hasUnrecordedCandidate() {
    return unrecordedCandidate;
  }

  @Override
  public void replay(ObjLongConsumer<VerificationRecord> action) {
    folder.forEachRecord(record -> action.accept(record, step(record)));
  }

  private long step(VerificationRecord record) {
    return spec.plan().step(record).stream()
        .filter(step -> record.model().equals(model))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "%s: %s is no instance of this campaign. Remove its line, or choose another --out."
                        .formatted(folder.resultsFile(), Messages.quote(record.instance()))));
  }

  @Override
  public VerificationRecord add(
      long step, VerificationRecord record, List<String> solutions, Optional<String> certificate) {
    VerificationRecord stored =
        solutions.isEmpty()
            ? record
            : writer.store(record, spec.plan().instance(step), solutions, certificate);
    writer.append(stored);
    return stored;
  }

  @Override
  public Optional<Problem> finding(String name) {
    return Optional.of(findingFile(name))
        .filter(Files::exists)
        .map(file -> InstanceLoader.load(file, spec.plan().goal(), Limits.defaults()).problem());
  }

  @Override
  public void addFinding(Verification finding) {
    String name = finding.problem().name();
    StringBuilder script = new StringBuilder("#!/bin/sh\n");
    for (String line : CounterexampleText.lines(finding)) {
      script.append(("# " + Messages.printable(line)).strip()).append('\n');
    }
    script.append("#\n# Run this from the folder in which the campaign was started.\n");
    AtomicFiles.write(scriptFile(name), script + command(name) + "\n");
    // Last, because this file marks the finding as done.
    AtomicFiles.write(findingFile(name), InstanceWriter.json(finding.problem()));
  }

  /** Stores the findings with all their answers as a results folder of its own, for the report. */
  public void storeAnswers(List<CrossCheck> findings) {
    if (findings.isEmpty()) {
      return;
    }
    try (ResultWriter shrunk = shrunkFolder().begin(info)) {
      for (CrossCheck finding : findings) {
        Problem problem = finding.verification().problem();
        Optional<String> file = Optional.of("findings/" + problem.name() + ".json");
        Instance instance =
            new Instance(problem, file, ProfileOrigin.GIVEN, ProfileOrigin.GIVEN, List.of(), model);
        shrunk.append(
            shrunk.store(
                finding.record(instance), instance, finding.verification(), finding.certificate()));
      }
    }
  }

  public Path root() {
    return folder.root();
  }

  public Path findingFile(String name) {
    return folder.findingsFolder().resolve(name + ".json");
  }

  public Path scriptFile(String name) {
    return folder.findingsFolder().resolve(name + ".sh");
  }

  /** Returns the command line that reproduces a finding. */
  public String command(String name) {
    return spec.verifyCommand(program, findingFile(name));
  }

  @Override
  public void close() {
    try (lock) {
      writer.close();
    } catch (IOException e) {
      throw FileErrors.writing(folder.root(), e);
    }
  }
}
