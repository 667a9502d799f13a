package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.sheet.Sheet;
import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.sheet.SheetRow;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;

/**
 * A header and the rows below it, as the file has them. It checks their shape, names their places,
 * and collects the warnings.
 */
final class SourceTable {
  private final Sheet sheet;
  private final SheetRow header;
  private final List<SheetRow> rows;
  private final List<String> warnings;

  SourceTable(Sheet sheet, SheetRow header) {
    this.sheet = sheet;
    rows = sheet.below(header).collect(Collectors.toCollection(ArrayList::new));
    warnings = new ArrayList<>(sheet.warnings());
    // R's write.table gives the header no cell above the names or the numbers of the rows.
    boolean narrow = rows.stream().allMatch(row -> row.width() == header.width() + 1);
    boolean named = narrow && rows.stream().anyMatch(row -> lacksCorner(sheet, header, row));
    this.header = named || (narrow && isNumbered(header, rows)) ? shifted(header) : header;
    if (named) {
      warn(
          header.line(),
          "the header is one cell short, so it was read as beginning above the second column.");
    }
  }

  /** Between commas, a row may also be too long because of a decimal comma. */
  static boolean lacksCorner(Sheet sheet, SheetRow header, SheetRow openingCosts) {
    return !sheet.delimiter().equals(Optional.of(','))
        && openingCosts.width() == header.width() + 1
        && openingCosts.cells().size() == openingCosts.width()
        && header.cells().size() == header.width()
        && TableLabel.OPENING_COST.matches(openingCosts.text(0))
        && TableLabel.NONE.matches(header.text(0));
  }

  private static boolean isNumbered(SheetRow header, List<SheetRow> rows) {
    return rows.stream().anyMatch(row -> !row.get(header.width()).isEmpty())
        && rows.stream().anyMatch(row -> !TableCosts.looksLikeCost(row.text(1)))
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).text(0).equals(Integer.toString(i + 1)));
  }

  private static SheetRow shifted(SheetRow row) {
    NavigableMap<Integer, SheetCell> cells = new TreeMap<>();
    row.cells()
        .forEach(
            (c, cell) -> cells.put(c + 1, new SheetCell(cell.text(), cell.line(), c + 1, false)));
    return new SheetRow(row.line(), row.width() + 1, cells);
  }

  Sheet sheet() {
    return sheet;
  }

  SheetRow header() {
    return header;
  }

  List<SheetRow> rows() {
    return rows;
  }

  /** Returns the columns whose heading is a label. */
  List<Integer> columns(TableLabel label) {
    return header.cells().keySet().stream().filter(c -> label.matches(header.text(c))).toList();
  }

  /** Takes out the index of pandas or R, and refuses any other cell without a heading. */
  void requireHeadings(int nameColumn) {
    int first = Math.min(nameColumn, header.firstColumn());
    Set<Integer> headed = Set.copyOf(header.cells().keySet());
    for (SheetRow row : rows) {
      for (Iterator<SheetCell> cells = row.cells().values().iterator(); cells.hasNext(); ) {
        SheetCell cell = cells.next();
        if (cell.column() < first && cell.text().matches("\\d++")) {
          cells.remove();
        } else if (cell.column() != nameColumn && !headed.contains(cell.column())) {
          throw place(cell)
              .error(
                  "%s stands in a column without a heading. Name the column or remove it; put quotes around a cell that holds the delimiter."
                      .formatted(quote(cell.text())));
        }
      }
    }
  }

  /**
   * Looks for signs that cells are missing or out of place.
   *
   * @param lastColumn the last column that is read
   */
  void checkLengths(int lastColumn) {
    rows.stream()
        .filter(row -> row.width() <= lastColumn)
        .findFirst()
        .ifPresent(
            row ->
                warn(
                    row.get(row.width()),
                    "the row ends before this column. Cells that rows lack were read as empty."));
    // An unquoted 1,234 or 2,5 pushes cells to the right, and only empty ones may fall off the end.
    int width = Math.max(header.width(), rows.stream().mapToInt(SheetRow::width).min().orElse(0));
    rows.stream()
        .filter(row -> row.width() > width && sheet.delimiter().equals(Optional.of(',')))
        .findFirst()
        .ifPresent(
            row ->
                warn(
                    row.line(),
                    "this row has more cells than the header. If a cost in it holds a comma, put that in quotes; it was read as two cells."));
  }

  /** Returns the error for a last row that is short, should the text end without a line break. */
  Optional<InputException> cutInLastRow(int lastColumn) {
    return Optional.of(rows.get(rows.size() - 1))
        .filter(last -> last.width() <= lastColumn)
        .map(
            last ->
                place(last.line())
                    .error(
                        "the file ends in the middle of this row. Is it cut off? If not, add the empty cells."));
  }

  /** Sorting a sheet can move the header down, and the rows above it must not pass for a title. */
  void refuseCostsAboveHeader(int nameColumn, Set<Integer> costColumns, int lastColumn) {
    for (SheetRow row : sheet.head()) {
      List<String> cells =
          row.cells().values().stream()
              .filter(cell -> costColumns.contains(cell.column()))
              .map(SheetCell::text)
              .filter(text -> !TableCosts.isNoConnection(text))
              .toList();
      if (row.line() < header.line()
          && row.width() > lastColumn
          && !row.get(nameColumn).isEmpty()
          && !cells.isEmpty()
          && cells.stream().allMatch(TableCosts::looksLikeCost)) {
        // The rows of a workbook have no lengths to tell "Year, 2024" from a terminal.
        if (sheet.delimiter().isEmpty() && cells.size() == 1 && costColumns.size() > 1) {
          warn(
              row.line(),
              quote(row.text(nameColumn))
                  + " was read as a title. If it is a terminal, move it below the header.");
          continue;
        }
        throw place(row.line())
            .error(
                "the row %s has costs, but stands above the header in line %s. Move it below, or remove it."
                    .formatted(quote(row.text(nameColumn)), header.line()));
      }
    }
  }

  void warn(String text) {
    warnings.add(sheet.name() + ": " + text);
  }

  void warn(long line, String text) {
    warnings.add(sheet.where(line) + ": " + text);
  }

  void warn(SheetCell cell, String text) {
    warnings.add(where(cell) + ": " + text);
  }

  List<String> warnings() {
    return warnings;
  }

  SourceLocation place(long line) {
    return complaint -> new InputException(sheet.where(line) + ": " + complaint);
  }

  SourceLocation place(SheetCell cell) {
    return complaint -> new InputException(where(cell) + ": " + complaint);
  }

  /** Names a cell: by its address in a workbook, and else by its line and its heading. */
  private String where(SheetCell cell) {
    if (sheet.delimiter().isEmpty()) {
      return sheet.name() + ", cell " + new CellAddress((int) cell.line() - 1, cell.column());
    }
    String heading = header.text(cell.column());
    boolean named = !heading.isEmpty() && cell.line() != header.line();
    return sheet.where(cell.line()) + ", column " + (named ? quote(heading) : cell.column() + 1);
  }
}
