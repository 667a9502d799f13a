package io.tollcheck.internal.combinatorial;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A denominator over which many rationals are integers, so that sums need no gcd. */
public final class CommonDenominator {
  private final BigInteger denominator;
  private final Map<BigInteger, BigInteger> factors = new HashMap<>();

  private CommonDenominator(BigInteger denominator) {
    this.denominator = denominator;
  }

  /** Returns the least common denominator of some numbers. */
  public static CommonDenominator of(Stream<Rational> numbers) {
    return new CommonDenominator(
        numbers
            .map(Rational::denominator)
            .distinct()
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(b.gcd(a.mod(b))))));
  }

  /** Returns a denominator of every price of a game, and so of every toll. */
  public static CommonDenominator ofPrices(Game game) {
    return ofPrices(game, allLoads(game));
  }

  /** Returns a denominator of the prices at these loads only. */
  public static CommonDenominator ofPrices(Game game, BitSet loads) {
    return new CommonDenominator(of(costs(game)).denominator.multiply(lcm(loads)));
  }

  /** Bounds the bits of any scaled price of a game, without computing the lcm of the loads. */
  public static long priceBits(Game game) {
    return priceBits(game, allLoads(game));
  }

  /** Bounds the bits of the scaled prices at these loads only. */
  public static long priceBits(Game game, BitSet loads) {
    // The lcm divides the loads' product, and also lcm(1..n) < 3^n (Hanson, 1972).
    int n = game.terminalCount();
    long lcmBits =
        Math.min(n * 8L / 5, (long) loads.cardinality() * BigInteger.valueOf(n).bitLength());
    return of(costs(game)).denominator.bitLength()
        + costs(game).mapToInt(cost -> cost.ceil().bitLength()).max().orElse(0)
        + lcmBits
        + 2;
  }

  private static BitSet allLoads(Game game) {
    BitSet loads = new BitSet();
    loads.set(1, game.terminalCount() + 1);
    return loads;
  }

  private static Stream<Rational> costs(Game game) {
    return Stream.concat(
        IntStream.range(0, game.facilityCount()).mapToObj(game::openingCost),
        IntStream.range(0, game.terminalCount())
            .boxed()
            .flatMap(
                t -> IntStream.of(game.connections(t)).mapToObj(f -> game.connectionCost(t, f))));
  }

  /** Returns the product of the largest power of each prime that divides one of the numbers. */
  private static BigInteger lcm(BitSet numbers) {
    int n = numbers.length() - 1;
    BigInteger lcm = BigInteger.ONE;
    BitSet composite = new BitSet();
    for (int prime = 2; prime <= n; prime = composite.nextClearBit(prime + 1)) {
      for (long multiple = (long) prime * prime; multiple <= n; multiple += prime) {
        composite.set((int) multiple);
      }
      long power = 1;
      while (holdsMultiple(numbers, power * prime)) {
        power *= prime;
      }
      lcm = power == 1 ? lcm : lcm.multiply(BigInteger.valueOf(power));
    }
    return lcm;
  }

  private static boolean holdsMultiple(BitSet numbers, long divisor) {
    for (long multiple = divisor; multiple < numbers.length(); multiple += divisor) {
      if (numbers.get((int) multiple)) {
        return true;
      }
    }
    return false;
  }

  /** Scales small numbers to integers; throws {@link ArithmeticException} beyond a {@code long}. */
  public static long[] scaleToLongs(List<Rational> numbers) {
    return numbers.stream()
        .map(of(numbers.stream())::scale)
        .mapToLong(BigInteger::longValueExact)
        .toArray();
  }

  /** Returns a number's numerator over this denominator, which must be one of its own. */
  public BigInteger scale(Rational number) {
    BigInteger factor = factors.computeIfAbsent(number.denominator(), denominator::divide);
    return number.numerator().multiply(factor);
  }
}
