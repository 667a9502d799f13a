package io.tollcheck.internal.combinatorial.matching;

import java.math.BigInteger;

/**
 * A row of non-negative integers of one fixed width, each of which may be infinite. They lie in one
 * array, so a dynamic program adds and compares them exactly without allocating.
 */
final class WideIntegers {
  private static final int LIMB_BITS = 62;
  private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;
  private static final long INFINITE = Long.MAX_VALUE;

  /** Limbs of each integer, most significant first. */
  private final long[] limbs;

  private final int width;

  /** Creates {@code count} infinite integers, with room for values and sums of this many bits. */
  WideIntegers(int count, long bits) {
    width = Math.toIntExact(width(bits));
    limbs = new long[Math.multiplyExact(count, width)];
    for (int index = 0; index < count; index++) {
      setInfinite(index);
    }
  }

  /** Returns the number of longs in each integer. */
  static long width(long bits) {
    return bits / LIMB_BITS + 1;
  }

  boolean isInfinite(int index) {
    return limbs[index * width] == INFINITE;
  }

  void setInfinite(int index) {
    limbs[index * width] = INFINITE;
  }

  void set(int index, BigInteger value) {
    for (int limb = 0; limb < width; limb++) {
      limbs[index * width + limb] =
          value.shiftRight((width - 1 - limb) * LIMB_BITS).longValue() & LIMB_MASK;
    }
  }

  /** Sets an integer to the sum of another one of this row and one of a second row, both finite. */
  void setSum(int index, int first, WideIntegers row, int second) {
    long carry = 0;
    for (int limb = width - 1; limb >= 0; limb--) {
      long sum = limbs[first * width + limb] + row.limbs[second * width + limb] + carry;
      limbs[index * width + limb] = sum & LIMB_MASK;
      carry = sum >>> LIMB_BITS;
    }
  }

  /** Copies one integer over another if it is smaller, and tells whether it was. */
  boolean lower(int index, int candidate) {
    for (int limb = 0; limb < width; limb++) {
      int sign = Long.compare(limbs[candidate * width + limb], limbs[index * width + limb]);
      if (sign < 0) {
        System.arraycopy(limbs, candidate * width, limbs, index * width, width);
        return true;
      }
      if (sign > 0) {
        break;
      }
    }
    return false;
  }
}
