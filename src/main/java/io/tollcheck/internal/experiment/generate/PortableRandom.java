package io.tollcheck.internal.experiment.generate;

import io.tollcheck.game.Rational;
import java.util.Random;

/**
 * Random choices that are the same on every machine. They rest on {@link Random#nextInt(int)}
 * alone, whose algorithm the Java specification fixes.
 */
final class PortableRandom {
  private final Random random;

  /** Starts a sequence that depends on every key: neighbouring keys give unrelated sequences. */
  PortableRandom(long... keys) {
    long state = 0;
    for (long key : keys) {
      state = mix(mix(state) + key);
    }
    random = new Random(state);
  }

  /** One step of SplitMix64, a bijection. */
  private static long mix(long state) {
    long bits = state + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Returns a number from {@code least} to {@code most}, both included. */
  int between(int least, int most) {
    return least + below(most - least + 1);
  }

  /** Returns true once in so many times. */
  boolean oneIn(int times) {
    return below(times) == 0;
  }

  /** Returns a cost from 0 to {@code most}; one in six is counted in halves, thirds or quarters. */
  Rational cost(int most) {
    int denominator = oneIn(6) ? between(2, 4) : 1;
    return Rational.of(between(0, most * denominator), denominator);
  }
}
