package io.tollcheck.internal.experiment.generate;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Instances with a few large groups, a group being the movers that share a start and a target. The
 * order within a group can matter only where such groups are, and in the {@link Family families}
 * they are small. Every start is an equilibrium.
 */
public enum GroupedProblems {
  /** Both assumptions of Lemma 2: only two connections, and no start is a target. */
  SIMILAR_AND_DISJOINT(true, true),
  /** No start is a target, but terminals may have further connections. */
  DISJOINT(false, true),
  /** Only two connections each, on three facilities that may be both start and target. */
  SIMILAR(true, false),
  /** Three facilities, which everyone can use. */
  THREE_FACILITIES(false, false);

  private final boolean similar;
  private final boolean disjoint;

  GroupedProblems(boolean similar, boolean disjoint) {
    this.similar = similar;
    this.disjoint = disjoint;
  }

  private record Route(int start, int target) {}

  /** Returns an instance with n terminals, all movers. */
  public TollProblem generate(int n, Goal goal, long seed, long index) {
    PortableRandom random = new PortableRandom(name().hashCode(), n, seed, index);
    int m = disjoint ? 4 : 3;
    int range = random.between(2, 30);
    TollProblemBuilder builder = new TollProblemBuilder();
    for (int facility = 0; facility < m; facility++) {
      builder.openingCosts.add(Rational.of(random.between(1, 4 * range)));
    }
    List<Route> routes = routes(random);
    for (int t = 0; t < n; t++) {
      Route route = routes.get(random.below(routes.size()));
      Map<Integer, Rational> costs = builder.add(route.start(), route.target());
      for (int facility = 0; facility < m; facility++) {
        if (facility == route.start()) {
          costs.put(facility, Rational.of(4L * range));
        } else if (facility == route.target() || !similar) {
          costs.put(facility, Rational.ZERO);
        }
      }
    }
    // Costs not far above a tie: the tolls then vanish at some loads and not at others.
    builder.secureStart(
        tie ->
            Rational.of(tie.ceil()).plus(Rational.of(random.below(random.between(1, 3 * range)))));
    return builder.build("grouped-" + n + "-s" + seed + "-i" + index, goal);
  }

  /** Draws a few different routes. */
  private List<Route> routes(PortableRandom random) {
    List<Route> routes = new ArrayList<>();
    int count = random.between(3, disjoint ? 4 : 5);
    while (routes.size() < count) {
      int start = random.below(disjoint ? 2 : 3);
      Route route =
          new Route(start, disjoint ? 2 + random.below(2) : (start + random.between(1, 2)) % 3);
      if (!routes.contains(route)) {
        routes.add(route);
      }
    }
    return routes;
  }

  /** Tells whether an instance has this shape, whatever its numbers and its groups' sizes. */
  public boolean contains(TollProblem problem) {
    int[] startLoads = problem.game().loads(problem.start());
    int m = startLoads.length;
    return IntStream.range(0, problem.size())
        .allMatch(
            t -> {
              int connections = problem.game().connections(t).length;
              return problem.moves(t)
                  && (!similar || connections == 2)
                  && (!disjoint || startLoads[problem.target().facilityOf(t)] == 0)
                  && (similar || disjoint || (m == 3 && connections == 3));
            });
  }
}
