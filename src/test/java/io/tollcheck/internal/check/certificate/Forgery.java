package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetDpSolver;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.NearTies;
import io.tollcheck.testing.RandomProblems;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the tests that try to fool the checker have in common. */
final class Forgery {
  /** Multiplies the number of attempts, for a longer hunt. */
  static final int EFFORT = Integer.getInteger("tollcheck.effort", 1);

  static final Limits LIMITS = Limits.defaults().withThreads(1);
  static final JsonMapper JSON = new JsonMapper();

  /** Less than any two totals differ by, so the smallest lie. */
  static final Rational HAIR = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(60));

  private static final List<Rational> SCALES =
      List.of(
          Rational.of(1, 2),
          Rational.ONE,
          Rational.of(7, 3),
          Rational.of(11),
          Rational.of(840),
          Rational.of(1L << 40));

  private Forgery() {}

  /** Returns an instance full of ties, or of near-ties that no scale can part. */
  static TollProblem problem(Random random, int terminals) {
    TollProblem problem =
        random.nextInt(4) == 0
            ? RandomProblems.tolls(random, terminals, 5)
            : crowds(random, terminals - random.nextInt(2));
    return random.nextInt(5) == 0 ? NearTies.nudged(problem, random, 25) : problem;
  }

  /** Returns terminals that share a few moves, so that they form groups and the order matters. */
  static TollProblem crowds(Random random, int n) {
    int m = 2 + random.nextInt(4);
    int range = 2 + random.nextInt(6);
    int opening = random.nextBoolean() ? 6 : 5;
    int density = random.nextInt(4);
    Game.Builder game = Game.builder();
    for (int f = 0; f < m; f++) {
      game.facility("f" + f, Rational.of((long) opening * random.nextInt(range + 1)));
    }
    int moves = 1 + random.nextInt(4);
    int[] starts = random.ints(moves, 0, m).toArray();
    int[] targets = random.ints(moves, 0, m).toArray();
    int[] start = new int[n];
    int[] target = new int[n];
    for (int t = 0; t < n; t++) {
      int move = random.nextInt(moves);
      start[t] = starts[move];
      target[t] = targets[move];
      Map<String, Rational> costs = new HashMap<>();
      for (int f = 0; f < m; f++) {
        if (f == start[t] || f == target[t] || random.nextInt(3) < density) {
          costs.put("f" + f, Rational.of(random.nextInt(range)));
        }
      }
      game.terminal("t" + t, costs);
    }
    Goal goal = random.nextBoolean() ? Goal.STABLE : Goal.REACH;
    return new TollProblem("crowds", game.build(), Profile.of(start), Profile.of(target), goal);
  }

  static Rational optimum(TollProblem problem) {
    return new SubsetDpSolver().solve(problem, LIMITS.start()).value().orElseThrow();
  }

  /** Returns scales at which nothing, little or nearly everything is lost to rounding. */
  static Rational scale(Random random) {
    return any(SCALES, random);
  }

  /** Returns terminals of one kind in any order, and now and then in several groups. */
  static List<List<Integer>> groups(int set, IntFunction<Object> kind, Random random) {
    int pieces = random.nextInt(3) == 0 ? 2 : 1;
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int t : TurnTable.terminals(set)) {
      groups
          .computeIfAbsent(List.of(kind.apply(t), random.nextInt(pieces)), key -> new ArrayList<>())
          .add(t);
    }
    groups.values().forEach(group -> Collections.shuffle(group, random));
    return List.copyOf(groups.values());
  }

  static <T> T any(List<T> values, Random random) {
    return values.get(random.nextInt(values.size()));
  }

  static JsonNode certificate(TollProblem problem, Rational bound, Object proof) {
    return JSON.valueToTree(
        Map.of(
            "format",
            CertificateChecker.FORMAT,
            "goal",
            problem.goal().toString(),
            "lowerBound",
            bound.toString(),
            "proof",
            proof));
  }

  static CertificateVerdict check(TollProblem problem, JsonNode certificate) {
    return CertificateChecker.check(problem, certificate.toString(), LIMITS.start());
  }
}
