package io.tollcheck.internal.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.problem.InputException;
import io.tollcheck.problem.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A named input, with the options to read it by. All input passes through here, so every format
 * takes the same compressions, encodings and line ends. It is a text, or else a workbook. The
 * factories throw {@link InputException} on anything else.
 */
public final class SourceText implements SourceLocation {
  private final String name;
  private final @Nullable Path path;
  private final Decoding decoding;
  private final byte @Nullable [] workbook;
  private final ReadOptions options;

  private SourceText(
      String name,
      @Nullable Path path,
      Decoding decoding,
      byte @Nullable [] workbook,
      ReadOptions options) {
    this.name = name;
    this.path = path;
    this.decoding = decoding;
    this.workbook = workbook;
    this.options = options;
  }

  /** Reads a file, which may be a pipe. */
  public static SourceText of(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path) && Files.isReadable(path)) {
      throw new InputException(name + ": this is a folder. Name a file in it.");
    }
    try (InputStream input = Files.newInputStream(path)) {
      InputLimits.requireBytes(name, Files.size(path));
      return decode(name, path, InputLimits.readAll(name, input));
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static SourceText of(String name, InputStream input) {
    try {
      return decode(name, null, InputLimits.readAll(name, input));
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  /** Decodes bytes. */
  public static SourceText of(String name, byte[] bytes) {
    return decode(name, null, bytes);
  }

  /** Names a text. */
  public static SourceText of(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  private static SourceText decode(String name, @Nullable Path path, byte[] packed) {
    try {
      byte[] bytes = Compression.unpack(name, packed);
      boolean zip = new String(bytes, 0, Math.min(bytes.length, 4), UTF_8).equals("PK\3\4");
      Decoding decoding = zip ? new Decoding("", List.of()) : Decoding.of(name, bytes);
      return new SourceText(name, path, decoding, zip ? bytes : null, ReadOptions.defaults());
    } catch (OutOfMemoryError e) {
      // Text beyond Latin-1 takes twice the room, and each cleaning step copies it.
      throw FileErrors.tooLarge(name);
    }
  }

  /** Returns the same input, to be read by these options. */
  public SourceText with(ReadOptions chosen) {
    return new SourceText(name, path, decoding, workbook, chosen);
  }

  /** Returns a part of this input, such as a sheet, as a text. */
  public SourceText part(String partName, String text) {
    return new SourceText(partName, path, new Decoding(text, List.of()), null, options);
  }

  /** Returns the format that the user has named. */
  public Optional<InputFormat> format() {
    return options.format().map(InputFormat::named);
  }

  /** Returns the sheet that the user has named. */
  public Optional<String> sheet() {
    return options.sheet();
  }

  /** Tells the user how the input was read. Unlike a warning, this implies no fault. */
  public void note(String text) {
    options.messages().accept(name + ": " + text);
  }

  /** Returns the bytes of a ZIP archive, which is what a workbook is. */
  public Optional<byte[]> workbook() {
    return Optional.ofNullable(workbook);
  }

  /** Returns what messages call this text: the path as the user gave it, for a file. */
  public String name() {
    return name;
  }

  /** Returns the name of an instance that states none: the file's, less a common extension. */
  public String baseName() {
    Path file = path == null ? null : path.getFileName();
    return Compression.withoutSuffix(file == null ? name : file.toString())
        .replaceFirst("(?i)(?<=.)\\.(json|csv|tsv|txt|xlsx|xlsm)$", "");
  }

  /** Returns the file, if the text came from one. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns the text, with {@code \n} line ends and no byte-order mark. */
  public String text() {
    if (workbook != null) {
      throw error(
          "this is a workbook or an archive, not text. Save the sheet as CSV, or unpack it.");
    }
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
