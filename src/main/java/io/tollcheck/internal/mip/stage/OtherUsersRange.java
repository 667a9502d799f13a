package io.tollcheck.internal.mip.stage;

/**
 * The company that one player can find at one facility on its turn.
 *
 * @param traffic the facility
 * @param player who is looking
 * @param startsHere whether the load counts the player itself until it has played
 * @param endsHere whether the load counts it afterwards
 */
public record OtherUsersRange(
    FacilityLoad traffic, int player, boolean startsHere, boolean endsHere) {
  /** Returns the company at a given load, on the player's turn. */
  public int company(int load) {
    return startsHere ? load - 1 : load;
  }

  public int whenFirst() {
    return company(traffic.load);
  }

  int whenLast() {
    return whenFirst() + otherArrivals() - otherDepartures();
  }

  public int least() {
    return whenFirst() - otherDepartures();
  }

  public int most() {
    return whenFirst() + otherArrivals();
  }

  boolean arrives() {
    return endsHere && !startsHere;
  }

  boolean leaves() {
    return startsHere && !endsHere;
  }

  int otherArrivals() {
    return traffic.arriving.size() - (arrives() ? 1 : 0);
  }

  int otherDepartures() {
    return traffic.leaving.size() - (leaves() ? 1 : 0);
  }

  /** Tells whether the player's share here depends on the order. */
  public boolean varies() {
    return least() < most() && traffic.openingCost.signum() > 0;
  }
}
