package io.tollcheck.internal.combinatorial.search.model;

/** The loads after some set of players has played, and what a turn costs there. */
public final class Loads {
  private final FixedPointCosts costs;
  private final int[] levels;
  private final long[] seatShares;
  private final long[] played;

  /** Starts before the first turn. */
  public Loads(FixedPointCosts costs) {
    this.costs = costs;
    levels = costs.startLevels.clone();
    seatShares = new long[2 * levels.length];
    played = new long[costs.words()];
    for (int facility = 0; facility < levels.length; facility++) {
      shift(facility, 0);
    }
  }

  public void play(int player) {
    played[player >> 6] ^= 1L << player;
    shift(costs.leaves[player], -1);
    shift(costs.enters[player], 1);
  }

  public void undo(int player) {
    played[player >> 6] ^= 1L << player;
    shift(costs.leaves[player], 1);
    shift(costs.enters[player], -1);
  }

  /** Goes to the set of the given index in an array of sets, in time linear in the difference. */
  public void moveTo(long[] sets, int index) {
    for (int w = 0; w < played.length; w++) {
      for (long rest = played[w] ^ sets[index * played.length + w]; rest != 0; rest &= rest - 1) {
        int player = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
        if (hasPlayed(player)) {
          undo(player);
        } else {
          play(player);
        }
      }
    }
  }

  public boolean hasPlayed(int player) {
    return (played[player >> 6] & 1L << player) != 0;
  }

  /** Returns the index of a seat's current share in its facility's row of shares. */
  public int level(int seat) {
    return levels[Player.facility(seat)] + Player.joins(seat);
  }

  public long share(int seat) {
    return seatShares[seat];
  }

  /** Returns what the player's turn would cost now. */
  public long cost(int player) {
    return costs.cost(player, seatShares[costs.seats[player]], seatShares);
  }

  /** Returns what the remaining players cost in this order, and leaves the loads as they were. */
  public long cost(int[] order) {
    long total = 0;
    for (int player : order) {
      total += cost(player);
      play(player);
    }
    for (int player : order) {
      undo(player);
    }
    return total;
  }

  private void shift(int facility, int change) {
    int level = levels[facility] += change;
    long[] shares = costs.shares[facility];
    seatShares[2 * facility] = shares[level];
    seatShares[2 * facility + 1] = shares[level + 1];
  }
}
