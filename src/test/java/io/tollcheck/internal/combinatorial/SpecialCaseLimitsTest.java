package io.tollcheck.internal.combinatorial;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.exhaustive.BruteForceTollSolver;
import io.tollcheck.internal.combinatorial.matching.MatchingDpSolver;
import io.tollcheck.internal.combinatorial.special.StarSolver;
import io.tollcheck.internal.combinatorial.special.TwoFacilitySolver;
import io.tollcheck.internal.reduction.StarReduction;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.testing.RandomProblems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The special cases refuse what they cannot solve, and stay truthful wherever they are stopped. */
class SpecialCaseLimitsTest {
  private static final Limits LIMITS = Limits.defaults().withMemoryBytes(1L << 30);

  /** Returns the results of stopping a solver at each of its polls, and last of leaving it be. */
  private static <P extends Problem> List<Result> stoppedEverywhere(Solver<P> solver, P problem) {
    List<Result> results = new ArrayList<>();
    AtomicInteger pollsLeft = new AtomicInteger();
    do {
      pollsLeft.set(results.size());
      Limits limits = LIMITS.withCancellation(() -> pollsLeft.getAndDecrement() <= 0);
      Result result = solver.solve(problem, limits.start());
      assertThat(Checker.check(problem, result)).isEmpty();
      results.add(result);
    } while (pollsLeft.get() < 0);
    return results;
  }

  private static int unproved(Solver<TollProblem> solver, TollProblem problem) {
    Rational optimum =
        new BruteForceTollSolver().solve(problem, LIMITS.start()).value().orElseThrow();
    int unproved = 0;
    for (Result result : stoppedEverywhere(solver, problem)) {
      assertThat(optimum)
          .isBetween(result.lowerBound().orElseThrow(), result.value().orElseThrow());
      unproved += result.status() == Status.FEASIBLE ? 1 : 0;
    }
    return unproved;
  }

  @Test
  void stoppedAnywhereEachStillEnclosesTheOptimum() {
    Random random = new Random(1);
    int stars = 0;
    int pairs = 0;
    for (int trial = 0; trial < 100; trial++) {
      stars += unproved(new StarSolver(), RandomProblems.star(random, 5, 3));
      pairs += unproved(new TwoFacilitySolver(), RandomProblems.twoFacility(random, 5));
    }
    assertThat(stars).isPositive();
    assertThat(pairs).isPositive();
  }

  @Test
  void aStarThatIsStoppedAtOnceBoundsMostOfItsOptimum() {
    Random random = new Random(4);
    double bounds = 0;
    double optima = 0;
    for (int trial = 0; trial < 100; trial++) {
      TollProblem star = RandomProblems.star(random, 20, 4);
      Result stopped = new StarSolver().solve(star, LIMITS.withCancellation(() -> true).start());
      Rational bound = stopped.lowerBound().orElseThrow();
      Rational optimum = new StarSolver().solve(star, LIMITS.start()).value().orElseThrow();
      assertThat(bound).isBetween(new Pricing(star).floorTotal(), optimum);
      bounds += bound.toDouble();
      optima += optimum.toDouble();
    }
    assertThat(bounds).isGreaterThan(optima / 2);
  }

  /** Returns equal clusters in which every node has every edge, at this weight. */
  private static MatchingProblem complete(int clusters, int each, Rational weight) {
    Map<Integer, Rational> weights = new HashMap<>();
    IntStream.rangeClosed(1, clusters * each).forEach(position -> weights.put(position, weight));
    List<Cluster> all = new ArrayList<>();
    for (int c = 0; c < clusters; c++) {
      String name = "A" + c;
      all.add(
          new Cluster(
              name, IntStream.range(0, each).mapToObj(a -> new Node(name + a, weights)).toList()));
    }
    return new MatchingProblem("complete", all);
  }

  @Test
  void theDynamicProgramStopsInsideItsTableAndThenClaimsNothing() {
    MatchingProblem problem = complete(14, 1, Rational.ONE);
    List<Result> results = stoppedEverywhere(new MatchingDpSolver(), problem);
    assertThat(results.remove(results.size() - 1).value()).contains(Rational.of(14));
    assertThat(results)
        .hasSizeBetween(problem.size() + 1, 100)
        .containsOnly(Result.unknown("interrupted"));
  }

  @Test
  void theDynamicProgramRefusesByTheSizeOfItsTable() {
    MatchingDpSolver dp = new MatchingDpSolver();
    // With 20 clusters of one node, 2^20 cells take a byte each, and half of them a number too.
    MatchingProblem narrow = complete(20, 1, Rational.ONE);
    assertThat(dp.refusal(narrow, LIMITS.withMemoryBytes(5 << 20))).isPresent();
    assertThat(dp.refusal(narrow, LIMITS.withMemoryBytes(10 << 20))).isEmpty();
    MatchingProblem wide = complete(20, 1, Rational.parse("1e60"));
    assertThat(dp.refusal(wide, LIMITS.withMemoryBytes(17 << 20))).isPresent();
    assertThat(dp.refusal(wide, LIMITS.withMemoryBytes(34 << 20))).isEmpty();
    int[] lone = IntStream.generate(() -> 1).limit(31).toArray();
    assertThat(MatchingDpSolver.refusal(lone, 1, 1e18)).as("no array is that long").isPresent();
    // One cluster of 1000 nodes beside one of 9: 10,010 cells and 19,009 edges of eight bytes.
    int[] lopsided = {1000, 9};
    assertThat(MatchingDpSolver.refusal(lopsided, 1, 162_000)).isPresent();
    assertThat(MatchingDpSolver.refusal(lopsided, 1, 324_000)).isEmpty();
  }

  @Test
  void theEdgesOfAStarAreCountedBeforeTheyAreBuilt() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      StarReduction reduction = new StarReduction(RandomProblems.star(random, 9, 3));
      assertThat(MatchingDpSolver.usableEdges(reduction.clusterSizes()))
          .isEqualTo(reduction.reduced().nodes().stream().mapToInt(a -> a.weights().size()).sum());
    }
  }

  @Test
  void starRefusesExactlyWhatIsNoStar() {
    Random random = new Random(2);
    int stars = 0;
    for (int trial = 0; trial < 1000; trial++) {
      TollProblem problem = RandomProblems.tolls(random, 3, 3);
      boolean star =
          IntStream.range(0, problem.size())
              .allMatch(
                  t ->
                      problem.start().facilityOf(t) == problem.start().facilityOf(0)
                          && problem.moves(t)
                          && problem.game().connections(t).length == 2);
      assertThat(new StarSolver().refusal(problem, LIMITS).isEmpty()).isEqualTo(star);
      stars += star ? 1 : 0;
    }
    assertThat(stars).isBetween(1, 999);
    assertThat(new StarSolver().name()).isEqualTo("star");
  }
}
