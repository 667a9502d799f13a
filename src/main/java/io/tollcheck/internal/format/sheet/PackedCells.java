package io.tollcheck.internal.format.sheet;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The filled cells of a line by column, held in one string. An object for each cell would take more
 * memory than the game does. Cells can be removed, but not added.
 */
final class PackedCells extends AbstractMap<Integer, SheetCell> {
  private final long line;
  private final String text;
  private final int[] columns;

  /** Where each cell ends in the text. It is negated once the cell is removed. */
  private final int[] ends;

  /** Packs a row. It shares the list of its columns with the row above, if they are the same. */
  PackedCells(long line, Iterable<String> cells, @Nullable PackedCells above) {
    StringBuilder joined = new StringBuilder();
    IntArrayList filled = new IntArrayList();
    IntArrayList lengths = new IntArrayList();
    int column = 0;
    for (String cell : cells) {
      String trimmed = SheetCell.trim(cell);
      if (!trimmed.isEmpty()) {
        filled.add(column);
        lengths.add(joined.append(trimmed).length());
      }
      column++;
    }
    this.line = line;
    text = joined.toString();
    int[] own = filled.toIntArray();
    columns = above != null && Arrays.equals(own, above.columns) ? above.columns : own;
    ends = lengths.toIntArray();
  }

  private SheetCell cell(int slot) {
    return new SheetCell(
        text.substring(slot == 0 ? 0 : Math.abs(ends[slot - 1]), Math.abs(ends[slot])),
        line,
        columns[slot],
        false);
  }

  /** Returns a cell even if it was removed. */
  SheetCell original(int column) {
    int slot = Arrays.binarySearch(columns, column);
    return slot < 0 ? new SheetCell("", line, column, false) : cell(slot);
  }

  private int slot(Object key) {
    int slot = key instanceof Integer column ? Arrays.binarySearch(columns, column) : -1;
    return slot < 0 || ends[slot] < 0 ? -1 : slot;
  }

  @Override
  public int size() {
    return (int) Arrays.stream(ends).filter(end -> end > 0).count();
  }

  @Override
  public boolean containsKey(Object key) {
    return slot(key) >= 0;
  }

  @Override
  public @Nullable SheetCell get(Object key) {
    int slot = slot(key);
    return slot < 0 ? null : cell(slot);
  }

  @Override
  public @Nullable SheetCell remove(Object key) {
    SheetCell cell = get(key);
    if (cell != null) {
      ends[slot(key)] *= -1;
    }
    return cell;
  }

  @Override
  public Set<Map.Entry<Integer, SheetCell>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return PackedCells.this.size();
      }

      @Override
      public Iterator<Map.Entry<Integer, SheetCell>> iterator() {
        return new Slots();
      }
    };
  }

  private final class Slots implements Iterator<Map.Entry<Integer, SheetCell>> {
    private int current = -1;

    private int following() {
      int slot = current + 1;
      while (slot < ends.length && ends[slot] < 0) {
        slot++;
      }
      return slot;
    }

    @Override
    public boolean hasNext() {
      return following() < columns.length;
    }

    @Override
    public Map.Entry<Integer, SheetCell> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      current = following();
      return Map.entry(columns[current], cell(current));
    }

    @Override
    public void remove() {
      ends[current] = -Math.abs(ends[current]);
    }
  }
}
