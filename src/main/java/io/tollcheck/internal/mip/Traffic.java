package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;

/** What happens at one facility during a {@link Stage}, whose numbering of players it uses. */
final class Traffic {
  final int facility;

  /** Its place among the facilities of the stage. */
  final int index;

  final Rational openingCost;

  /** The load when the stage begins. */
  final int load;

  final IntList arriving = new IntArrayList();
  final IntList leaving = new IntArrayList();

  /** The players whose tolls can fall when this load rises: it is their target. */
  final IntSet wanting = new IntLinkedOpenHashSet(2);

  /** The players whose tolls can rise when this load rises. */
  final IntSet tempted = new IntLinkedOpenHashSet(2);

  Traffic(int facility, int index, Rational openingCost, int load) {
    this.index = index;
    this.facility = facility;
    this.openingCost = openingCost;
    this.load = load;
  }

  /** Tells whether anybody's tolls depend on this load. */
  boolean isWatched() {
    return !wanting.isEmpty() || !tempted.isEmpty();
  }

  /** Returns a terminal's part of the opening cost, with this many others here. */
  Rational share(int company) {
    return openingCost.dividedBy(company + 1L);
  }
}
