package io.tollcheck.internal.format.json;

import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Recognises the JSON that Tollcheck writes and that is no instance, by its {@code format}. */
public final class OutputFormatDetector {
  private static final int HEAD = 4096;
  private static final Pattern FORMAT =
      Pattern.compile(
          "[^\\w{]*+\\{.*?\"format\"\\s*+:\\s*+\"((?:(?:mtp|pmc)-solution|verification|run|campaign"
              + "|analysis|certificate|check|probe|benchmark)(?:-[a-z]+)?/\\d++)\"",
          Pattern.DOTALL);

  private OutputFormatDetector() {}

  /** Returns the format, such as {@code verification/1}, given at least the start of a text. */
  public static Optional<String> formatOf(String text) {
    String head = StringUtils.left(text, HEAD);
    if (!head.contains("\"format\"")) {
      return Optional.empty();
    }
    Matcher matcher = FORMAT.matcher(head);
    return matcher.lookingAt() ? Optional.of(matcher.group(1)) : Optional.empty();
  }

  /** Returns the format of a file; nothing if it is absent or cannot be read. */
  public static Optional<String> formatOf(Path file) {
    try {
      return Files.isRegularFile(file) ? formatOf(head(file)) : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Returns the start of a file, good for its ASCII in any encoding that a shell saves. */
  public static String head(Path file) {
    try (InputStream input = Files.newInputStream(file)) {
      return new String(input.readNBytes(HEAD), StandardCharsets.ISO_8859_1).replace("\0", "");
    } catch (IOException e) {
      throw FileErrors.reading(file.toString(), e);
    }
  }
}
