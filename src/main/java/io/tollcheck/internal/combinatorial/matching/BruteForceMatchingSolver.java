package io.tollcheck.internal.combinatorial.matching;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Tries every interleaving of the clusters. A matching has no crossing exactly when it hands out
 * the positions 1 to n in turn, each to the first unmatched node of some cluster.
 */
public final class BruteForceMatchingSolver implements Solver<MatchingProblem> {
  @Override
  public String name() {
    return "brute-force";
  }

  @Override
  public Result solve(MatchingProblem problem, Budget budget) {
    int size = problem.size();
    int clusters = problem.clusters().size();
    int[] matched = new int[clusters];
    int[] clusterAt = new int[size];
    Rational[] weightBefore = new Rational[size + 1];
    weightBefore[0] = Rational.ZERO;
    Matching best = null;
    Rational least = Rational.ZERO;
    int filled = 0;
    int next = 0;
    for (long step = 0; filled > 0 || next < clusters; step++) {
      if (step % 256 == 0 && budget.expired()) {
        return best == null
            ? Result.unknown(budget.stopReason())
            : Result.stopped(best, least, cheapestEdges(problem), budget.stopReason());
      }
      if (next == clusters) {
        next = clusterAt[--filled];
        matched[next++]--;
        continue;
      }
      List<Node> nodes = problem.clusters().get(next).nodes();
      Rational weight =
          matched[next] < nodes.size() ? nodes.get(matched[next]).weights().get(filled + 1) : null;
      if (weight == null) {
        next++;
        continue;
      }
      matched[next]++;
      clusterAt[filled] = next;
      weightBefore[filled + 1] = weightBefore[filled].plus(weight);
      filled++;
      next = 0;
      if (filled == size && (best == null || weightBefore[size].compareTo(least) < 0)) {
        best = interleaving(problem, clusterAt);
        least = weightBefore[size];
      }
    }
    return best == null ? Result.infeasible() : Result.optimal(best, least);
  }

  /** Returns the matching that gives position p + 1 to the next node of {@code clusterAt[p]}. */
  static Matching interleaving(MatchingProblem problem, int[] clusterAt) {
    List<List<Integer>> positions = new ArrayList<>();
    problem.clusters().forEach(cluster -> positions.add(new ArrayList<>()));
    for (int p = 0; p < clusterAt.length; p++) {
      positions.get(clusterAt[p]).add(p + 1);
    }
    return new Matching(positions.stream().flatMap(List::stream).toList());
  }

  private static Rational cheapestEdges(MatchingProblem problem) {
    return Rational.sum(
        problem.nodes().stream().map(node -> Collections.min(node.weights().values())).toList());
  }
}
