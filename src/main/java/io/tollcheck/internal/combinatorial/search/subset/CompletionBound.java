package io.tollcheck.internal.combinatorial.search.subset;

import io.tollcheck.internal.combinatorial.search.model.Loads;

/**
 * A bound on what the players who still wait will pay. It keeps its own state in a <em>node</em>,
 * which is 0 before the first turn. It may shift costs between turns, if each order keeps its total
 * and all orders of one set are shifted alike.
 */
public interface CompletionBound {
  /** Returns the least that the turns after a node cost. */
  long toGo(int node);

  /** Lists the turns from a node that an optimal order can take, given the loads there. */
  void turns(int node, Loads loads, Turn turn);

  /** Receives one turn. */
  @FunctionalInterface
  interface Turn {
    void accept(int player, long cost, int head);
  }
}
