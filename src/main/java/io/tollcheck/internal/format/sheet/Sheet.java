package io.tollcheck.internal.format.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Rows of cells: a text under one delimiter, or a sheet of a workbook. No row is empty. */
public sealed interface Sheet permits CsvSheet, Worksheet {
  /** The rows at either end among which a header and its opening costs are looked for. */
  int OUTLINE = 100;

  /** Returns what messages call this sheet. */
  String name();

  /** Returns the delimiter of a text, and nothing for a workbook. */
  Optional<Character> delimiter();

  /** Returns the first rows. */
  List<SheetRow> head();

  /** Returns the last rows, without those of the head. */
  List<SheetRow> tail();

  /** Returns the rows below one of the head. */
  Stream<SheetRow> below(SheetRow row);

  /** Returns what the user should know about these cells. */
  List<String> warnings();

  /** Names a row in a message. */
  default String where(long line) {
    return name() + (delimiter().isPresent() ? ", line " : ", row ") + line;
  }
}
