package io.tollcheck.internal.format;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.SourceText;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Work is measured in allocated bytes, which do not depend on how busy the machine is. */
class InputLimitsTest {
  private static final long FEW_BYTES = 32 << 20;

  private static long allocated(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static void assertRefusedCheaply(String text, String place, String message) {
    assertThat(allocated(() -> assertRefused(text, place, message))).isLessThan(FEW_BYTES);
  }

  private static String costing(String cost) {
    return "1 1\n1 " + cost + "\n1 1\n";
  }

  @Test
  void numbersAtTheLimitsAreReadExactly() {
    BigInteger power = BigInteger.TEN.pow(InputLimits.EXPONENT);
    assertThat(Reading.game(costing("1e1000")).game().openingCost(0)).isEqualTo(Rational.of(power));
    assertThat(Reading.game(costing("1e-1000")).game().openingCost(0))
        .isEqualTo(Rational.of(BigInteger.ONE, power));
    String longest = "9".repeat(InputLimits.DIGITS);
    assertThat(Reading.game(costing("1/" + longest)).game().openingCost(0))
        .hasToString("1/" + longest);
  }

  @Test
  void numbersPastTheLimitsAreRefusedBeforeAnyArithmetic() {
    for (String cost :
        new String[] {"1e1001", "1e999999999", "1e-999999999", "1e" + "9".repeat(30)}) {
      assertRefusedCheaply(costing(cost), "in, line 2", "beyond the limit of 1,000");
    }
    String tooLong = "9".repeat(InputLimits.DIGITS + 1);
    for (String cost : new String[] {tooLong, "1/" + tooLong, "0." + tooLong}) {
      assertRefusedCheaply(costing(cost), "in, line 2", "more than the limit of 10,000. Round it.");
    }
    assertRefusedCheaply(
        "{\"facilities\": [{\"name\": \"f\", \"openingCost\": 1e999999999}], \"terminals\": []}",
        "in, line 1, at $.facilities[0].openingCost",
        "beyond the limit");
    assertRefusedCheaply(
        "terminal;f\nopening cost;1" + ".000".repeat(30_000) + "\n",
        "in, line 2, column \"f\"",
        "90,001 digits");
  }

  @Test
  void aFalseHeaderCostsNoMemory() {
    assertRefusedCheaply(
        "2 2000000000\n", "in, line 1", "2,000,000,000 terminals are more than the limit");
    assertRefusedCheaply(
        "FILE: x\n2000000000 2 0\n", "in, line 2", "2,000,000,000 facilities are more");
    assertRefusedCheaply("1000000 5000000\n", "in, line 1", "connections are more than the limit");
    assertRefusedCheaply("10 5000000\n1 1\n", "in, line 1", "Is the file cut off?");
  }

  @Test
  void deepNestingIsRefused() {
    for (String text :
        new String[] {
          "[".repeat(100_000), "{\"a\":".repeat(100_000), "{\"a\":" + "[".repeat(100_000)
        }) {
      assertRefusedCheaply(text, "in, line 1", "nested deeper than the limit of 64");
    }
  }

  @Test
  void aFileAboveTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(InputLimits.BYTES + 1L);
    }
    Runnable refusal =
        () ->
            assertRefused(
                () -> SourceText.of(file), file.toString(), "bytes are more than the limit");
    assertThat(allocated(refusal)).isLessThan(FEW_BYTES);
  }

  private static String each(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(separator));
  }

  /** Games with n terminals; where there are n facilities too, each terminal has one connection. */
  static Stream<IntFunction<String>> growingFiles() {
    return Stream.of(
        n -> "2 " + n + "\n1 1 1 1\n" + each(n, "1 #.5 2", "\n"),
        n -> "terminal;f;g\n" + each(n, "t#;1,250;#", "\n") + "\nopening cost;1;1\n",
        n ->
            "terminal,"
                + each(n, "f#", ",")
                + "\nopening cost,"
                + each(n, "1", ",")
                + "\n"
                + each(n, "t#,1\n", ""),
        n ->
            "{\"facilities\": [%s], \"terminals\": [%s]}"
                .formatted(
                    each(n, "{\"name\": \"f#\", \"openingCost\": 1}", ",\n"),
                    each(n, "{\"name\": \"t#\", \"connectionCosts\": {\"f#\": 1}}", ",\n")));
  }

  @ParameterizedTest
  @MethodSource("growingFiles")
  void tenTimesTheTerminalsTakeAboutTenTimesTheMemory(IntFunction<String> file) {
    String small = file.apply(1_000);
    String large = file.apply(10_000);
    assertThat(Reading.game(small).game().terminalCount()).isEqualTo(1_000);
    assertThat(allocated(() -> Reading.game(large)))
        .isLessThan(20 * allocated(() -> Reading.game(small)));
  }
}
