package io.tollcheck.internal.combinatorial;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.RandomProblems;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The integers inside the special cases, against plain rationals. */
class SpecialCaseArithmeticTest {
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
