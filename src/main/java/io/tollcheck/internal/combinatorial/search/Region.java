package io.tollcheck.internal.combinatorial.search;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/** The orders that answer some {@link Cut}s in given ways. Cuts need the finest {@link Outline}. */
final class Region {
  static final Region ALL = new Region(new Cut[0], new Cut[0]);

  private final Cut[] atMost;
  private final Cut[] above;

  private Region(Cut[] atMost, Cut[] above) {
    this.atMost = atMost;
    this.above = above;
  }

  List<Region> halves(Cut cut) {
    return List.of(
        new Region(ArrayUtils.add(atMost, cut), above),
        new Region(atMost, ArrayUtils.add(above, cut)));
  }

  /** Tells whether these counts fit each answer, as a count grows by 0 or 1 with each turn. */
  boolean admits(BestCase view) {
    for (Cut cut : atMost) {
      if (cut.count(view) - Math.max(0, view.turns() - cut.layer()) > cut.most()) {
        return false;
      }
    }
    for (Cut cut : above) {
      if (cut.count(view) + Math.max(0, cut.layer() - view.turns()) <= cut.most()) {
        return false;
      }
    }
    return true;
  }
}
