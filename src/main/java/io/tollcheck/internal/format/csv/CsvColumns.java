package io.tollcheck.internal.format.csv;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.csv.CsvNames.Label;
import io.tollcheck.internal.format.csv.CsvRows.Cells;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * What each column of a table is: a labelled one, a facility, or remarks. A column holds remarks if
 * nothing in it is a cost or a facility's name, so leaving it out cannot change the game.
 */
final class CsvColumns {
  private static final Pattern ROW_NUMBERS =
      Pattern.compile("(?i)#|id|index|nr\\.?|no\\.|number|unnamed: \\d++");

  private final CsvTable table;
  private final Map<Label, Integer> labelled = new EnumMap<>(Label.class);
  private final TreeMap<Integer, String> facilities = new TreeMap<>();
  private final Map<String, Optional<String>> facilitiesByLook = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  CsvColumns(CsvTable table, Cells openingCosts) {
    this.table = table;
    Cells header = table.header();
    for (int column = 0; column < header.all().size(); column++) {
      if (!header.get(column).isEmpty()) {
        add(column, header.get(column), table.place(header, column));
      }
    }
    dropRemarks(openingCosts);
    facilities.headMap(table.nameColumn()).forEach(this::warnOfRowNumbers);
    if (facilities.isEmpty()) {
      throw table
          .place(header)
          .error("no column holds a facility's costs. Add one for each, with its opening cost.");
    }
  }

  /** A column that numbers the rows has a cell in each, and so passes for a facility. */
  private void warnOfRowNumbers(int column, String name) {
    if (ROW_NUMBERS.matcher(name).matches()) {
      warnings.add(
          "%s: %s was read as a facility. If it numbers the rows, remove it."
              .formatted(table.where(table.header(), column), quote(name)));
    }
  }

  private void add(int column, String heading, SourceLocation place) {
    CsvNames.refuseTotal(heading, "column", place);
    Optional<Label> label = CsvNames.label(heading).filter(word -> word != Label.OPENING_COST);
    if (label.isEmpty()) {
      String name = CsvNames.fromCell(heading);
      facilities.put(column, name);
      facilitiesByLook.merge(
          Messages.fold(name), Optional.of(name), (one, other) -> Optional.empty());
      InputLimits.require(facilities.size(), InputLimits.FACILITIES, "facilities", place);
    } else if (labelled.put(label.get(), column) != null) {
      throw place.error(
          "the column %s appears twice. Keep one, or write a facility of that name as '%s."
              .formatted(quote(heading), Messages.printable(heading)));
    }
  }

  private void dropRemarks(Cells openingCosts) {
    Set<Integer> remarks = new TreeSet<>(facilities.keySet());
    remarks.removeIf(column -> isMeantAsCost(openingCosts.get(column)));
    if (remarks.isEmpty()) {
      return;
    }
    table.forEachRow(
        row -> {
          for (int column = 0; column < row.all().size(); column++) {
            if (remarks.contains(column) && mayMatter(row.get(column))) {
              remarks.remove(column);
            }
          }
        });
    if (!remarks.isEmpty()) {
      List<String> headings = remarks.stream().map(table.header()::get).toList();
      warnings.add(
          "%s, line %s: no cost stands under %s, so that was left out as remarks."
              .formatted(
                  table.position().source().name(),
                  table.header().line(),
                  Messages.list(headings)));
      facilities.keySet().removeAll(remarks);
    }
  }

  /** A column of "12 km" or of "#REF!" is a facility whose costs are all faulty. */
  private static boolean isMeantAsCost(String cell) {
    return cell.startsWith("#") || cell.chars().anyMatch(Character::isDigit);
  }

  private boolean mayMatter(String cell) {
    return !cell.isEmpty()
        && (CsvCosts.looksLikeCost(cell)
            || facilitiesByLook.containsKey(Messages.fold(CsvNames.fromCell(cell))));
  }

  /** Returns the facilities' names by column, from left to right. */
  Map<Integer, String> facilities() {
    return facilities;
  }

  Optional<Integer> labelled(Label label) {
    return Optional.ofNullable(labelled.get(label));
  }

  /** A start or target may differ from its heading in case or spacing, if only one heading fits. */
  String facilityMeant(String cell) {
    String name = CsvNames.fromCell(cell);
    return facilitiesByLook.getOrDefault(Messages.fold(name), Optional.empty()).orElse(name);
  }

  /** Tells whether a row ends before the last column that is read. */
  boolean isShort(Cells row) {
    int size = row.all().size();
    return size <= facilities.lastKey() || labelled.values().stream().anyMatch(c -> size <= c);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
