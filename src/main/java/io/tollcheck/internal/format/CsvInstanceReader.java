package io.tollcheck.internal.format;

import static io.tollcheck.internal.format.Words.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.CsvNames.Label;
import io.tollcheck.internal.format.CsvRows.Cells;
import io.tollcheck.internal.format.GameDraft.Choice;
import io.tollcheck.internal.format.InstanceFile.GameFile;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cost table: a column for each facility, a row for each terminal, and one row of opening
 * costs. Rows and columns may stand in any order. A cell below the header is either used or an
 * error, so no cost is dropped unseen.
 */
final class CsvInstanceReader {
  private final CsvTable table;
  private final Cells header;
  private final Map<Label, Integer> labelColumns = new EnumMap<>(Label.class);
  private final List<Integer> facilityColumns = new ArrayList<>();
  private final Map<Integer, String> facilities = new HashMap<>();
  private final Map<String, Optional<String>> facilitiesByLook = new HashMap<>();
  private final GameDraft draft = new GameDraft();
  private final CsvCosts costs;
  private @Nullable Cells firstShortRow;
  private Cells lastRow;

  private CsvInstanceReader(CsvTable table) {
    this.table = table;
    header = table.header();
    lastRow = header;
    costs = new CsvCosts(table, facilityColumns);
  }

  static GameFile read(CsvTable table) {
    return new CsvInstanceReader(table).read();
  }

  private GameFile read() {
    readHeader();
    table.titles().forEach(this::refuseCostsAboveHeader);
    Cells opening = findOpeningCosts();
    readOpeningCosts(opening);
    table.forEachRow(
        row -> {
          requireShape(row);
          if (row.line() != opening.line()) {
            readTerminal(row);
          }
        });
    Source source = table.position().source();
    List<String> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(costs.warnings());
    if (firstShortRow != null) {
      if (isShort(lastRow) && !source.text().endsWith("\n")) {
        throw table
            .place(lastRow)
            .error(
                "the file ends in the middle of this row. Is it cut off? If not, add the empty cells.");
      }
      warnings.add(
          table.where(firstShortRow, firstShortRow.all().size())
              + ": the row ends before this column. Cells that rows lack were read as empty.");
    }
    return draft.build(source.baseName(), warnings, source);
  }

  private void readHeader() {
    for (int column = 0; column < header.all().size(); column++) {
      String cell = header.get(column);
      Optional<Label> label = CsvNames.label(cell).filter(l -> l != Label.OPENING_COST);
      if (label.isPresent()) {
        refuseTotal(cell, "column", table.place(header, column));
        if (labelColumns.put(label.get(), column) != null) {
          throw table
              .place(header, column)
              .error(
                  "the column %s appears twice. Keep one, or write a facility of that name as '%s."
                      .formatted(quote(cell), cell));
        }
      } else if (!cell.isEmpty()) {
        String name = CsvNames.fromCell(cell);
        facilityColumns.add(column);
        InputLimits.require(
            facilityColumns.size(), InputLimits.FACILITIES, "facilities", table.place(header));
        facilities.put(column, name);
        facilitiesByLook.merge(
            Words.fold(name), Optional.of(name), (one, other) -> Optional.empty());
      }
    }
    if (facilityColumns.isEmpty()) {
      throw table.place(header).error("the header names no facility. Add a column for each.");
    }
  }

  private static void refuseTotal(String cell, String part, Place place) {
    if (CsvNames.is(Label.TOTAL, cell)) {
      throw place.error(
          "%s looks like a %s of sums. Remove it; if that is a name, write it as '%s."
              .formatted(quote(cell), part, cell));
    }
  }

  /** Sorting a sheet can move the header down, and the rows above it must not pass for a title. */
  private void refuseCostsAboveHeader(Cells row) {
    List<String> cells =
        facilityColumns.stream().map(row::get).filter(cell -> !cell.isEmpty()).toList();
    if (!isShort(row)
        && !row.get(table.nameColumn()).isEmpty()
        && !cells.isEmpty()
        && cells.stream().allMatch(CsvCosts::looksLikeCost)) {
      throw table
          .place(row)
          .error(
              "the row %s has costs, but stands above the header in line %s. Move it below, or remove it."
                  .formatted(quote(row.get(table.nameColumn())), header.line()));
    }
  }

  private Cells findOpeningCosts() {
    CsvRows rows = table.body();
    for (Optional<Cells> row = rows.next(); row.isPresent(); row = rows.next()) {
      if (table.holdsOpeningCosts(row.get())) {
        return row.get();
      }
    }
    table.forEachRow(
        row -> {
          String name = row.get(table.nameColumn());
          if (Words.nearest(name, List.of("opening cost"), 3).isPresent()) {
            throw table
                .place(row)
                .error(
                    "no row has the opening costs. Did you mean \"opening cost\" for "
                        + quote(name)
                        + "?");
          }
        });
    throw table
        .place(header)
        .error(
            "no row has the opening costs. Add one below this header, with \"opening cost\" in the terminal column.");
  }

  private void readOpeningCosts(Cells row) {
    requireShape(row);
    labelColumns.forEach(
        (label, column) -> {
          if (label != Label.TERMINAL && !row.get(column).isEmpty()) {
            throw table
                .place(row, column)
                .error(
                    "the row of opening costs has %s here. Leave this cell empty, with each cost below its facility."
                        .formatted(quote(row.get(column))));
          }
        });
    for (int column : facilityColumns) {
      String name = CsvNames.fromCell(header.get(column));
      if (row.get(column).isEmpty()) {
        String remedy =
            Words.nearest(name, List.of("start", "target"), 2)
                .map(near -> "Did you mean the column " + quote(near) + "?")
                .orElse("Enter one (0 if it is free), or remove the column if it is no facility.");
        throw table
            .place(row, column)
            .error("the facility %s has no opening cost. %s".formatted(quote(name), remedy));
      }
      draft.facility(name, costs.cost(row, column), table.place(header, column));
    }
  }

  private void requireShape(Cells row) {
    for (int column = 0; column < row.all().size(); column++) {
      if (!row.get(column).isEmpty() && header.get(column).isEmpty()) {
        throw table
            .place(row, column)
            .error(
                "%s stands in a column without a heading. Name the column or remove it; put quotes around a cell that holds the delimiter."
                    .formatted(quote(row.get(column))));
      }
    }
    lastRow = row;
    if (firstShortRow == null && isShort(row)) {
      firstShortRow = row;
    }
  }

  private boolean isShort(Cells row) {
    return row.all().size() <= facilityColumns.get(facilityColumns.size() - 1);
  }

  private void readTerminal(Cells row) {
    String cell = row.get(table.nameColumn());
    Place place = table.place(row);
    if (table.holdsOpeningCosts(row)) {
      throw place.error("this is a second row of opening costs. Keep one.");
    }
    refuseTotal(cell, "row", place);
    Map<String, Rational> connections = new HashMap<>();
    for (int column = 0; column < row.all().size(); column++) {
      String facility = facilities.get(column);
      if (facility != null && !row.get(column).isEmpty()) {
        connections.put(facility, costs.cost(row, column));
      }
    }
    draft.terminal(
        CsvNames.fromCell(cell),
        connections,
        choice(row, Label.START),
        choice(row, Label.TARGET),
        place);
  }

  /** A start or target may differ from its heading in case or spacing, if only one heading fits. */
  private Optional<Choice> choice(Cells row, Label label) {
    Integer column = labelColumns.get(label);
    if (column == null || row.get(column).isEmpty()) {
      return Optional.empty();
    }
    String name = CsvNames.fromCell(row.get(column));
    String facility =
        facilitiesByLook.getOrDefault(Words.fold(name), Optional.empty()).orElse(name);
    return Optional.of(new Choice(facility, table.place(row)));
  }
}
