package io.tollcheck.internal.format.table;

import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.sheet.SheetRow;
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
 * @param guarded whether the table says {@value TableNames#GUARDED}
 * @param nameColumn the file's column in which each of its rows is named
 * @param facilities the facilities' names, in order, by the key that their costs have
 */
record CostTable(
    SourceTable source,
    Layout layout,
    boolean guarded,
    int nameColumn,
    NavigableMap<Integer, SheetCell> facilities,
    Optional<SheetCell> openingLabel,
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
  sealed interface Terminal {
    SheetCell name();

    SheetCell start();

    SheetCell target();

    Map<Integer, SheetCell> costs();

    default Stream<SheetCell> choices() {
      return Stream.of(start(), target()).filter(cell -> !cell.isEmpty());
    }
  }

  /** A terminal whose cells were gathered from anywhere. */
  record GatheredTerminal(
      SheetCell name, SheetCell start, SheetCell target, Map<Integer, SheetCell> costs)
      implements Terminal {}

  /** A terminal as a line of text has it. A long table has no room for a copy of its cells. */
  record LineTerminal(SheetRow row, int names, int starts, int targets) implements Terminal {
    @Override
    public SheetCell name() {
      return row.original(names);
    }

    @Override
    public SheetCell start() {
      return row.original(starts);
    }

    @Override
    public SheetCell target() {
      return row.original(targets);
    }

    @Override
    public Map<Integer, SheetCell> costs() {
      return row.cells();
    }
  }

  String name(SheetCell cell) {
    return TableNames.fromCell(cell.text(), layout == Layout.EXPORT, guarded);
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
        openingCosts.values().stream(),
        terminals.stream().flatMap(t -> t.costs().values().stream()));
  }

  void removeFacilities(Set<Integer> keys) {
    if (!keys.isEmpty()) {
      facilities.keySet().removeIf(keys::contains);
      openingCosts.keySet().removeIf(keys::contains);
      terminals.forEach(terminal -> terminal.costs().keySet().removeIf(keys::contains));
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
