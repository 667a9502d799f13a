package io.tollcheck.internal.format;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises the JSON that Tollcheck writes and that is no instance, by its first key. */
final class OwnOutput {
  private static final Pattern FIRST_KEY =
      Pattern.compile(
          "\\s*+\\{\\s*+\"format\"\\s*+:\\s*+\"((?:(?:mtp|pmc)-solution|verification|run|campaign"
              + "|analysis|check|probe|benchmark)(?:-[a-z]+)?/\\d++)\"");

  private OwnOutput() {}

  /** Returns the format, such as {@code verification/1}, given at least the start of a text. */
  static Optional<String> formatOf(String text) {
    Matcher matcher = FIRST_KEY.matcher(text);
    return matcher.lookingAt() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
