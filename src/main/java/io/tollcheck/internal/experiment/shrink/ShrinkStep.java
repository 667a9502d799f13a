package io.tollcheck.internal.experiment.shrink;

import io.tollcheck.game.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One way to simplify an instance at one place. */
@FunctionalInterface
interface ShrinkStep<P> {
  /** Returns the instances that this edit can lead to, boldest first, built as they are read. */
  Stream<P> outcomes();

  /** The items from {@code from} up to, but without, {@code to}. */
  record Span(int from, int to) {}

  /** Returns the halves of a list of this size, then its quarters, down to single items. */
  static List<Span> spans(int size) {
    List<Span> spans = new ArrayList<>();
    for (int length = size / 2; length >= 1; length /= 2) {
      for (int from = 0; from < size; from += length) {
        spans.add(new Span(from, Math.min(size, from + length)));
      }
    }
    return spans;
  }

  /** Returns integers to try in place of a number: 0, then ever closer to it, by bisection. */
  static Stream<Rational> plainer(Rational number) {
    BigInteger whole = number.abs().floor();
    Stream<BigInteger> below =
        Stream.iterate(whole, gap -> gap.signum() > 0, gap -> gap.shiftRight(1))
            .map(whole::subtract);
    return Stream.concat(below, Stream.of(whole, number.abs().ceil()))
        .map(size -> Rational.of(size).times(number.signum()))
        .filter(other -> !other.equals(number))
        .distinct();
  }

  /**
   * Returns changes for all numbers at once. The first, to coprime integers, keeps every comparison
   * between prices; the others round, which gets past numbers that can only fall together.
   */
  static Stream<UnaryOperator<Rational>> rescalings(List<Rational> numbers) {
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (Rational number : numbers) {
      top = top.gcd(number.numerator());
      bottom = bottom.divide(bottom.gcd(number.denominator())).multiply(number.denominator());
    }
    Rational unit = Rational.of(top.max(BigInteger.ONE), bottom);
    Stream<UnaryOperator<Rational>> rounded =
        Stream.of(Rational.of(1, 10), Rational.of(1, 2), Rational.of(2, 3), Rational.ONE)
            .map(factor -> number -> Rational.of(number.times(factor).floor()));
    return Stream.concat(Stream.of(number -> number.dividedBy(unit)), rounded);
  }
}
