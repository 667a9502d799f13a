package io.tollcheck.internal.format.csv;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.csv.CsvRows.Cells;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.problem.InputException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads the costs of one table, as a spreadsheet displays them in any country.
 *
 * <p>Most cells have one reading. {@code 1,234} and {@code 1.234} have two, a thousand times apart.
 * They follow the decimal mark that the table's other cells show. If those show none, the delimiter
 * may tell, and otherwise the cell is refused. Any reading but the plain one gets a warning.
 */
final class CsvCosts {
  private static final String SPACERS = " '\u2019\u00A0\u2009\u202F";
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}.*|\\d\\d?[-. ]+\\p{L}{3}\\b.*|\\p{L}{3}[- ]\\d\\d?");

  private enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final String separators;
    private final Pattern form;

    Mark(char decimal, char thousands) {
      this.decimal = decimal;
      separators = thousands + SPACERS;
      String grouped =
          "[1-9]\\d{0,2}(?:%s\\d{3})++|[1-9]\\d{0,2}(?:[%s]\\d{3})++"
              .formatted("\\" + thousands, SPACERS);
      String indian = decimal == '.' ? "|[1-9]\\d?(?:,\\d\\d(?=,))++,\\d{3}" : "";
      form =
          Pattern.compile(
              "[+-]?(?:(?:%s%s)(?:\\%s\\d*+)?|\\d*+(?:\\%s\\d*+)?(?:[eE][+-]?\\d++)?)"
                  .formatted(grouped, indian, decimal, decimal));
    }

    /** Returns a cell in plain notation, if it is a number with this decimal mark. */
    Optional<String> plain(String cell) {
      return form.matcher(cell).matches()
          ? Optional.of(StringUtils.replaceChars(cell, separators, "").replace(decimal, '.'))
              .filter(NumberParser::isDecimal)
          : Optional.empty();
    }
  }

  private final CsvTable table;
  private final List<Integer> columns;
  private final Map<Character, String> warnings = new LinkedHashMap<>();
  private @Nullable Set<Mark> shownMarks;
  private String currency = "";

  /** Reads the cells of the given columns. */
  CsvCosts(CsvTable table, List<Integer> columns) {
    this.table = table;
    this.columns = columns;
  }

  static boolean looksLikeCost(String cell) {
    String bare = withoutCurrency(cell);
    return NumberParser.isNumber(bare)
        || Mark.POINT.plain(bare).or(() -> Mark.COMMA.plain(bare)).isPresent();
  }

  /** Reads a cell that is not empty. */
  Rational cost(Cells row, int column) {
    String cell = row.get(column);
    SourceLocation place = table.place(row, column);
    String bare = withoutCurrency(cell);
    if (bare.length() < cell.length()) {
      requireOneCurrency(cell, place);
    }
    if (bare.indexOf('.') < 0 && NumberParser.isNumber(bare)) {
      return NumberParser.cost(bare, place);
    }
    Optional<String> point = Mark.POINT.plain(bare);
    Optional<String> comma = Mark.COMMA.plain(bare);
    if (point.isPresent() && comma.isPresent() && !point.equals(comma)) {
      return NumberParser.cost(choose(row, column, point.get(), comma.get()), place);
    }
    return NumberParser.cost(point.or(() -> comma).orElseThrow(() -> noNumber(row, column)), place);
  }

  private InputException noNumber(Cells row, int column) {
    String cell = row.get(column);
    String remedy =
        DATE.matcher(cell).matches()
            ? "Has the spreadsheet made a date of it? Format the cells as text, and type it again."
            : "Write a number such as 2.5 or 5/2"
                + (table.holdsOpeningCosts(row)
                    ? "."
                    : ", or leave the cell empty for no connection.");
    return table.place(row, column).error(quote(cell) + " is not a number. " + remedy);
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  private String choose(Cells row, int column, String point, String comma) {
    String cell = row.get(column);
    char separator = cell.indexOf(',') >= 0 ? ',' : '.';
    Mark mark =
        decimalMark(separator)
            .orElseThrow(
                () ->
                    table
                        .place(row, column)
                        .error(
                            "%s is ambiguous: it is %s with a decimal point and %s with a decimal comma, and the other costs do not settle which. Remove the thousands separators, or add a 0 to the decimals."
                                .formatted(quote(cell), point, comma)));
    String reading = mark == Mark.POINT ? point : comma;
    // Some spreadsheets delimit with commas in every country, so a round 2.500 stays doubtful.
    boolean usual = table.position().delimiter() == ',' && !withoutCurrency(cell).endsWith("0");
    boolean plain = separator == mark.decimal && (shownMarks().contains(mark) || usual);
    if (!plain) {
      warnings.computeIfAbsent(
          separator,
          unused ->
              "%s: %s and costs like it were read with \"%s\" as the %s, here as %s."
                  .formatted(
                      table.where(row, column),
                      quote(cell),
                      separator,
                      separator == mark.decimal ? "decimal mark" : "thousands separator",
                      reading));
    }
    return reading;
  }

  private Optional<Mark> decimalMark(char separator) {
    Set<Mark> shown = shownMarks();
    if (!shown.isEmpty()) {
      return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
    }
    // Spreadsheets delimit with commas where the decimal mark is a point, and else with semicolons.
    return switch (table.position().delimiter()) {
      case ',' -> Optional.of(Mark.POINT);
      case ';' -> separator == ',' ? Optional.of(Mark.COMMA) : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** Returns the decimal marks of the cells that have one reading. Takes one pass, at most once. */
  private Set<Mark> shownMarks() {
    if (shownMarks == null) {
      Set<Mark> marks = EnumSet.noneOf(Mark.class);
      table.forEachRow(
          row -> {
            for (int i = 0; i < columns.size() && columns.get(i) < row.all().size(); i++) {
              String bare = withoutCurrency(row.get(columns.get(i)));
              boolean point = Mark.POINT.plain(bare).isPresent();
              if (point != Mark.COMMA.plain(bare).isPresent()) {
                marks.add(point ? Mark.POINT : Mark.COMMA);
              }
            }
          });
      shownMarks = marks;
    }
    return shownMarks;
  }

  private void requireOneCurrency(String cell, SourceLocation place) {
    String symbol = isCurrency(cell.charAt(0)) ? cell.substring(0, 1) : StringUtils.right(cell, 1);
    if (!currency.isEmpty() && !currency.equals(symbol)) {
      throw place.error(
          "%s is in %s, but earlier costs are in %s. Use one currency."
              .formatted(quote(cell), symbol, currency));
    }
    currency = symbol;
  }

  private static String withoutCurrency(String cell) {
    if (cell.length() > 1 && isCurrency(cell.charAt(0))) {
      return CsvNames.trim(cell.substring(1));
    }
    return cell.length() > 1 && isCurrency(cell.charAt(cell.length() - 1))
        ? CsvNames.trim(StringUtils.chop(cell))
        : cell;
  }

  private static boolean isCurrency(char c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }
}
