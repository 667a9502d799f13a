package io.tollcheck.internal.mip;

import io.tollcheck.internal.mip.program.Sum;
import java.util.function.IntFunction;

/**
 * The company that one turn finds at one facility, in terms of a program's variables.
 *
 * @param least the smallest that it can be
 * @param most the largest that it can be
 * @param threshold for a number above the least and up to the most, a new sum for {@link #atLeast}
 */
record Company(int least, int most, IntFunction<Sum> threshold) {
  static Company fixed(int company) {
    return new Company(company, company, unused -> new Sum());
  }

  /** Returns a new sum that is 1 if the turn finds at least this company, and else 0. */
  Sum atLeast(int company) {
    return company <= least || company > most
        ? Sum.constant(company <= least ? 1 : 0)
        : threshold.apply(company);
  }

  Sum atMost(int company) {
    return Sum.constant(1).minus(atLeast(company + 1));
  }
}
