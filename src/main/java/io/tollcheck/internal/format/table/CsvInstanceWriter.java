package io.tollcheck.internal.format.table;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.lang3.StringUtils;

/** Writes the cost table that {@link TableReader} reads. */
public final class CsvInstanceWriter {
  static final List<String> HEADINGS = List.of("terminal", "start", "target");
  static final String OPENING_COST = "opening cost";

  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final BigInteger SHORT_DECIMALS = BigInteger.TEN.pow(30);

  private CsvInstanceWriter() {}

  public static String write(TollProblem problem) {
    Game game = problem.game();
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(text, FORMAT)) {
      printer.printRecord(row(game, HEADINGS, f -> name(game.facilityName(f))));
      printer.printRecord(
          row(game, List.of(OPENING_COST, notice(game), ""), f -> number(game.openingCost(f))));
      for (int t = 0; t < game.terminalCount(); t++) {
        printer.printRecord(terminal(problem, t));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String notice(Game game) {
    Stream<String> names =
        Stream.concat(
            IntStream.range(0, game.facilityCount()).mapToObj(game::facilityName),
            IntStream.range(0, game.terminalCount()).mapToObj(game::terminalName));
    return names.anyMatch(TableNames::needsNotice) ? TableNames.GUARDED : "";
  }

  private static List<String> terminal(TollProblem problem, int t) {
    Game game = problem.game();
    return row(
        game,
        List.of(
            name(game.terminalName(t)),
            name(game.facilityName(problem.start().facilityOf(t))),
            name(game.facilityName(problem.target().facilityOf(t)))),
        f -> game.connects(t, f) ? number(game.connectionCost(t, f)) : "");
  }

  private static List<String> row(
      Game game, List<String> first, IntFunction<String> cellOfFacility) {
    List<String> cells = new ArrayList<>(first);
    for (int f = 0; f < game.facilityCount(); f++) {
      cells.add(cellOfFacility.apply(f));
    }
    return cells;
  }

  private static String name(String name) {
    if (StringUtils.containsAny(name, '\r', '\0')) {
      throw new InputException(
          "the name %s holds a character that a table cannot keep. Rename it, or export to JSON."
              .formatted(Messages.quote(name)));
    }
    return TableNames.toCell(name);
  }

  /** Prefers an exact decimal, since a spreadsheet takes 1/2 for a date. */
  private static String number(Rational number) {
    boolean decimal =
        SHORT_DECIMALS.mod(number.denominator()).signum() == 0
            && number.numerator().bitLength() < InputLimits.DIGITS;
    return decimal
        ? new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()))
            .toPlainString()
        : number.toString();
  }
}
