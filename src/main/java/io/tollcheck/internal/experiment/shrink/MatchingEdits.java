package io.tollcheck.internal.experiment.shrink;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to simplify a matching problem. A node always leaves together with a position. */
final class MatchingEdits {
  private MatchingEdits() {}

  /** A node, open to change. Neighbours with the same number form a cluster. */
  private record Row(int cluster, Map<Integer, Rational> weights) {}

  static List<ShrinkStep<MatchingProblem>> of(MatchingProblem problem) {
    List<ShrinkStep<MatchingProblem>> edits = new ArrayList<>();
    int n = problem.size();
    for (ShrinkStep.Span nodes : ShrinkStep.spans(n)) {
      int count = nodes.to() - nodes.from();
      edits.add(
          () ->
              IntStream.iterate(0, from -> from + count <= n, from -> from + count)
                  .mapToObj(from -> new ShrinkStep.Span(from, from + count))
                  .map(positions -> edited(problem, rows -> drop(rows, nodes, positions))));
    }
    for (int cluster = 1; cluster < problem.clusters().size(); cluster++) {
      int joined = cluster;
      edits.add(() -> Stream.of(edited(problem, rows -> joinToPrevious(rows, joined))));
    }
    edits.add(
        () ->
            ShrinkStep.rescalings(numbers(problem))
                .map(change -> edited(problem, rows -> changeAll(rows, change))));
    List<Node> nodes = problem.nodes();
    for (int node = 0; node < n; node++) {
      int a = node;
      for (Map.Entry<Integer, Rational> edge : nodes.get(a).weights().entrySet()) {
        int b = edge.getKey();
        edits.add(() -> Stream.of(edited(problem, rows -> rows.get(a).weights().remove(b))));
        edits.add(
            () ->
                ShrinkStep.plainer(edge.getValue())
                    .map(weight -> edited(problem, rows -> rows.get(a).weights().put(b, weight))));
      }
    }
    return edits;
  }

  static List<Rational> numbers(MatchingProblem problem) {
    return problem.nodes().stream().flatMap(node -> node.weights().values().stream()).toList();
  }

  private static void drop(List<Row> rows, ShrinkStep.Span nodes, ShrinkStep.Span positions) {
    rows.subList(nodes.from(), nodes.to()).clear();
    for (Row row : rows) {
      Map<Integer, Rational> before = Map.copyOf(row.weights());
      row.weights().clear();
      before.forEach(
          (position, weight) -> {
            if (position <= positions.from()) {
              row.weights().put(position, weight);
            } else if (position > positions.to()) {
              row.weights().put(position - (positions.to() - positions.from()), weight);
            }
          });
    }
  }

  private static void joinToPrevious(List<Row> rows, int cluster) {
    rows.replaceAll(row -> row.cluster() == cluster ? new Row(cluster - 1, row.weights()) : row);
  }

  private static void changeAll(List<Row> rows, UnaryOperator<Rational> change) {
    rows.forEach(row -> row.weights().replaceAll((position, weight) -> change.apply(weight)));
  }

  private static MatchingProblem edited(MatchingProblem problem, Consumer<List<Row>> change) {
    List<Row> rows = new ArrayList<>();
    for (int cluster = 0; cluster < problem.clusters().size(); cluster++) {
      for (Node node : problem.clusters().get(cluster).nodes()) {
        rows.add(new Row(cluster, new HashMap<>(node.weights())));
      }
    }
    change.accept(rows);
    List<Cluster> clusters = new ArrayList<>();
    List<Node> nodes = new ArrayList<>();
    for (int a = 0; a < rows.size(); a++) {
      nodes.add(new Node("a" + (a + 1), rows.get(a).weights()));
      if (a + 1 == rows.size() || rows.get(a + 1).cluster() != rows.get(a).cluster()) {
        clusters.add(new Cluster("A" + (clusters.size() + 1), nodes));
        nodes.clear();
      }
    }
    return new MatchingProblem(problem.name(), clusters);
  }
}
