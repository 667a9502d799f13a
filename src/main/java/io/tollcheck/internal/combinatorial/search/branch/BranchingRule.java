package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Precedence;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Chooses where to branch. A gap remains where the bound mixes paths that fill the facilities in
 * different sequences, each using the cheap players when they help most. So this looks for a
 * question, whether one counter reaches a value before another does, that parts the short paths
 * into two halves whose use of the players differs most. Only the speed of a proof depends on it.
 */
final class BranchingRule {
  private static final int NEVER = Integer.MAX_VALUE;

  /** Values are tried in steps that grow by one part in this many. */
  private static final int SPACING = 6;

  private final Counters counters;
  private final Deadline deadline;
  private final int paths;

  /** By counter, value and path: the first node that surely has the value, and that may have it. */
  private final int[][][] sure;

  private final int[][][] possible;

  /** By path and player: its turns, times the root of how far its multiplier stands out. */
  private final double[][] usage;

  private final Long2DoubleMap scores = new Long2DoubleOpenHashMap();

  /** Takes up to 64 paths of the diagram. */
  BranchingRule(DecisionDiagram diagram, List<int[]> shortPaths, Deadline deadline) {
    this.deadline = deadline;
    counters = diagram.counters;
    paths = shortPaths.size();
    sure = table();
    possible = table();
    usage = new double[paths][counters.costs.size];
    double[] weights = weights(diagram.multipliers());
    for (int path = 0; path < paths; path++) {
      deadline.check();
      int[] turns = shortPaths.get(path);
      for (int turn = 0, node = 0; turn <= turns.length && node >= 0; turn++) {
        for (int counter = 0; counter < counters.size(); counter++) {
          note(sure[counter], diagram.least(node, counter), path, turn);
          note(possible[counter], diagram.most(node, counter), path, turn);
        }
        if (turn < turns.length) {
          usage[path][turns[turn]] += weights[turns[turn]];
          node = diagram.next(node, turns[turn]);
        }
      }
    }
  }

  private int[][][] table() {
    int[][][] table = new int[counters.size()][][];
    for (int counter = 0; counter < table.length; counter++) {
      table[counter] = new int[counters.members[counter].length + 1][paths];
      Arrays.stream(table[counter]).forEach(row -> Arrays.fill(row, NEVER));
    }
    return table;
  }

  private static void note(int[][] byValue, int value, int path, int turn) {
    for (int lower = value; lower >= 0 && byValue[lower][path] == NEVER; lower--) {
      byValue[lower][path] = turn;
    }
  }

  private double[] weights(long[] multipliers) {
    double[] weights = new double[multipliers.length];
    for (int counter = 0; counter < counters.arrivalCounters; counter++) {
      int[] members = counters.members[counter];
      long median =
          Arrays.stream(members)
              .mapToLong(p -> multipliers[p])
              .sorted()
              .toArray()[members.length / 2];
      for (int player : members) {
        weights[player] = Math.sqrt(1 + Math.abs((double) (multipliers[player] - median)));
      }
    }
    return weights;
  }

  /** Returns a branch each of whose cases loses some of the paths, if there is one. */
  Optional<Precedence> best() {
    return best(counters.facilities.length, SPACING).or(() -> best(counters.size(), NEVER));
  }

  private Optional<Precedence> best(int firstCounters, int spacing) {
    Optional<Precedence> best = Optional.empty();
    double bestScore = 0;
    for (int one = 0; one < firstCounters; one++) {
      deadline.check();
      for (int other = one + 1; other < firstCounters; other++) {
        for (int i = 1; i < sure[one].length; i += 1 + i / spacing) {
          for (int k = 1; k < sure[other].length; k += 1 + k / spacing) {
            double score =
                score(
                    earlier(sure[one][i], possible[other][k]),
                    earlier(sure[other][k], possible[one][i]));
            if (score > bestScore) {
              bestScore = score;
              best = Optional.of(new Precedence(one, i, other, k));
            }
          }
        }
      }
    }
    return best;
  }

  private long earlier(int[] these, int[] those) {
    long set = 0;
    for (int path = 0; path < paths; path++) {
      set |= these[path] < those[path] ? 1L << path : 0;
    }
    return set;
  }

  /** Returns the variance between two sets of paths, and a little for being two sets at all. */
  private double score(long one, long other) {
    if (one == 0 || other == 0) {
      return 0;
    }
    return scores.computeIfAbsent(
        one * 0x9E3779B97F4A7C15L + other,
        (long key) -> {
          double[] difference = new double[counters.costs.size];
          for (int path = 0; path < paths; path++) {
            double share =
                (double) (one >>> path & 1) / Long.bitCount(one)
                    - (double) (other >>> path & 1) / Long.bitCount(other);
            for (int player = 0; player < difference.length; player++) {
              difference[player] += share * usage[path][player];
            }
          }
          double distance = 1;
          for (double entry : difference) {
            distance += entry * entry;
          }
          return distance * Long.bitCount(one) * Long.bitCount(other);
        });
  }
}
