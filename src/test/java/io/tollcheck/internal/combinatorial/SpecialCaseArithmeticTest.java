package io.tollcheck.internal.combinatorial;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.matching.WideIntegers;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.RandomProblems;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The integers inside the special cases, against plain rationals and {@link BigInteger}. */
class SpecialCaseArithmeticTest {
  private static boolean isBelow(WideIntegers row, int index, BigInteger value) {
    row.set(0, value);
    return row.lower(0, index);
  }

  @Test
  void wideIntegersAddAndCompareExactly() {
    Random random = new Random(1);
    for (int bits = 2; bits < 260; bits++) {
      BigInteger a = new BigInteger(bits - 1, random);
      BigInteger b = BigInteger.ONE.shiftLeft(bits - 1).subtract(BigInteger.ONE);
      WideIntegers row = new WideIntegers(3, bits);
      WideIntegers other = new WideIntegers(2, bits);
      row.set(1, a);
      other.set(1, b);
      assertThat(row.isInfinite(2)).isTrue();
      row.setSum(2, 1, other, 1);
      assertThat(row.isInfinite(2)).isFalse();
      assertThat(isBelow(row, 2, a.add(b))).isFalse();
      assertThat(isBelow(row, 2, a.add(b).add(BigInteger.ONE))).isTrue();
    }
  }

  @Test
  void theCommonDenominatorIsTheLeast() {
    Stream<Rational> numbers = Stream.of(Rational.of(1, 4), Rational.of(5, 6), Rational.of(1, 9));
    assertThat(CommonDenominator.of(numbers).scale(Rational.ONE)).isEqualTo(36);
  }

  @Test
  void everyPriceScalesToAnIntegerOfTheEstimatedSize() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      Game game = RandomProblems.tolls(random, 40, 2).game();
      CommonDenominator denominator = CommonDenominator.ofPrices(game);
      Rational unit = Rational.of(denominator.scale(Rational.ONE));
      long bits = CommonDenominator.priceBits(game);
      for (int t = 0; t < game.terminalCount(); t++) {
        Rational price = game.price(t, game.connections(t)[0], t + 1);
        assertThat(Rational.of(denominator.scale(price))).isEqualTo(price.times(unit));
        assertThat(bits).isGreaterThanOrEqualTo(denominator.scale(price).bitLength());
      }
    }
  }

  @Test
  void theFloorsAreWhatHoldsTheTargetInPlace() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      TollProblem problem = RandomProblems.tolls(random, 6, 3).withGoal(Goal.STABLE);
      TollProblem arrived =
          new TollProblem("", problem.game(), problem.target(), problem.target(), Goal.REACH);
      assertThat(new Pricing(problem).floorTotal())
          .isEqualTo(new Pricing(arrived).scheme(Orders.plausible(arrived)).total());
    }
    assertThat(new Pricing(Cases.tolls("swap", Goal.REACH)).floorTotal()).isEqualTo(Rational.ZERO);
  }
}
