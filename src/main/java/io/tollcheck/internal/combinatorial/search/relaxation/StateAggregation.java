package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.Player;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What a {@link StateSpaceRelaxation} remembers of the players that have played: how many of each
 * <em>team</em>, counted up to that team's <em>cap</em>. Any outline gives a valid bound. The
 * finest has a team for each group and counts all turns; coarser ones keep the lattice within a
 * given size.
 */
public final class StateAggregation {
  /** Each team is made of whole groups, one after the other. */
  public final int[][] teams;

  public final int[] caps;

  StateAggregation(int[][] teams, int[] caps) {
    this.teams = teams;
    this.caps = caps;
  }

  public static StateAggregation finest(FixedPointCosts costs) {
    return uncapped(List.of(costs.groups));
  }

  /**
   * Returns an outline of at most so many nodes. The first arrivals at a facility pay the most, so
   * it starts from one team for each target, raises the caps where the given order pays, and only
   * then parts the groups.
   */
  public static StateAggregation within(double mostNodes, FixedPointCosts costs, int[] order) {
    if (finest(costs).nodes() <= mostNodes) {
      return finest(costs);
    }
    Map<Integer, int[]> byTarget = new LinkedHashMap<>();
    for (int[] group : costs.groups) {
      int target = costs.enters[group[0]];
      int key = target == Player.NOWHERE ? -costs.leaves[group[0]] : target;
      byTarget.merge(key, group, ArrayUtils::addAll);
    }
    StateAggregation coarse = uncapped(List.copyOf(byTarget.values()));
    return coarse.nodes() <= mostNodes
        ? coarse.parted(mostNodes, costs)
        : coarse.capped(mostNodes, costs, order);
  }

  /** Returns the size of the lattice, which may be astronomical. */
  public double nodes() {
    return Arrays.stream(caps).mapToDouble(cap -> cap + 1).reduce(1, (a, b) -> a * b);
  }

  /** Tells whether every turn is counted. */
  public boolean isComplete() {
    return IntStream.range(0, caps.length).allMatch(team -> caps[team] == teams[team].length);
  }

  /** Returns the index of each player's team. */
  public int[] teamOf() {
    int[] teamOf = new int[Arrays.stream(teams).mapToInt(team -> team.length).sum()];
    for (int team = 0; team < teams.length; team++) {
      for (int player : teams[team]) {
        teamOf[player] = team;
      }
    }
    return teamOf;
  }

  /**
   * Returns the players whose turns may be the uncounted ones: those of the largest multipliers.
   */
  int[] uncounted(long[] multipliers) {
    return IntStream.range(0, teams.length)
        .filter(team -> caps[team] < teams[team].length)
        .flatMap(
            team ->
                Arrays.stream(byMultiplier(team, multipliers), 0, teams[team].length - caps[team]))
        .toArray();
  }

  /** Returns the least that the multipliers of an order's counted turns can add up to. */
  long charge(long[] multipliers) {
    return Arrays.stream(multipliers).sum()
        - Arrays.stream(uncounted(multipliers)).mapToLong(player -> multipliers[player]).sum();
  }

  /**
   * Lowers the multipliers of the uncounted to the largest of their team's others. The charge stays
   * and no turn gets cheaper, and it makes a better start for an outline with higher caps.
   */
  public long[] levelled(long[] multipliers) {
    long[] levelled = multipliers.clone();
    for (int team = 0; team < teams.length; team++) {
      int[] players = byMultiplier(team, multipliers);
      int uncounted = players.length - caps[team];
      for (int i = 0; i < uncounted && caps[team] > 0; i++) {
        levelled[players[i]] = multipliers[players[uncounted]];
      }
    }
    return levelled;
  }

  /** Returns a team's players, with the largest multiplier first. */
  int[] byMultiplier(int team, long[] multipliers) {
    int[] players = teams[team].clone();
    IntArrays.quickSort(players, (a, b) -> Long.compare(multipliers[b], multipliers[a]));
    return players;
  }

  private static StateAggregation uncapped(List<int[]> teams) {
    return new StateAggregation(
        teams.toArray(int[][]::new), teams.stream().mapToInt(team -> team.length).toArray());
  }

  private StateAggregation capped(double mostNodes, FixedPointCosts costs, int[] order) {
    int[] teamOf = teamOf();
    double[][] paidFrom = new double[teams.length][];
    Arrays.setAll(paidFrom, team -> new double[teams[team].length]);
    int[] played = new int[teams.length];
    Loads loads = new Loads(costs);
    double mean = 1 + (double) loads.cost(order) / order.length;
    for (int player : order) {
      double paid = (double) loads.cost(player);
      for (int rank = played[teamOf[player]]++; rank >= 0; rank--) {
        paidFrom[teamOf[player]][rank] += paid;
      }
      loads.play(player);
    }
    int[] low = new int[teams.length];
    for (double nodes = 1; ; ) {
      int best = -1;
      double bestNeed = 0;
      for (int team = 0; team < teams.length; team++) {
        double counts = low[team] + 1;
        if (low[team] < caps[team] && nodes / counts * (counts + 1) <= mostNodes) {
          double need = (paidFrom[team][low[team]] + mean) / Math.sqrt(counts);
          best = need > bestNeed ? team : best;
          bestNeed = Math.max(need, bestNeed);
        }
      }
      if (best < 0) {
        return new StateAggregation(teams, low);
      }
      nodes = nodes / (low[best] + 1) * (low[best] + 2);
      low[best]++;
    }
  }

  /** Gives the largest groups teams of their own. */
  private StateAggregation parted(double mostNodes, FixedPointCosts costs) {
    StateAggregation aggregation = this;
    int[] teamOf = teamOf();
    for (int[] group :
        Arrays.stream(costs.groups).sorted(Comparator.comparingInt(g -> -g.length)).toList()) {
      List<int[]> finer = new ArrayList<>(List.of(aggregation.teams));
      int[] rest = ArrayUtils.removeElements(finer.get(teamOf[group[0]]), group);
      finer.set(teamOf[group[0]], rest);
      finer.add(group);
      if (rest.length > 0 && uncapped(finer).nodes() <= mostNodes) {
        aggregation = uncapped(finer);
      }
    }
    return aggregation;
  }
}
