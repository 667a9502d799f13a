package io.tollcheck.internal.format.sheet;

import io.tollcheck.internal.format.text.Tokens;

/**
 * A cell, with the place where it stands in its file. It keeps that place when a table is turned.
 *
 * @param text the content, trimmed
 * @param column counted from 0
 * @param stored whether this is a number as a workbook stores it, whose point is a decimal point
 */
public record SheetCell(String text, long line, int column, boolean stored) {
  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Returns a cell of another text in the same place. */
  public SheetCell withText(String other) {
    return new SheetCell(other, line, column, false);
  }

  /** Removes the spaces around a text, the no-break and zero-width ones too. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Tokens.isSpace(c) || c == '\u200B' || c == '\uFEFF';
  }
}
