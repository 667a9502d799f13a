package io.tollcheck.internal.combinatorial.exhaustive;

import java.math.BigInteger;

/**
 * What a {@link SubsetTable} adds up: the cost of a player's turn, which is not negative and
 * depends only on the set of those who have played. The object keeps one such set, which is empty
 * at first.
 */
public interface TurnCosts {
  int playerCount();

  /** Returns the length of the largest exact total. */
  int bits();

  /** Returns how far a sum of {@link #leadingCost}s, one a player, can be from the truth. */
  long error();

  void play(int player);

  void undo(int player);

  /** Returns the leading bits of what a player that has not played would pay now. */
  long leadingCost(int player);

  /** Returns what a player that has not played would pay now. */
  BigInteger exactCost(int player);
}
