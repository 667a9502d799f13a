package io.tollcheck.internal.report.table;

import io.tollcheck.internal.report.table.TextTable.Cell;
import io.tollcheck.internal.report.table.TextTable.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cuts a table into pieces that fit a page of the class {@code article}, since a float neither
 * breaks nor shrinks. Widths are estimated, in points.
 */
final class LatexLayout {
  /** The end of a number that is set as a power of ten. */
  static final Pattern EXPONENT = Pattern.compile("(?<=\\d)E\\+?(-?\\d+)");

  private static final int PAGE_WIDTH = 345;
  private static final int LINES_ON_A_PAGE = 44;
  private static final double CHARACTER = 4.3;
  private static final int GAP = 5;

  /** A column of text that is wider is set as a paragraph. */
  private static final int WIDEST_NAME = 112;

  private static final int NARROWEST_PARAGRAPH = 48;
  private static final int PROSE = 172;

  /** A column of the table. It is a paragraph if it is narrower than its text. */
  record Column(int index, boolean numeric, int width, boolean paragraph) {}

  /** What goes into one float. */
  record Piece(List<Column> columns, List<Line> rows) {
    /** Returns the space on each side of a column: LaTeX's own, or as much as there is room for. */
    double padding() {
      int gap = GAP + Math.max(0, PAGE_WIDTH - total(columns)) / Math.max(1, columns.size());
      return Math.min(12, gap) / 2.0;
    }
  }

  private LatexLayout() {}

  static List<Piece> pieces(TextTable table) {
    List<Piece> pieces = new ArrayList<>();
    for (List<Column> columns : sideBySide(columns(table))) {
      List<Line> rows = new ArrayList<>();
      int lines = 0;
      for (Line row : table.body()) {
        int height =
            columns.stream().mapToInt(c -> height(row.cells().get(c.index()), c)).max().orElse(1);
        if (lines > 0 && lines + height > LINES_ON_A_PAGE) {
          pieces.add(new Piece(columns, rows));
          rows = new ArrayList<>();
          lines = 0;
        }
        rows.add(row);
        lines += height;
      }
      pieces.add(new Piece(columns, rows));
    }
    return pieces;
  }

  /** Returns the lines of a heading, which is broken where it is wider than its column. */
  static List<String> heading(String text, int width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split("(?<=[ -])", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width((lines.get(last) + word).strip()) <= width) {
        lines.set(last, lines.get(last) + word);
      } else {
        lines.add(word);
      }
    }
    return lines.stream().map(String::strip).toList();
  }

  /** Gives up room step by step: headings are broken first, and then the columns of text. */
  private static List<Column> columns(TextTable table) {
    List<Column> roomy = columns(table, false, WIDEST_NAME);
    if (total(roomy) <= PAGE_WIDTH) {
      return roomy;
    }
    for (int widest = WIDEST_NAME; widest >= NARROWEST_PARAGRAPH; widest -= 8) {
      List<Column> tight = columns(table, true, widest);
      if (total(tight) <= PAGE_WIDTH) {
        return tight;
      }
    }
    return columns(table, true, WIDEST_NAME);
  }

  private static List<Column> columns(TextTable table, boolean breakHeadings, int widestText) {
    List<Column> columns = new ArrayList<>();
    for (Cell head : table.head().cells()) {
      int index = columns.size();
      int body =
          widest(table.body().stream().flatMap(row -> row.cells().get(index).text().lines()));
      int heading = breakHeadings ? widest(heading(head.text(), 0).stream()) : width(head.text());
      boolean paragraph = !head.numeric() && body > widestText;
      int room = body > 2 * PROSE ? widestText * PROSE / WIDEST_NAME : widestText;
      columns.add(
          new Column(index, head.numeric(), Math.max(heading, paragraph ? room : body), paragraph));
    }
    return columns;
  }

  /** Splits columns that are too many for a page, and repeats the first in each part. */
  private static List<List<Column>> sideBySide(List<Column> columns) {
    List<List<Column>> parts = new ArrayList<>();
    List<Column> part = new ArrayList<>();
    for (Column column : columns) {
      if (part.size() > 1 && total(part) + column.width() + GAP > PAGE_WIDTH) {
        parts.add(part);
        part = new ArrayList<>(List.of(columns.get(0)));
      }
      part.add(column);
    }
    parts.add(part);
    return parts;
  }

  private static int total(List<Column> columns) {
    return columns.stream().mapToInt(column -> column.width() + GAP).sum();
  }

  private static int height(Cell cell, Column column) {
    return column.paragraph()
        ? 1 + width(cell.text()) * 9 / 8 / column.width()
        : (int) cell.text().lines().count();
  }

  private static int widest(Stream<String> texts) {
    return texts.mapToInt(LatexLayout::width).max().orElse(0);
  }

  static int width(String text) {
    String set = EXPONENT.matcher(text.replaceAll("^-", "−")).replaceAll("×10$1");
    return (int) Math.ceil(CHARACTER * set.codePoints().mapToDouble(LatexLayout::characters).sum());
  }

  private static double characters(int character) {
    if (" .,:;-()fijlrt".indexOf(character) >= 0) {
      return 0.75;
    }
    if (LatexText.isSpelledOut(character)) {
      return 10;
    }
    if (character == 'W' || character == 'M') {
      return 2.1;
    }
    return character > '~'
            || Character.isUpperCase(character)
            || "mw+<>=%&#@".indexOf(character) >= 0
        ? 1.6
        : 1.05;
  }
}
