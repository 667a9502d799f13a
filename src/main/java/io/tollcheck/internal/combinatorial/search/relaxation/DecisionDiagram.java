package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A relaxation with its arcs written out, so that they can be removed. Nodes are numbered layer by
 * layer, the last is the end, and each lies on a path from the first to the last. Or there is none.
 */
public final class DecisionDiagram implements LagrangianRelaxation {

  public final FixedPointCosts costs;
  public int nodes;

  /** Each node's set of players, as {@link DiagramCompiler} writes it. */
  public long[] sets;

  /** A node's arcs run from its entry to the next node's. */
  public int[] firstArc;

  public int[] players;
  public int[] heads;
  long[] arcCosts;
  private long[] multipliers;
  private long[] toGo;

  /** Takes over the arrays, which may hold dead ends; {@link #prune} comes first. */
  DecisionDiagram(FixedPointCosts costs, DiagramArrays arrays, long[] multipliers) {
    this.costs = costs;
    this.multipliers = multipliers;
    nodes = arrays.firstArc.size() - 1;
    sets = arrays.sets.elements();
    firstArc = arrays.firstArc.elements();
    players = arrays.players.elements();
    heads = arrays.heads.elements();
    arcCosts = arrays.costs.elements();
    toGo = new long[nodes];
  }

  /** Copies a graph that is not empty. */
  public DecisionDiagram(DecisionDiagram original) {
    costs = original.costs;
    multipliers = original.multipliers;
    nodes = original.nodes;
    sets = original.sets;
    firstArc = original.firstArc;
    players = original.players;
    heads = original.heads;
    arcCosts = original.arcCosts;
    toGo = original.toGo;
    reallocate();
  }

  public boolean isEmpty() {
    return nodes == 0;
  }

  public int arcs() {
    return firstArc[nodes];
  }

  @Override
  public long[] multipliers() {
    return multipliers;
  }

  @Override
  public long toGo(int node) {
    return isEmpty() ? FAR : toGo[node];
  }

  @Override
  public void turns(int node, Loads loads, Turn turn) {
    for (int arc = firstArc[node]; !isEmpty() && arc < firstArc[node + 1]; arc++) {
      turn.accept(players[arc], arcCosts[arc], heads[arc]);
    }
  }

  /** Takes new multipliers, prunes, and returns their bound, which is huge if nothing is left. */
  public long retune(long[] newMultipliers, long threshold) {
    multipliers = newMultipliers;
    prune(threshold);
    return toGo(0);
  }

  /** Returns the players along a shortest path of a graph that is not empty. */
  public int[] shortestPath() {
    int[] path = new int[costs.size];
    for (int turn = 0, node = 0; turn < path.length; turn++) {
      int arc = firstArc[node];
      while (via(arc) != toGo[node]) {
        arc++;
      }
      path[turn] = players[arc];
      node = heads[arc];
    }
    return path;
  }

  /** Returns a graph of counts that is not empty as seen from its multipliers. */
  public FloatDualFunction zoom() {
    FloatDualFunction dual =
        new FloatDualFunction(StateAggregation.finest(costs), nodes, multipliers, toGo[0]);
    for (int node = 0; node < nodes; node++) {
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        dual.addArc(node, heads[arc], players[arc], (float) (via(arc) - toGo[node]));
      }
    }
    return dual;
  }

  /** Returns how many of these players are in a node's set. */
  public int count(int node, int[] group) {
    int count = 0;
    for (int player : group) {
      count += (int) (sets[node * costs.words() + (player >> 6)] >>> player & 1);
    }
    return count;
  }

  /** Removes the given arcs, and all that then lie on no path within the threshold. */
  public void prune(BitSet arcs, long threshold) {
    arcs.stream().forEach(arc -> heads[arc] = -1);
    prune(threshold);
  }

  /**
   * Removes each arc whose shortest path is above the threshold. No order through it costs less
   * than that path, so none of interest is lost.
   */
  public void prune(long threshold) {
    measureAroundGaps();
    if (toGo(0) > threshold || toGo(0) == FAR) {
      nodes = 0;
      return;
    }
    long[] sofar = new long[nodes];
    Arrays.fill(sofar, 1, nodes, FAR);
    int[] numbers = new int[nodes];
    int words = costs.words();
    int keptNodes = 0;
    int keptArcs = 0;
    for (int node = 0; node < nodes; node++) {
      int first = firstArc[node];
      int end = firstArc[node + 1];
      if (sofar[node] == FAR) {
        continue;
      }
      numbers[node] = keptNodes;
      firstArc[keptNodes] = keptArcs;
      toGo[keptNodes] = toGo[node];
      System.arraycopy(sets, node * words, sets, keptNodes++ * words, words);
      for (int arc = first; arc < end; arc++) {
        if (isOpen(arc) && sofar[node] + via(arc) <= threshold) {
          long reached = sofar[node] + arcCosts[arc] - multipliers[players[arc]];
          sofar[heads[arc]] = Math.min(sofar[heads[arc]], reached);
          players[keptArcs] = players[arc];
          arcCosts[keptArcs] = arcCosts[arc];
          heads[keptArcs++] = heads[arc];
        }
      }
    }
    nodes = keptNodes;
    firstArc[nodes] = keptArcs;
    for (int arc = 0; arc < keptArcs; arc++) {
      heads[arc] = numbers[heads[arc]];
    }
    if (keptArcs < heads.length / 2) {
      reallocate();
    }
  }

  /** Computes all distances, allowing for removed arcs and dead ends. */
  private void measureAroundGaps() {
    for (int node = nodes - 1; node >= 0; node--) {
      long best = node == nodes - 1 ? Arrays.stream(multipliers).sum() : FAR;
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        best = isOpen(arc) ? Math.min(best, via(arc)) : best;
      }
      toGo[node] = best;
    }
  }

  private boolean isOpen(int arc) {
    return heads[arc] >= 0 && toGo[heads[arc]] != FAR;
  }

  private long via(int arc) {
    return arcCosts[arc] - multipliers[players[arc]] + toGo[heads[arc]];
  }

  private void reallocate() {
    players = Arrays.copyOf(players, arcs());
    heads = Arrays.copyOf(heads, arcs());
    arcCosts = Arrays.copyOf(arcCosts, arcs());
    sets = Arrays.copyOf(sets, nodes * costs.words());
    firstArc = Arrays.copyOf(firstArc, nodes + 1);
    toGo = Arrays.copyOf(toGo, nodes);
  }
}
