package io.tollcheck.internal.check;

import static io.tollcheck.internal.check.Checker.fault;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Matching;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Checks a matching against Definition 1: it is perfect, uses edges only, and has no crossing. */
final class MatchingCheck {
  private MatchingCheck() {}

  static Optional<Fault> check(MatchingProblem problem, Matching matching) {
    if (matching.positions().size() != problem.size()) {
      return fault(
          "the matching places %d nodes, but the instance has %d"
              .formatted(matching.positions().size(), problem.size()));
    }
    Map<Integer, String> holders = new HashMap<>();
    Iterator<Integer> positions = matching.positions().iterator();
    for (Cluster cluster : problem.clusters()) {
      int previous = 0;
      for (Node node : cluster.nodes()) {
        int position = positions.next();
        if (position < 1) {
          return fault("node \"%s\" has no position; they count from 1".formatted(node.name()));
        }
        if (!node.weights().containsKey(position)) {
          return fault("node \"%s\" has no edge to position %d".formatted(node.name(), position));
        }
        String holder = holders.put(position, node.name());
        if (holder != null) {
          return fault(
              "nodes \"%s\" and \"%s\" share position %d".formatted(holder, node.name(), position));
        }
        if (position < previous) {
          return fault(
              "in cluster \"%s\", the edges of \"%s\" (to %d) and \"%s\" (to %d) cross"
                  .formatted(
                      cluster.name(), holders.get(previous), previous, node.name(), position));
        }
        previous = position;
      }
    }
    return Optional.empty();
  }

  static Rational weight(MatchingProblem problem, Matching matching) {
    List<Rational> weights = new ArrayList<>();
    Iterator<Integer> positions = matching.positions().iterator();
    for (Node node : problem.nodes()) {
      weights.add(Objects.requireNonNull(node.weights().get(positions.next())));
    }
    return Rational.sum(weights);
  }
}
