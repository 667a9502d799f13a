package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.table.TableLabel.CAPACITY;
import static io.tollcheck.internal.format.table.TableLabel.CONNECTION_COST;
import static io.tollcheck.internal.format.table.TableLabel.DEMAND;
import static io.tollcheck.internal.format.table.TableLabel.FACILITY;
import static io.tollcheck.internal.format.table.TableLabel.OPENING_COST;
import static io.tollcheck.internal.format.table.TableLabel.START;
import static io.tollcheck.internal.format.table.TableLabel.TARGET;
import static io.tollcheck.internal.format.table.TableLabel.TERMINAL;
import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.sheet.SheetRow;
import io.tollcheck.internal.format.table.CostTable.GatheredTerminal;
import io.tollcheck.internal.format.table.CostTable.Layout;
import io.tollcheck.internal.format.table.CostTable.Terminal;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/**
 * Pivots a table that has a row for each connection. What belongs to a facility or to a terminal
 * may stand on any of its rows, but must be the same wherever it does.
 */
final class LongTable {
  private static final int ABSENT = -1;
  private static final String MEASURES = "(?i)(distance|dist|weight|price|value|length)s?\\b.*";

  private final SourceTable source;
  private final Map<TableLabel, Integer> columns = new EnumMap<>(TableLabel.class);
  private final Map<String, Integer> keys = new HashMap<>();
  private final NavigableMap<Integer, SheetCell> facilities = new TreeMap<>();
  private final Map<Integer, SheetCell> openingCosts = new TreeMap<>();
  private final Map<String, Terminal> terminals = new LinkedHashMap<>();
  private final Map<String, SheetCell> demands = new HashMap<>();
  private final Map<String, SheetCell> facilitiesByLook = new HashMap<>();
  private final Map<String, SheetCell> terminalsByLook = new HashMap<>();

  private LongTable(SourceTable source) {
    this.source = source;
  }

  /** Returns the normal form, if the table has a column of terminals and one of facilities. */
  static Optional<CostTable> pivot(SourceTable source, Optional<SheetCell> openingRow) {
    LongTable table = new LongTable(source);
    return table.findNames() && openingRow.map(table::namesAFacility).orElse(true)
        ? Optional.of(table.pivot())
        : Optional.empty();
  }

  /** Beside a column of costs, one label is enough if there is one other column of names. */
  private boolean findNames() {
    for (TableLabel label : List.of(TERMINAL, FACILITY)) {
      List<Integer> labelled = source.columns(label);
      labelled.stream()
          .filter(column -> TableLabel.isReserved(heading(column)))
          .findFirst()
          .or(() -> labelled.stream().findFirst())
          .ifPresent(column -> columns.put(label, column));
    }
    if (columns.size() == 1 && !source.columns(CONNECTION_COST).isEmpty()) {
      List<Integer> others =
          source.columns(TableLabel.NONE).stream()
              .limit(TableLabel.values().length)
              .filter(column -> TableLayouts.holdsWords(source, column))
              .toList();
      if (others.size() == 1 && !source.columns(OPENING_COST).isEmpty()) {
        columns.put(columns.containsKey(TERMINAL) ? FACILITY : TERMINAL, others.get(0));
      }
    }
    return columns.size() == 2;
  }

  /** Under a facility that is called "Depot", the one row of opening costs has a cost. */
  private boolean namesAFacility(SheetCell openingLabel) {
    List<String> cells =
        source.rows().stream()
            .filter(row -> row.text(openingLabel.column()).equals(openingLabel.text()))
            .map(row -> cell(row, FACILITY).text())
            .toList();
    return !source.columns(CONNECTION_COST).isEmpty()
        && !cells.contains("")
        && (cells.size() > 1 || !TableCosts.looksLikeCost(cells.get(0)));
  }

  private CostTable pivot() {
    for (TableLabel label :
        List.of(START, TARGET, OPENING_COST, CONNECTION_COST, DEMAND, CAPACITY)) {
      choose(label, source.columns(label));
    }
    if (!columns.containsKey(CONNECTION_COST)) {
      choose(CONNECTION_COST, unlabelledCosts());
    }
    source.requireHeadings(column(TERMINAL));
    source.rows().forEach(this::add);
    if (openingCosts.isEmpty()) {
      throw refusal("no column has the opening costs. Add one, called \"opening cost\".");
    }
    List<String> unused =
        source.header().cells().keySet().stream()
            .filter(c -> !columns.containsValue(c) || c == column(DEMAND) || c == column(CAPACITY))
            .map(this::heading)
            .toList();
    if (!unused.isEmpty()) {
      source.warn(
          source.header().line(),
          "the costs were read from %s, and %s was left out."
              .formatted(quote(heading(column(CONNECTION_COST))), Messages.list(unused)));
    }
    TableMargins.warnOfCapacities(
        source,
        source.rows().stream().map(row -> cell(row, CAPACITY)).toList(),
        demands.values(),
        terminals.size());
    return new CostTable(
        source,
        Layout.CONNECTION_ROWS,
        false,
        column(TERMINAL),
        facilities,
        Optional.empty(),
        openingCosts,
        new ArrayList<>(terminals.values()));
  }

  private List<Integer> unlabelledCosts() {
    List<Integer> others =
        source.header().cells().keySet().stream()
            .filter(c -> !columns.containsValue(c) && !TableLabel.ROW_NUMBER.matches(heading(c)))
            .toList();
    List<Integer> measures = others.stream().filter(c -> heading(c).matches(MEASURES)).toList();
    if (others.size() != 1 && measures.size() != 1) {
      throw refusal(
          "this has a row for each connection, but no column is called \"cost\". Write that above the connection costs. If each row is a facility, give --from facility-rows.");
    }
    return others.size() == 1 ? others : measures;
  }

  private void choose(TableLabel label, List<Integer> found) {
    if (found.size() > 1) {
      throw refusal(
          "the columns %s mean the same. Keep one, and call the others something else."
              .formatted(Messages.list(found.stream().map(this::heading).toList())));
    }
    found.forEach(column -> columns.put(label, column));
  }

  private void add(SheetRow row) {
    SheetCell name = cell(row, TERMINAL);
    SheetCell facility = cell(row, FACILITY);
    SheetCell cost = cell(row, CONNECTION_COST);
    if (facility.isEmpty()) {
      if (TableLabel.SUM.matches(name.text())) {
        source.warn(row.line(), quote(name.text()) + " names no facility, so it was left out.");
        return;
      }
      throw source
          .place(facility)
          .error("this row names no facility. Enter one, or remove the row.");
    }
    requireOneSpelling(facility, facilitiesByLook);
    int key = keys.computeIfAbsent(facility.text(), unused -> keys.size());
    facilities.putIfAbsent(key, facility);
    boolean opens = OPENING_COST.matches(name.text());
    SheetCell opening = opens ? cost : cell(row, OPENING_COST);
    if (!isBlank(opening)) {
      openingCosts.merge(key, opening, (one, other) -> same(one, other, facility));
    }
    if (opens || (name.isEmpty() && isBlank(cost))) {
      return;
    }
    requireOneSpelling(name, terminalsByLook);
    Terminal before = terminals.get(name.text());
    Terminal terminal =
        before == null
            ? new GatheredTerminal(name, cell(row, START), cell(row, TARGET), new TreeMap<>())
            : new GatheredTerminal(
                before.name(),
                same(before.start(), cell(row, START), name),
                same(before.target(), cell(row, TARGET), name),
                before.costs());
    terminals.put(name.text(), terminal);
    if (!cell(row, DEMAND).isEmpty()) {
      demands.put(name.text(), cell(row, DEMAND));
    }
    SheetCell earlier = cost.isEmpty() ? null : terminal.costs().put(key, cost);
    if (earlier != null) {
      throw source
          .place(row.line())
          .error(
              "the connection from %s to %s is in line %s too. Keep one."
                  .formatted(quote(name.text()), quote(facility.text()), earlier.line()));
    }
  }

  /** A name stands on many rows here, and a slip in one would make it two. */
  private void requireOneSpelling(SheetCell name, Map<String, SheetCell> byLook) {
    String look = StringUtils.stripEnd(Messages.fold(name.text()), ".");
    SheetCell first = byLook.computeIfAbsent(look, unused -> name);
    if (!first.text().equals(name.text())) {
      throw source
          .place(name)
          .error(
              "%s looks like %s in line %s, but is written differently. Copy one over the other, or set them further apart."
                  .formatted(quote(name.text()), quote(first.text()), first.line()));
    }
  }

  private static boolean isBlank(SheetCell cell) {
    return cell.isEmpty() || TableCosts.isNoConnection(cell.text());
  }

  private SheetCell same(SheetCell one, SheetCell other, SheetCell owner) {
    if (one.isEmpty() || other.isEmpty() || plain(one).equals(plain(other))) {
      return one.isEmpty() ? other : one;
    }
    throw source
        .place(other)
        .error(
            "%s has %s here, but %s in line %s. Give it one value."
                .formatted(
                    quote(owner.text()), quote(other.text()), quote(one.text()), one.line()));
  }

  /** 20 and 20.00 are the same; 20.000 may be another number. */
  private static String plain(SheetCell cell) {
    return cell.text().replaceFirst("(?<=\\d)[.,]00?$", "");
  }

  private int column(TableLabel label) {
    return columns.getOrDefault(label, ABSENT);
  }

  private SheetCell cell(SheetRow row, TableLabel label) {
    return row.get(column(label));
  }

  private String heading(int column) {
    return source.header().text(column);
  }

  private InputException refusal(String complaint) {
    return source.place(source.header().line()).error(complaint);
  }
}
