package io.tollcheck.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes files whole or not at all, so that a stop or a full disk leaves the earlier content. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /**
   * Writes a text as UTF-8, and creates the folders above it.
   *
   * @throws io.tollcheck.problem.InputException if that fails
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
    // Not createTempFile, whose files only their owner may read.
    Path draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      createFolder(draft.resolveSibling(""));
      try {
        try (Writer output =
            new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), UTF_8))) {
          content.writeTo(output);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw FileErrors.writing(file, e);
    }
  }

  /** Creates a folder unless it is there, perhaps as a link. */
  public static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }
}
