package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The question whether at most so many of some groups have played after some number of turns. */
public record CountDisjunction(int layer, List<Integer> groups, int most) {
  /** Groups with one target can stand in for each other, so a cut on just one changes less. */
  private static final double WEIGHT_OF_ONE_GROUP = 0.05;

  /**
   * Returns a cut with some of these paths on each side, unless their counts are all alike.
   *
   * <p>A gap remains where the bound mixes paths that fill the facilities in different sequences,
   * each using the cheap players when they help most. So this cuts where the arrivals at a facility
   * differ most between the paths, relative to their number and weighted by what is still to pay.
   */
  public static Optional<CountDisjunction> between(List<int[]> paths, FixedPointCosts costs) {
    List<List<Integer>> candidates =
        new ArrayList<>(
            IntStream.range(0, costs.groups.length)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        g -> costs.enters[costs.groups[g][0]], TreeMap::new, Collectors.toList()))
                .values());
    int targets = candidates.size();
    IntStream.range(0, costs.groups.length).forEach(group -> candidates.add(List.of(group)));
    double[] toPay = toPay(paths, costs);
    double bestScore = 0;
    Optional<CountDisjunction> best = Optional.empty();
    for (int c = 0; c < candidates.size(); c++) {
      List<Integer> groups = candidates.get(c);
      boolean[] counted = new boolean[costs.size];
      Arrays.stream(players(groups, costs)).forEach(player -> counted[player] = true);
      int[] counts = new int[paths.size()];
      for (int layer = 1; layer < costs.size; layer++) {
        long sum = 0;
        long squares = 0;
        for (int i = 0; i < counts.length; i++) {
          counts[i] += counted[paths.get(i)[layer - 1]] ? 1 : 0;
          sum += counts[i];
          squares += (long) counts[i] * counts[i];
        }
        double spread =
            (double) (squares * counts.length - sum * sum) / (double) (counts.length + sum);
        double score = spread * (1 + toPay[layer - 1]) * (c < targets ? 1 : WEIGHT_OF_ONE_GROUP);
        if (score > bestScore) {
          bestScore = score;
          best = Optional.of(new CountDisjunction(layer, groups, (int) (sum / counts.length)));
        }
      }
    }
    return best;
  }

  public int[] players(FixedPointCosts costs) {
    return players(groups, costs);
  }

  /** Returns how many of the groups have played, in a view of the finest outline. */
  int count(TurnCostBound view) {
    int count = 0;
    for (int i = 0; i < groups.size(); i++) {
      count += view.count(groups.get(i));
    }
    return count;
  }

  private static int[] players(List<Integer> groups, FixedPointCosts costs) {
    return groups.stream().flatMapToInt(group -> Arrays.stream(costs.groups[group])).toArray();
  }

  /** Returns what the paths together pay from each turn on. */
  private static double[] toPay(List<int[]> paths, FixedPointCosts costs) {
    double[] toPay = new double[costs.size];
    for (int[] path : paths) {
      Loads loads = new Loads(costs);
      for (int layer = 0; layer < costs.size; layer++) {
        toPay[layer] += (double) loads.cost(path[layer]);
        loads.play(path[layer]);
      }
    }
    for (int layer = costs.size - 2; layer >= 0; layer--) {
      toPay[layer] += toPay[layer + 1];
    }
    return toPay;
  }
}
