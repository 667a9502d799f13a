package io.tollcheck.internal.format;

import static io.tollcheck.internal.format.json.Json.quote;
import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.JsonInstanceReader;
import io.tollcheck.internal.format.table.CsvInstanceWriter;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes instances that {@link InstanceReader} reads back exactly. The goal is no part of them. */
public final class InstanceWriter {
  private static final int PIECE = 1 << 16;

  private InstanceWriter() {}

  /** Returns {@code mtp/1} or {@code pmc/1}: a line for each item, and a final line end. */
  public static String json(Problem problem) {
    StringBuilder text = new StringBuilder();
    json(problem, text::append);
    return text.toString();
  }

  /**
   * Hands the same text over in pieces of whole lines, so that a large game is never held twice.
   */
  public static void json(Problem problem, Consumer<String> out) {
    if (problem instanceof TollProblem tolls) {
      game(tolls, out);
    } else {
      out.accept(matching((MatchingProblem) problem));
    }
  }

  /**
   * Returns a cost table, with a final line end. A table has no place for the instance's name.
   *
   * @throws io.tollcheck.problem.InputException if a name holds what no cell can
   */
  public static String csv(TollProblem problem) {
    return CsvInstanceWriter.write(problem);
  }

  private static void game(TollProblem problem, Consumer<String> out) {
    Game game = problem.game();
    Stream<String> facilities =
        IntStream.range(0, game.facilityCount()).mapToObj(f -> facility(game, f));
    StringBuilder text = new StringBuilder(head(JsonInstanceReader.GAME, problem));
    text.append("  \"facilities\": ").append(list(facilities, "  "));
    text.append(",\n  \"terminals\": [\n");
    String[] names = new String[game.facilityCount()];
    Arrays.setAll(names, f -> quote(game.facilityName(f)));
    for (int t = 0; t < game.terminalCount(); t++) {
      text.append("    ").append(named(game.terminalName(t)));
      text.append("\"start\": ").append(names[problem.start().facilityOf(t)]);
      text.append(", \"target\": ").append(names[problem.target().facilityOf(t)]);
      String before = ", \"connectionCosts\": {";
      for (int f : game.connections(t)) {
        text.append(before).append(names[f]).append(": \"").append(game.connectionCost(t, f));
        text.append('"');
        before = ", ";
      }
      text.append(t + 1 < game.terminalCount() ? "}},\n" : "}}\n");
      if (text.length() > PIECE) {
        out.accept(text.toString());
        text.setLength(0);
      }
    }
    out.accept(text + "  ]\n}\n");
  }

  private static String facility(Game game, int facility) {
    return named(game.facilityName(facility))
        + (member("openingCost", game.openingCost(facility)) + "}");
  }

  private static String matching(MatchingProblem problem) {
    Stream<String> clusters = problem.clusters().stream().map(InstanceWriter::cluster);
    return head(JsonInstanceReader.MATCHING, problem)
        + ("  \"clusters\": " + list(clusters, "  ") + "\n}\n");
  }

  private static String cluster(Cluster cluster) {
    Stream<String> nodes = cluster.nodes().stream().map(InstanceWriter::node);
    return named(cluster.name()) + "\"nodes\": " + list(nodes, "    ") + "}";
  }

  private static String node(Node node) {
    return named(node.name())
        + node.weights().entrySet().stream()
            .map(edge -> member(edge.getKey().toString(), edge.getValue()))
            .collect(joining(", ", "\"weights\": {", "}}"));
  }

  private static String head(String format, Problem problem) {
    return "{\n  \"format\": " + quote(format) + ",\n  \"name\": " + quote(problem.name()) + ",\n";
  }

  private static String named(String name) {
    return "{\"name\": " + quote(name) + ", ";
  }

  private static String member(String key, Rational number) {
    return quote(key) + ": \"" + number + "\"";
  }

  private static String list(Stream<String> items, String indent) {
    return items.collect(joining(",\n  " + indent, "[\n  " + indent, "\n" + indent + "]"));
  }
}
