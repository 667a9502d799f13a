package io.tollcheck.internal.notation;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4         | 3/2        | 4, 3/2 (1.5)",
        "1/2500000 | 9/10000000 | 0.0000004, 0.0000009",
        "1/2500000 | 1/2        | 1/2500000 (0.0000004), 1/2 (0.5)",
        "1/3       | 1000001/3001 | 0.333333, 333.222592",
        "1         | 1.000000001 | 1, 1.000000001",
        "25        | 1e-50      | 2.5E+1, 1E-50",
        "0         | -1e-50     | 0, -1E-50"
      })
  void aLineHasOneNotation(String first, String second, String line) {
    assertThat(Notation.line("%s, %s", Rational.parse(first), Rational.parse(second)))
        .isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 3/2 -1/3          | 4 3/2 -1/3",
        "4 3/2 1000001/3001  | 4.000000 1.500000 ≈333.222592",
        "4 12345678.25       | 4.00 12345678.25",
        "1/3 1/30000000      | ≈0.3333333333 ≈0.0000000333",
        "0 1/3 2e40          | 0.00000E+0 ≈3.33333E-1 2.00000E+40"
      })
  void aColumnHasOneNotationAndMarksWhatIsRounded(String numbers, String cells) {
    List<Rational> column = Stream.of(numbers.split(" ")).map(Rational::parse).toList();
    assertThat(column).map(Notation.column(column)).containsExactly(cells.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "3/2, 3/2",
    "2.99999999999999999999, ≈3.000000",
    "2e40, 2E+40",
    "20000000000000000000000000000000000000001, ≈2.00000E+40"
  })
  void aRoundedCellIsMarked(String text, String cell) {
    Rational number = Rational.parse(text);
    assertThat(Notation.ofCells(List.of(number)).cell(number)).isEqualTo(cell);
  }
}
