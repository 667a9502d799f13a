package io.tollcheck.internal.report.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of text, for a page or for LaTeX. A column of numbers is set flush right. */
public record TextTable(String title, Line head, List<Line> body, String note) {
  private static final Pattern NUMBER = Pattern.compile("-?|[-<>≥≤≈]? ?\\d[\\d.,/()E+% -]*s?");

  record Cell(String text, boolean numeric) {}

  record Line(List<Cell> cells) {}

  public static TextTable of(
      String title, List<String> columns, List<List<String>> rows, String note) {
    int width = Math.max(columns.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    List<Boolean> numeric =
        IntStream.range(0, width)
            .mapToObj(c -> rows.stream().allMatch(row -> NUMBER.matcher(cell(row, c)).matches()))
            .toList();
    return new TextTable(
        title, line(columns, numeric), rows.stream().map(row -> line(row, numeric)).toList(), note);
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
