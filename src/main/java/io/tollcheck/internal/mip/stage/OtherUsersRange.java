package io.tollcheck.internal.mip.stage;

/**
 * The numbers of other users that one player can find at one facility on its turn.
 *
 * @param load the load of the facility
 * @param player who is looking
 * @param startsHere whether the load counts the player itself until it has played
 * @param endsHere whether the load counts it afterwards
 */
public record OtherUsersRange(FacilityLoad load, int player, boolean startsHere, boolean endsHere) {
  /** Returns the number of other users at a given load, on the player's turn. */
  public int otherUsers(int users) {
    return startsHere ? users - 1 : users;
  }

  public int whenFirst() {
    return otherUsers(load.initial);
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

  private int otherArrivals() {
    return load.arriving.size() - (endsHere && !startsHere ? 1 : 0);
  }

  private int otherDepartures() {
    return load.leaving.size() - (startsHere && !endsHere ? 1 : 0);
  }

  /** Tells whether the player's share here depends on the order. */
  public boolean varies() {
    return least() < most() && load.openingCost.signum() > 0;
  }
}
