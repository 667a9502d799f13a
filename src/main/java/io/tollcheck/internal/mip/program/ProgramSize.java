package io.tollcheck.internal.mip.program;

import io.tollcheck.result.Limits;
import java.util.Locale;
import java.util.Optional;

/**
 * How large a program is, or would be. Doubles, as the count for a hopeless one overflows a long.
 *
 * @param variables the number of variables
 * @param rows the number of rows
 * @param terms the number of terms in all rows together
 */
public record ProgramSize(double variables, double rows, double terms) {
  public static final ProgramSize NONE = new ProgramSize(0, 0, 0);

  // Heap and native memory together, for one search thread.
  private static final double BYTES_PER_VARIABLE = 3000;
  private static final double BYTES_PER_ROW = 1500;
  private static final double BYTES_PER_TERM = 400;

  public ProgramSize plus(ProgramSize other) {
    return new ProgramSize(variables + other.variables, rows + other.rows, terms + other.terms);
  }

  /** Estimates the memory for building the program and solving it on one thread. */
  public double bytes() {
    return variables * BYTES_PER_VARIABLE + rows * BYTES_PER_ROW + terms * BYTES_PER_TERM;
  }

  /** Says why a program of this size does not fit in memory, or nothing if it does. */
  public Optional<String> refusal(Limits limits) {
    if (bytes() <= limits.memoryBytes()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "its program would have about %,.0f variables and %,.0f rows, which need about %,.0f MB"
                + " of memory, and the limit is %,d MB",
            variables,
            rows,
            Math.ceil(bytes() / (1 << 20)),
            limits.memoryBytes() >> 20));
  }
}
