package io.tollcheck.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
  @ParameterizedTest
  @CsvSource({"0.1,1/10", "7500.,7500", "3/-6,-1/2", "-4/-2,2", "2.5e3,2500", "0/-5,0"})
  void readsExactlyAndPrintsInLowestTerms(String text, String exact) {
    assertThat(Rational.parse(text)).hasToString(exact).isEqualTo(Rational.parse(exact));
  }

  @ParameterizedTest
  @CsvSource({
    "4,4",
    "3/2,3/2 (1.5)",
    "-1/3,-1/3 (-0.333333)",
    "2999999999999999999/1000000000000000000,3.000000",
    "1e-30,1E-30"
  })
  void showsAPersonTheFractionOnlyWhileItIsShort(String text, String shown) {
    assertThat(Rational.parse(text).display()).isEqualTo(shown);
  }

  @Test
  void refusesWhatIsNoNumber() {
    for (String text : List.of("1/0", "NaN", "", "1/2/3")) {
      assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(NumberFormatException.class);
    }
  }

  @Property(seed = "1")
  void comparesAndRoundsLikeIntegerArithmetic(
      @ForAll int a,
      @ForAll @IntRange(min = 1) int b,
      @ForAll int c,
      @ForAll @IntRange(min = 1) int d) {
    Rational left = Rational.of(-(long) a, -b);
    assertThat(Integer.signum(left.compareTo(Rational.of(c, d))))
        .isEqualTo(Long.signum(Long.compare((long) a * d, (long) c * b)));
    assertThat(left).isEqualTo(Rational.of(a, b)).hasSameHashCodeAs(Rational.of(a, b));
    assertThat(left.floor()).isEqualTo(BigInteger.valueOf(Math.floorDiv(a, b)));
    assertThat(left.ceil()).isEqualTo(BigInteger.valueOf(-Math.floorDiv(-(long) a, (long) b)));
  }

  @Test
  void sumsATelescopingSeries() {
    List<Rational> terms =
        LongStream.rangeClosed(1, 999).mapToObj(k -> Rational.of(1, k * (k + 1))).toList();
    assertThat(Rational.sum(terms)).isEqualTo(Rational.of(999, 1000));
    assertThat(Rational.sum(List.of())).isEqualTo(Rational.ZERO);
  }

  @Test
  void becomesTheNearestDoubleAtAnySize() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      int most = trial % 2 == 0 ? 70 : 1300;
      BigInteger top = new BigInteger(random.nextInt(most), random).negate();
      BigInteger bottom = new BigInteger(random.nextInt(most), random).add(BigInteger.ONE);
      assertThat(Rational.of(top, bottom).toDouble())
          .isEqualTo(BigFraction.of(top, bottom).doubleValue());
    }
  }

  @ParameterizedTest
  @CsvSource({"0", "4.9e-324", "2.225073858507201e-308", "1", "1.0000000000000002", "1e300"})
  void halfwayBetweenTwoDoublesGoesToTheEvenOne(double low) {
    double high = Math.nextUp(low);
    Rational half = Rational.of(new BigDecimal(low).add(new BigDecimal(high))).dividedBy(2);
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(400));
    assertThat(half.toDouble()).isEqualTo(Double.doubleToLongBits(low) % 2 == 0 ? low : high);
    assertThat(half.minus(tiny).toDouble()).isEqualTo(low);
    assertThat(half.plus(tiny).toDouble()).isEqualTo(high);
  }
}
