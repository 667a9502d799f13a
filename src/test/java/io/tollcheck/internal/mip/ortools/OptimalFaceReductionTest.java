package io.tollcheck.internal.mip.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearExpr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A point is a number whose bits are the variables. */
class OptimalFaceReductionTest {
  private static final int VARIABLES = 7;
  private static final int ROWS = 3;

  private final Random random = new Random(1);

  private static BigInteger total(IntFunction<BigInteger> weights, int point) {
    return IntStream.range(0, VARIABLES)
        .filter(v -> (point >> v & 1) == 1)
        .mapToObj(weights)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static int side(LinearConstraint row, int point) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < row.size(); i++) {
      sum = sum.plus(row.factor(i).times(point >> row.variable(i) & 1));
    }
    return sum.compareTo(row.bound());
  }

  private LinearConstraint rowThrough(int point) {
    LinearExpr sum = new LinearExpr();
    int bound = 0;
    for (int v = 0; v < VARIABLES; v++) {
      int factor = random.nextInt(4) - 1;
      sum.plus(factor, v);
      bound += factor * (point >> v & 1);
    }
    return new LinearConstraint(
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
      List<LinearConstraint> rows = new ArrayList<>();
      List<BigInteger> multipliers = new ArrayList<>();
      for (int r = 0; r < ROWS; r++) {
        LinearConstraint row = rowThrough(known);
        BigInteger y = small(80);
        for (int i = 0; i < row.size(); i++) {
          weights[row.variable(i)] =
              weights[row.variable(i)].add(y.multiply(row.factor(i).numerator()));
        }
        rows.add(row);
        multipliers.add(y.add(small(0)));
      }
      BigInteger cost = total(v -> weights[v], known);
      OptimalFaceReduction reduction = new OptimalFaceReduction(weights, cost);
      gains += reduction.narrow(rows, multipliers) ? 1 : 0;
      reduction.narrow(rows, List.of(small(0), small(0), small(random.nextInt(50))));
      tight += reduction.tightRows().length;
      fixed += reduction.lower(0) == reduction.upper(0) ? 1 : 0;
      IntStream.range(0, 1 << VARIABLES)
          .filter(point -> rows.stream().allMatch(row -> row.sense().allows(side(row, point))))
          .filter(point -> total(v -> weights[v], point).compareTo(cost) <= 0)
          .forEach(point -> assertOnFace(point, total(v -> weights[v], point), reduction, rows));
    }
    assertThat(List.of(gains, tight, fixed)).allMatch(count -> count > 20);
  }

  private static void assertOnFace(
      int point, BigInteger cost, OptimalFaceReduction reduction, List<LinearConstraint> rows) {
    assertThat(reduction.bound()).isLessThanOrEqualTo(cost);
    assertThat(reduction.constant().add(total(reduction::weight, point))).isEqualTo(cost);
    for (int v = 0; v < VARIABLES; v++) {
      assertThat(point >> v & 1).isBetween(reduction.lower(v), reduction.upper(v));
    }
    for (int r : reduction.tightRows()) {
      assertThat(side(rows.get(r), point)).isZero();
    }
  }
}
