package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.table.TableLabel.CONNECTION_COST;
import static io.tollcheck.internal.format.table.TableLabel.FACILITY;
import static io.tollcheck.internal.format.table.TableLabel.OPENING_COST;
import static io.tollcheck.internal.format.table.TableLabel.ROW_NUMBER;
import static io.tollcheck.internal.format.table.TableLabel.START;
import static io.tollcheck.internal.format.table.TableLabel.TARGET;
import static io.tollcheck.internal.format.table.TableLabel.TERMINAL;
import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.sheet.SheetRow;
import io.tollcheck.internal.format.table.CostTable.GatheredTerminal;
import io.tollcheck.internal.format.table.CostTable.Layout;
import io.tollcheck.internal.format.table.CostTable.LineTerminal;
import io.tollcheck.internal.format.table.CostTable.Terminal;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Brings a table to the normal form. The opening costs show the layout: they stand in a row if the
 * facilities are columns, and in a column if the facilities, or the connections, are rows.
 */
final class TableLayouts {
  private static final int ABSENT = -1;

  private final SourceTable source;
  private final SheetRow header;

  private TableLayouts(SourceTable source) {
    this.source = source;
    header = source.header();
  }

  /** Takes the rows for facilities if the user says so, and otherwise by the labels. */
  static CostTable normalise(SourceTable source, boolean facilityRows) {
    return new TableLayouts(source).normalise(facilityRows);
  }

  private CostTable normalise(boolean facilityRows) {
    Optional<SheetCell> openingRow = openingRow();
    if (!facilityRows) {
      Optional<CostTable> pivoted = LongTable.pivot(source, openingRow);
      if (pivoted.isPresent()) {
        return pivoted.get();
      }
      if (openingRow.isPresent()) {
        int names = openingRow.get().column();
        source.requireHeadings(names);
        return split(header, source.rows(), names, openingRow.get(), layout(), names);
      }
    }
    List<Integer> openingColumns = source.columns(OPENING_COST);
    if (openingColumns.isEmpty()) {
      throw facilityRows
          ? refusal("--from facility-rows needs a column called \"opening cost\". Add one.")
          : noOpeningCosts();
    }
    return transposed(openingColumns.get(0), facilityRows);
  }

  /** Returns the label of the row of opening costs. The reserved words come before any others. */
  private Optional<SheetCell> openingRow() {
    Optional<Integer> names = HeaderSearch.column(header, TERMINAL::matchesReserved);
    return Stream.<Predicate<String>>of(OPENING_COST::matchesReserved, OPENING_COST::matches)
        .map(
            test ->
                source.rows().stream()
                    .flatMap(
                        row ->
                            names.isPresent()
                                ? Stream.of(row.get(names.get()))
                                : row.cells().values().stream())
                    .filter(cell -> test.test(cell.text()))
                    .findFirst())
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Layout layout() {
    List<SheetRow> rows = source.rows();
    boolean exported =
        header.line() == 1
            && Stream.of(0, 1, 2).map(header::text).toList().equals(CsvInstanceWriter.HEADINGS)
            && rows.size() > 1
            && rows.get(0).text(0).equals(CsvInstanceWriter.OPENING_COST)
            && !rows.get(1).get(1).isEmpty()
            && !rows.get(1).get(2).isEmpty();
    return exported ? Layout.EXPORT : Layout.TERMINAL_ROWS;
  }

  private InputException noOpeningCosts() {
    int names = source.columns(TERMINAL).stream().findFirst().orElse(0);
    for (SheetRow row : source.rows()) {
      String name = row.text(names);
      if (Messages.fold(name).matches("opening.*|.*\\bcosts?\\b.*")
          || Messages.nearest(name, List.of(CsvInstanceWriter.OPENING_COST), 3).isPresent()) {
        return source
            .place(row.line())
            .error(
                "no row has the opening costs. Did you mean \"opening cost\" for %s?"
                    .formatted(quote(name)));
      }
    }
    return refusal(
        "no row below this header has the opening costs. Add one, with \"opening cost\" in the terminal column.");
  }

  private InputException refusal(String complaint) {
    return source.place(header.line()).error(complaint);
  }

  private CostTable transposed(int openingColumn, boolean ordered) {
    int names = facilityColumn(openingColumn);
    if (!ordered && TERMINAL.matches(header.text(names))) {
      throw refusal(
          "the rows are headed %s, but have opening costs. If each row is a facility, give --from facility-rows; otherwise put the opening costs in a row."
              .formatted(quote(header.text(names))));
    }
    if (!ordered && !source.columns(CONNECTION_COST).isEmpty()) {
      throw refusal(
          "this may have a row for each connection. If so, head its names \"terminal\" and \"facility\"; if each row is a facility, give --from facility-rows.");
    }
    source.requireHeadings(names);
    SheetRow turnedHeader = new SheetRow(header.line(), 0, new TreeMap<>());
    Map<Integer, SheetRow> turned = new TreeMap<>();
    for (int column : terminalColumns(names, openingColumn)) {
      turned.put(
          column, new SheetRow(header.line(), 0, new TreeMap<>(Map.of(0, header.get(column)))));
    }
    int key = 0;
    for (SheetRow row : source.rows()) {
      turnedHeader.cells().put(++key, row.get(names));
      for (SheetCell cell : row.cells().values()) {
        SheetRow terminal = turned.get(cell.column());
        if (terminal != null) {
          terminal.cells().put(key, cell);
        }
      }
    }
    List<SheetRow> rows = List.copyOf(turned.values());
    return split(turnedHeader, rows, 0, header.get(openingColumn), Layout.FACILITY_ROWS, names);
  }

  /** Numbers can name the facilities too, but only where they cannot be a terminal's costs. */
  private int facilityColumn(int openingColumn) {
    int first =
        source.rows().stream()
            .mapToInt(SheetRow::firstColumn)
            .reduce(header.firstColumn(), Math::min);
    List<Integer> labelled =
        source.columns(FACILITY).stream()
            .filter(c -> !isTerminalDespiteLabel(c, openingColumn))
            .toList();
    List<Integer> columns =
        labelled.isEmpty()
            ? Stream.concat(Stream.of(first), header.cells().keySet().stream().limit(3)).toList()
            : labelled;
    Optional<Integer> named = columns.stream().filter(c -> holdsWords(source, c)).findFirst();
    String corner = header.text(first);
    if (named.isPresent() || !labelled.isEmpty()) {
      return named.orElseGet(() -> labelled.get(0));
    }
    if (corner.isEmpty() || ROW_NUMBER.matches(corner) || openingColumn == first + 1) {
      return first;
    }
    throw refusal("no column has the facilities' names. Write \"facility\" above them.");
  }

  /** A terminal may be called "Hub" or "Plant", where the facilities' names stand further left. */
  private boolean isTerminalDespiteLabel(int column, int openingColumn) {
    return column > openingColumn
        && IntStream.range(0, openingColumn).limit(3).anyMatch(c -> holdsWords(source, c))
        && !Messages.fold(header.text(column)).matches(".*(name|id|no|nr|number)\\.?")
        && !holdsWords(source, column);
  }

  /** Tells whether most of a column is neither a cost nor empty. */
  static boolean holdsWords(SourceTable source, int column) {
    return 2 * source.rows().stream().filter(row -> isWord(row.text(column))).count()
        > source.rows().size();
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && !TableCosts.looksLikeCost(cell) && !TableCosts.isNoConnection(cell);
  }

  /** Returns the columns of the terminals and the opening costs, without remarks and numbering. */
  private Set<Integer> terminalColumns(int names, int openingColumn) {
    Set<Integer> figures = new HashSet<>();
    Set<Integer> words = new HashSet<>();
    for (SheetRow row : source.rows()) {
      for (SheetCell cell : row.cells().values()) {
        boolean word = isWord(cell.text()) && Character.isLetter(cell.text().charAt(0));
        (word ? words : figures).add(cell.column());
      }
    }
    TreeSet<Integer> kept = new TreeSet<>(Set.of(openingColumn));
    List<String> remarks = new ArrayList<>();
    for (SheetCell heading : header.cells().values()) {
      int column = heading.column();
      if (column != names && column != openingColumn) {
        if ((words.contains(column) && !figures.contains(column))
            || (FACILITY.matches(heading.text()) && !isTerminalDespiteLabel(column, openingColumn))
            || (ROW_NUMBER.matches(heading.text()) && column < Math.max(names, openingColumn))) {
          remarks.add(heading.text());
        } else {
          kept.add(column);
        }
      }
    }
    if (!remarks.isEmpty()) {
      source.warn(header.line(), TableMargins.remarks(remarks));
    }
    return kept;
  }

  /**
   * Parts the labelled columns from the facilities, in a table that has a row for each terminal.
   */
  private CostTable split(
      SheetRow headings,
      List<SheetRow> rows,
      int names,
      SheetCell openingLabel,
      Layout layout,
      int nameColumnOfFile) {
    Map<TableLabel, Integer> labelled = new EnumMap<>(Map.of(TERMINAL, names));
    NavigableMap<Integer, SheetCell> facilities = new TreeMap<>(headings.cells());
    facilities.remove(names);
    for (int key : List.copyOf(facilities.keySet())) {
      SheetCell heading = headings.get(key);
      TableLabel label = TableLabel.of(heading.text());
      if (label == START || label == TARGET || TERMINAL.matchesReserved(heading.text())) {
        facilities.remove(key);
        if (labelled.put(label, key) != null) {
          throw source
              .place(heading)
              .error(
                  "the %s %s appears twice. Keep one, or write a facility of that name as '%s."
                      .formatted(
                          layout == Layout.FACILITY_ROWS ? "row" : "column",
                          quote(heading.text()),
                          Messages.printable(heading.text())));
        }
      }
    }
    int starts = labelled.getOrDefault(START, ABSENT);
    int targets = labelled.getOrDefault(TARGET, ABSENT);
    boolean guarded =
        rows.stream()
            .filter(row -> row.get(names).equals(openingLabel))
            .limit(1)
            .anyMatch(row -> row.text(starts).equals(TableNames.GUARDED));
    CostTable table =
        new CostTable(
            source,
            layout,
            guarded,
            nameColumnOfFile,
            facilities,
            Optional.of(openingLabel),
            new TreeMap<>(),
            new ArrayList<>());
    Set<String> looks = table.facilitiesByLook().keySet();
    for (SheetRow row : rows) {
      if (row.line() == rows.get(0).line()
          && layout == Layout.TERMINAL_ROWS
          && row.cells().size() == 1
          && TERMINAL.matches(row.text(names))) {
        // pandas puts the heading of the names on a line of its own below a header of two levels.
        continue;
      }
      List<SheetCell> choices =
          Stream.of(row.get(starts), row.get(targets))
              .map(
                  cell ->
                      TableCosts.isNoConnection(cell.text()) && !looks.contains(table.look(cell))
                          ? cell.withText("")
                          : cell)
              .toList();
      Terminal terminal =
          row.keepsOriginals() && choices.equals(List.of(row.get(starts), row.get(targets)))
              ? new LineTerminal(row, names, starts, targets)
              : new GatheredTerminal(row.get(names), choices.get(0), choices.get(1), row.cells());
      if (repeatsHeader(row, headings, names, facilities.keySet())) {
        throw table.place(terminal.name()).error("this row repeats the header. Remove it.");
      }
      labelled.values().forEach(row.cells()::remove);
      if (terminal.name().equals(openingLabel)) {
        requireNoChoice(terminal);
        table.openingCosts().putAll(terminal.costs());
      } else {
        table.terminals().add(terminal);
      }
    }
    return table;
  }

  /** Where facilities are called by numbers, a repeated header would pass for a terminal. */
  private static boolean repeatsHeader(
      SheetRow row, SheetRow header, int names, Set<Integer> keys) {
    return row.text(names).equalsIgnoreCase(header.text(names))
        && keys.stream().allMatch(key -> row.text(key).equalsIgnoreCase(header.text(key)));
  }

  private void requireNoChoice(Terminal openingCosts) {
    Optional<SheetCell> filled =
        openingCosts.choices().filter(cell -> !cell.text().equals(TableNames.GUARDED)).findFirst();
    if (filled.isPresent()) {
      throw source
          .place(filled.get())
          .error(
              "the row of opening costs has %s here. Leave this cell empty, with each cost below its facility."
                  .formatted(quote(filled.get().text())));
    }
  }
}
