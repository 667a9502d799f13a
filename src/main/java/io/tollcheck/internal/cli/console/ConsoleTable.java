package io.tollcheck.internal.cli.console;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Text in aligned columns. A cell is never cut: an overlong one shifts the rest of its row. */
public final class ConsoleTable {
  private static final int WIDEST_COLUMN = 48;

  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table with its first row, usually the header. */
  public ConsoleTable(String... header) {
    row(header);
  }

  public ConsoleTable row(String... cells) {
    rows.add(List.of(cells).stream().map(Console::safe).toList());
    return this;
  }

  public void print(Console console) {
    print(console, "");
  }

  public void print(Console console, String indent) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElseThrow()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        int width = Math.min(row.get(column).length(), WIDEST_COLUMN);
        widths[column] = Math.max(widths[column], width);
      }
    }
    rows.forEach(row -> console.line(indent + align(widths, row)));
  }

  /** Pads cells to given widths, for rows that are printed as they come. */
  public static String align(int[] widths, List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      line.append(StringUtils.rightPad(cells.get(column), widths[column])).append("  ");
    }
    return line.toString().stripTrailing();
  }

  public static String seconds(Duration time) {
    return String.format(Locale.ROOT, "%.2f s", time.toMillis() / 1000.0);
  }

  /** Returns "1 terminal" or "3 terminals". */
  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
