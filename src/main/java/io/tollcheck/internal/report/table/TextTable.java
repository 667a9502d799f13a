package io.tollcheck.internal.report.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table of text, for a page or for LaTeX. A column of numbers is set flush right, and a line
 * break in a cell starts a line below.
 *
 * @param label what a paper refers to it by
 */
public record TextTable(String title, Line head, List<Line> body, String note, String label) {
  private static final Pattern NUMBER =
      Pattern.compile("(best |bound )?[-<>≥≤≈ ]*+\\d[\\d.,/()E+% -]*+[s†]?");

  /** What may stand in a column of numbers in the place of one. */
  private static final Set<String> NO_NUMBER =
      Set.of("", "-", "none", "infinite", "infeasible", "rejected", "limit reached");

  record Cell(String text, boolean numeric) {
    private static final int LONGEST_UNBROKEN = 24;

    /** Tells whether a page may break it anywhere. */
    boolean isLong() {
      return text.length() > LONGEST_UNBROKEN;
    }
  }

  record Line(List<Cell> cells) {}

  public static TextTable of(
      String title, List<String> columns, List<List<String>> rows, String note) {
    int width = Math.max(columns.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    List<Boolean> numeric =
        IntStream.range(0, width)
            .mapToObj(
                c ->
                    rows.stream()
                        .map(row -> cell(row, c).lines().findFirst().orElse(""))
                        .allMatch(text -> isNumber(text) || NO_NUMBER.contains(text)))
            .toList();
    return new TextTable(
        title,
        line(columns, numeric),
        rows.stream().map(row -> line(row, numeric)).toList(),
        note,
        title);
  }

  TextTable labelled(String newLabel) {
    return new TextTable(title, head, body, note, newLabel);
  }

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static Line line(List<String> row, List<Boolean> numeric) {
    return new Line(
        IntStream.range(0, numeric.size())
            .mapToObj(c -> new Cell(cell(row, c), numeric.get(c)))
            .toList());
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
