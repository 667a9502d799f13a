package io.tollcheck.internal.experiment.campaign;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.tollcheck.internal.experiment.shrink.CounterexampleText;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.ResultWriter;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verification;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import tools.jackson.databind.node.ObjectNode;

/**
 * A campaign's {@code --out} folder. The results file is the only record of what is done, so there
 * is no second file that a stop could leave out of step with it.
 */
public final class CampaignFolder implements Journal, AutoCloseable {
  private static final String FORMAT = "campaign/1";

  private final ResultFolder folder;
  private final CampaignSpec spec;
  private final RunInfo info;
  private final List<String> program;
  private final FileChannel lock;
  private final ResultWriter writer;

  private CampaignFolder(
      ResultFolder folder,
      CampaignSpec spec,
      RunInfo info,
      List<String> program,
      FileChannel lock) {
    this.folder = folder;
    this.spec = spec;
    this.info = info;
    this.program = program;
    this.lock = lock;
    requireAlone();
    requireSameSettings(folder, spec);
    ObjectNode settings = Json.object().put("format", FORMAT);
    spec.settings().forEach((key, value) -> Json.put(settings, key, present(value)));
    AtomicFiles.write(folder.campaignFile(), Json.pretty(settings));
    writer = folder.resume(info);
  }

  /**
   * Opens a folder that is new or holds this same campaign, and leaves any other as it is.
   *
   * @param program the words that start Tollcheck, for the commands that reproduce findings
   * @throws InputException if it holds something else, is in use or cannot be written
   */
  public static CampaignFolder open(
      Path root, CampaignSpec spec, RunInfo info, List<String> program) {
    ResultFolder folder = ResultFolder.at(root);
    requireSameSettings(folder, spec);
    try {
      if (!Files.isDirectory(root)) {
        Files.createDirectories(root);
      }
      // A file of its own, because reading a file in this process would release a lock on it.
      FileChannel lock = FileChannel.open(root.resolve(".lock"), CREATE, WRITE);
      try {
        return new CampaignFolder(folder, spec, info, program, lock);
      } catch (RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.writing(root, e);
    }
  }

  private void requireAlone() {
    boolean taken;
    try {
      taken = lock.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      taken = true;
    } catch (IOException fileSystemWithoutLocks) {
      taken = false;
    }
    if (taken) {
      throw new InputException(
          folder.root() + ": another campaign is running in this folder. Give each its own.");
    }
  }

  private static void requireSameSettings(ResultFolder folder, CampaignSpec spec) {
    folder.requireNoForeignFiles();
    if (!Files.exists(folder.campaignFile())) {
      if (folder.holdsResults() || Files.exists(folder.root().resolve(ProbeRecord.FILE))) {
        throw new InputException(
            folder.root() + ": this folder holds results, but no campaign. Choose another --out.");
      }
      return;
    }
    JsonValue stored = Json.read(SourceText.of(folder.campaignFile()));
    stored.requireFormat(FORMAT);
    List<String> differences = new ArrayList<>();
    spec.settings()
        .forEach(
            (key, now) -> {
              String then = stored.find(key).map(JsonValue::text).orElse("");
              if (!then.equals(now)) {
                differences.add(
                    "%s was %s and is now %s"
                        .formatted(CampaignSpec.flag(key), shown(then), shown(now)));
              }
            });
    if (!differences.isEmpty()) {
      throw new InputException(
          "%s: this folder holds a campaign with other settings: %s. Repeat them to resume it, or choose another --out."
              .formatted(folder.root(), String.join("; ", differences)));
    }
  }

  private static Optional<String> present(String setting) {
    return Optional.of(setting).filter(value -> !value.isEmpty());
  }

  private static String shown(String setting) {
    return present(setting).map(CampaignSpec::quote).orElse("not given");
  }

  @Override
  public void replay(ObjLongConsumer<VerificationRecord> action) {
    folder.forEachRecord(record -> action.accept(record, step(record)));
  }

  private long step(VerificationRecord record) {
    return spec.plan()
        .step(record)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: %s is no instance of this campaign. Remove its line, or choose another --out."
                        .formatted(folder.resultsFile(), Messages.quote(record.instance()))));
  }

  @Override
  public VerificationRecord add(long step, VerificationRecord record, List<String> solutions) {
    VerificationRecord stored =
        solutions.isEmpty() ? record : writer.store(record, spec.plan().instance(step), solutions);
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
  public void storeAnswers(List<Verification> findings) {
    if (findings.isEmpty()) {
      return;
    }
    try (ResultWriter shrunk = ResultFolder.at(folder.root().resolve("shrunk")).begin(info)) {
      for (Verification finding : findings) {
        Problem problem = finding.problem();
        Optional<String> file = Optional.of("findings/" + problem.name() + ".json");
        shrunk.add(
            new Instance(problem, file, ProfileOrigin.GIVEN, ProfileOrigin.GIVEN, List.of()),
            finding);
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
