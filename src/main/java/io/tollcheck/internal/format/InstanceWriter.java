package io.tollcheck.internal.format;

import static io.tollcheck.internal.format.json.Json.quote;
import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.csv.CsvInstanceWriter;
import io.tollcheck.internal.format.json.JsonInstanceReader;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes instances that {@link InstanceReader} reads back exactly. The goal is no part of them. */
public final class InstanceWriter {
  private InstanceWriter() {}

  /** Returns {@code mtp/1} or {@code pmc/1}: a line for each item, and a final line end. */
  public static String json(Problem problem) {
    return problem instanceof TollProblem tolls ? game(tolls) : matching((MatchingProblem) problem);
  }

  /**
   * Returns a cost table, with a final line end. A table has no place for the instance's name.
   *
   * @throws io.tollcheck.problem.InputException if a name holds what no cell can
   */
  public static String csv(TollProblem problem) {
    return CsvInstanceWriter.write(problem);
  }

  private static String game(TollProblem problem) {
    Game game = problem.game();
    Stream<String> facilities =
        IntStream.range(0, game.facilityCount()).mapToObj(f -> facility(game, f));
    Stream<String> terminals =
        IntStream.range(0, game.terminalCount()).mapToObj(t -> terminal(problem, t));
    return head(JsonInstanceReader.GAME, problem)
        + ("  \"facilities\": " + list(facilities, "  ") + ",\n")
        + ("  \"terminals\": " + list(terminals, "  ") + "\n}\n");
  }

  private static String facility(Game game, int facility) {
    return named(game.facilityName(facility))
        + (member("openingCost", game.openingCost(facility)) + "}");
  }

  private static String terminal(TollProblem problem, int terminal) {
    Game game = problem.game();
    return named(game.terminalName(terminal))
        + ("\"start\": " + quote(game.facilityName(problem.start().facilityOf(terminal))))
        + (", \"target\": " + quote(game.facilityName(problem.target().facilityOf(terminal))))
        + Arrays.stream(game.connections(terminal))
            .mapToObj(f -> member(game.facilityName(f), game.connectionCost(terminal, f)))
            .collect(joining(", ", ", \"connectionCosts\": {", "}}"));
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
