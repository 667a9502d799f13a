package io.tollcheck.internal.format.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The parts that messages about files are made of. */
public final class Messages {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 8;

  private Messages() {}

  /** Quotes a user's text, shortened, with what is invisible or steers a terminal spelt out. */
  public static String quote(String text) {
    return '"' + printable(StringUtils.abbreviate(text, LONGEST_QUOTE)) + '"';
  }

  /** Spells out the characters that are invisible or would steer a terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.SURROGATE ->
                    shown.append("\\u%04x".formatted(c));
                default -> shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }

  /** Returns a count such as {@code 1,000,000}, the same in every locale. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns the remedy for an unknown word: the near one if there is one, or else the choices. */
  public static String suggest(String unknown, Collection<String> known) {
    return nearest(unknown, known, Math.min(3, (unknown.length() + 3) / 4))
        .map(near -> "Did you mean " + quote(near) + "?" + unseenDifference(unknown, near))
        .orElseGet(() -> known.isEmpty() ? "Remove it." : "Use one of " + list(known) + ".");
  }

  private static String unseenDifference(String one, String other) {
    return Normalizer.normalize(one, Normalizer.Form.NFC)
            .equals(Normalizer.normalize(other, Normalizer.Form.NFC))
        ? " The two look alike, but code their accents differently; copy one over the other."
        : "";
  }

  /** Quotes the first few words. */
  public static String list(Collection<String> words) {
    return words.stream().limit(LONGEST_LIST).map(Messages::quote).collect(Collectors.joining(", "))
        + (words.size() > LONGEST_LIST ? ", ..." : "");
  }

  /** Returns the known word that is fewest edits away, if it is within so many. */
  @SuppressWarnings("deprecation") // Its successor would be a whole library for this one call.
  public static Optional<String> nearest(String unknown, Collection<String> known, int maxEdits) {
    String wanted = StringUtils.stripAccents(fold(unknown));
    int allowed = maxEdits;
    String best = null;
    for (String word : known) {
      String other = StringUtils.stripAccents(fold(word));
      int edits = allowed < 0 ? -1 : StringUtils.getLevenshteinDistance(wanted, other, allowed);
      if (edits >= 0) {
        best = word;
        allowed = edits - 1;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Removes what a person does not see as a difference: case, spacing, how accents are coded. */
  public static String fold(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFKC);
    return StringUtils.normalizeSpace(composed).toLowerCase(Locale.ROOT);
  }
}
