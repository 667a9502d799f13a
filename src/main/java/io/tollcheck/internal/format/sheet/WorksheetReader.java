package io.tollcheck.internal.format.sheet;

import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** Takes the stored values of a workbook's cells. Nothing is calculated, or rounded for display. */
final class WorksheetReader {
  private static final int COLUMNS = 1 << 14;
  private static final int ROWS = 1 << 20;

  /** The library allocates the width of the widest row for each row, filled or not. */
  private static final int AREA = 4 * InputLimits.CONNECTIONS;

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
  private static final Pattern DATE_CODES = Pattern.compile("(?i)[^#?]*?[dmyh][^#?]*+");

  private final SourceText source;
  private final WorkbookParts parts;
  private long filled;
  private long area;

  WorksheetReader(SourceText source, WorkbookParts parts) {
    this.source = source;
    this.parts = parts;
  }

  Worksheet read(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
    String name = source.name() + ", sheet " + Messages.quote(sheet.getName());
    NavigableMap<Long, SheetRow> rows = new TreeMap<>();
    boolean hides = parts.hidesColumns(sheet.getId());
    boolean lacksResults = parts.lacksResults(sheet.getId());
    boolean zeroResults = false;
    boolean otherResults = false;
    long line = 0;
    int width = 1;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Row row : (Iterable<Row>) stream::iterator) {
        // Rows that state no number are counted from 0.
        line = Math.max(line + 1, row.getRowNum());
        width = Math.max(width, row.getCellCount());
        area += width;
        if (line > ROWS || width > COLUMNS) {
          throw new IOException("a cell lies outside the sheet");
        }
        InputLimits.require(area, AREA, "cells", source);
        for (Cell cell : row) {
          if (cell != null && put(rows, convert(cell, line, lacksResults))) {
            hides |= row.isHidden();
            zeroResults |= cell.getType() == CellType.FORMULA && "0".equals(cell.getRawValue());
            otherResults |= cell.getType() == CellType.FORMULA && !"0".equals(cell.getRawValue());
          }
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    if (hides) {
      warnings.add(name + ": it has hidden rows or columns, which were read like the others.");
    }
    if (zeroResults && !otherResults) {
      warnings.add(
          name
              + ": every formula's stored result is 0, as in a workbook that was never calculated. If that is wrong, open it in a spreadsheet and save it.");
    }
    for (CellRangeAddress range : parts.merges(sheet.getId())) {
      spread(rows, range);
    }
    return new Worksheet(name, sheet.getName(), List.copyOf(rows.values()), warnings);
  }

  /** A merged value holds for all its cells, but a text across columns is a title or a caption. */
  private void spread(NavigableMap<Long, SheetRow> rows, CellRangeAddress range) {
    SheetRow top = rows.get(range.getFirstRow() + 1L);
    SheetCell value = top == null ? null : top.cells().get(range.getFirstColumn());
    if (value == null) {
      return;
    }
    boolean caption = !value.stored() && value.text().chars().anyMatch(Character::isLetter);
    int last = caption ? range.getFirstColumn() : Math.min(range.getLastColumn(), COLUMNS);
    // A row that has nothing of its own only makes the merged cells taller.
    for (long line : rows.subMap(value.line(), true, range.getLastRow() + 1L, true).keySet()) {
      for (int column = range.getFirstColumn(); column <= last; column++) {
        put(rows, new SheetCell(value.text(), line, column, value.stored()));
      }
    }
  }

  private boolean put(NavigableMap<Long, SheetRow> rows, SheetCell cell) {
    if (!cell.isEmpty()) {
      InputLimits.requireRoom(source.name(), ++filled);
      rows.computeIfAbsent(cell.line(), line -> new SheetRow(line, COLUMNS, new TreeMap<>()))
          .cells()
          .put(cell.column(), cell);
    }
    return !cell.isEmpty();
  }

  private static SheetCell convert(Cell cell, long line, boolean lacksResults) {
    String text = SheetCell.trim(Objects.requireNonNullElse(cell.getRawValue(), ""));
    boolean number = cell.getValue() instanceof BigDecimal;
    if (cell.getValue() instanceof Boolean truth) {
      text = truth ? "TRUE" : "FALSE";
    } else if (number && isDate(cell)) {
      return new SheetCell(Worksheet.DATE + text, line, cell.getColumnIndex(), false);
    } else if (cell.getFormula() != null
        && cell.getValue() == null
        && (lacksResults || cell.getRawValue() == null)) {
      text = Worksheet.NO_RESULT;
    }
    return new SheetCell(text, line, cell.getColumnIndex(), number);
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null && DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).matches();
  }
}
