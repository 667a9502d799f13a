package io.tollcheck.internal.reduction;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Minimum feedback arc set as a toll problem, which shows that the latter is strongly NP-hard.
 *
 * <p>Let W be the largest weight. Vertex v is a terminal, alone at a facility s_v that opens at 2W.
 * Everyone has to move to a free facility z at a connection cost of 3W, and u reaches s_v at 2W -
 * w(v, u). While v is still there, s_v undercuts z for u by w(v, u); afterwards it does not. So an
 * order costs nW, for everyone's own facility, plus the weight of its backward arcs.
 *
 * <p>A loop only adds a constant. So does an arc of weight -w, once it is replaced by the reverse
 * arc of weight w. The instance has n(n + 1) connections. The proof is in docs/hardness.md.
 */
public final class FeedbackArcReduction implements OrderingReduction {
  /** The most vertices, which make four million connections. */
  private static final int MAX_VERTICES = 2000;

  private final FeedbackArcProblem graph;
  private final TollProblem problem;
  private final Rational homeTolls;
  private final Rational constant;
  private final Rational unit;

  /** Reduces a graph; throws {@link InputException} if it is too large. */
  public FeedbackArcReduction(FeedbackArcProblem graph) {
    this.graph = graph;
    int n = graph.vertices().size();
    if (n > MAX_VERTICES) {
      throw new InputException(
          "the graph has %d vertices, but the reduction connects every pair and takes at most %d. Split it into its strongly connected components."
              .formatted(n, MAX_VERTICES));
    }
    List<Arc> turned = new ArrayList<>();
    List<Rational> constants = new ArrayList<>();
    BigInteger denominator = BigInteger.ONE;
    for (Arc arc : graph.arcs()) {
      boolean negative = arc.weight().signum() < 0;
      if (negative || arc.from() == arc.to()) {
        constants.add(arc.weight());
      }
      if (arc.from() != arc.to()) {
        turned.add(negative ? new Arc(arc.to(), arc.from(), arc.weight().negate()) : arc);
      }
      BigInteger own = arc.weight().denominator();
      denominator = denominator.multiply(own.divide(own.gcd(denominator)));
    }
    FeedbackArcProblem positive = new FeedbackArcProblem(graph.name(), graph.vertices(), turned);
    Rational largest =
        positive.arcs().stream().map(Arc::weight).reduce(Rational::max).orElse(Rational.ONE);
    problem = build(positive, largest);
    homeTolls = largest.times(n);
    constant = Rational.sum(constants);
    unit = Rational.of(BigInteger.ONE, denominator);
  }

  private static TollProblem build(FeedbackArcProblem graph, Rational largest) {
    int n = graph.vertices().size();
    Rational twice = largest.times(2);
    List<String> homes = graph.vertices().stream().map(vertex -> "s_" + vertex).toList();
    Game.Builder game = Game.builder();
    homes.forEach(home -> game.facility(home, twice));
    game.facility("z", Rational.ZERO);

    Rational[][] costs = new Rational[n][n];
    for (int u = 0; u < n; u++) {
      Arrays.fill(costs[u], twice);
      costs[u][u] = Rational.ZERO;
    }
    for (Arc arc : graph.arcs()) {
      costs[arc.to()][arc.from()] = twice.minus(arc.weight());
    }
    for (int u = 0; u < n; u++) {
      Map<String, Rational> connections = new HashMap<>(Map.of("z", largest.times(3)));
      for (int v = 0; v < n; v++) {
        connections.put(homes.get(v), costs[u][v]);
      }
      game.terminal(graph.vertices().get(u), connections);
    }
    Profile start = Profile.of(IntStream.range(0, n).toArray());
    Profile target = Profile.of(IntStream.range(0, n).map(vertex -> n).toArray());
    return new TollProblem(graph.name(), game.build(), start, target, Goal.STABLE);
  }

  @Override
  public FeedbackArcProblem source() {
    return graph;
  }

  @Override
  public TollProblem problem() {
    return problem;
  }

  /** Subtracts nW and rounds up to a value that a sum of the weights can take. */
  @Override
  public Rational sourceCost(Rational toll) {
    Rational backward = toll.minus(homeTolls).max(Rational.ZERO);
    return Rational.of(backward.dividedBy(unit).ceil()).times(unit).plus(constant);
  }

  @Override
  public List<Integer> sourceOrder(List<Integer> terminalOrder) {
    return terminalOrder;
  }
}
