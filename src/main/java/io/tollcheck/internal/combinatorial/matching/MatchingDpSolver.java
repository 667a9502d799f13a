package io.tollcheck.internal.combinatorial.matching;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Theorem 3: the dynamic program for non-crossing matchings. A cell (q1, ..., qm) holds the least
 * weight that matches the first qi nodes of each cluster to the first q1 + ... + qm positions. The
 * last of those positions goes to the last of those nodes in one of the clusters. Takes O(m n^m)
 * exact additions for m clusters. Before a very large table is filled or refused, {@link
 * ReachedCells} gets a moment to do without it.
 */
public final class MatchingDpSolver implements Solver<MatchingProblem> {
  private static final double LARGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final double LARGE_TABLE = 2e7;
  private static final long MOST_SPARSE_STEPS = 30_000_000;
  private static final int BYTES_PER_SPARSE_STEP = 16;

  /** A refusal tries the sparse pass for one of this many parts of the time, and then accepts. */
  private static final int TRIAL_PARTS = 4;

  @Override
  public String name() {
    return "dp";
  }

  @Override
  public Optional<String> refusal(MatchingProblem problem, Limits limits) {
    Limits trial = limits.withTime(limits.time().dividedBy(TRIAL_PARTS));
    return tableRefusal(problem, limits)
        .filter(reason -> withoutTable(problem, trial.start()).isEmpty());
  }

  private static Optional<String> tableRefusal(MatchingProblem problem, Limits limits) {
    int[] sizes = sizes(problem);
    double memory = (double) limits.memoryBytes();
    return refusal(sizes, 0, memory)
        .or(() -> refusal(sizes, bits(problem, denominator(problem)), memory));
  }

  private static Optional<Result> withoutTable(MatchingProblem problem, Budget budget) {
    long fitting = budget.limits().memoryBytes() / BYTES_PER_SPARSE_STEP;
    return ReachedCells.solve(problem, Math.min(MOST_SPARSE_STEPS, fitting), budget);
  }

  /** Returns the size of the table for clusters of these sizes. */
  public static double cells(int[] sizes) {
    return Arrays.stream(sizes).mapToDouble(size -> size + 1).reduce(1, (a, b) -> a * b);
  }

  /** Says why the table for clusters of these sizes, with totals of this many bits, cannot fit. */
  public static Optional<String> refusal(int[] sizes, long bits, double memoryBytes) {
    double cells = cells(sizes);
    double window = cells / (Arrays.stream(sizes).max().orElseThrow() + 1) + 2;
    double longs = window * (double) WideIntegers.width(bits);
    double bytes =
        cells + Long.BYTES * (longs + usableEdges(sizes) * (double) WideIntegers.width(bits));
    return cells < LARGEST_ARRAY && longs < LARGEST_ARRAY && bytes < memoryBytes * 0.6
        ? Optional.empty()
        : Optional.of("its table for %d clusters does not fit in memory".formatted(sizes.length));
  }

  /** Counts the edges that leave room for the nodes before and after them in their cluster. */
  public static double usableEdges(int[] sizes) {
    int total = Arrays.stream(sizes).sum();
    return Arrays.stream(sizes).mapToDouble(size -> size * (total - size + 1.0)).sum();
  }

  @Override
  public Result solve(MatchingProblem problem, Budget budget) {
    if (problem.nodes().stream().anyMatch(node -> node.weights().isEmpty())) {
      return Result.infeasible();
    }
    Optional<String> noTable = tableRefusal(problem, budget.limits());
    boolean large = cells(sizes(problem)) > LARGE_TABLE || noTable.isPresent();
    Optional<Result> sparse = large ? withoutTable(problem, budget) : Optional.empty();
    return sparse
        .or(() -> noTable.map(Result::unknown))
        .orElseGet(() -> new Table(problem).solve(budget));
  }

  private static int[] sizes(MatchingProblem problem) {
    return problem.clusters().stream().mapToInt(cluster -> cluster.nodes().size()).toArray();
  }

  private static Stream<Rational> weights(MatchingProblem problem) {
    return problem.nodes().stream().flatMap(node -> node.weights().values().stream());
  }

  private static CommonDenominator denominator(MatchingProblem problem) {
    return CommonDenominator.of(weights(problem));
  }

  /** Returns enough bits for n differences of two weights. */
  private static long bits(MatchingProblem problem, CommonDenominator denominator) {
    Rational largest = weights(problem).map(Rational::abs).reduce(Rational.ZERO, Rational::max);
    return denominator.scale(largest.times(2L * problem.size())).bitLength();
  }

  private static final class Table {
    private final MatchingProblem problem;
    private final int size;
    private final int[] sizes;
    private final CommonDenominator denominator;
    private final long bits;

    /** Cells are numbered in mixed radix, the largest cluster last, to keep the window short. */
    private final int[] digits;

    private final int[] strides;
    private final int cells;

    Table(MatchingProblem problem) {
      this.problem = problem;
      size = problem.size();
      sizes = sizes(problem);
      denominator = denominator(problem);
      bits = bits(problem, denominator);
      digits =
          IntStream.range(0, sizes.length)
              .boxed()
              .sorted((a, b) -> Integer.compare(sizes[a], sizes[b]))
              .mapToInt(Integer::intValue)
              .toArray();
      strides = new int[sizes.length];
      int stride = 1;
      for (int cluster : digits) {
        strides[cluster] = stride;
        stride = Math.multiplyExact(stride, sizes[cluster] + 1);
      }
      cells = stride;
    }

    Result solve(Budget budget) {
      WideIntegers[][] edges = new WideIntegers[sizes.length][];
      for (int cluster = 0; cluster < sizes.length; cluster++) {
        edges[cluster] = new WideIntegers[sizes[cluster]];
        for (int rank = 0; rank < sizes[cluster]; rank++) {
          if (budget.expired()) {
            return Result.unknown(budget.stopReason());
          }
          edges[cluster][rank] = edges(cluster, rank);
        }
      }
      // A cell reads no further back than the largest stride, so only that window of values is
      // kept.
      int window = strides[digits[digits.length - 1]] + 1;
      int scratch = window;
      WideIntegers values = new WideIntegers(window + 1, bits);
      values.set(0, BigInteger.ZERO);
      byte[] lastCluster = new byte[cells];
      int[] counts = new int[sizes.length];
      int position = 0;
      int slot = 0;
      for (int cell = 1; cell < cells; cell++) {
        if (cell % 4096 == 0 && budget.expired()) {
          return Result.unknown(budget.stopReason());
        }
        position += advance(counts);
        slot = slot + 1 == window ? 0 : slot + 1;
        values.setInfinite(slot);
        for (int cluster = 0; cluster < sizes.length; cluster++) {
          if (counts[cluster] == 0) {
            continue;
          }
          int before = slot - strides[cluster] + (slot < strides[cluster] ? window : 0);
          WideIntegers row = edges[cluster][counts[cluster] - 1];
          int others = position - counts[cluster];
          if (!values.isInfinite(before) && !row.isInfinite(others)) {
            values.setSum(scratch, before, row, others);
            if (values.lower(slot, scratch)) {
              lastCluster[cell] = (byte) cluster;
            }
          }
        }
      }
      return values.isInfinite(slot) ? Result.infeasible() : traceBack(lastCluster);
    }

    /** Steps to the next cell, and returns by how much the sum of the counts has changed. */
    private int advance(int[] counts) {
      int change = 1;
      int digit = 0;
      while (counts[digits[digit]] == sizes[digits[digit]]) {
        change -= counts[digits[digit]];
        counts[digits[digit++]] = 0;
      }
      counts[digits[digit]]++;
      return change;
    }

    /**
     * Returns a node's weights, by the number of other clusters' nodes before it. Each node is
     * matched once, so subtracting its least weight changes no choice and leaves none negative.
     */
    private WideIntegers edges(int cluster, int rank) {
      Map<Integer, Rational> weights = problem.clusters().get(cluster).nodes().get(rank).weights();
      BigInteger least = denominator.scale(Collections.min(weights.values()));
      int others = size - sizes[cluster];
      WideIntegers row = new WideIntegers(others + 1, bits);
      weights.forEach(
          (position, weight) -> {
            int before = position - 1 - rank;
            if (before >= 0 && before <= others) {
              row.set(before, denominator.scale(weight).subtract(least));
            }
          });
      return row;
    }

    private Result traceBack(byte[] lastCluster) {
      int[] clusterAt = new int[size];
      int cell = cells - 1;
      for (int p = size - 1; p >= 0; p--) {
        clusterAt[p] = lastCluster[cell];
        cell -= strides[clusterAt[p]];
      }
      Matching matching = BruteForceMatchingSolver.interleaving(problem, clusterAt);
      List<Rational> weights = new ArrayList<>();
      for (Node node : problem.nodes()) {
        int position = matching.positions().get(weights.size());
        weights.add(Objects.requireNonNull(node.weights().get(position)));
      }
      return Result.optimal(matching, Rational.sum(weights));
    }
  }
}
