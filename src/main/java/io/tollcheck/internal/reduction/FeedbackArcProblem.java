package io.tollcheck.internal.reduction;

import io.tollcheck.game.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.Validate;

/**
 * Minimum feedback arc set: order the vertices so that the backward arcs weigh least.
 *
 * @param vertices the names of the vertices, at least one
 * @param arcs the arcs, after parallel ones are added up and those of weight 0 are dropped; loops
 *     and negative weights are allowed
 */
public record FeedbackArcProblem(String name, List<String> vertices, List<Arc> arcs)
    implements OrderingProblem {
  /** An arc between two vertices, which are given by index. */
  public record Arc(int from, int to, Rational weight) {}

  private record Ends(int from, int to) {}

  public FeedbackArcProblem {
    vertices = List.copyOf(vertices);
    Validate.isTrue(!vertices.isEmpty(), "a graph needs at least one vertex");
    Map<Ends, Rational> weights = new LinkedHashMap<>();
    for (Arc arc : arcs) {
      Validate.validIndex(vertices, arc.from());
      Validate.validIndex(vertices, arc.to());
      weights.merge(new Ends(arc.from(), arc.to()), arc.weight(), Rational::plus);
    }
    arcs =
        weights.entrySet().stream()
            .filter(entry -> entry.getValue().signum() != 0)
            .map(entry -> new Arc(entry.getKey().from(), entry.getKey().to(), entry.getValue()))
            .toList();
  }

  @Override
  public List<String> items() {
    return vertices;
  }

  /** Returns the arcs that do not point forward in an order, so every loop too. */
  public List<Arc> feedbackArcs(List<Integer> order) {
    int[] place = new int[vertices.size()];
    for (int i = 0; i < order.size(); i++) {
      place[order.get(i)] = i;
    }
    return arcs.stream().filter(arc -> place[arc.from()] >= place[arc.to()]).toList();
  }

  @Override
  public Rational cost(List<Integer> order) {
    return Rational.sum(feedbackArcs(order).stream().map(Arc::weight).toList());
  }
}
