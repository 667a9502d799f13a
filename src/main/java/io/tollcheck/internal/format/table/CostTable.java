package io.tollcheck.internal.format.table;

import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The normal form of every table: a column for each facility, a row for each terminal, and the
 * opening costs. Its cells are still text, and know where the file has them. Rows and columns that
 * turn out to be no part of the game are taken out of it.
 *
 * @param nameColumn the file's column in which each of its rows is named
 * @param facilities the facilities' names, in order, by the key that their costs have
 */
record CostTable(
    SourceTable source,
    Layout layout,
    int nameColumn,
    NavigableMap<Integer, SheetCell> facilities,
    Map<Integer, SheetCell> openingCosts,
    List<Terminal> terminals) {

  /** What the file has a row for. */
  enum Layout {
    TERMINAL_ROWS,
    /** The same, exactly as Tollcheck writes it. Only reserved words are labels there. */
    EXPORT,
    FACILITY_ROWS,
    CONNECTION_ROWS
  }

  /** A terminal's row. The start and the target may be empty. */
  record Terminal(
      SheetCell name, SheetCell start, SheetCell target, Map<Integer, SheetCell> costs) {
    Stream<SheetCell> choices() {
      return Stream.of(start, target).filter(cell -> !cell.isEmpty());
    }
  }

  String name(SheetCell cell) {
    return TableNames.fromCell(cell.text(), layout == Layout.EXPORT);
  }

  /** Returns a name without what a person does not see as a difference. */
  String look(SheetCell cell) {
    return Messages.fold(name(cell));
  }

  /** Returns the facility of each look, or nothing for a look that several share. */
  Map<String, Optional<String>> facilitiesByLook() {
    Map<String, Optional<String>> looks = new HashMap<>();
    facilities
        .values()
        .forEach(
            cell -> looks.merge(look(cell), Optional.of(name(cell)), (a, b) -> Optional.empty()));
    return looks;
  }

  Stream<SheetCell> costCells() {
    return Stream.concat(
        openingCosts.values().stream(), terminals.stream().flatMap(t -> t.costs.values().stream()));
  }

  void removeFacilities(Set<Integer> keys) {
    if (!keys.isEmpty()) {
      facilities.keySet().removeIf(keys::contains);
      openingCosts.keySet().removeIf(keys::contains);
      terminals.forEach(terminal -> terminal.costs.keySet().removeIf(keys::contains));
    }
  }

  /** Returns what a terminal or a facility is in the file: a row, a column, or neither. */
  String part(boolean terminal) {
    if (layout == Layout.CONNECTION_ROWS) {
      return "set";
    }
    return terminal == (layout == Layout.FACILITY_ROWS) ? "column" : "row";
  }

  /** Returns a cell of a terminal as a place: its line, unless the terminal is a column. */
  SourceLocation place(SheetCell cell) {
    return layout == Layout.FACILITY_ROWS ? source.place(cell) : source.place(cell.line());
  }
}
