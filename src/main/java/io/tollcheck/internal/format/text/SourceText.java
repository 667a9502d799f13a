package io.tollcheck.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named text. All input passes through here, so every format takes the same encodings and line
 * ends. The factories throw {@link InputException} on what cannot be read as text.
 */
public final class SourceText implements SourceLocation {
  private final String name;
  private final @Nullable Path path;
  private final Decoding decoding;

  private SourceText(String name, @Nullable Path path, Decoding decoding) {
    this.name = name;
    this.path = path;
    this.decoding = decoding;
  }

  /** Reads a file, which may be a pipe. */
  public static SourceText of(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path) && Files.isReadable(path)) {
      throw new InputException(name + ": this is a folder. Name a file in it.");
    }
    try (InputStream input = Files.newInputStream(path)) {
      requireSize(name, Files.size(path));
      return new SourceText(name, path, decode(name, input));
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static SourceText of(String name, InputStream input) {
    try {
      return new SourceText(name, null, decode(name, input));
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  /** Decodes bytes. */
  public static SourceText of(String name, byte[] bytes) {
    return new SourceText(name, null, Decoding.of(name, bytes));
  }

  /** Names a text. */
  public static SourceText of(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  private static Decoding decode(String name, InputStream input) throws IOException {
    // Bytes and text are held together for a moment, so the heap must have room for several copies.
    int affordable = (int) Math.min(InputLimits.BYTES, Runtime.getRuntime().maxMemory() / 6);
    byte[] bytes = input.readNBytes(affordable + 1);
    requireSize(name, bytes.length);
    if (bytes.length > affordable) {
      throw FileErrors.tooLarge(name);
    }
    try {
      return Decoding.of(name, bytes);
    } catch (OutOfMemoryError e) {
      // Text beyond Latin-1 takes twice the room, and each cleaning step copies it.
      throw FileErrors.tooLarge(name);
    }
  }

  private static void requireSize(String name, long bytes) {
    InputLimits.require(
        bytes,
        InputLimits.BYTES,
        "bytes",
        complaint -> new InputException(name + ": " + complaint));
  }

  /** Returns what messages call this text: the path as the user gave it, for a file. */
  public String name() {
    return name;
  }

  /** Returns the name of an instance that states none: the file's, less a common extension. */
  public String baseName() {
    Path file = path == null ? null : path.getFileName();
    return (file == null ? name : file.toString())
        .replaceFirst("(?i)(?<=.)\\.(json|csv|tsv|txt)$", "");
  }

  /** Returns the file, if the text came from one. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the text, with {@code \n} line ends and no byte-order mark. */
  public String text() {
    return decoding.text();
  }

  /** Returns what the user should know about the decoding. */
  public List<String> warnings() {
    return decoding.warnings();
  }

  /** Returns a new cursor over the words of the text. */
  public Tokens tokens() {
    return new Tokens(this);
  }

  /** Returns a line, counted from 1, as a place for errors. */
  public SourceLocation line(long line) {
    return complaint -> new InputException(name + ", line " + line + ": " + complaint);
  }

  /** Returns an error about the text as a whole. */
  @Override
  public InputException error(String complaint) {
    return new InputException(name + ": " + complaint);
  }
}
