package io.tollcheck.internal.mip.export;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearProgram;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How exported files spell numbers and the names of rows. */
final class ExportNotation {
  /** A variable that is always 1, as readers disagree about a constant in the objective. */
  static final String ONE = "one";

  /** The row that fixes {@link #ONE}. It also keeps a file from having no row at all. */
  static final String ONE_ROW = "constant";

  static final String OBJECTIVE = "total";

  /** Enough to name any double. */
  private static final MathContext DIGITS = new MathContext(17);

  private static final int PLAIN_EXPONENT = 20;

  private ExportNotation() {}

  static String number(Rational number) {
    BigDecimal decimal =
        new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()), DIGITS)
            .stripTrailingZeros();
    return Math.abs(decimal.scale()) <= PLAIN_EXPONENT
        ? decimal.toPlainString()
        : decimal.toString();
  }

  /**
   * Throws {@link LimitExceededException} if a reader would take one of the numbers for infinity or
   * for 0.
   */
  static void requireDoubles(LinearProgram program) {
    Stream<Rational> inRows =
        program.rows().stream()
            .flatMap(
                row ->
                    Stream.concat(
                        Stream.of(row.bound()),
                        IntStream.range(0, row.size()).mapToObj(row::factor)));
    Stream<Rational> ofVariables =
        IntStream.range(0, program.variables().size())
            .boxed()
            .flatMap(v -> Stream.of(program.cost(v), program.variables().get(v).upper()));
    Stream.concat(Stream.of(program.constant()), Stream.concat(inRows, ofVariables))
        .forEach(ExportNotation::toDouble);
  }

  /**
   * Returns the nearest double; throws {@link LimitExceededException} if there is none of that
   * magnitude.
   */
  static double toDouble(Rational number) {
    double value = number.toDouble();
    if (Double.isInfinite(value) || (number.signum() != 0 && Math.abs(value) < Double.MIN_NORMAL)) {
      throw new LimitExceededException(
          "it holds the number " + number(number) + ", which is outside the range of doubles");
    }
    return value;
  }

  /** Numbers the rows within each family. */
  static List<String> rowNames(LinearProgram program) {
    Map<String, Integer> counts = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (LinearConstraint row : program.rows()) {
      names.add(row.family() + "_" + counts.merge(row.family(), 1, Integer::sum));
    }
    return names;
  }
}
