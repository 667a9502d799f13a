package io.tollcheck.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.problem.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Writes files whole or not at all, so that a stop, a full disk or a power cut leaves the earlier
 * content. A file is forced to disk before it takes its name.
 */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Writes a text as UTF-8, and creates the folders above it.
   *
   * @throws InputException if that fails
   */
  public static void write(Path file, String text) {
    write(file, output -> output.write(text));
  }

  /** A text that is too long to hold, and is written piece by piece. */
  public interface Content {
    void writeTo(Writer output) throws IOException;
  }

  /** Does the same for a text that is made while it is written. */
  public static void write(Path file, Content content) {
    replace(file, content);
    forceFolder(file.toAbsolutePath().resolveSibling(""));
  }

  /**
   * Writes several files at once, so that they share the wait for the disk. Their names are certain
   * to outlast a power cut only after {@link #forceFolder}.
   */
  public static void writeAll(Map<Path, String> texts) {
    // Waits for all, so that no write is under way once a failure is reported.
    List<InputException> failures = new CopyOnWriteArrayList<>();
    texts.entrySet().stream().toList().parallelStream()
        .forEach(
            text -> {
              try {
                replace(text.getKey(), output -> output.write(text.getValue()));
              } catch (InputException e) {
                failures.add(e);
              }
            });
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  private static void replace(Path file, Content content) {
    // Not createTempFile, whose files only their owner may read.
    Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      createFolder(draft.resolveSibling(""));
      try {
        try (Writer output =
            new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), UTF_8))) {
          content.writeTo(output);
        }
        // Not a channel, which an interrupt would close.
        try (RandomAccessFile written = new RandomAccessFile(draft.toFile(), "rw")) {
          written.getFD().sync();
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  /** Forces the names in a folder to disk, where the system allows that. */
  public static void forceFolder(Path folder) {
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot. The files are whole all the same.
    }
  }

  /** Locks a byte far past the end, which keeps out a second writer but no reader, if it can. */
  public static boolean tryLock(FileChannel file) {
    try {
      return file.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    } catch (IOException fileSystemWithoutLocks) {
      return true;
    }
  }

  /** Creates a folder unless it is there, perhaps as a link. */
  public static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
