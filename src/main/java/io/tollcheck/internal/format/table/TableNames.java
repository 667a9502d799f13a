package io.tollcheck.internal.format.table;

import io.tollcheck.internal.format.sheet.FormulaGuard;
import io.tollcheck.internal.format.sheet.SheetCell;
import org.apache.commons.lang3.StringUtils;

/**
 * Names in the cells of a table. A name that a spreadsheet would run as a formula, or that is a
 * reserved word, is written after an apostrophe; one with spaces at an end, between two. Other
 * apostrophes belong to the name, as in {@code 's-Hertogenbosch}.
 *
 * <p>That leaves no text free to mean anything else: in the tables of 0.1.0, {@code x;'=1} is a
 * name with an apostrophe. So the rest of the {@link FormulaGuard} is taken off only in a table
 * that says {@value #GUARDED}, in a cell that 0.1.0 required to be empty.
 */
final class TableNames {
  /** What stands in the start column of the opening costs if some name needs it. */
  static final String GUARDED = "guarded names";

  private TableNames() {}

  /** Tells whether an exported name reads back only in a table that says {@value #GUARDED}. */
  static boolean needsNotice(String name) {
    return !fromCell(toCell(name), true, false).equals(name);
  }

  static String toCell(String name) {
    String text = FormulaGuard.guardInside(name);
    return isPadded(text) ? "'" + text + "'" : isSpecial(text, true) ? "'" + text : text;
  }

  /** Reads a name. Outside an export, an apostrophe may also mark any other label as a name. */
  static String fromCell(String cell, boolean exported, boolean guarded) {
    String text = cell;
    if (cell.startsWith("'")) {
      if (cell.endsWith("'") && isPadded(cell)) {
        text = cell.substring(1, cell.length() - 1);
      } else if (isSpecial(cell, guarded)
          || (!exported && !TableLabel.NONE.matches(cell.substring(1)))) {
        text = cell.substring(1);
      }
    }
    return guarded ? FormulaGuard.unguardInside(text) : text;
  }

  // Both tests look past apostrophes, so they say the same of a name and of its cell.

  private static boolean isPadded(String name) {
    String core = StringUtils.strip(name, "'");
    return !core.equals(SheetCell.trim(core));
  }

  private static boolean isSpecial(String name, boolean guarded) {
    String core = StringUtils.stripStart(name, "'");
    return (guarded
            ? FormulaGuard.startsFormula(name)
            : !core.isEmpty() && "=+-@".indexOf(core.charAt(0)) >= 0)
        || TableLabel.isReserved(core);
  }
}
