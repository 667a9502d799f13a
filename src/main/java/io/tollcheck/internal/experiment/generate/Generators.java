package io.tollcheck.internal.experiment.generate;

import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.StartRule;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;

/**
 * How each {@link Family} draws an instance with n terminals and m facilities. People cite
 * instances by their seed, so the sequence of draws must never change: a new recipe is a new
 * family.
 */
final class Generators {
  private static final int SQUARE_SIDE = 100;

  /** Keeps the range of opening costs, which grows with n, within an int. */
  private static final int LARGEST_SCALE = 1_000_000;

  private Generators() {}

  static TollProblemBuilder mixed(int n, int m, PortableRandom random) {
    int range = random.between(2, 9);
    int openingRange = range * random.between(1, 6);
    int missingInEight = random.below(4);
    TollProblemBuilder builder = new TollProblemBuilder();
    for (int facility = 0; facility < m; facility++) {
      builder.openingCosts.add(random.oneIn(8) ? Rational.ZERO : random.cost(openingRange));
    }
    for (int t = 0; t < n; t++) {
      if (t > 0 && random.oneIn(8)) {
        TollProblemBuilder.Terminal twin = builder.terminals.get(random.below(t));
        builder.add(twin.start(), twin.target()).putAll(twin.costs());
        continue;
      }
      int start = random.below(m);
      int target = m == 1 || random.oneIn(5) ? start : another(start, m, random);
      Map<Integer, Rational> costs = builder.add(start, target);
      for (int facility = 0; facility < m; facility++) {
        if (facility == start || facility == target || random.below(8) >= missingInEight) {
          costs.put(facility, random.cost(range));
        }
      }
    }
    return builder.secureStart(tie -> random.oneIn(4) ? tie : above(tie, range / 2, random));
  }

  static TollProblemBuilder scramble(int n, int m, PortableRandom random) {
    TollProblemBuilder builder = new TollProblemBuilder();
    List<Point> sites = new ArrayList<>();
    for (int facility = 0; facility < m; facility++) {
      sites.add(Point.random(random));
      builder.openingCosts.add(Rational.of(random.between(SQUARE_SIDE, 3 * SQUARE_SIDE)));
    }
    for (int t = 0; t < n; t++) {
      Point place = Point.random(random);
      Map<Integer, Rational> costs = builder.add(0, 0);
      for (int facility = 0; facility < m; facility++) {
        costs.put(facility, Rational.of(place.distance(sites.get(facility))));
      }
    }
    Profile start = StartRule.start(builder.game());
    for (int t = 0; t < n; t++) {
      builder.route(t, start.facilityOf(t), another(start.facilityOf(t), m, random));
    }
    return builder;
  }

  static TollProblemBuilder twoFacility(int n, PortableRandom random) {
    int range = random.between(4, 20);
    int scale = range * Math.min(n, LARGEST_SCALE);
    int onFirstInEight = random.between(0, 8);
    TollProblemBuilder builder = new TollProblemBuilder();
    builder.openingCosts.add(random.cost(2 * scale));
    builder.openingCosts.add(random.cost(2 * scale));
    for (int t = 0; t < n; t++) {
      int start = random.below(8) < onFirstInEight ? 0 : 1;
      Map<Integer, Rational> costs = builder.add(start, random.oneIn(5) ? start : 1 - start);
      costs.put(0, random.cost(range));
      costs.put(1, random.cost(range));
    }
    return builder.secureStart(tie -> above(tie, range, random));
  }

  static TollProblemBuilder star(int n, int m, PortableRandom random) {
    int range = random.between(4, 20);
    int scale = range * Math.min(n, LARGEST_SCALE);
    TollProblemBuilder builder = new TollProblemBuilder();
    for (int facility = 0; facility < m; facility++) {
      builder.openingCosts.add(random.cost(facility == 0 ? 2 * scale : scale));
    }
    for (int t = 0; t < n; t++) {
      int leaf = t < m - 1 ? t + 1 : random.between(1, m - 1);
      Map<Integer, Rational> costs = builder.add(0, leaf);
      costs.put(0, random.cost(range));
      costs.put(leaf, random.cost(range));
    }
    return builder.secureStart(tie -> above(tie, range, random));
  }

  static TollProblemBuilder figure1(int n) {
    TollProblemBuilder builder = new TollProblemBuilder();
    builder.openingCosts.addAll(List.of(Rational.of(2), Rational.of(2)));
    for (int t = 0; t < n; t++) {
      int near = t < n / 2 ? 0 : 1;
      builder.add(0, near).putAll(Map.of(near, Rational.ZERO, 1 - near, Rational.ONE));
    }
    return builder;
  }

  /**
   * Terminal i starts alone at facility i, which opens at 1/i; all can share the last, at 1 + ε. Of
   * any k that share it, the one with the highest number would rather be alone. So the start, at a
   * cost of H_n, is the only equilibrium.
   */
  static TollProblemBuilder harmonic(int n) {
    TollProblemBuilder builder = new TollProblemBuilder();
    for (int t = 0; t < n; t++) {
      builder.openingCosts.add(Rational.of(1, t + 1));
      builder.add(t, n).putAll(Map.of(t, Rational.ZERO, n, Rational.ZERO));
    }
    builder.openingCosts.add(Rational.ONE.plus(Family.HARMONIC_EPSILON));
    return builder;
  }

  /** Three in four instances hide a matching among their edges; the others may have none. */
  static MatchingProblem matching(String name, int n, int m, PortableRandom random) {
    int range = random.between(2, 12);
    int missingInEight = random.below(5);
    boolean planted = !random.oneIn(4);
    int[] clusterAt = new int[n];
    Arrays.setAll(clusterAt, slot -> slot < m ? slot : random.below(m));
    for (int slot = n - 1; slot > 0; slot--) {
      ArrayUtils.swap(clusterAt, slot, random.between(0, slot));
    }
    List<Cluster> clusters = new ArrayList<>();
    int named = 0;
    for (int cluster = 0; cluster < m; cluster++) {
      List<Node> nodes = new ArrayList<>();
      for (int slot = 0; slot < n; slot++) {
        if (clusterAt[slot] == cluster) {
          Map<Integer, Rational> weights = new HashMap<>();
          for (int position = 1; position <= n; position++) {
            if ((planted && position == slot + 1) || random.below(8) >= missingInEight) {
              weights.put(position, random.cost(range).minus(Rational.of(range / 3)));
            }
          }
          nodes.add(new Node("a" + ++named, weights));
        }
      }
      clusters.add(new Cluster("A" + (cluster + 1), nodes));
    }
    return new MatchingProblem(name, clusters);
  }

  private static int another(int facility, int m, PortableRandom random) {
    return (facility + random.between(1, m - 1)) % m;
  }

  private static Rational above(Rational tie, int slack, PortableRandom random) {
    return Rational.of(tie.ceil()).plus(Rational.of(random.between(0, slack)));
  }

  private record Point(int x, int y) {
    static Point random(PortableRandom random) {
      return new Point(random.between(0, SQUARE_SIDE), random.between(0, SQUARE_SIDE));
    }

    /** Square roots are correctly rounded in Java, so this too is the same everywhere. */
    long distance(Point other) {
      return Math.round(Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y)));
    }
  }
}
