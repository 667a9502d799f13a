package io.tollcheck.internal.combinatorial.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The relaxation that remembers only how many of each group have played, which fixes the loads. It
 * stores one number a node and no arcs, so it can be far larger than a {@link Graph}.
 */
final class Lattice implements Relaxation {
  private static final int CHUNK = 1 << 13;
  private static final int POLL_MASK = (1 << 10) - 1;
  private static final int NODES_PER_THREAD = 1 << 17;

  private final Costs costs;
  private final int[][] groups;
  private final int[] strides;
  private final long[] toGo;
  private long[] multipliers;

  Lattice(Costs costs) {
    this.costs = costs;
    groups = Arrays.stream(costs.groups).map(int[]::clone).toArray(int[][]::new);
    strides = new int[groups.length + 1];
    strides[0] = 1;
    for (int g = 0; g < groups.length; g++) {
      strides[g + 1] = Math.multiplyExact(strides[g], groups[g].length + 1);
    }
    toGo = new long[strides[groups.length]];
    multipliers = new long[costs.size];
  }

  /** Returns the number of nodes, which may be astronomical. */
  static double nodes(Costs costs) {
    return Arrays.stream(costs.groups).mapToDouble(g -> g.length + 1).reduce(1, (a, b) -> a * b);
  }

  /** Returns how much a node's number grows with this player's turn. */
  int stride(int player) {
    return strides[costs.groupOf[player]];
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
    for (int g = 0; g < groups.length; g++) {
      if (count(node, g) < groups[g].length) {
        for (int player : costs.groups[g]) {
          turn.accept(player, loads.cost(player), node + strides[g]);
        }
      }
    }
  }

  /**
   * Computes all distances for new multipliers. Chunks of consecutive nodes whose first nodes are
   * equally many turns from the start do not depend on each other, and go to different threads.
   */
  void fill(long[] newMultipliers, int threads, Deadline deadline) {
    multipliers = newMultipliers;
    for (int g = 0; g < groups.length; g++) {
      groups[g] =
          Arrays.stream(groups[g])
              .boxed()
              .sorted(Comparator.comparingLong(player -> -multipliers[player]))
              .mapToInt(Integer::intValue)
              .toArray();
    }
    if (threads == 1 || toGo.length < NODES_PER_THREAD) {
      fill(0, toGo.length, deadline);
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
            for (int i = next.getAndIncrement(); i < wave.size(); i = next.getAndIncrement()) {
              fill(wave.get(i), wave.get(i) + chunk, deadline);
            }
          });
    }
  }

  private void fill(int from, int to, Deadline deadline) {
    Loads loads = new Loads(costs);
    int[] counts = new int[groups.length];
    for (int g = 0; g < groups.length; g++) {
      while (counts[g] < count(to - 1, g)) {
        loads.play(groups[g][counts[g]++]);
      }
    }
    for (int node = to - 1; ; node--) {
      toGo[node] =
          node == toGo.length - 1 ? Arrays.stream(multipliers).sum() : best(node, counts, loads);
      if ((node & POLL_MASK) == 0) {
        deadline.check();
      }
      if (node == from) {
        return;
      }
      int g = 0;
      for (; counts[g] == 0; g++) {
        while (counts[g] < groups[g].length) {
          loads.play(groups[g][counts[g]++]);
        }
      }
      loads.undo(groups[g][--counts[g]]);
    }
  }

  private long best(int node, int[] counts, Loads loads) {
    long best = Long.MAX_VALUE;
    for (int g = 0; g < groups.length; g++) {
      int[] group = groups[g];
      if (counts[g] < group.length) {
        long rest = toGo[node + strides[g]];
        for (int i = 0; i < group.length && rest - multipliers[group[i]] < best; i++) {
          best = Math.min(best, rest - multipliers[group[i]] + loads.cost(group[i]));
        }
      }
    }
    return best;
  }

  private int count(int node, int group) {
    return node / strides[group] % (groups[group].length + 1);
  }

  private int layer(int node) {
    return IntStream.range(0, groups.length).map(g -> count(node, g)).sum();
  }
}
