package io.tollcheck.internal.experiment;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import io.tollcheck.internal.reduction.JobChains;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small instances of the problems that the reductions start from. */
public final class SourceProblems {
  private SourceProblems() {}

  /** Returns every labelled digraph without loops on n vertices, for n up to 5. */
  public static Stream<FeedbackArcProblem> allDigraphs(int n) {
    return IntStream.range(0, 1 << (n * (n - 1))).mapToObj(bits -> digraph(n, bits));
  }

  private static FeedbackArcProblem digraph(int n, int bits) {
    List<Arc> arcs = new ArrayList<>();
    for (int pair = 0; pair < n * (n - 1); pair++) {
      if (((bits >> pair) & 1) == 1) {
        int from = pair % n;
        arcs.add(new Arc(from, (from + 1 + pair / n) % n, Rational.ONE));
      }
    }
    return new FeedbackArcProblem("digraph-" + n + "-" + bits, vertices(n), arcs);
  }

  /** Draws a graph with loops, fractions and negative weights, or with loops and unit weights. */
  public static FeedbackArcProblem graph(int maxVertices, boolean weighted, long seed, long index) {
    Dice dice = new Dice("graph".hashCode(), seed, index);
    int n = Math.max(dice.between(1, maxVertices), dice.between(1, maxVertices));
    int arcsInEight = dice.between(2, 7);
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from < n; from++) {
      for (int to = 0; to < n; to++) {
        if (dice.below(from == to ? 40 : 8) < arcsInEight) {
          Rational weight = weighted ? dice.cost(20) : Rational.ONE;
          arcs.add(new Arc(from, to, weighted && dice.oneIn(8) ? weight.negate() : weight));
        }
      }
    }
    return new FeedbackArcProblem("graph-s" + seed + "-i" + index, vertices(n), arcs);
  }

  /** Draws a tournament: one arc of unit weight between each two vertices. */
  public static FeedbackArcProblem tournament(int n, long seed, long index) {
    Dice dice = new Dice("tournament".hashCode(), n, seed, index);
    List<Arc> arcs = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        arcs.add(dice.oneIn(2) ? new Arc(u, v, Rational.ONE) : new Arc(v, u, Rational.ONE));
      }
    }
    return new FeedbackArcProblem(
        "tournament-" + n + "-s" + seed + "-i" + index, vertices(n), arcs);
  }

  private static List<String> vertices(int n) {
    return IntStream.rangeClosed(1, n).mapToObj(vertex -> "v" + vertex).toList();
  }

  /** Returns every instance with one or two jobs and due dates up to 3. */
  public static Stream<JobChains> allPairsOfJobs() {
    List<BigInteger> dates = IntStream.rangeClosed(0, 3).mapToObj(BigInteger::valueOf).toList();
    List<JobChains> all = new ArrayList<>();
    for (BigInteger first : dates) {
      all.add(new JobChains("job", List.of(List.of(first))));
      for (BigInteger second : dates) {
        all.add(new JobChains("one-chain", List.of(List.of(first, second))));
        all.add(new JobChains("two-chains", List.of(List.of(first), List.of(second))));
      }
    }
    return all.stream();
  }

  /** Draws chains whose due dates run from 0 to just above the number of jobs. */
  public static JobChains chains(int maxJobs, long seed, long index) {
    Dice dice = new Dice("chains".hashCode(), seed, index);
    int n = Math.max(dice.between(1, maxJobs), dice.between(1, maxJobs));
    List<List<BigInteger>> chains = new ArrayList<>();
    for (int job = 0; job < n; job++) {
      if (job == 0 || dice.oneIn(2)) {
        chains.add(new ArrayList<>());
      }
      chains.get(chains.size() - 1).add(BigInteger.valueOf(dice.between(0, n + 1)));
    }
    return new JobChains("chains-s" + seed + "-i" + index, chains);
  }

  /**
   * Draws a formula, in which literals may repeat and variables go unused.
   *
   * @param threeLiterals whether each clause has exactly three; if not, it has from none to four
   */
  public static CnfFormula formula(boolean threeLiterals, long seed, long index) {
    Dice dice = new Dice("formula".hashCode(), seed, index);
    int variables = dice.between(1, threeLiterals ? 3 : 4);
    List<List<Integer>> clauses = new ArrayList<>();
    for (int left = dice.between(1, 5); left > 0; left--) {
      int length = threeLiterals ? 3 : dice.oneIn(40) ? 0 : dice.between(1, dice.between(1, 4));
      List<Integer> clause = new ArrayList<>();
      while (clause.size() < length) {
        // Repeats make a clause strict, so that a few clauses can contradict each other.
        boolean repeat = !clause.isEmpty() && dice.oneIn(threeLiterals ? 2 : 8);
        int literal = dice.between(1, variables) * (dice.oneIn(2) ? 1 : -1);
        clause.add(repeat ? clause.get(0) : literal);
      }
      clauses.add(clause);
    }
    return new CnfFormula("formula-s" + seed + "-i" + index, variables, clauses);
  }
}
