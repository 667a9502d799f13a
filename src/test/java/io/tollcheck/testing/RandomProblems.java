package io.tollcheck.testing;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Small random instances, full of ties, zero costs, stayers and missing connections. Unlike the
 * product's families, their starts need not be equilibria.
 */
public final class RandomProblems {
  private RandomProblems() {}

  /** Returns an instance of any shape, under either goal. */
  public static TollProblem tolls(Random random, int maxTerminals, int maxFacilities) {
    int m = 1 + random.nextInt(maxFacilities);
    return tolls(random, 1 + random.nextInt(maxTerminals), m, false);
  }

  private static TollProblem tolls(Random random, int n, int m, boolean star) {
    int range = 2 + random.nextInt(8);
    int openingRange = range * (1 + random.nextInt(6));
    Game.Builder game = Game.builder();
    for (int f = 0; f < m; f++) {
      game.facility("f" + (f + 1), cost(random, openingRange));
    }
    int[] start = new int[n];
    int[] target = new int[n];
    int centre = random.nextInt(m);
    for (int t = 0; t < n; t++) {
      start[t] = star ? centre : random.nextInt(m);
      target[t] = star ? (centre + 1 + random.nextInt(m - 1)) % m : random.nextInt(m);
      Map<String, Rational> costs = new HashMap<>();
      for (int f = 0; f < m; f++) {
        if (f == start[t] || f == target[t] || (!star && random.nextInt(4) > 0)) {
          costs.put("f" + (f + 1), cost(random, range));
        }
      }
      game.terminal("t" + (t + 1), costs);
    }
    Goal goal = random.nextBoolean() ? Goal.STABLE : Goal.REACH;
    return new TollProblem("random", game.build(), Profile.of(start), Profile.of(target), goal);
  }

  /** Returns an instance with two facilities. */
  public static TollProblem twoFacility(Random random, int maxTerminals) {
    return tolls(random, 1 + random.nextInt(maxTerminals), 2, false);
  }

  /** Returns a star. */
  public static TollProblem star(Random random, int maxTerminals, int maxLeaves) {
    return tolls(random, 1 + random.nextInt(maxTerminals), 2 + random.nextInt(maxLeaves), true);
  }

  /** Returns a matching problem with missing edges and negative weights. */
  public static MatchingProblem matching(Random random, int maxNodes) {
    int n = 1 + random.nextInt(maxNodes);
    int missing = random.nextInt(4);
    List<Cluster> clusters = new ArrayList<>();
    List<Node> nodes = new ArrayList<>();
    for (int a = 1; a <= n; a++) {
      Map<Integer, Rational> weights = new HashMap<>();
      for (int position = 1; position <= n; position++) {
        if (random.nextInt(8) >= missing) {
          weights.put(position, cost(random, 8).minus(Rational.of(3)));
        }
      }
      boolean twin = !nodes.isEmpty() && random.nextInt(4) == 0;
      nodes.add(new Node("a" + a, twin ? nodes.get(nodes.size() - 1).weights() : weights));
      if (a == n || random.nextInt(5) < 2) {
        clusters.add(new Cluster("A" + (clusters.size() + 1), nodes));
        nodes.clear();
      }
    }
    return new MatchingProblem("random", clusters);
  }

  private static Rational cost(Random random, int range) {
    return Rational.of(random.nextInt(range), random.nextInt(5) == 0 ? 1 + random.nextInt(4) : 1);
  }
}
