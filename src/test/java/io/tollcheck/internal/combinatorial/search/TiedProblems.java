package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetDpSolver;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import io.tollcheck.internal.reduction.FeedbackArcReduction;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.NearTies;
import io.tollcheck.testing.RandomProblems;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Instances on which the search's rules fire often, with their optima from {@code subset-dp}. */
public final class TiedProblems {
  /** Multiplies the number of instances, for a longer hunt. */
  static final int EFFORT = Integer.getInteger("tollcheck.effort", 1);

  private static final Rational AWKWARD =
      Rational.of(BigInteger.valueOf(3).pow(50).add(BigInteger.TWO), BigInteger.valueOf(7).pow(29));

  private TiedProblems() {}

  /**
   * Returns instances of three shapes, each with four kinds of numbers: plain ties, the same ties
   * in numbers that have to be rounded, and near-ties at and far beyond the limit of the rounding.
   */
  public static List<TollProblem> sample(long seed, int count, int maxTerminals) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(i -> withNumbers(i / 3 % 4, shape(i % 3, random, maxTerminals), random))
        .toList();
  }

  /** Returns reductions of sparse and dense graphs, with tied, awkward and nearly tied weights. */
  public static List<TollProblem> pairwise(long seed, int count, int vertices) {
    Random random = new Random(seed);
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(30));
    List<TollProblem> problems = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double density = 0.2 + 0.5 * random.nextDouble();
      int range = 1 + random.nextInt(3);
      List<Arc> arcs = new ArrayList<>();
      for (int arc = 0; arc < vertices * vertices; arc++) {
        Rational weight = Rational.of(1 + random.nextInt(range));
        weight = i % 4 == 2 ? weight.times(AWKWARD) : weight;
        weight = i % 4 == 3 ? weight.plus(tiny.times(random.nextInt(3))) : weight;
        if (random.nextDouble() < density) {
          arcs.add(new Arc(arc / vertices, arc % vertices, weight));
        }
      }
      List<String> names = IntStream.range(0, vertices).mapToObj(v -> "v" + v).toList();
      problems.add(
          new FeedbackArcReduction(new FeedbackArcProblem("graph", names, arcs)).problem());
    }
    return problems;
  }

  static Rational optimum(TollProblem problem) {
    return new SubsetDpSolver().solve(problem, Limits.defaults().start()).value().orElseThrow();
  }

  private static TollProblem shape(int shape, Random random, int maxTerminals) {
    return switch (shape) {
      case 0 -> RandomProblems.tolls(random, maxTerminals, 5);
      case 1 ->
          of(
              random,
              maxTerminals - random.nextInt(3),
              2 + random.nextInt(3),
              2 + random.nextInt(2),
              1);
      default -> of(random, maxTerminals - random.nextInt(3), maxTerminals, 3 * maxTerminals, 0.35);
    };
  }

  private static TollProblem withNumbers(int kind, TollProblem problem, Random random) {
    return switch (kind) {
      case 0 -> problem;
      case 1 -> NearTies.withCosts(problem, AWKWARD::times);
      case 2 -> NearTies.nudged(problem, random, 13 + random.nextInt(5));
      default -> NearTies.nudged(problem, random, 40);
    };
  }

  /** Returns terminals that share so many (start, target) pairs, with twins and few costs. */
  static TollProblem of(Random random, int n, int m, int moves, double density) {
    int range = 2 + random.nextInt(10);
    Game.Builder game = Game.builder();
    for (int f = 0; f < m; f++) {
      game.facility("f" + f, Rational.of(6L * random.nextInt(range)));
    }
    int[] starts = random.ints(moves, 0, m).toArray();
    int[] targets = random.ints(moves, 0, m).toArray();
    int[] start = new int[n];
    int[] target = new int[n];
    Map<String, Rational> costs = new HashMap<>();
    for (int t = 0, move = 0; t < n; t++) {
      if (t == 0 || random.nextInt(6) > 0) {
        move = random.nextInt(moves);
        costs.clear();
        for (int f = 0; f < m; f++) {
          if (f == starts[move] || f == targets[move] || random.nextDouble() < density) {
            costs.put("f" + f, Rational.of(random.nextInt(range)));
          }
        }
      }
      start[t] = starts[move];
      target[t] = targets[move];
      game.terminal("t" + t, costs);
    }
    Goal goal = random.nextBoolean() ? Goal.STABLE : Goal.REACH;
    return new TollProblem("tied", game.build(), Profile.of(start), Profile.of(target), goal);
  }
}
