package io.tollcheck.internal.combinatorial.search.pairwise;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.Player;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;

/**
 * A part in which each toll depends on the turn of just one other player. An order then costs a
 * constant plus the weights of its backward arcs, where an arc from u to t weighs what it costs
 * more to let t play before u. The reduction from feedback arc set makes such parts.
 */
public final class LinearOrderingModel {
  private static final int SEVERAL = -2;
  private static final int NOBODY = -1;

  /** What each pair costs in its cheaper sequence, summed. */
  public final long constant;

  /** By tail and head. Of two opposite arcs at least one weighs 0. */
  final long[][] weights;

  LinearOrderingModel(long constant, long[][] weights) {
    this.constant = constant;
    this.weights = weights;
  }

  /** Returns nothing if some toll depends on more than one other player. */
  public static Optional<LinearOrderingModel> of(FixedPointCosts costs) {
    IntArrayList[] movers = new IntArrayList[costs.shares.length];
    Arrays.setAll(movers, facility -> new IntArrayList());
    for (int player = 0; player < costs.size; player++) {
      movers[costs.leaves[player]].add(player);
      movers[costs.enters[player]].add(player);
    }
    movers[Player.NOWHERE].clear();
    long[][] ifBefore = new long[costs.size][costs.size];
    Loads loads = new Loads(costs);
    for (int t = 0; t < costs.size; t++) {
      for (int r = 0; r < costs.gaps[t].length; r++) {
        int other = onlyOther(t, movers[Player.facility(costs.seats[t])], NOBODY);
        other = onlyOther(t, movers[Player.facility(costs.rivalSeats[t][r])], other);
        if (other < 0) {
          return Optional.empty();
        }
        ifBefore[t][other] += toll(costs, t, r, loads);
        loads.play(other);
        ifBefore[other][t] += toll(costs, t, r, loads);
        loads.undo(other);
      }
    }
    long constant = 0;
    long[][] weights = new long[costs.size][costs.size];
    for (int t = 0; t < costs.size; t++) {
      for (int u = 0; u < t; u++) {
        long least = Math.min(ifBefore[t][u], ifBefore[u][t]);
        constant += least;
        weights[u][t] = ifBefore[t][u] - least;
        weights[t][u] = ifBefore[u][t] - least;
      }
    }
    return Optional.of(new LinearOrderingModel(constant, weights));
  }

  private static int onlyOther(int player, IntArrayList movers, int known) {
    int other = known;
    for (int i = 0; i < movers.size() && other != SEVERAL; i++) {
      int mover = movers.getInt(i);
      if (mover != player && mover != other) {
        other = other == NOBODY ? mover : SEVERAL;
      }
    }
    return other;
  }

  private static long toll(FixedPointCosts costs, int player, int r, Loads loads) {
    long own = loads.share(costs.seats[player]);
    return Math.max(0, own + costs.gaps[player][r] - loads.share(costs.rivalSeats[player][r]));
  }
}
