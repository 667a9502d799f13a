package io.tollcheck.internal.format.sheet;

import java.util.NavigableMap;

/**
 * A row. It holds only the cells that are filled, so a sparse table stays small.
 *
 * @param line the line on which it starts
 * @param width the number of cells that the file has for it, empty ones included
 * @param cells the filled cells by column, which the reader of a table may change
 */
public record SheetRow(long line, int width, NavigableMap<Integer, SheetCell> cells) {
  /** Returns a cell, which may be empty. */
  public SheetCell get(int column) {
    SheetCell cell = cells.get(column);
    return cell == null ? new SheetCell("", line, column, false) : cell;
  }

  public String text(int column) {
    return get(column).text();
  }
}
