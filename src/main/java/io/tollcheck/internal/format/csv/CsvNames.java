package io.tollcheck.internal.format.csv;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.Tokens;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Names in the cells of a table. A name that a spreadsheet would run as a formula, or that is one
 * of the table's own labels, is written after an apostrophe; one with spaces at an end, between
 * two. Other apostrophes belong to the name, as in {@code 's-Hertogenbosch}.
 */
final class CsvNames {
  /** The words that have a meaning in a table. */
  enum Label {
    TERMINAL,
    START,
    TARGET,
    OPENING_COST,
    TOTAL
  }

  private static final int LONGEST_LABEL = 40;
  private static final Map<String, Label> LABELS =
      Map.of(
          "terminal", Label.TERMINAL,
          "terminals", Label.TERMINAL,
          "start", Label.START,
          "target", Label.TARGET,
          "openingcost", Label.OPENING_COST,
          "openingcosts", Label.OPENING_COST);
  private static final Pattern SUMS =
      Pattern.compile("(grand|sub)?totals?(costs?)?|sums?(ofcosts?)?|average");

  private CsvNames() {}

  /** Returns the label that a cell is, whatever its case and spacing. */
  static Optional<Label> label(String cell) {
    if (cell.length() > LONGEST_LABEL) {
      return Optional.empty();
    }
    String word = StringUtils.replaceChars(Messages.fold(cell), " _-:", "");
    return SUMS.matcher(word).matches()
        ? Optional.of(Label.TOTAL)
        : Optional.ofNullable(LABELS.get(word));
  }

  static boolean is(Label label, String cell) {
    return label(cell).equals(Optional.of(label));
  }

  /** Refuses a row or column of sums, which would pass for a terminal or a facility. */
  static void refuseTotal(String cell, String part, SourceLocation place) {
    if (is(Label.TOTAL, cell)) {
      throw place.error(
          "%s looks like a %s of sums. Remove it; if that is a name, write it as '%s."
              .formatted(Messages.quote(cell), part, Messages.printable(cell)));
    }
  }

  static String toCell(String name) {
    return isPadded(name) ? "'" + name + "'" : isSpecial(name) ? "'" + name : name;
  }

  static String fromCell(String cell) {
    if (!cell.startsWith("'")) {
      return cell;
    }
    if (cell.endsWith("'") && isPadded(cell)) {
      return cell.substring(1, cell.length() - 1);
    }
    return isSpecial(cell) ? cell.substring(1) : cell;
  }

  // Both tests look past apostrophes, so they say the same of a name and of its cell.

  private static boolean isPadded(String name) {
    String core = StringUtils.strip(name, "'");
    return !core.equals(trim(core));
  }

  private static boolean isSpecial(String name) {
    String core = StringUtils.stripStart(name, "'");
    return !core.isEmpty() && ("=+-@".indexOf(core.charAt(0)) >= 0 || label(core).isPresent());
  }

  /** Removes the spaces around a cell, the no-break and zero-width ones too. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Tokens.isSpace(c) || c == '\u200B' || c == '\uFEFF';
  }
}
