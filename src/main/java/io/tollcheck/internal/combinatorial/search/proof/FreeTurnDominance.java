package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.internal.combinatorial.search.model.ExactCosts;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.Player;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Cuts plateaus of ties: a turn that is as cheap as it will ever be, and hurts nobody, need not
 * wait.
 *
 * <p>Given the set that has played, call a waiting player t <em>free</em> if none of its tolls can
 * still fall, its target can tempt no waiting player, and no waiting player that can still pay
 * wants its start; all judged at the extreme loads that are still possible. Bring t to the front of
 * any order of the rest: t pays no more, and those it overtakes meet an emptier rival or a fuller
 * target, or a change that leaves their tolls at 0.
 *
 * <p>So the {@link TieBreakingOrder}'s first optimal order goes on within the first group that has
 * a free player, and with nobody ranked after that player.
 */
public final class FreeTurnDominance implements Function<Loads, IntPredicate> {
  private final FixedPointCosts costs;
  private final ExactCosts exact;
  private final TieBreakingOrder ranking;
  private final int[] leaving;
  private final int[] entering;
  private final boolean[] tempting;
  private final boolean[] wanted;

  public FreeTurnDominance(FixedPointCosts costs, ExactCosts exact, TieBreakingOrder ranking) {
    this.costs = costs;
    this.exact = exact;
    this.ranking = ranking;
    leaving = new int[costs.shares.length];
    entering = new int[leaving.length];
    tempting = new boolean[leaving.length];
    wanted = new boolean[leaving.length];
  }

  /** Returns who may play next after exactly this set. */
  @Override
  public IntPredicate apply(Loads set) {
    survey(set);
    for (int[] group : ranking.groups()) {
      if (!tempting[costs.enters[group[0]]] && !wanted[costs.leaves[group[0]]]) {
        for (int free : group) {
          if (!set.hasPlayed(free) && cannotGetCheaper(free, set)) {
            return player ->
                costs.groupOf[player] == costs.groupOf[free] && !ranking.isBefore(free, player);
          }
        }
      }
    }
    return player -> true;
  }

  private void survey(Loads set) {
    Arrays.fill(leaving, 0);
    Arrays.fill(entering, 0);
    Arrays.fill(tempting, false);
    Arrays.fill(wanted, false);
    for (int player = 0; player < costs.size; player++) {
      if (!set.hasPlayed(player)) {
        leaving[costs.leaves[player]]++;
        entering[costs.enters[player]]++;
      }
    }
    // NOWHERE has no share to change, and nobody minds who enters or leaves it.
    leaving[Player.NOWHERE] = 0;
    entering[Player.NOWHERE] = 0;
    tempting[Player.NOWHERE] = true;
    for (int player = 0; player < costs.size; player++) {
      if (!set.hasPlayed(player)) {
        markWorstCase(player, set);
      }
    }
    tempting[Player.NOWHERE] = false;
    wanted[Player.NOWHERE] = false;
  }

  private void markWorstCase(int player, Loads set) {
    int target = Player.facility(costs.seats[player]);
    int emptiest = set.level(costs.seats[player]) - leaving[target];
    long dearest = costs.shares[target][emptiest];
    long[] gaps = costs.gaps[player];
    for (int r = 0; r < gaps.length && dearest + gaps[r] > -FixedPointCosts.MARGIN_ERROR; r++) {
      int seat = costs.rivalSeats[player][r];
      int rival = Player.facility(seat);
      if (!(tempting[rival] && wanted[target])
          && exact.tempts(player, r, emptiest, set.level(seat) + entering[rival])) {
        tempting[rival] = true;
        wanted[target] = true;
      }
    }
  }

  private boolean cannotGetCheaper(int player, Loads set) {
    int own = costs.seats[player];
    int target = Player.facility(own);
    boolean fills = entering[target] > (costs.enters[player] == target ? 1 : 0);
    for (int r = 0; r < costs.gaps[player].length; r++) {
      int seat = costs.rivalSeats[player][r];
      int rival = Player.facility(seat);
      boolean empties = leaving[rival] > (costs.leaves[player] == rival ? 1 : 0);
      if ((fills || empties) && exact.tempts(player, r, set.level(own), set.level(seat))) {
        return false;
      }
    }
    return true;
  }
}
