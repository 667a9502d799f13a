package io.tollcheck.internal.combinatorial.search.model;

import io.tollcheck.game.Rational;
import java.util.List;

/**
 * A terminal as the search sees it. A <em>seat</em> is a way to use a facility: as a member, who
 * pays c / load, or as a joiner, who pays c / (load + 1). The player's turn costs the sum over its
 * rivals of max(0, share of its own seat + gap - share of the rival's seat).
 *
 * @param terminal its index in the game
 * @param leaves the facility whose load its turn lowers, or {@link #NOWHERE}
 * @param enters the facility whose load its turn raises, or {@link #NOWHERE}
 * @param seat its seat at its target
 * @param rivals the connections that may need a toll
 */
public record Player(int terminal, int leaves, int enters, int seat, List<Rival> rivals) {
  /** Stands for every facility whose load does not matter. Its seats have the share 0. */
  public static final int NOWHERE = 0;

  /** A connection that may undercut the target. */
  public record Rival(int seat, Rational gap) {}

  public static int seat(int facility, boolean joins) {
    return 2 * facility + (joins ? 1 : 0);
  }

  public static int facility(int seat) {
    return seat >> 1;
  }

  /** Returns 1 for a joiner's seat and 0 for a member's. */
  public static int joins(int seat) {
    return seat & 1;
  }

  /** Tells whether its turn changes no load that matters. */
  public boolean isIdle() {
    return leaves == NOWHERE && enters == NOWHERE;
  }
}
