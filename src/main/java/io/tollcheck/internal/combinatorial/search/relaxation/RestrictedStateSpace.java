package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The nodes of a large {@link StateSpaceRelaxation} that have looked promising so far. Multipliers
 * are tuned on these and then tried on the whole lattice, which shows the nodes that are still
 * missing. A core leaves out orders of interest, so it gives multipliers and never a bound.
 */
public final class RestrictedStateSpace {
  private final StateSpaceRelaxation lattice;
  private final StateAggregation aggregation;
  private final TurnCostBound view;
  private final BitSet members = new BitSet();

  public RestrictedStateSpace(StateSpaceRelaxation lattice) {
    this.lattice = lattice;
    aggregation = lattice.outline;
    view = new TurnCostBound(lattice.costs, aggregation);
  }

  /** Adds the nodes along an order. With one in it, the core's bound cannot grow without end. */
  public void add(int[] order) {
    int[] teamOf = aggregation.teamOf();
    int node = 0;
    members.set(node);
    for (int player : order) {
      node = Math.max(node, lattice.next(node, teamOf[player]));
      members.set(node);
    }
  }

  /** Adds the nodes of a beam along the lattice's shortest paths, so many after each turn. */
  public void widen(int width, Deadline deadline) {
    Int2LongMap layer = new Int2LongOpenHashMap(new int[1], new long[1]);
    while (!layer.isEmpty()) {
      Int2LongMap sofar = layer;
      int[] nodes = sofar.keySet().toIntArray();
      long[] bounds = Arrays.stream(nodes).mapToLong(n -> sofar.get(n) + lattice.toGo(n)).toArray();
      int[] ranks = new int[nodes.length];
      Arrays.setAll(ranks, i -> i);
      IntArrays.quickSort(
          ranks,
          (a, b) ->
              bounds[a] == bounds[b] ? nodes[a] - nodes[b] : Long.compare(bounds[a], bounds[b]));
      layer = new Int2LongOpenHashMap();
      layer.defaultReturnValue(Long.MAX_VALUE);
      for (int i = 0; i < Math.min(width, nodes.length); i++) {
        int node = nodes[ranks[i]];
        members.set(node);
        lattice.move(view, node);
        for (int team = 0; team < aggregation.teams.length; team++) {
          int head = lattice.next(node, team);
          if (head >= 0 && lattice.toGo(head) != LagrangianRelaxation.FAR) {
            layer.put(head, lattice.cheapest(team, view, sofar.get(node), layer.get(head)));
          }
        }
      }
      deadline.check();
    }
  }

  /** Returns the core within a region, through which one of its paths must lead. */
  public FloatDualFunction zoom(StateSpaceRegion region, long[] multipliers, Deadline deadline) {
    int[] nodes = members.stream().filter(node -> admits(region, node)).toArray();
    FloatDualFunction dual =
        new FloatDualFunction(
            aggregation, nodes.length, multipliers, aggregation.charge(multipliers));
    for (int tail = 0; tail < nodes.length; tail++) {
      deadline.check();
      lattice.move(view, nodes[tail]);
      for (int team = 0; team < aggregation.teams.length; team++) {
        int head = Arrays.binarySearch(nodes, lattice.next(nodes[tail], team));
        for (int i = 0; head >= 0 && i < aggregation.teams[team].length; i++) {
          int player = aggregation.teams[team][i];
          dual.addArc(tail, head, player, (float) (view.cost(player) - multipliers[player]));
        }
      }
    }
    return dual;
  }

  private boolean admits(StateSpaceRegion region, int node) {
    lattice.move(view, node);
    return region.admits(view);
  }
}
