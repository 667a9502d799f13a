package io.tollcheck.internal.report.svg;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Matching;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A matching as in the paper's Figure 2: the clusters on the left, the positions on the right. */
public final class MatchingPicture {
  public static final int MOST_NODES = 40;

  private static final int MOST_UNUSED_EDGES = 150;
  private static final int WIDTH = 440;
  private static final int NODE = 30;
  private static final int CLUSTER = 32;

  /** A node's edge in the answer, with its weight or what is wrong with it. */
  private record Edge(int position, String text, boolean wrong) {}

  private final MatchingProblem problem;
  private final List<Edge> edges;
  private final int height;
  private final int bend;

  private MatchingPicture(MatchingProblem problem, List<Edge> edges) {
    this.problem = problem;
    this.edges = edges;
    height = problem.size() * NODE + problem.clusters().size() * CLUSTER;
    bend = edges.stream().anyMatch(edge -> Svg.width(edge.text()) > 54) ? 256 : 200;
  }

  /** Without a matching it draws the graph alone. */
  public static Svg of(MatchingProblem problem, Optional<Matching> matching) {
    return new MatchingPicture(
            problem, matching.map(m -> edges(problem, m.positions())).orElse(List.of()))
        .draw();
  }

  private static List<Edge> edges(MatchingProblem problem, List<Integer> positions) {
    List<Node> nodes = problem.nodes();
    Notation notation =
        Notation.ofCells(
            IntStream.range(0, nodes.size())
                .mapToObj(i -> nodes.get(i).weights().get(positions.get(i)))
                .filter(Objects::nonNull)
                .toList());
    List<Edge> edges = new ArrayList<>();
    for (Cluster cluster : problem.clusters()) {
      int latest = 0;
      for (Node node : cluster.nodes()) {
        int position = positions.get(edges.size());
        Rational weight = node.weights().get(position);
        if (weight == null) {
          edges.add(
              new Edge(
                  position,
                  position == SolutionFile.UNMATCHED ? "× unmatched" : "× no such edge",
                  true));
          continue;
        }
        if (Collections.frequency(positions, position) > 1) {
          edges.add(new Edge(position, "× shared position", true));
        } else {
          boolean crosses = position < latest;
          edges.add(new Edge(position, crosses ? "× crossing" : notation.cell(weight), crosses));
        }
        latest = Math.max(latest, position);
      }
    }
    return edges;
  }

  private Svg draw() {
    boolean sparse =
        problem.nodes().stream().mapToInt(node -> node.weights().size()).sum() <= MOST_UNUSED_EDGES;
    Svg back = new Svg("g", "").add(Svg.text("faint end", WIDTH - 2, 13, "Positions"));
    Svg front = new Svg("g", "");
    int top = 1;
    int index = 0;
    for (Cluster cluster : problem.clusters()) {
      back.add(
          Svg.rectangle("cluster", 1, top, 135, cluster.nodes().size() * NODE + 24).set("rx", 8));
      back.add(Svg.label("faint", 10, top + 16, cluster.name(), 120));
      int y = top + 36;
      for (Node node : cluster.nodes()) {
        if (sparse || edges.isEmpty()) {
          for (int position : new TreeSet<>(node.weights().keySet())) {
            back.add(link(edges.isEmpty() ? "link" : "link unused", y, position));
          }
        }
        if (!edges.isEmpty()) {
          drawEdge(front, edges.get(index++), y);
        }
        front.add(Svg.rectangle("box", 9, y - 11, 119, 22).set("rx", 11));
        front.add(Svg.label("", 19, y + 4, node.name(), 104));
        y += NODE;
      }
      top += cluster.nodes().size() * NODE + CLUSTER;
    }
    for (int position = 1; position <= problem.size(); position++) {
      front.add(Svg.circle("box", 412, heightOf(position), 12));
      front.add(Svg.text("middle", 412, heightOf(position) + 4, String.valueOf(position)));
    }
    String legend =
        edges.isEmpty()
            ? "The edges of the graph."
            : "Thick edges are the matching, with their weights. "
                + (sparse ? "Thin ones are unused." : "The rest are left out.");
    return Svg.drawing("picture", "The matching on " + problem.name(), WIDTH, height + 20)
        .add(back)
        .add(front)
        .add(Svg.text("faint", 2, height + 14, legend));
  }

  private void drawEdge(Svg layer, Edge edge, int y) {
    if (edge.position() >= 1 && edge.position() <= problem.size()) {
      layer.add(link(edge.wrong() ? "link faulty" : "link matched", y, edge.position()));
    }
    layer.add(Svg.label(edge.wrong() ? "tag wrong" : "tag", 142, y - 6, edge.text(), 140));
  }

  private double heightOf(int position) {
    return 20 + (position - 0.5) * (height - 20) / problem.size();
  }

  private Svg link(String style, int y, int position) {
    return Svg.path(style, "M 128", y, "H", bend, "L 400", heightOf(position));
  }
}
