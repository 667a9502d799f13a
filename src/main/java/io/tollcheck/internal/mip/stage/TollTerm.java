package io.tollcheck.internal.mip.stage;

import io.tollcheck.game.Rational;

/**
 * One player's toll on one rival facility, beyond the floor. It falls with the number of other
 * users at the target, and rises with that at the rival.
 *
 * @param target the other users that the player can find at its target
 * @param rival those at the rival
 * @param handicap the connection cost of the target, less that of the rival, less the floor
 */
public record TollTerm(OtherUsersRange target, OtherUsersRange rival, Rational handicap) {
  Rational excess(int atTarget, int atRival) {
    return burden(atTarget).minus(rival.load().share(atRival)).max(Rational.ZERO);
  }

  /** Returns the share at the rival below which the player needs more than the floor. */
  public Rational burden(int atTarget) {
    return target.load().share(atTarget).plus(handicap);
  }

  /** Returns an excess that no order goes below. */
  Rational least() {
    return excess(target.most(), rival.least());
  }

  /** Returns an excess that no order goes above. */
  Rational most() {
    return excess(target.least(), rival.most());
  }
}
