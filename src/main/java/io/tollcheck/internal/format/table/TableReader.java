package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.text.Messages.count;
import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.GameDraft;
import io.tollcheck.internal.format.instance.GameDraft.Choice;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.sheet.CsvSheet;
import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.sheet.Workbook;
import io.tollcheck.internal.format.sheet.Worksheet;
import io.tollcheck.internal.format.table.CostTable.Layout;
import io.tollcheck.internal.format.table.CostTable.Terminal;
import io.tollcheck.internal.format.table.HeaderSearch.Header;
import io.tollcheck.internal.format.text.InputFormat;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;

/**
 * Reads the game in a cost table: finds the header, brings the table to the normal form, takes out
 * its margins, and reads what is left. A cost is used, or else named in a warning or an error.
 */
public final class TableReader {
  /** The error for a table in which no row can be the header. */
  public static final String NO_HEADER =
      "this table has no header that names its columns. Write \"terminal\" above the terminals' names and \"opening cost\" before the opening costs, and separate cells with commas, semicolons or tabs.";

  /** More names than a message lists. */
  private static final int LISTED = 20;

  private static final Pattern SCALED_UNIT =
      Pattern.compile(
          "(?i)[(\\[].*?(000|thousand|million|\\b(tsd|mio|mln|[kmt] ?(\\p{Sc}|eur\\b|usd\\b))|\\p{Sc}[km]\\b)");

  private final CostTable table;
  private final SourceTable source;
  private final TableCosts costs;
  private final GameDraft draft = new GameDraft();
  private final Map<Integer, String> facilities = new HashMap<>();
  private final Map<String, Optional<String>> facilitiesByLook;

  private TableReader(CostTable table) {
    this.table = table;
    source = table.source();
    costs = new TableCosts(source, table::costCells);
    facilitiesByLook = table.facilitiesByLook();
  }

  /** Returns the game in a text, if some line of it is a header. */
  public static Optional<GameFile> readText(SourceText text) {
    // The title of a UflLib file may have any word in it.
    boolean titled = Strings.CI.startsWith(text.tokens().peek(), "FILE:");
    return HeaderSearch.find(CsvSheet.readings(text))
        .filter(header -> !titled || header.hasOpeningCosts() || header.row().line() > 1)
        .map(header -> read(text, header, !text.text().endsWith("\n")));
  }

  /** Returns the game in a workbook. */
  public static GameFile readWorkbook(SourceText file) {
    Worksheet sheet =
        new Workbook(file)
            .choose(
                "the game",
                List.of(
                    candidate -> header(candidate).filter(Header::hasOpeningCosts).isPresent(),
                    candidate -> header(candidate).isPresent(),
                    candidate -> !candidate.rows().isEmpty()));
    Header header =
        header(sheet).orElseThrow(() -> new InputException(sheet.name() + ": " + NO_HEADER));
    return read(file, header, false);
  }

  private static Optional<Header> header(Worksheet sheet) {
    return HeaderSearch.find(List.of(sheet));
  }

  private static GameFile read(SourceText file, Header header, boolean cutOff) {
    CostTable table =
        TableLayouts.normalise(
            new SourceTable(header.sheet(), header.row()),
            file.format().equals(Optional.of(InputFormat.FACILITY_ROWS)));
    TableMargins.remove(table);
    return new TableReader(table).read(file, cutOff);
  }

  private GameFile read(SourceText file, boolean cutOff) {
    if (table.facilities().isEmpty()) {
      throw source
          .place(source.header().line())
          .error(
              "no %s holds a facility's costs. Add one for each, with its opening cost."
                  .formatted(table.layout() == Layout.CONNECTION_ROWS ? "row" : table.part(false)));
    }
    table.facilities().forEach(this::readFacility);
    int lastColumn = checkShape();
    Optional<InputException> cut = source.cutInLastRow(lastColumn).filter(error -> cutOff);
    if (table.layout() == Layout.FACILITY_ROWS) {
      warnOfFacilityFigures();
    }
    warnOfScaledUnit();
    String terminals =
        Messages.list(
            table.terminals().stream().limit(LISTED).map(t -> table.name(t.name())).toList());
    int count = table.terminals().size();
    readTerminals();
    if (cut.isPresent()) {
      throw cut.get();
    }
    GameFile game = draft.build(file.baseName(), source.warnings(), file);
    if (table.layout() == Layout.FACILITY_ROWS || table.layout() == Layout.CONNECTION_ROWS) {
      file.note(
          "read with a row for each %s: the facilities are %s (%s), the terminals %s (%s)."
              .formatted(
                  table.layout() == Layout.FACILITY_ROWS ? "facility" : "connection",
                  Messages.list(table.facilities().values().stream().map(table::name).toList()),
                  count(table.facilities().size()),
                  terminals,
                  count(count)));
    }
    return game;
  }

  /** Lets go of each row once it is read, so that the table and the game share the heap. */
  private void readTerminals() {
    costs.learnDecimalMarks();
    Queue<Terminal> unread = new ArrayDeque<>(table.terminals());
    table.terminals().clear();
    source.rows().clear();
    while (!unread.isEmpty()) {
      readTerminal(unread.remove());
    }
  }

  /** Costs are read as they stand, which is wrong if only some of them are in thousands. */
  private void warnOfScaledUnit() {
    Stream.concat(source.header().cells().values().stream(), table.openingLabel().stream())
        .filter(
            cell ->
                TableLabel.OPENING_COST.matches(cell.text())
                    || TableLabel.CONNECTION_COST.matches(cell.text()))
        .filter(cell -> SCALED_UNIT.matcher(cell.text()).find())
        .findFirst()
        .ifPresent(
            cell ->
                source.warn(
                    cell.line(),
                    "the unit of %s was not applied. Opening and connection costs must be in the same unit."
                        .formatted(quote(cell.text()))));
  }

  /** Returns the last column that is read. */
  private int checkShape() {
    Set<Integer> costColumns = table.costCells().map(SheetCell::column).collect(Collectors.toSet());
    int last =
        Stream.concat(
                costColumns.stream(),
                Stream.of(TableLabel.START, TableLabel.TARGET)
                    .flatMap(label -> source.columns(label).stream()))
            .reduce(table.nameColumn(), Math::max);
    source.refuseCostsAboveHeader(table.nameColumn(), costColumns, last);
    source.checkLengths(last);
    return last;
  }

  /** A list of facilities may have any figure in a column, and each passes for a terminal. */
  private void warnOfFacilityFigures() {
    int opening = table.openingCosts().values().iterator().next().column();
    List<SheetCell> names = table.terminals().stream().map(Terminal::name).toList();
    Set<String> looks = names.stream().map(table::look).collect(Collectors.toSet());
    boolean coordinates = looks.containsAll(Set.of("x", "y")) && !looks.contains("z");
    List<String> before =
        names.stream()
            .filter(
                name -> name.column() < opening || (coordinates && name.text().matches("[xyXY]")))
            .map(SheetCell::text)
            .toList();
    if (names.size() == 1 || (!before.isEmpty() && before.size() < names.size())) {
      source.warn(
          source.header().line(),
          "%s was read as a terminal. If it only describes the facilities, remove it."
              .formatted(Messages.list(before.isEmpty() ? List.of(names.get(0).text()) : before)));
    }
  }

  private void readFacility(int key, SheetCell heading) {
    String name = table.name(heading);
    SheetCell opening = table.openingCosts().get(key);
    if (opening == null) {
      String part = table.part(false);
      String remedy =
          Messages.nearest(name, List.of("start", "target"), 2)
              .map(near -> "Did you mean the %s %s?".formatted(part, quote(near)))
              .orElse(
                  "Enter one (0 if it is free). If this is no facility, call it \"start\" or \"target\", or remove it.");
      SheetCell empty =
          table.openingCosts().values().stream()
              .filter(other -> part.equals("column"))
              .map(other -> new SheetCell("", other.line(), heading.column(), false))
              .findFirst()
              .orElse(heading);
      throw source
          .place(empty)
          .error("the facility %s has no opening cost. %s".formatted(quote(name), remedy));
    }
    draft.facility(name, costs.openingCost(opening), source.place(heading));
    facilities.put(key, name);
  }

  private void readTerminal(Terminal terminal) {
    Map<String, Rational> connections = new HashMap<>();
    terminal
        .costs()
        .forEach(
            (key, cell) ->
                costs
                    .connectionCost(cell)
                    .ifPresent(cost -> connections.put(facilities.get(key), cost)));
    draft.terminal(
        table.name(terminal.name()),
        connections,
        choice(terminal.start()),
        choice(terminal.target()),
        table.place(terminal.name()));
  }

  /** A start or target may differ from its heading in case or spacing, if only one heading fits. */
  private Optional<Choice> choice(SheetCell cell) {
    if (cell.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> meant = facilitiesByLook.getOrDefault(table.look(cell), Optional.empty());
    return Optional.of(new Choice(meant.orElseGet(() -> table.name(cell)), table.place(cell)));
  }
}
