package io.tollcheck.internal.mip.precedence;

import io.tollcheck.internal.mip.program.LinearExpr;
import java.util.function.IntFunction;

/**
 * The company that one turn finds at one facility, in terms of a program's variables.
 *
 * @param least the smallest that it can be
 * @param most the largest that it can be
 * @param threshold for a number above the least and up to the most, a new sum for {@link #atLeast}
 */
record OtherUsersExpr(int least, int most, IntFunction<LinearExpr> threshold) {
  static OtherUsersExpr fixed(int company) {
    return new OtherUsersExpr(company, company, unused -> new LinearExpr());
  }

  /** Returns a new sum that is 1 if the turn finds at least this company, and else 0. */
  LinearExpr atLeast(int company) {
    return company <= least || company > most
        ? LinearExpr.constant(company <= least ? 1 : 0)
        : threshold.apply(company);
  }

  LinearExpr atMost(int company) {
    return LinearExpr.constant(1).minus(atLeast(company + 1));
  }
}
