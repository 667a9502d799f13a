package io.tollcheck.internal.combinatorial.search.relaxation;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The orders that answer some {@link CountDisjunction}s in given ways. Cuts need the finest {@link
 * StateAggregation}.
 */
public final class StateSpaceRegion {
  public static final StateSpaceRegion ALL =
      new StateSpaceRegion(new CountDisjunction[0], new CountDisjunction[0]);

  private final CountDisjunction[] atMost;
  private final CountDisjunction[] above;

  private StateSpaceRegion(CountDisjunction[] atMost, CountDisjunction[] above) {
    this.atMost = atMost;
    this.above = above;
  }

  public List<StateSpaceRegion> halves(CountDisjunction cut) {
    return List.of(
        new StateSpaceRegion(ArrayUtils.add(atMost, cut), above),
        new StateSpaceRegion(atMost, ArrayUtils.add(above, cut)));
  }

  /** Tells whether these counts fit each answer, as a count grows by 0 or 1 with each turn. */
  public boolean admits(TurnCostBound view) {
    for (CountDisjunction cut : atMost) {
      if (cut.count(view) - Math.max(0, view.turns() - cut.layer()) > cut.most()) {
        return false;
      }
    }
    for (CountDisjunction cut : above) {
      if (cut.count(view) + Math.max(0, cut.layer() - view.turns()) <= cut.most()) {
        return false;
      }
    }
    return true;
  }
}
