package io.tollcheck.game;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A strategy profile: the facility of each terminal, both by their index in a {@link Game}. */
public final class Profile {
  private final int[] facilities;

  private Profile(int[] facilities) {
    this.facilities = facilities;
  }

  /** Returns the profile in which terminal {@code t} is at {@code facilities[t]}. */
  public static Profile of(int... facilities) {
    return new Profile(facilities.clone());
  }

  /** Returns the number of terminals. */
  public int size() {
    return facilities.length;
  }

  /** Returns the facility that a terminal is at. */
  public int facilityOf(int terminal) {
    return facilities[terminal];
  }

  /** Returns each terminal's facility, in a new array. */
  public int[] toArray() {
    return facilities.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Profile that && Arrays.equals(facilities, that.facilities);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(facilities);
  }

  @Override
  public String toString() {
    return Arrays.toString(facilities);
  }
}
