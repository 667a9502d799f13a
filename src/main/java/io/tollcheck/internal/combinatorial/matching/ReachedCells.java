package io.tollcheck.internal.combinatorial.matching;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Theorem 3's recurrence on those cells alone that some matching reaches, position by position.
 * With many clusters and few edges, as in Theorem 4, they are a tiny part of the whole table.
 */
final class ReachedCells {
  /** The lightest way to a cell, and the cluster that takes its last position. */
  private record Way(Rational weight, int cluster, @Nullable Way before) {}

  private final MatchingProblem problem;
  private final List<List<Node>> clusters;

  /** By cluster and rank, the last position of a node that leaves room for the nodes after it. */
  private final int[][] deadlines;

  private long stepsLeft;

  private ReachedCells(MatchingProblem problem, long mostSteps) {
    this.problem = problem;
    clusters = problem.clusters().stream().map(MatchingProblem.Cluster::nodes).toList();
    int size = problem.size();
    deadlines = clusters.stream().map(nodes -> deadlines(nodes, size)).toArray(int[][]::new);
    stepsLeft = mostSteps;
  }

  /**
   * Returns a proof, or {@code unknown} if the budget expires, or nothing if a proof takes more
   * steps. A step stores a few bytes at most.
   */
  static Optional<Result> solve(MatchingProblem problem, long mostSteps, Budget budget) {
    return new ReachedCells(problem, mostSteps).solve(budget);
  }

  private static int[] deadlines(List<Node> nodes, int size) {
    int[] deadlines = new int[nodes.size() + 1];
    deadlines[nodes.size()] = size + 1;
    for (int rank = nodes.size() - 1; rank >= 0; rank--) {
      for (int position : nodes.get(rank).weights().keySet()) {
        deadlines[rank] = position < deadlines[rank + 1] ? position : deadlines[rank];
      }
    }
    return deadlines;
  }

  private Optional<Result> solve(Budget budget) {
    int size = problem.size();
    IntList origin = new IntArrayList(new int[clusters.size()]);
    Map<IntList, Way> layer = Map.of(origin, new Way(Rational.ZERO, -1, null));
    for (int position = 1; position <= size; position++) {
      Map<IntList, Way> next = new LinkedHashMap<>();
      for (Map.Entry<IntList, Way> cell : layer.entrySet()) {
        if (budget.expired()) {
          return Optional.of(Result.unknown(budget.stopReason()));
        }
        extend(cell.getKey(), cell.getValue(), position, next);
        if (stepsLeft < 0) {
          return Optional.empty();
        }
      }
      layer = next;
    }
    return Optional.of(
        layer.values().stream().findAny().map(this::traceBack).orElseGet(Result::infeasible));
  }

  private void extend(IntList counts, Way way, int position, Map<IntList, Way> next) {
    stepsLeft -= counts.size();
    int due = 0;
    for (int cluster = 0; cluster < counts.size(); cluster++) {
      due += isDue(counts, cluster, position) ? 1 : 0;
    }
    for (int cluster = 0; cluster < counts.size() && stepsLeft >= 0; cluster++) {
      int rank = counts.getInt(cluster);
      boolean othersCanWait = due == (isDue(counts, cluster, position) ? 1 : 0);
      if (othersCanWait && rank < clusters.get(cluster).size()) {
        Rational edge = clusters.get(cluster).get(rank).weights().get(position);
        if (edge != null) {
          Rational weight = way.weight().plus(edge);
          // The new cell holds its counts, a few objects and the digits of its weight.
          int bytes = (weight.numerator().bitLength() + weight.denominator().bitLength()) / 8;
          stepsLeft -= counts.size() + 32L + bytes;
          IntList more = new IntArrayList(counts);
          more.set(cluster, rank + 1);
          next.merge(more, new Way(weight, cluster, way), ReachedCells::lighter);
        }
      }
    }
  }

  /** Tells whether a cluster's next node can take no later position. */
  private boolean isDue(IntList counts, int cluster, int position) {
    return deadlines[cluster][counts.getInt(cluster)] <= position;
  }

  private static Way lighter(Way first, Way second) {
    return second.weight().compareTo(first.weight()) < 0 ? second : first;
  }

  private Result traceBack(Way whole) {
    int[] clusterAt = new int[problem.size()];
    int position = clusterAt.length;
    for (Way way = whole; way.before() != null; way = way.before()) {
      clusterAt[--position] = way.cluster();
    }
    return Result.optimal(
        BruteForceMatchingSolver.interleaving(problem, clusterAt), whole.weight());
  }
}
