package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.table.TableLabel.FACILITY;
import static io.tollcheck.internal.format.table.TableLabel.OPENING_COST;
import static io.tollcheck.internal.format.table.TableLabel.TERMINAL;

import io.tollcheck.internal.format.sheet.Sheet;
import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.sheet.SheetRow;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds a table's header among title rows, and with it the delimiter. A header has a label, or it
 * names the columns of a row of opening costs. A title may have a label too, but hardly as many
 * cells as the header.
 */
final class HeaderSearch {
  /** What speaks for a row, from weak to strong. */
  enum Evidence {
    TERMINAL_LABEL,
    OPENING_COST_COLUMN,
    OPENING_COST_ROW,
    /** The word "terminal" itself, with opening costs below it. */
    BOTH
  }

  /** A row that may be the header; its size counts a blank corner too. */
  record Header(Sheet sheet, SheetRow row, Evidence evidence, int size) {
    boolean hasOpeningCosts() {
      return evidence != Evidence.TERMINAL_LABEL;
    }
  }

  private static final Comparator<Header> LIKELIER =
      Comparator.<Header, Boolean>comparing(header -> header.evidence == Evidence.BOTH)
          .thenComparingInt(Header::size)
          .thenComparing(Header::evidence)
          .thenComparingLong(header -> -header.row.line());

  private final Sheet sheet;
  private final List<SheetRow> outline;
  private final List<Header> candidates = new ArrayList<>();

  private HeaderSearch(Sheet sheet) {
    this.sheet = sheet;
    outline = Stream.concat(sheet.head().stream(), sheet.tail().stream()).toList();
  }

  /** Returns the likeliest header under any of the readings of a file. */
  static Optional<Header> find(List<Sheet> readings) {
    return readings.stream()
        .flatMap(sheet -> usual(sheet).stream())
        .min(Comparator.comparingLong(header -> header.row.line()))
        .or(() -> readings.stream().flatMap(s -> new HeaderSearch(s).candidates()).max(LIKELIER));
  }

  /** The layout of an export: "terminal", and "opening cost" right below it. */
  private static Optional<Header> usual(Sheet sheet) {
    for (SheetRow row : sheet.head()) {
      Optional<Integer> column = column(row, TERMINAL::matchesReserved);
      try {
        if (column.isPresent()
            && row.cells().size() > 1
            && sheet
                .below(row)
                .limit(1)
                .anyMatch(next -> OPENING_COST.matchesReserved(next.text(column.get())))) {
          return Optional.of(new Header(sheet, row, Evidence.BOTH, row.cells().size()));
        }
      } catch (InputException expected) {
        // Under a wrong guess the quotes need not pair up, which is no error yet.
      }
    }
    return Optional.empty();
  }

  /** Returns the first column whose cell passes a test. */
  static Optional<Integer> column(SheetRow row, Predicate<String> test) {
    return row.cells().keySet().stream().filter(column -> test.test(row.text(column))).findFirst();
  }

  private Stream<Header> candidates() {
    sheet.head().forEach(this::tryTerminalLabel);
    for (SheetRow row : outline) {
      column(row, OPENING_COST::matches).ifPresent(column -> tryOpeningLabel(row, column));
    }
    return candidates.stream();
  }

  private void tryTerminalLabel(SheetRow row) {
    if (row.cells().size() > 1 && column(row, TERMINAL::matches).isPresent()) {
      Evidence evidence =
          column(row, TERMINAL::matchesReserved)
              .filter(column -> hasOpeningCosts(row, column))
              .map(column -> Evidence.BOTH)
              .orElse(Evidence.TERMINAL_LABEL);
      candidates.add(new Header(sheet, row, evidence, row.cells().size()));
    }
  }

  private boolean hasOpeningCosts(SheetRow header, int column) {
    return outline.stream()
        .anyMatch(row -> row.line() > header.line() && OPENING_COST.matches(row.text(column)));
  }

  /** The label either begins a row of costs below some header, or heads a column itself. */
  private void tryOpeningLabel(SheetRow row, int label) {
    List<Integer> costs =
        row.cells().values().stream()
            .filter(cell -> TableCosts.looksLikeCost(cell.text()))
            .map(SheetCell::column)
            .toList();
    List<Integer> right = costs.stream().filter(column -> column > label).toList();
    Optional<SheetRow> above =
        costs.isEmpty()
            ? Optional.empty()
            : headerAbove(row, label, right.isEmpty() ? costs : right);
    int filled = row.cells().size();
    if (above.isPresent()) {
      int size = above.get().cells().size() + (above.get().get(label).isEmpty() ? 1 : 0);
      candidates.add(new Header(sheet, above.get(), Evidence.OPENING_COST_ROW, size));
    } else if (row.line() <= sheet.head().get(sheet.head().size() - 1).line()
        && filled > 1
        && (costs.size() < filled - 1
            ? label > 0 || filled > 2
            : label > 0 && (right.equals(costs) || (right.isEmpty() && row.get(0).isEmpty())))) {
      int size = filled + (row.get(0).isEmpty() ? 1 : 0);
      candidates.add(new Header(sheet, row, Evidence.OPENING_COST_COLUMN, size));
    }
  }

  /**
   * Words beside a blank or labelled corner are surely headings. Failing that the topmost row that
   * could be the header is taken: if that is wrong, the true one gives an error and no row is lost.
   */
  private Optional<SheetRow> headerAbove(SheetRow opening, int label, List<Integer> columns) {
    SheetRow header = null;
    for (SheetRow row : sheet.head()) {
      if (row.line() >= opening.line()) {
        break;
      }
      if (columns.stream().allMatch(row.cells()::containsKey)
          && columns.stream().map(row::text).distinct().count() == columns.size()) {
        String corner = row.text(label);
        boolean marked =
            corner.isEmpty()
                || TERMINAL.matches(corner)
                || FACILITY.matches(corner)
                || corner.equals("index");
        boolean words = columns.stream().map(row::text).noneMatch(TableCosts::looksLikeCost);
        if ((marked && words) || (header == null && (marked || words))) {
          header = row;
        }
      }
    }
    SheetRow first = sheet.head().get(0);
    return Optional.ofNullable(header)
        .or(
            () ->
                Optional.of(first)
                    .filter(
                        row -> row.line() == 1 && SourceTable.lacksCorner(sheet, row, opening)));
  }
}
