package io.tollcheck.internal.reduction;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Minimum feedback arc set with unit weights as a toll problem whose target is a social optimum.
 *
 * <p>Vertex v has a terminal t_v at s_v and a partner p_v at r_v, and both have to move to z_v,
 * which opens at 3. Whoever goes second halves that cost and needs no toll. If t_v goes first it
 * pays 1, and 1 more for each arc from a vertex that has not moved yet; if the partner goes first
 * it pays n, which is no less. So the minimum toll is n plus the fewest backward arcs. No profile
 * costs less than the target's 3 a pair.
 *
 * <p>The instance has 6n^2 connections. The proof is in docs/hardness.md.
 */
public final class OptimalTargetReduction implements OrderingReduction {
  /** The most vertices, which make nearly four million connections. */
  private static final int MAX_VERTICES = 800;

  private static final Rational TWO = Rational.of(2);
  private static final Rational THREE = Rational.of(3);

  private final FeedbackArcProblem graph;
  private final TollProblem problem;

  /** Reduces a graph; throws {@link InputException} if it is too large or has another weight. */
  public OptimalTargetReduction(FeedbackArcProblem graph) {
    this.graph = graph;
    requireSuitable(graph);
    List<String> vertices = graph.vertices();
    int n = vertices.size();
    Game.Builder game = Game.builder();
    vertices.forEach(vertex -> game.facility("s_" + vertex, TWO));
    vertices.forEach(vertex -> game.facility("r_" + vertex, Rational.ZERO));
    vertices.forEach(vertex -> game.facility("z_" + vertex, THREE));

    Map<String, Rational> far = new HashMap<>();
    for (String vertex : vertices) {
      Stream.of("s_", "r_", "z_").forEach(kind -> far.put(kind + vertex, THREE));
    }
    for (int v = 0; v < n; v++) {
      Map<String, Rational> costs = new HashMap<>(far);
      for (Arc arc : graph.arcs()) {
        if (arc.to() == v) {
          costs.put("s_" + vertices.get(arc.from()), Rational.ONE);
        }
      }
      costs.put("s_" + vertices.get(v), Rational.ZERO);
      costs.put("z_" + vertices.get(v), Rational.ZERO);
      game.terminal("t_" + vertices.get(v), costs);
    }
    for (String vertex : vertices) {
      Map<String, Rational> costs = new HashMap<>(far);
      vertices.forEach(other -> costs.put("r_" + other, TWO));
      costs.put("z_" + vertex, Rational.ZERO);
      game.terminal("p_" + vertex, costs);
    }
    Profile start = Profile.of(IntStream.range(0, 2 * n).toArray());
    Profile target = Profile.of(IntStream.range(0, 2 * n).map(t -> 2 * n + t % n).toArray());
    problem = new TollProblem(graph.name(), game.build(), start, target, Goal.STABLE);
  }

  private static void requireSuitable(FeedbackArcProblem graph) {
    List<String> vertices = graph.vertices();
    if (vertices.size() > MAX_VERTICES) {
      throw new InputException(
          "the graph has %d vertices, but --optimal-target takes at most %d. Leave that flag out."
              .formatted(vertices.size(), MAX_VERTICES));
    }
    for (Arc arc : graph.arcs()) {
      if (!arc.weight().equals(Rational.ONE)) {
        throw new InputException(
            ("--optimal-target needs unit weights, but the arc from \"%s\" to \"%s\" has weight %s"
                    + " (parallel arcs add up). Leave out --optimal-target for a weighted graph.")
                .formatted(
                    vertices.get(arc.from()), vertices.get(arc.to()), arc.weight().display()));
      }
    }
  }

  @Override
  public FeedbackArcProblem source() {
    return graph;
  }

  @Override
  public TollProblem problem() {
    return problem;
  }

  /** Subtracts n, rounds up, and adds the loops. */
  @Override
  public Rational sourceCost(Rational toll) {
    Rational backward = toll.minus(Rational.of(graph.vertices().size())).max(Rational.ZERO);
    long loops = graph.arcs().stream().filter(arc -> arc.from() == arc.to()).count();
    return Rational.of(backward.ceil()).plus(Rational.of(loops));
  }

  /** Leaves out the partners. */
  @Override
  public List<Integer> sourceOrder(List<Integer> terminalOrder) {
    return terminalOrder.stream().filter(terminal -> terminal < graph.vertices().size()).toList();
  }
}
