package io.tollcheck.internal.experiment.generate;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import io.tollcheck.internal.reduction.JobChains;
import io.tollcheck.internal.reduction.PermutationDifferences;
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

  /** Returns every multiset of n differences that is in range and sums to 0, each sorted. */
  public static Stream<PermutationDifferences> allDifferences(int n) {
    return sortedLists(n, 1 - n, n - 1)
        .filter(list -> list.stream().mapToInt(d -> d).sum() == 0)
        .map(list -> new PermutationDifferences("differences " + list, list));
  }

  private static Stream<List<Integer>> sortedLists(int length, int least, int most) {
    if (length == 0) {
      return Stream.of(List.of());
    }
    return IntStream.rangeClosed(least, most)
        .boxed()
        .flatMap(
            first ->
                sortedLists(length - 1, first, most)
                    .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()));
  }

  /** Draws a graph with loops, fractions and negative weights, or with loops and unit weights. */
  public static FeedbackArcProblem graph(int maxVertices, boolean weighted, long seed, long index) {
    PortableRandom random = new PortableRandom("graph".hashCode(), seed, index);
    int n = Math.max(random.between(1, maxVertices), random.between(1, maxVertices));
    int arcsInEight = random.between(2, 7);
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from < n; from++) {
      for (int to = 0; to < n; to++) {
        if (random.below(from == to ? 40 : 8) < arcsInEight) {
          Rational weight = weighted ? random.cost(20) : Rational.ONE;
          arcs.add(new Arc(from, to, weighted && random.oneIn(8) ? weight.negate() : weight));
        }
      }
    }
    return new FeedbackArcProblem("graph-s" + seed + "-i" + index, vertices(n), arcs);
  }

  /** Draws a tournament: one arc of unit weight between each two vertices. */
  public static FeedbackArcProblem tournament(int n, long seed, long index) {
    PortableRandom random = new PortableRandom("tournament".hashCode(), n, seed, index);
    List<Arc> arcs = new ArrayList<>();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        arcs.add(random.oneIn(2) ? new Arc(u, v, Rational.ONE) : new Arc(v, u, Rational.ONE));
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
    PortableRandom random = new PortableRandom("chains".hashCode(), seed, index);
    int n = Math.max(random.between(1, maxJobs), random.between(1, maxJobs));
    List<List<BigInteger>> chains = new ArrayList<>();
    for (int job = 0; job < n; job++) {
      if (job == 0 || random.oneIn(2)) {
        chains.add(new ArrayList<>());
      }
      chains.get(chains.size() - 1).add(BigInteger.valueOf(random.between(0, n + 1)));
    }
    return new JobChains("chains-s" + seed + "-i" + index, chains);
  }

  /**
   * Draws a formula, in which literals may repeat and variables go unused.
   *
   * @param threeLiterals whether each clause has exactly three; if not, it has from none to four
   */
  public static CnfFormula formula(boolean threeLiterals, long seed, long index) {
    PortableRandom random = new PortableRandom("formula".hashCode(), seed, index);
    int variables = random.between(1, threeLiterals ? 3 : 4);
    List<List<Integer>> clauses = new ArrayList<>();
    for (int left = random.between(1, 5); left > 0; left--) {
      int length =
          threeLiterals ? 3 : random.oneIn(40) ? 0 : random.between(1, random.between(1, 4));
      List<Integer> clause = new ArrayList<>();
      while (clause.size() < length) {
        // Repeats make a clause strict, so that a few clauses can contradict each other.
        boolean repeat = !clause.isEmpty() && random.oneIn(threeLiterals ? 2 : 8);
        int literal = random.between(1, variables) * (random.oneIn(2) ? 1 : -1);
        clause.add(repeat ? clause.get(0) : literal);
      }
      clauses.add(clause);
    }
    return new CnfFormula("formula-s" + seed + "-i" + index, variables, clauses);
  }
}
