package io.tollcheck.internal.format.sheet;

import io.tollcheck.internal.format.text.InputLimits;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A sheet of a workbook.
 *
 * @param name the file and the title, for messages
 * @param title the name on the sheet's tab
 */
public record Worksheet(String name, String title, List<SheetRow> rows, List<String> warnings)
    implements Sheet {
  /** What a formula's cell holds if the workbook has no result for it. */
  public static final String NO_RESULT = "#UNCALCULATED";

  /** What stands before the serial number of a cell that is formatted as a date or a time. */
  public static final String DATE = "#DATE ";

  /** Returns a line for each row, with every cell in quotes, from the first filled column on. */
  public String toCsv() {
    int first = rows.stream().mapToInt(SheetRow::firstColumn).min().orElse(0);
    int last = rows.stream().mapToInt(row -> Collections.max(row.cells().keySet())).max().orElse(0);
    InputLimits.requireBytes(name, (last - first + 1L) * rows.size());
    StringBuilder text = new StringBuilder();
    long line = 1;
    for (SheetRow row : rows) {
      text.append("\n".repeat((int) (row.line() - line)));
      line = row.line();
      for (int column = first; column <= last; column++) {
        String cell = row.text(column).replaceAll("\\R", " ").replace("\"", "\"\"");
        text.append(column > first ? "," : "").append(cell.isEmpty() ? "" : '"' + cell + '"');
      }
    }
    return text.toString();
  }

  @Override
  public Optional<Character> delimiter() {
    return Optional.empty();
  }

  @Override
  public List<SheetRow> head() {
    return rows.subList(0, Math.min(OUTLINE, rows.size()));
  }

  @Override
  public List<SheetRow> tail() {
    return rows.subList(Math.max(head().size(), rows.size() - OUTLINE), rows.size());
  }

  @Override
  public Stream<SheetRow> below(SheetRow row) {
    return rows.stream().filter(other -> other.line() > row.line());
  }
}
