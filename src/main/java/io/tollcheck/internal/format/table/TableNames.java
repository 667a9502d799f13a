package io.tollcheck.internal.format.table;

import io.tollcheck.internal.format.sheet.FormulaGuard;
import io.tollcheck.internal.format.sheet.SheetCell;
import org.apache.commons.lang3.StringUtils;

/**
 * Names in the cells of a table. A name that a spreadsheet would run as a formula, or that is a
 * reserved word, is written after an apostrophe; one with spaces at an end, between two. Other
 * apostrophes belong to the name, as in {@code 's-Hertogenbosch}.
 */
final class TableNames {
  private TableNames() {}

  static String toCell(String name) {
    String text = FormulaGuard.guardInside(name);
    return isPadded(text) ? "'" + text + "'" : isSpecial(text) ? "'" + text : text;
  }

  /** Reads a name. Outside an export, an apostrophe may also mark any other label as a name. */
  static String fromCell(String cell, boolean exported) {
    String text = cell;
    if (cell.startsWith("'")) {
      if (cell.endsWith("'") && isPadded(cell)) {
        text = cell.substring(1, cell.length() - 1);
      } else if (isSpecial(cell) || (!exported && !TableLabel.NONE.matches(cell.substring(1)))) {
        text = cell.substring(1);
      }
    }
    return FormulaGuard.unguardInside(text);
  }

  // Both tests look past apostrophes, so they say the same of a name and of its cell.

  private static boolean isPadded(String name) {
    String core = StringUtils.strip(name, "'");
    return !core.equals(SheetCell.trim(core));
  }

  private static boolean isSpecial(String name) {
    return FormulaGuard.startsFormula(name)
        || TableLabel.isReserved(StringUtils.stripStart(name, "'"));
  }
}
