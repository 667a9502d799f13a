package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Takes out of all costs what an assignment problem for each target proves. A diagram then bounds
 * only the rest (additive bounding, Fischetti and Toth, 1989), and need not count hundreds of
 * arrivals to see what the late ones pay.
 *
 * <p>An order gives the players of a target one rank each. So for any numbers u(rank) and
 * v(player), it costs the sum of them all, the {@link #base}, plus each turn's cost less its u and
 * v. The numbers are the dual solution of the assignment problem on the {@link RankCosts}, so that
 * no such <em>reduced cost</em> is negative.
 */
final class AssignmentBound {
  /** What every order pays besides its reduced costs. */
  final long base;

  /** By counter of arrivals and rank. None is above an earlier one. */
  private final long[][] ofRank;

  private final long[] ofPlayer;

  /** By rank and player: the least reduced cost at this rank or a later one. */
  private final long[][] floors;

  /** Takes counters whose costs are not reduced. */
  AssignmentBound(Counters counters, int threads, Deadline deadline) {
    int size = counters.costs.size;
    long[][] least = new long[size][];
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        threads,
        worker -> {
          for (int p = next.getAndIncrement(); p < size; p = next.getAndIncrement()) {
            least[p] = new RankCosts(counters, p).bounds(deadline);
          }
        });
    ofRank = new long[counters.arrivalCounters][];
    ofPlayer = new long[size];
    floors = new long[Arrays.stream(least).mapToInt(row -> row.length).max().orElse(0)][size];
    long sum = 0;
    for (int counter = 0; counter < ofRank.length; counter++) {
      int[] players = counters.members[counter];
      long[] duals =
          duals(Arrays.stream(players).mapToObj(p -> least[p]).toArray(long[][]::new), deadline);
      long[] ranks = new long[players.length];
      Arrays.fill(ranks, Long.MAX_VALUE);
      for (int i = 0; i < players.length; i++) {
        ofPlayer[players[i]] = duals[i];
        for (int rank = 0; rank < ranks.length; rank++) {
          ranks[rank] = Math.min(ranks[rank], least[players[i]][rank] - duals[i]);
        }
      }
      for (int player : players) {
        long floor = Long.MAX_VALUE;
        for (int rank = ranks.length - 1; rank >= 0; rank--) {
          floor = Math.min(floor, least[player][rank] - ranks[rank] - ofPlayer[player]);
          floors[rank][player] = floor;
        }
      }
      ofRank[counter] = ranks;
      sum += Arrays.stream(duals).sum() + Arrays.stream(ranks).sum();
    }
    base = sum;
  }

  /** Returns a bound on the reduced cost of a turn with at least this rank and this cost. */
  long reduced(long cost, int player, int counter, int leastRank) {
    int rank = Math.min(leastRank, ofRank[counter].length - 1);
    return Math.max(cost - ofRank[counter][rank] - ofPlayer[player], floors[rank][player]);
  }

  /**
   * Returns the rows' duals for a square assignment problem, by the Hungarian method. The bound
   * holds for any numbers.
   */
  private static long[] duals(long[][] costs, Deadline deadline) {
    int size = costs.length;
    long[] ofRow = new long[size];
    long[] ofColumn = new long[size];
    int[] columnOf = new int[size];
    Arrays.fill(columnOf, -1);
    for (int added = 0; added < size; added++) {
      deadline.check();
      // Dijkstra's algorithm, from the new column to a row that has none.
      long[] distance = new long[size];
      Arrays.fill(distance, Long.MAX_VALUE);
      int[] previous = new int[size];
      boolean[] reached = new boolean[size];
      int row = -1;
      long sofar = 0;
      for (int column = added; column >= 0; column = columnOf[row]) {
        int nearest = -1;
        for (int i = 0; i < size; i++) {
          if (!reached[i]) {
            long way = sofar + costs[i][column] - ofRow[i] - ofColumn[column];
            previous[i] = way < distance[i] ? row : previous[i];
            distance[i] = Math.min(distance[i], way);
            boolean nearer =
                nearest < 0
                    || distance[i] < distance[nearest]
                    || (distance[i] == distance[nearest] && columnOf[i] < 0);
            nearest = nearer ? i : nearest;
          }
        }
        row = nearest;
        reached[row] = true;
        sofar = distance[row];
      }
      ofColumn[added] += sofar;
      for (int i = 0; i < size; i++) {
        if (reached[i] && columnOf[i] >= 0) {
          ofRow[i] -= sofar - distance[i];
          ofColumn[columnOf[i]] += sofar - distance[i];
        }
      }
      for (; row >= 0; row = previous[row]) {
        columnOf[row] = previous[row] < 0 ? added : columnOf[previous[row]];
      }
    }
    return ofRow;
  }
}
