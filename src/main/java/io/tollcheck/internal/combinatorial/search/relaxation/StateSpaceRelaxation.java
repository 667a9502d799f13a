package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The relaxation that remembers only the counts of an {@link StateAggregation}. It stores one
 * number a node and no arcs, so it can be far larger than a {@link DecisionDiagram}.
 *
 * <p>The counted turns of an order form a path. None of them costs less than its {@link
 * TurnCostBound}, the uncounted ones cost at least 0, and the multipliers taken off along the path
 * are at least the outline's charge. So the shortest path is a bound for every outline. Its {@link
 * #turns} stand for those of an order only if the outline is complete.
 */
public final class StateSpaceRelaxation implements LagrangianRelaxation {
  private static final int CHUNK = 1 << 12;
  private static final int POLL_MASK = (1 << 9) - 1;
  private static final int NODES_PER_THREAD = 1 << 16;

  final FixedPointCosts costs;
  public final StateAggregation outline;

  /** By team: how much a node's number grows with a turn. The last entry is the size. */
  private final int[] strides;

  private final int[][] byMultiplier;
  private final long[] toGo;
  private long[] multipliers;
  private StateSpaceRegion region = StateSpaceRegion.ALL;

  public StateSpaceRelaxation(FixedPointCosts costs, StateAggregation aggregation) {
    this.costs = costs;
    this.outline = aggregation;
    int teams = aggregation.teams.length;
    byMultiplier = aggregation.teams.clone();
    strides = new int[teams + 1];
    strides[0] = 1;
    for (int team = 0; team < teams; team++) {
      strides[team + 1] = Math.multiplyExact(strides[team], aggregation.caps[team] + 1);
    }
    toGo = new long[strides[teams]];
    multipliers = new long[costs.size];
  }

  public int nodes() {
    return toGo.length;
  }

  /** Returns where a turn of this team leads, or -1 if the team has reached its cap. */
  int next(int node, int team) {
    return count(node, team) < outline.caps[team] ? node + strides[team] : -1;
  }

  /** Brings a view of this lattice's outline to a node. */
  void move(TurnCostBound view, int node) {
    for (int team = 0; team < outline.teams.length; team++) {
      view.setCount(team, count(node, team));
    }
  }

  @Override
  public long[] multipliers() {
    return multipliers;
  }

  @Override
  public long toGo(int node) {
    return toGo[node];
  }

  @Override
  public void turns(int node, Loads loads, Turn turn) {
    for (int team = 0; team < outline.teams.length; team++) {
      int head = next(node, team);
      for (int i = 0; head >= 0 && i < outline.teams[team].length; i++) {
        turn.accept(outline.teams[team][i], loads.cost(outline.teams[team][i]), head);
      }
    }
  }

  /**
   * Computes all distances within a region for new multipliers. Chunks of consecutive nodes whose
   * first nodes are equally many turns from the start do not depend on each other, and go to
   * different threads.
   */
  public void fill(
      long[] newMultipliers,
      StateSpaceRegion newRegion,
      int threads,
      LongAdder states,
      Deadline deadline) {
    multipliers = newMultipliers;
    region = newRegion;
    Arrays.setAll(byMultiplier, team -> outline.byMultiplier(team, multipliers));
    if (threads == 1 || toGo.length < NODES_PER_THREAD) {
      fill(0, toGo.length, new TurnCostBound(costs, outline), states, deadline);
      return;
    }
    int chunk = Arrays.stream(strides).filter(stride -> stride <= CHUNK).max().orElseThrow();
    Map<Integer, List<Integer>> waves =
        IntStream.range(0, toGo.length / chunk)
            .mapToObj(i -> i * chunk)
            .collect(
                Collectors.groupingBy(node -> -layer(node), TreeMap::new, Collectors.toList()));
    for (List<Integer> wave : waves.values()) {
      AtomicInteger next = new AtomicInteger();
      Workers.run(
          Math.min(threads, 1 + wave.size() * chunk / (2 * CHUNK)),
          worker -> {
            TurnCostBound view = new TurnCostBound(costs, outline);
            for (int i = next.getAndIncrement(); i < wave.size(); i = next.getAndIncrement()) {
              fill(wave.get(i), wave.get(i) + chunk, view, states, deadline);
            }
          });
    }
  }

  /** Returns the least price of a team's turn plus the rest, or the limit if that is less. */
  long cheapest(int team, TurnCostBound view, long rest, long limit) {
    int[] players = byMultiplier[team];
    long best = limit;
    for (int i = 0; i < players.length && rest - multipliers[players[i]] < best; i++) {
      best = Math.min(best, rest - multipliers[players[i]] + view.cost(players[i]));
    }
    return best;
  }

  private void fill(int from, int to, TurnCostBound view, LongAdder states, Deadline deadline) {
    move(view, to - 1);
    for (int node = to - 1; ; node--) {
      toGo[node] = region.admits(view) ? distance(node, view) : FAR;
      states.increment();
      if ((node & POLL_MASK) == 0) {
        deadline.check();
      }
      if (node == from) {
        return;
      }
      int team = 0;
      for (; view.count(team) == 0; team++) {
        view.setCount(team, outline.caps[team]);
      }
      view.setCount(team, view.count(team) - 1);
    }
  }

  private long distance(int node, TurnCostBound view) {
    long best = node == toGo.length - 1 ? outline.charge(multipliers) : FAR;
    for (int team = 0; team < byMultiplier.length; team++) {
      if (view.count(team) < outline.caps[team] && toGo[node + strides[team]] != FAR) {
        best = cheapest(team, view, toGo[node + strides[team]], best);
      }
    }
    return best;
  }

  private int count(int node, int team) {
    return node / strides[team] % (outline.caps[team] + 1);
  }

  private int layer(int node) {
    return IntStream.range(0, outline.teams.length).map(team -> count(node, team)).sum();
  }
}
