package io.tollcheck.internal.report.html;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.svg.MatchingPicture;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.result.Matching;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A matching for the page: its picture, or for a large one a summary by cluster. */
final class MatchingView {
  private static final int SUMMARY_ROWS = 20;

  private MatchingView() {}

  /** Adds what does not depend on an answer. */
  static void describe(MatchingProblem problem, ObjectNode picture) {
    long edges = problem.nodes().stream().mapToLong(node -> node.weights().size()).sum();
    picture.put("about", "The graph has " + NumberText.count(edges, "edge.", "edges."));
    if (problem.size() <= MatchingPicture.MOST_NODES) {
      picture.set("graph", MatchingPicture.of(problem, Optional.empty()).toJson());
    }
  }

  static ObjectNode answer(MatchingProblem problem, SolutionFile solution) {
    Optional<Matching> matching = solution.matching(problem);
    return problem.size() > MatchingPicture.MOST_NODES
        ? summary(problem, matching.orElseThrow().positions())
        : Json.object().set("drawing", MatchingPicture.of(problem, matching).toJson());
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
