package io.tollcheck.internal.format.sheet;

import java.util.Map;

/**
 * A row. It holds only the cells that are filled, so a sparse table stays small.
 *
 * @param line the line on which it starts
 * @param width the number of cells that the file has for it, empty ones included
 * @param cells the filled cells in the order of their columns; the reader of a table may remove
 *     some
 */
public record SheetRow(long line, int width, Map<Integer, SheetCell> cells) {
  /** Returns the first column that is filled. */
  public int firstColumn() {
    return cells.keySet().iterator().next();
  }

  /** Returns a cell, which may be empty. */
  public SheetCell get(int column) {
    SheetCell cell = cells.get(column);
    return cell == null ? new SheetCell("", line, column, false) : cell;
  }

  /** Tells whether {@link #original} still has the cells that were removed. */
  public boolean keepsOriginals() {
    return cells instanceof PackedCells;
  }

  public SheetCell original(int column) {
    return cells instanceof PackedCells packed ? packed.original(column) : get(column);
  }

  public String text(int column) {
    return get(column).text();
  }
}
