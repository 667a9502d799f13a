package io.tollcheck.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.SolutionWriter;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Verification;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Writes one run into a {@link ResultFolder}, from any number of threads. A record is in the file
 * when {@link #append} returns, so it survives the end of the process, however that comes. Every
 * failure is an {@link InputException}.
 *
 * <p>Against a power cut, an instance and its solutions are forced to disk before their record is
 * written. The records follow within a second, together, so that no run waits for each of them.
 */
public final class ResultWriter implements AutoCloseable {
  private static final Executor IN_A_SECOND =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run);

  private final ResultFolder folder;
  // Not a channel, which an interrupt of any writing thread would close.
  private final RandomAccessFile results;
  private final Set<Path> stale = ConcurrentHashMap.newKeySet();
  private final AtomicLong numbered = new AtomicLong();
  private final Set<Path> changedFolders = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean unforced = new AtomicBoolean();
  private final Object forcing = new Object();
  private volatile @Nullable IOException forceFailure;

  private ResultWriter(ResultFolder folder, RandomAccessFile results) {
    this.folder = folder;
    this.results = results;
  }

  static ResultWriter open(ResultFolder folder, RunInfo info, boolean keep) {
    folder.requireNoForeignFiles();
    try {
      AtomicFiles.createFolder(folder.root().toAbsolutePath());
      RandomAccessFile results = new RandomAccessFile(folder.resultsFile().toFile(), "rw");
      try {
        ResultWriter writer = new ResultWriter(folder, results);
        writer.prepare(info, keep);
        return writer;
      } catch (IOException | RuntimeException e) {
        results.close();
        throw e;
      }
    } catch (IOException e) {
      throw FileErrors.writing(folder.root(), e);
    }
  }

  private void prepare(RunInfo info, boolean keep) throws IOException {
    long length = 0;
    if (keep) {
      length = RecordLines.read(folder.resultsFile(), record -> numbered.incrementAndGet());
    } else {
      markEarlierFiles();
    }
    // Only now, since on POSIX systems closing a file after reading it drops the locks on it.
    if (!AtomicFiles.tryLock(results.getChannel())) {
      throw new InputException(
          folder.root() + ": another run is writing to this folder. Give each run its own.");
    }
    AtomicFiles.write(folder.runFile(), info.toJson());
    results.setLength(length);
    if (length > 0) {
      results.seek(length - 1);
      if (results.read() != '\n') {
        results.write('\n');
      }
    }
  }

  /** Notes the files of the earlier run. They stay until the end: they may be this run's input. */
  private void markEarlierFiles() {
    try {
      RecordLines.read(
          folder.resultsFile(),
          record -> {
            if (record.id().isPresent()) {
              stale.add(folder.instanceFile(record.id().get()));
              if (record.isCertified()) {
                stale.add(folder.certificateFile(record.id().get()));
              }
              for (int k = 0; k < record.results().size(); k++) {
                stale.add(folder.solutionFile(record.id().get(), k));
              }
            }
          });
    } catch (InputException damaged) {
      // The files of records past the damage are not known to be ours, so they stay.
    }
  }

  /** Stores an instance and its runs' solutions, and returns its record with their id. */
  public VerificationRecord store(
      VerificationRecord record, Instance instance, Verification verification) {
    return store(record, instance, verification, Optional.empty());
  }

  /** Stores its certificate too. */
  public VerificationRecord store(
      VerificationRecord record,
      Instance instance,
      Verification verification,
      Optional<String> certificate) {
    return store(
        record,
        instance.problem(),
        verification.runs().stream().map(run -> SolutionWriter.json(instance, run)).toList(),
        certificate);
  }

  /** Stores an instance and solutions that are JSON already, as those from other machines are. */
  public VerificationRecord store(
      VerificationRecord record,
      Problem problem,
      List<String> solutions,
      Optional<String> certificate) {
    String json = InstanceWriter.json(problem);
    CRC32 hash = new CRC32();
    hash.update(json.getBytes(UTF_8));
    long number = record.index().orElseGet(numbered::incrementAndGet);
    String id = String.format(Locale.ROOT, "%04d-%08x", number, hash.getValue());
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(folder.instanceFile(id), json);
    for (int k = 0; k < solutions.size(); k++) {
      files.put(folder.solutionFile(id, k), solutions.get(k) + "\n");
    }
    certificate.ifPresent(
        text -> files.put(folder.certificateFile(id), text.stripTrailing() + "\n"));
    stale.removeAll(files.keySet());
    AtomicFiles.writeAll(files);
    changedFolders.add(folder.root());
    files.keySet().forEach(file -> changedFolders.add(file.toAbsolutePath().resolveSibling("")));
    return record.withId(id);
  }

  /** Appends a record. If that fails, the file keeps the earlier ones and no part of this one. */
  public void append(VerificationRecord record) {
    byte[] line = (record.toJson() + "\n").getBytes(UTF_8);
    synchronized (this) {
      try {
        requireForced();
        long before = results.getFilePointer();
        try {
          results.write(line);
        } catch (IOException e) {
          results.setLength(before);
          throw e;
        }
      } catch (IOException e) {
        throw FileErrors.writing(folder.resultsFile(), e);
      }
      if (!unforced.getAndSet(true)) {
        IN_A_SECOND.execute(this::force);
      }
    }
  }

  /** Forces what has been appended to disk, after the names of the files that it refers to. */
  private void force() {
    synchronized (forcing) {
      if (unforced.getAndSet(false)) {
        for (Path changed : List.copyOf(changedFolders)) {
          changedFolders.remove(changed);
          AtomicFiles.forceFolder(changed);
        }
        try {
          results.getFD().sync();
        } catch (IOException e) {
          forceFailure = e;
        }
      }
    }
  }

  private void requireForced() throws IOException {
    if (forceFailure != null) {
      throw forceFailure;
    }
  }

  /** Ends the run, and removes what only the run that it replaced had stored. */
  @Override
  public synchronized void close() {
    try (results) {
      force();
      requireForced();
      for (Path file : stale) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw FileErrors.writing(folder.root(), e);
    }
  }
}
