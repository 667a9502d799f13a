package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.table.TableLabel.CAPACITY;
import static io.tollcheck.internal.format.table.TableLabel.DEMAND;
import static io.tollcheck.internal.format.table.TableLabel.OTHER_FIGURE;
import static io.tollcheck.internal.format.table.TableLabel.ROW_NUMBER;
import static io.tollcheck.internal.format.table.TableLabel.SUM;
import static io.tollcheck.internal.format.text.Messages.printable;
import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.instance.GameDraft;
import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.table.CostTable.GatheredTerminal;
import io.tollcheck.internal.format.table.CostTable.Layout;
import io.tollcheck.internal.format.table.CostTable.Terminal;
import io.tollcheck.internal.format.table.SumSearch.Fit;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes out of a table, each with a warning, the rows and columns that are no part of the game:
 * capacities, demands, numbering, remarks and sums. What has a start or a target, or is one, stays.
 */
final class TableMargins {
  /** Words that are names on their own, but no names if the other is there too. */
  private static final Map<String, String> PAIRS =
      Map.of("lon", "lat", "long", "lat", "min", "max", "max", "min");

  private static final int OPENING_ROW = -1;

  private final CostTable table;
  private final SourceTable source;
  private final Set<String> chosen;
  private final List<SheetCell> capacities = new ArrayList<>();
  private final List<SheetCell> demands = new ArrayList<>();

  private TableMargins(CostTable table) {
    this.table = table;
    source = table.source();
    Set<String> seen = new HashSet<>();
    chosen =
        table.terminals().stream()
            .flatMap(Terminal::choices)
            .filter(cell -> seen.add(cell.text()))
            .map(table::look)
            .collect(Collectors.toSet());
  }

  static void remove(CostTable table) {
    TableMargins margins = new TableMargins(table);
    margins.removeLabelledColumns();
    margins.removeLabelledRows();
    margins.removeRemarks();
    margins.removeSums();
    margins.warnOfFigures();
    warnOfCapacities(table.source(), margins.capacities, margins.demands, table.terminals().size());
  }

  /** Without demands, each terminal counts as 1. */
  static void warnOfCapacities(
      SourceTable source, List<SheetCell> capacities, Collection<SheetCell> demands, int count) {
    TableCosts numbers =
        new TableCosts(source, () -> Stream.concat(capacities.stream(), demands.stream()));
    double demand =
        demands.isEmpty()
            ? count
            : demands.stream().flatMapToDouble(c -> numbers.estimate(c).stream()).sum();
    if (capacities.stream()
        .flatMapToDouble(cell -> numbers.estimate(cell).stream())
        .anyMatch(capacity -> capacity > 0 && capacity < demand)) {
      source.warn(GameDraft.NO_CAPACITIES);
    }
  }

  static String remarks(List<String> headings) {
    return "no cost stands under %s, so that was left out as remarks."
        .formatted(Messages.list(headings));
  }

  private void removeLabelledColumns() {
    Set<String> looks = table.facilitiesByLook().keySet();
    Set<Integer> removed = new HashSet<>();
    Set<Integer> ofDemands = new HashSet<>();
    table
        .facilities()
        .forEach(
            (key, name) -> {
              if (!chosen.contains(table.look(name)) && isNoFacility(key, name, looks)) {
                removed.add(key);
                if (DEMAND.matches(name.text())) {
                  ofDemands.add(key);
                }
                leaveOut(name, false, "holds no costs of the game");
              }
            });
    for (Terminal terminal : table.terminals()) {
      if (!ofDemands.isEmpty()
          && !SUM.matches(terminal.name().text())
          && !CAPACITY.matches(terminal.name().text())) {
        terminal.costs().entrySet().stream()
            .filter(entry -> ofDemands.contains(entry.getKey()))
            .forEach(entry -> demands.add(entry.getValue()));
      }
    }
    table.removeFacilities(removed);
  }

  private boolean isNoFacility(int key, SheetCell name, Set<String> looks) {
    SheetCell opening = table.openingCosts().get(key);
    String cost = opening != null && TableCosts.looksLikeCost(opening.text()) ? opening.text() : "";
    boolean figure = isFigure(name, looks);
    if (table.layout() == Layout.EXPORT && !cost.isEmpty() && !TableLabel.isReserved(name.text())) {
      if (figure && cost.equals("0")) {
        source.warn(
            name,
            "%s was read as a facility, as it has an opening cost. If it is none, empty that cell."
                .formatted(quote(name.text())));
      }
      return false;
    }
    boolean numbering = ROW_NUMBER.matches(name.text());
    boolean inFront = table.layout() == Layout.TERMINAL_ROWS && key < table.nameColumn();
    if (figure
        || (cost.isEmpty() && (numbering || TableLabel.TERMINAL.matches(name.text())))
        || (numbering && name.text().startsWith("Unnamed"))
        || ((numbering || (inFront && name.text().matches("X|\\.\\.\\.1"))) && countsRows(key))) {
      return true;
    }
    if (inFront && (numbering || (key == 0 && table.terminals().size() > 2 && countsRows(key)))) {
      source.warn(
          name, quote(name.text()) + " was read as a facility. If it numbers the rows, remove it.");
    }
    return false;
  }

  /** Tells whether a column holds 0 or 1 and all whole numbers after it, in any order. */
  private boolean countsRows(int key) {
    Set<String> cells = new HashSet<>();
    for (Map<Integer, SheetCell> row :
        Stream.concat(
                Stream.of(table.openingCosts()), table.terminals().stream().map(Terminal::costs))
            .toList()) {
      if (!row.containsKey(key) || !cells.add(row.get(key).text())) {
        return false;
      }
    }
    int first = cells.contains("0") ? 0 : 1;
    return IntStream.range(first, first + cells.size()).allMatch(i -> cells.contains("" + i));
  }

  private boolean isFigure(SheetCell name, Set<String> looks) {
    TableLabel label = TableLabel.of(name.text());
    if (label != TableLabel.PAIRED_FIGURE) {
      return label == CAPACITY || label == DEMAND || label == OTHER_FIGURE;
    }
    String word = Messages.fold(name.text());
    return (PAIRS.containsKey(word) && looks.contains(PAIRS.get(word)))
        || (word.equals("lat") && Stream.of("lon", "long", "lng").anyMatch(looks::contains));
  }

  private void removeLabelledRows() {
    Set<String> looks =
        table.terminals().stream()
            .map(Terminal::name)
            .filter(name -> !TableLabel.NONE.matches(name.text()))
            .map(table::look)
            .collect(Collectors.toSet());
    List<Terminal> kept = new ArrayList<>();
    for (Terminal terminal : table.terminals()) {
      SheetCell name = terminal.name();
      TableLabel label = TableLabel.of(name.text());
      boolean placed = terminal.choices().findAny().isPresent();
      boolean reserved = TableLabel.isReserved(name.text());
      if (label == TableLabel.OPENING_COST && (reserved || !placed)) {
        throw table
            .place(name)
            .error(
                "this is a second %s of opening costs. Keep one. If %s is a name, write it as '%s."
                    .formatted(table.part(true), quote(name.text()), printable(name.text())));
      }
      if (placed && reserved && (label == SUM || label == OTHER_FIGURE)) {
        throw noSum(name, true);
      }
      if (placed || !isFigure(name, looks)) {
        kept.add(terminal);
        continue;
      }
      leaveOut(name, true, "holds no costs of the game");
      terminal.costs().entrySet().stream()
          .filter(
              entry -> label == CAPACITY && !isCalledSum(table.facilities().get(entry.getKey())))
          .forEach(entry -> capacities.add(entry.getValue()));
    }
    table.terminals().clear();
    table.terminals().addAll(kept);
  }

  /**
   * A column holds remarks if nothing in it is a cost or a facility, so the game does not change.
   */
  private void removeRemarks() {
    Set<Integer> remarks = new TreeSet<>(table.facilities().keySet());
    // A column of "12 km" or of "#REF!" is a facility whose costs are all faulty.
    table
        .openingCosts()
        .forEach(
            (key, cell) -> {
              if (cell.text().startsWith("#") || cell.text().chars().anyMatch(Character::isDigit)) {
                remarks.remove(key);
              }
            });
    Set<String> looks = table.facilitiesByLook().keySet();
    for (Terminal terminal : remarks.isEmpty() ? List.<Terminal>of() : table.terminals()) {
      terminal
          .costs()
          .forEach(
              (key, cell) -> {
                if (remarks.contains(key)
                    && (TableCosts.looksLikeCost(cell.text())
                        || looks.contains(table.look(cell)))) {
                  remarks.remove(key);
                }
              });
    }
    if (!remarks.isEmpty()) {
      List<SheetCell> names = remarks.stream().map(table.facilities()::get).toList();
      source.warn(names.get(0).line(), remarks(names.stream().map(SheetCell::text).toList()));
      table.removeFacilities(remarks);
    }
  }

  private void warnOfFigures() {
    if (table.layout() != Layout.EXPORT) {
      warnOfFigures(
          table.terminals().stream()
              .filter(t -> t.choices().findAny().isEmpty())
              .map(Terminal::name),
          table.terminals().size(),
          true);
      warnOfFigures(
          table.facilities().values().stream().filter(name -> !chosen.contains(table.look(name))),
          table.facilities().size(),
          false);
    }
  }

  /** "Demand 2024" is hardly a name, unless most of the others are like it. */
  private void warnOfFigures(Stream<SheetCell> names, int all, boolean terminal) {
    List<SheetCell> odd = names.filter(name -> TableLabel.mentionsFigure(name.text())).toList();
    if (!odd.isEmpty() && 2 * odd.size() <= all) {
      source.warn(
          odd.get(0).line(),
          "%s was read as a %s. If it is none, remove it."
              .formatted(
                  Messages.list(odd.stream().map(SheetCell::text).toList()), role(terminal)));
    }
  }

  private boolean isCalledSum(@Nullable SheetCell name) {
    return name != null && SUM.matches(name.text());
  }

  private void removeSums() {
    List<Terminal> terminals = table.terminals();
    Set<Integer> sumRows = new HashSet<>();
    Set<Integer> sumColumns = new HashSet<>(table.facilities().keySet());
    sumColumns.removeIf(key -> !isCalledSum(table.facilities().get(key)));
    for (int t = 0; t < terminals.size(); t++) {
      if (isCalledSum(terminals.get(t).name())) {
        sumRows.add(t);
      }
    }
    boolean placed = terminals.stream().allMatch(t -> t.choices().findAny().isPresent());
    Set<Integer> rows = placed ? Set.of() : sums(true, sumRows, sumColumns);
    sumRows.addAll(rows);
    table.removeFacilities(sums(false, sumColumns, sumRows));
    List<Terminal> kept =
        IntStream.range(0, terminals.size())
            .filter(t -> !rows.contains(t))
            .mapToObj(terminals::get)
            .toList();
    terminals.clear();
    terminals.addAll(kept);
  }

  /** Returns the rows or the columns to leave out. Sums that run across them do not count. */
  private Set<Integer> sums(boolean ofRows, Set<Integer> named, Set<Integer> across) {
    TableCosts costs = new TableCosts(source, table::costCells);
    SumSearch search = new SumSearch(named);
    for (boolean adding : new boolean[] {true, false}) {
      for (int t = OPENING_ROW; t < table.terminals().size(); t++) {
        var row = t == OPENING_ROW ? table.openingCosts() : table.terminals().get(t).costs();
        for (Map.Entry<Integer, SheetCell> entry : row.entrySet()) {
          int line = ofRows ? t : entry.getKey();
          int position = ofRows ? entry.getKey() : t;
          if (!adding && ofRows && (line == OPENING_ROW || !search.isOpen(line))) {
            break;
          }
          boolean counts = !across.contains(position) && (adding || search.isOpen(line));
          double value = counts ? costs.estimate(entry.getValue()).orElse(-1) : -1;
          if (value < 0) {
            continue;
          }
          if (!adding) {
            search.compare(line, position, value);
          } else if (line == OPENING_ROW) {
            search.addOptional(position, value);
          } else {
            search.add(line, position, value);
          }
        }
      }
    }
    Set<Integer> sums = new HashSet<>();
    Collection<Integer> lines =
        ofRows
            ? IntStream.range(0, table.terminals().size()).boxed().toList()
            : List.copyOf(table.facilities().keySet());
    for (int line : lines) {
      if (ofRows ? isSumRow(line, search.fit(line)) : isSumColumn(line, search.fit(line))) {
        sums.add(line);
      }
    }
    return sums;
  }

  private boolean isSumRow(int t, Fit fit) {
    Terminal terminal = table.terminals().get(t);
    if (terminal.choices().findAny().isPresent()) {
      return false;
    }
    if (fit != Fit.NONE && terminal.name().text().startsWith("'")) {
      table
          .terminals()
          .set(
              t,
              new GatheredTerminal(
                  unmarked(terminal.name()),
                  terminal.start(),
                  terminal.target(),
                  terminal.costs()));
      return false;
    }
    return isSum(terminal.name(), true, fit);
  }

  private boolean isSumColumn(int key, Fit fit) {
    SheetCell name = Objects.requireNonNull(table.facilities().get(key));
    boolean reserved = SUM.matchesReserved(name.text());
    boolean opens = table.openingCosts().containsKey(key);
    if (chosen.contains(table.look(name)) && !reserved) {
      return false;
    }
    if (table.layout() == Layout.EXPORT && opens && !reserved) {
      if (fit == Fit.CERTAIN) {
        source.warn(
            name,
            quote(name.text())
                + " is the sum of the others, but was read as a facility, as it has an opening cost. If it is none, empty that cell.");
      }
      return false;
    }
    if (fit != Fit.NONE && name.text().startsWith("'")) {
      table.facilities().put(key, unmarked(name));
      return false;
    }
    return isSum(name, false, fit == Fit.POSSIBLE && !opens ? Fit.CERTAIN : fit);
  }

  /** Before a name that is no label, the apostrophe has only said that this is no sum. */
  private SheetCell unmarked(SheetCell name) {
    return table.name(name).equals(name.text()) ? name.withText(name.text().substring(1)) : name;
  }

  private boolean isSum(SheetCell name, boolean terminal, Fit fit) {
    if (fit == Fit.CERTAIN) {
      leaveOut(
          name, terminal, isCalledSum(name) ? "sums up the others" : "is the sum of the others");
      return true;
    }
    if (SUM.matchesReserved(name.text())) {
      throw noSum(name, terminal);
    }
    if (fit == Fit.POSSIBLE || isCalledSum(name)) {
      source.warn(
          name,
          "%s may be a %s of sums, but was read as a %s. Remove it if it is none, and otherwise write it as '%s."
              .formatted(
                  quote(name.text()),
                  table.part(terminal),
                  role(terminal),
                  printable(name.text())));
    }
    return false;
  }

  private InputException noSum(SheetCell name, boolean terminal) {
    return (terminal ? table.place(name) : source.place(name))
        .error(
            "%s looks like a %s of sums. Remove it; if that is a name, write it as '%s."
                .formatted(quote(name.text()), table.part(terminal), printable(name.text())));
  }

  private void leaveOut(SheetCell name, boolean terminal, String reason) {
    source.warn(
        name.line(),
        "%s %s, so it was left out. If it is a %s, put ' before its name."
            .formatted(quote(name.text()), reason, role(terminal)));
  }

  private static String role(boolean terminal) {
    return terminal ? "terminal" : "facility";
  }
}
