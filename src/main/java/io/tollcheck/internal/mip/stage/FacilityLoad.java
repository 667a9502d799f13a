package io.tollcheck.internal.mip.stage;

import io.tollcheck.game.Rational;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;

/** One facility's load during a {@link Stage}, and the players who change it or depend on it. */
public final class FacilityLoad {
  public final int facility;

  /** Its place among the facilities of the stage. */
  public final int index;

  public final Rational openingCost;

  /** The load when the stage begins. */
  public final int initial;

  public final IntList arriving = new IntArrayList();
  public final IntList leaving = new IntArrayList();

  /** The players whose tolls can fall when this load rises: it is their target. */
  public final IntSet wanting = new IntLinkedOpenHashSet(2);

  /** The players whose tolls can rise when this load rises. */
  public final IntSet tempted = new IntLinkedOpenHashSet(2);

  FacilityLoad(int facility, int index, Rational openingCost, int initial) {
    this.index = index;
    this.facility = facility;
    this.openingCost = openingCost;
    this.initial = initial;
  }

  /** Tells whether anybody's tolls depend on this load. */
  boolean isWatched() {
    return !wanting.isEmpty() || !tempted.isEmpty();
  }

  /** Returns a terminal's part of the opening cost, with this many others here. */
  public Rational share(int otherUsers) {
    return openingCost.dividedBy(otherUsers + 1L);
  }
}
