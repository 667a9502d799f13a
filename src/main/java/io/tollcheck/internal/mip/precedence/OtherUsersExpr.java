package io.tollcheck.internal.mip.precedence;

import io.tollcheck.internal.mip.program.LinearExpr;
import java.util.function.IntFunction;

/**
 * The number of other users that one turn finds at one facility, in terms of a program's variables.
 *
 * @param least the smallest that it can be
 * @param most the largest that it can be
 * @param threshold for a number above the least and up to the most, a new sum for {@link #atLeast}
 */
record OtherUsersExpr(int least, int most, IntFunction<LinearExpr> threshold) {
  static OtherUsersExpr fixed(int otherUsers) {
    return new OtherUsersExpr(otherUsers, otherUsers, unused -> new LinearExpr());
  }

  /** Returns a new sum that is 1 if the turn finds at least so many other users, and else 0. */
  LinearExpr atLeast(int otherUsers) {
    return otherUsers <= least || otherUsers > most
        ? LinearExpr.constant(otherUsers <= least ? 1 : 0)
        : threshold.apply(otherUsers);
  }

  LinearExpr atMost(int otherUsers) {
    return LinearExpr.constant(1).minus(atLeast(otherUsers + 1));
  }
}
