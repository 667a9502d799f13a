package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;

/**
 * A layered graph whose paths from node 0 include the orders that are still of interest, but may
 * also play one player twice and another not at all.
 *
 * <p>Each turn of player t is priced at its cost less a multiplier λ(t), and each path is charged
 * the sum of all multipliers at its end. For an order these cancel, whatever the multipliers are.
 * So the shortest path is a lower bound, and so is each node's distance to the end.
 */
public interface LagrangianRelaxation {
  /** The distance of a node from which no way leads to the end. */
  long FAR = Long.MAX_VALUE / 2;

  /** Returns λ; the caller does not change it. */
  long[] multipliers();

  /** Returns the price of the shortest way from a node to the end, the final charge included. */
  long toGo(int node);

  /** Lists the turns from a node, whose loads are given. */
  void turns(int node, Loads loads, Turn turn);

  /** Receives one turn. */
  @FunctionalInterface
  interface Turn {
    void accept(int player, long cost, int head);
  }

  /** Returns the relaxation that knows only that no turn costs less than 0. */
  static LagrangianRelaxation none(FixedPointCosts costs) {
    long[] zeros = new long[costs.size];
    return new LagrangianRelaxation() {
      @Override
      public long[] multipliers() {
        return zeros;
      }

      @Override
      public long toGo(int node) {
        return 0;
      }

      @Override
      public void turns(int node, Loads loads, Turn turn) {
        for (int player = 0; player < costs.size; player++) {
          turn.accept(player, loads.cost(player), 0);
        }
      }
    };
  }
}
