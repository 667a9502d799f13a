package io.tollcheck.internal.mip.program;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Row.Sense;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A point is a number whose bits are the variables. */
class FaceTest {
  private static final int VARIABLES = 7;
  private static final int ROWS = 3;

  private final Random random = new Random(1);

  private static BigInteger total(IntFunction<BigInteger> weights, int point) {
    return IntStream.range(0, VARIABLES)
        .filter(v -> (point >> v & 1) == 1)
        .mapToObj(weights)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static int side(Row row, int point) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < row.size(); i++) {
      sum = sum.plus(row.factor(i).times(point >> row.variable(i) & 1));
    }
    return sum.compareTo(row.bound());
  }

  private Row rowThrough(int point) {
    Sum sum = new Sum();
    int bound = 0;
    for (int v = 0; v < VARIABLES; v++) {
      int factor = random.nextInt(4) - 1;
      sum.plus(factor, v);
      bound += factor * (point >> v & 1);
    }
    return new Row(
        "any", sum, List.of(Sense.values()).get(random.nextInt(3)), Rational.of(bound), false);
  }

  private BigInteger small(int shift) {
    return BigInteger.valueOf(random.nextInt(7) - 3).shiftLeft(shift);
  }

  @Test
  void whateverTheMultipliersEverySolutionNoDearerStaysAndKeepsItsCost() {
    int gains = 0;
    int tight = 0;
    int fixed = 0;
    for (int trial = 0; trial < 1500; trial++) {
      int known = random.nextInt(1 << VARIABLES);
      BigInteger[] weights = new BigInteger[VARIABLES];
      Arrays.setAll(weights, v -> small(random.nextInt(5) == 0 ? 40 : 0));
      List<Row> rows = new ArrayList<>();
      List<BigInteger> multipliers = new ArrayList<>();
      for (int r = 0; r < ROWS; r++) {
        Row row = rowThrough(known);
        BigInteger y = small(80);
        for (int i = 0; i < row.size(); i++) {
          weights[row.variable(i)] =
              weights[row.variable(i)].add(y.multiply(row.factor(i).numerator()));
        }
        rows.add(row);
        multipliers.add(y.add(small(0)));
      }
      BigInteger cost = total(v -> weights[v], known);
      Face face = new Face(weights, cost);
      gains += face.narrow(rows, multipliers) ? 1 : 0;
      face.narrow(rows, List.of(small(0), small(0), small(random.nextInt(50))));
      tight += face.tightRows().length;
      fixed += face.lower(0) == face.upper(0) ? 1 : 0;
      IntStream.range(0, 1 << VARIABLES)
          .filter(point -> rows.stream().allMatch(row -> row.sense().allows(side(row, point))))
          .filter(point -> total(v -> weights[v], point).compareTo(cost) <= 0)
          .forEach(point -> assertOnFace(point, total(v -> weights[v], point), face, rows));
    }
    assertThat(List.of(gains, tight, fixed)).allMatch(count -> count > 20);
  }

  private static void assertOnFace(int point, BigInteger cost, Face face, List<Row> rows) {
    assertThat(face.bound()).isLessThanOrEqualTo(cost);
    assertThat(face.constant().add(total(face::weight, point))).isEqualTo(cost);
    for (int v = 0; v < VARIABLES; v++) {
      assertThat(point >> v & 1).isBetween(face.lower(v), face.upper(v));
    }
    for (int r : face.tightRows()) {
      assertThat(side(rows.get(r), point)).isZero();
    }
  }
}
