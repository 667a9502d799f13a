package io.tollcheck.internal.mip.stage;

import io.tollcheck.game.Rational;

/**
 * One player's toll on one rival facility, beyond the floor. It falls with the company at the
 * target and rises with the company at the rival.
 *
 * @param target the player's view of its target
 * @param rival its view of the rival
 * @param handicap the connection cost of the target, less that of the rival, less the floor
 */
public record TollTerm(OtherUsersRange target, OtherUsersRange rival, Rational handicap) {
  Rational excess(int atTarget, int atRival) {
    return burden(atTarget).minus(rival.traffic().share(atRival)).max(Rational.ZERO);
  }

  /** Returns the share at the rival below which the player needs more than the floor. */
  public Rational burden(int atTarget) {
    return target.traffic().share(atTarget).plus(handicap);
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
