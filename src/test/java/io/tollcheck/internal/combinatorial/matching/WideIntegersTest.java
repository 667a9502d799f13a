package io.tollcheck.internal.combinatorial.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideIntegersTest {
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
}
