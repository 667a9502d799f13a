package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.sheet.SheetCell;
import io.tollcheck.internal.format.sheet.Worksheet;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.problem.InputException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberInput;

/**
 * Reads the costs of one table, as a spreadsheet displays them in any country.
 *
 * <p>Most cells have one reading. {@code 1,234} and {@code 1.234} have two, a thousand times apart.
 * They follow the decimal mark that the table's other cells show. If those show none, the delimiter
 * may tell, and otherwise the cell is refused. Any reading but the plain one gets a warning.
 */
final class TableCosts {
  private static final String SPACERS = " '\u2019\u00A0\u2009\u202F";
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}.*|\\d\\d?[-. ]+\\p{L}{3}\\b.*|\\p{L}{3}[- ]\\d\\d?");

  private static final String DASHES = "[-\u2013\u2014\u2212]{1,3}";
  private static final Pattern NO_CONNECTION =
      Pattern.compile("(?i)\\+?(inf|infinity|\u221E)|n[./]?a\\.?|<na>|none|null|" + DASHES);
  private static final int LONGEST_ESTIMATE = 100;
  private static final int SHOWN_DIGITS = 15;

  /** A spreadsheet shows 15 digits, and stores up to 17. */
  private static final Pattern BINARY_NOISE =
      Pattern.compile("\\d*+\\.\\d*(0{9}|9{9})\\d{1,3}([eE].*)?");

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

  private final SourceTable table;
  private final Supplier<Stream<SheetCell>> cells;
  private final Set<String> warned = new HashSet<>();
  private @Nullable Set<Mark> shownMarks;
  private String currency = "";

  /** Reads any of the given cells, which share a decimal mark. */
  TableCosts(SourceTable table, Supplier<Stream<SheetCell>> cells) {
    this.table = table;
    this.cells = cells;
  }

  static boolean isNoConnection(String cell) {
    return !isPlain(cell) && NO_CONNECTION.matcher(cell).matches();
  }

  /** Tells quickly whether a cell is digits with at most a point that cannot separate thousands. */
  private static boolean isPlain(String cell) {
    int point = cell.indexOf('.');
    for (int i = 0; i < cell.length(); i++) {
      if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return false;
      }
    }
    return point < 0 ? !cell.isEmpty() : point > 0 && cell.length() - point != ".000".length();
  }

  static boolean looksLikeCost(String cell) {
    String bare = withoutCurrency(cell);
    return NumberParser.isNumber(bare)
        || Mark.POINT.plain(bare).or(() -> Mark.COMMA.plain(bare)).isPresent();
  }

  Rational openingCost(SheetCell cell) {
    return cost(cell, ".");
  }

  /** Reads a cell that is not empty, but may say that there is no connection. */
  Optional<Rational> connectionCost(SheetCell cell) {
    if (!isNoConnection(cell.text())) {
      return Optional.of(cost(cell, ", or leave the cell empty for no connection."));
    }
    // Accounting formats show 0 as a dash.
    if (cell.text().matches(DASHES) && warned.add(DASHES)) {
      table.warn(
          cell, quote(cell.text()) + " was read as no connection. If it stands for 0, write 0.");
    }
    return Optional.empty();
  }

  /** Returns about what a cell holds, if that is a number. It gives no error and no warning. */
  OptionalDouble estimate(SheetCell cell) {
    String bare = withoutCurrency(cell.text());
    if (bare.length() > LONGEST_ESTIMATE) {
      return OptionalDouble.empty();
    }
    if (isPlain(bare)) {
      return OptionalDouble.of(NumberInput.parseDouble(bare, true));
    }
    int slash = bare.indexOf('/');
    if (slash > 0 && NumberParser.isNumber(bare)) {
      return OptionalDouble.of(
          Double.parseDouble(bare.substring(0, slash))
              / Double.parseDouble(bare.substring(slash + 1)));
    }
    Optional<String> point = Mark.POINT.plain(bare);
    Optional<String> comma = cell.stored() ? point : Mark.COMMA.plain(bare);
    boolean byComma =
        point.isEmpty()
            || (comma.isPresent()
                && !comma.equals(point)
                && decimalMark(bare.contains(",") ? ',' : '.').equals(Optional.of(Mark.COMMA)));
    return (byComma ? comma : point).stream().mapToDouble(Double::parseDouble).findFirst();
  }

  private Rational cost(SheetCell cell, String otherRemedy) {
    String text = cell.text();
    SourceLocation place = table.place(cell);
    if (cell.stored()) {
      Rational cost = NumberParser.cost(text, place);
      if (text.length() > SHOWN_DIGITS
          && BINARY_NOISE.matcher(text).matches()
          && warned.add("noise")) {
        table.warn(
            cell,
            "the workbook stores %s, and that is what was read, here and in cells like it. To have the costs as they are shown, save the sheet as CSV."
                .formatted(quote(text)));
      }
      return cost;
    }
    String bare = withoutCurrency(text);
    if (bare.length() < text.length()) {
      requireOneCurrency(text, place);
    }
    if (isPlain(bare) || (bare.indexOf('.') < 0 && NumberParser.isNumber(bare))) {
      return NumberParser.cost(bare, place);
    }
    Optional<String> point = Mark.POINT.plain(bare);
    Optional<String> comma = Mark.COMMA.plain(bare);
    if (point.isPresent() && comma.isPresent() && !point.equals(comma)) {
      return NumberParser.cost(choose(cell, point.get(), comma.get()), place);
    }
    return NumberParser.cost(
        point.or(() -> comma).orElseThrow(() -> noNumber(cell, otherRemedy)), place);
  }

  private InputException noNumber(SheetCell cell, String otherRemedy) {
    String text = cell.text();
    if (text.equals(Worksheet.NO_RESULT)) {
      return table
          .place(cell)
          .error(
              "this formula has no stored result. Open the workbook in a spreadsheet and save it.");
    }
    String remedy =
        DATE.matcher(text).matches() || text.startsWith(Worksheet.DATE)
            ? "Has the spreadsheet made a date of it? Format the cells as text, and type it again."
            : "Write a number such as 2.5 or 5/2" + otherRemedy;
    return table.place(cell).error(quote(text) + " is not a number. " + remedy);
  }

  private String choose(SheetCell cell, String point, String comma) {
    String text = cell.text();
    char separator = text.indexOf(',') >= 0 ? ',' : '.';
    Mark mark =
        decimalMark(separator)
            .orElseThrow(
                () ->
                    table
                        .place(cell)
                        .error(
                            "%s is ambiguous: it is %s with a decimal point and %s with a decimal comma, and the other costs do not settle which. Remove the thousands separators, or add a 0 to the decimals."
                                .formatted(quote(text), point, comma)));
    String reading = mark == Mark.POINT ? point : comma;
    // Some spreadsheets delimit with commas in every country, so a round 2.500 stays doubtful.
    boolean usual = delimiter() == ',' && !withoutCurrency(text).endsWith("0");
    boolean plain = separator == mark.decimal && (shownMarks().contains(mark) || usual);
    if (!plain && warned.add(String.valueOf(separator))) {
      table.warn(
          cell,
          "%s and costs like it were read with \"%s\" as the %s, here as %s."
              .formatted(
                  quote(text),
                  separator,
                  separator == mark.decimal ? "decimal mark" : "thousands separator",
                  reading));
    }
    return reading;
  }

  private char delimiter() {
    return table.sheet().delimiter().orElse('\t');
  }

  private Optional<Mark> decimalMark(char separator) {
    Set<Mark> shown = shownMarks();
    if (!shown.isEmpty()) {
      return shown.size() == 1 ? shown.stream().findFirst() : Optional.empty();
    }
    // Spreadsheets delimit with commas where the decimal mark is a point, and else with semicolons.
    return switch (delimiter()) {
      case ',' -> Optional.of(Mark.POINT);
      case ';' -> separator == ',' ? Optional.of(Mark.COMMA) : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** Looks at all cells now, after which they need not be kept. */
  void learnDecimalMarks() {
    shownMarks();
  }

  /** Returns the decimal marks of the cells that have one reading. Takes one pass, at most once. */
  private Set<Mark> shownMarks() {
    if (shownMarks == null) {
      Set<Mark> marks = EnumSet.noneOf(Mark.class);
      cells
          .get()
          .filter(cell -> !cell.stored())
          .forEach(
              cell -> {
                String bare = withoutCurrency(cell.text());
                if (isPlain(bare)) {
                  if (bare.indexOf('.') >= 0) {
                    marks.add(Mark.POINT);
                  }
                  return;
                }
                boolean point = Mark.POINT.plain(bare).isPresent();
                if (point != Mark.COMMA.plain(bare).isPresent()) {
                  marks.add(point ? Mark.POINT : Mark.COMMA);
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
      return SheetCell.trim(cell.substring(1));
    }
    return cell.length() > 1 && isCurrency(cell.charAt(cell.length() - 1))
        ? SheetCell.trim(StringUtils.chop(cell))
        : cell;
  }

  private static boolean isCurrency(char c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }
}
