package io.tollcheck.internal.format.csv;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.csv.CsvNames.Label;
import io.tollcheck.internal.format.csv.CsvRows.Cells;
import io.tollcheck.internal.format.instance.GameDraft;
import io.tollcheck.internal.format.instance.GameDraft.Choice;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cost table: a column for each facility, a row for each terminal, and one row of opening
 * costs. Rows and columns may stand in any order. A cost is either used or an error, so none is
 * dropped unseen.
 */
public final class CsvInstanceReader {
  private final CsvTable table;
  private final Cells opening;
  private final CsvColumns columns;
  private final CsvCosts costs;
  private final GameDraft draft = new GameDraft();
  private @Nullable Cells firstShortRow;
  private @Nullable Cells firstLongRow;
  private Cells lastRow;

  private CsvInstanceReader(CsvTable table) {
    this.table = table;
    opening = table.openingCosts();
    lastRow = opening;
    columns = new CsvColumns(table, opening);
    costs = new CsvCosts(table, List.copyOf(columns.facilities().keySet()));
  }

  public static GameFile read(CsvTable table) {
    return new CsvInstanceReader(table).read();
  }

  private GameFile read() {
    table.titles().forEach(this::refuseCostsAboveHeader);
    readOpeningCosts();
    table.forEachRow(
        row -> {
          requireShape(row);
          if (row.line() != opening.line()) {
            readTerminal(row);
          }
        });
    SourceText source = table.position().source();
    if (columns.isShort(lastRow) && !source.text().endsWith("\n")) {
      throw table
          .place(lastRow)
          .error(
              "the file ends in the middle of this row. Is it cut off? If not, add the empty cells.");
    }
    List<String> warnings = new ArrayList<>(source.warnings());
    warnings.addAll(columns.warnings());
    warnings.addAll(costs.warnings());
    if (firstShortRow != null) {
      warnings.add(
          table.where(firstShortRow, firstShortRow.all().size())
              + ": the row ends before this column. Cells that rows lack were read as empty.");
    }
    if (firstLongRow != null) {
      warnings.add(
          "%s, line %s: this row has more cells than the header. If a cost in it holds a comma, put that in quotes; it was read as two cells."
              .formatted(source.name(), firstLongRow.line()));
    }
    return draft.build(source.baseName(), warnings, source);
  }

  /** Sorting a sheet can move the header down, and the rows above it must not pass for a title. */
  private void refuseCostsAboveHeader(Cells row) {
    List<String> cells =
        columns.facilities().keySet().stream()
            .map(row::get)
            .filter(cell -> !cell.isEmpty())
            .toList();
    if (!columns.isShort(row)
        && !row.get(table.nameColumn()).isEmpty()
        && !cells.isEmpty()
        && cells.stream().allMatch(CsvCosts::looksLikeCost)) {
      throw table
          .place(row)
          .error(
              "the row %s has costs, but stands above the header in line %s. Move it below, or remove it."
                  .formatted(quote(row.get(table.nameColumn())), table.header().line()));
    }
  }

  private void readOpeningCosts() {
    requireShape(opening);
    for (Label label : List.of(Label.START, Label.TARGET)) {
      Optional<Integer> filled = columns.labelled(label).filter(c -> !opening.get(c).isEmpty());
      if (filled.isPresent()) {
        throw table
            .place(opening, filled.get())
            .error(
                "the row of opening costs has %s here. Leave this cell empty, with each cost below its facility."
                    .formatted(quote(opening.get(filled.get()))));
      }
    }
    columns.facilities().forEach(this::readFacility);
  }

  private void readFacility(int column, String name) {
    if (opening.get(column).isEmpty()) {
      String remedy =
          Messages.nearest(name, List.of("start", "target"), 2)
              .map(near -> "Did you mean the column " + quote(near) + "?")
              .orElse(
                  "Enter one (0 if it is free). If the column is no facility, call it \"start\" or \"target\", or remove it.");
      throw table
          .place(opening, column)
          .error("the facility %s has no opening cost. %s".formatted(quote(name), remedy));
    }
    draft.facility(name, costs.cost(opening, column), table.place(table.header(), column));
  }

  private void requireShape(Cells row) {
    for (int column = 0; column < row.all().size(); column++) {
      if (!row.get(column).isEmpty() && table.header().get(column).isEmpty()) {
        throw table
            .place(row, column)
            .error(
                "%s stands in a column without a heading. Name the column or remove it; put quotes around a cell that holds the delimiter."
                    .formatted(quote(row.get(column))));
      }
    }
    lastRow = row;
    if (firstShortRow == null && columns.isShort(row)) {
      firstShortRow = row;
    }
    // An unquoted 1,234 or 2,5 pushes cells to the right, and only empty ones may fall off the end.
    int width = Math.max(table.header().all().size(), opening.all().size());
    if (firstLongRow == null && row.all().size() > width && table.position().delimiter() == ',') {
      firstLongRow = row;
    }
  }

  private void readTerminal(Cells row) {
    String cell = row.get(table.nameColumn());
    SourceLocation place = table.place(row);
    if (table.holdsOpeningCosts(row)) {
      throw place.error("this is a second row of opening costs. Keep one.");
    }
    // Where facilities are called by numbers, a repeated header would pass for a terminal.
    if (repeatsHeading(row, table.nameColumn())
        && columns.facilities().keySet().stream().allMatch(c -> repeatsHeading(row, c))) {
      throw place.error("this row repeats the header. Remove it.");
    }
    CsvNames.refuseTotal(cell, "row", place);
    Map<String, Rational> connections = new HashMap<>();
    for (int column = 0; column < row.all().size(); column++) {
      String facility = row.get(column).isEmpty() ? null : columns.facilities().get(column);
      if (facility != null) {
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

  private boolean repeatsHeading(Cells row, int column) {
    return row.get(column).equalsIgnoreCase(table.header().get(column));
  }

  private Optional<Choice> choice(Cells row, Label label) {
    return columns
        .labelled(label)
        .map(row::get)
        .filter(cell -> !cell.isEmpty())
        .map(cell -> new Choice(columns.facilityMeant(cell), table.place(row)));
  }
}
