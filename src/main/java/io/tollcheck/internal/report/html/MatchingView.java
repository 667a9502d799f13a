package io.tollcheck.internal.report.html;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import java.util.Collections;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A matching as in the paper's Figure 2: the clusters' nodes on the left and the positions on the
 * right. A large one is summed up by cluster instead.
 */
final class MatchingView {
  private static final int MOST_NODES = 40;
  private static final int SUMMARY_ROWS = 20;

  private MatchingView() {}

  /** Adds what does not depend on an answer. */
  static void describe(MatchingProblem problem, ObjectNode picture) {
    long edges = problem.nodes().stream().mapToLong(node -> node.weights().size()).sum();
    picture.put("about", "The graph has " + NumberText.count(edges, "edge.", "edges."));
    if (problem.size() > MOST_NODES) {
      return;
    }
    ArrayNode clusters = picture.putArray("clusters");
    for (Cluster cluster : problem.clusters()) {
      ArrayNode nodes =
          clusters.addObject().put("name", Messages.printable(cluster.name())).putArray("nodes");
      for (Node node : cluster.nodes()) {
        ObjectNode json = nodes.addObject().put("name", Messages.printable(node.name()));
        node.weights().keySet().forEach(json.putArray("edges")::add);
      }
    }
  }

  static ObjectNode answer(MatchingProblem problem, SolutionFile solution) {
    List<Integer> positions = solution.matching(problem).orElseThrow().positions();
    return problem.size() > MOST_NODES ? summary(problem, positions) : edges(problem, positions);
  }

  /** Lists each node's position and weight, and what is wrong with its edge, if anything. */
  private static ObjectNode edges(MatchingProblem problem, List<Integer> positions) {
    ObjectNode answer = Json.object();
    ArrayNode edges = answer.putArray("edges");
    for (Cluster cluster : problem.clusters()) {
      int latest = 0;
      for (Node node : cluster.nodes()) {
        int position = positions.get(edges.size());
        Rational weight = node.weights().get(position);
        String flaw = "";
        if (weight == null) {
          flaw = position == SolutionFile.UNMATCHED ? "unmatched" : "no such edge";
        } else if (Collections.frequency(positions, position) > 1) {
          flaw = "shared position";
        } else if (position < latest) {
          flaw = "crossing";
        }
        latest = weight == null ? latest : Math.max(latest, position);
        edges
            .addArray()
            .add(position)
            .add(weight == null ? "" : NumberText.number(weight))
            .add(flaw);
      }
    }
    return answer;
  }

  private static ObjectNode summary(MatchingProblem problem, List<Integer> positions) {
    ObjectNode answer = Json.object();
    List<Cluster> clusters = problem.clusters();
    ArrayNode rows = answer.putArray("byCluster");
    int first = 0;
    for (Cluster cluster : clusters.subList(0, Math.min(clusters.size(), SUMMARY_ROWS))) {
      int size = cluster.nodes().size();
      rows.addArray()
          .add(Messages.printable(cluster.name()))
          .add(size)
          .add(positions.get(first))
          .add(positions.get(first + size - 1));
      first += size;
    }
    return answer.put(
        "summary",
        rows.size() < clusters.size()
            ? "The first " + rows.size() + " of " + Messages.count(clusters.size()) + " clusters."
            : "");
  }
}
