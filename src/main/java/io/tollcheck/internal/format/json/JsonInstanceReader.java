package io.tollcheck.internal.format.json;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.GameDraft;
import io.tollcheck.internal.format.instance.GameDraft.Choice;
import io.tollcheck.internal.format.instance.InstanceFile;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.InstanceFile.MatchingFile;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.format.text.UniqueNames;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads {@code mtp/1} and {@code pmc/1}. An unknown key is an error: it may be a misspelt one. */
public final class JsonInstanceReader {
  public static final String GAME = "mtp/1";
  public static final String MATCHING = "pmc/1";

  private static final List<String> TERMINAL_KEYS =
      List.of("name", "start", "target", "connectionCosts");

  private JsonInstanceReader() {}

  public static InstanceFile read(SourceText source) {
    Optional<String> output = OutputFormatDetector.formatOf(source.text());
    if (output.isPresent()) {
      throw source.error(
          "this is a solution or result (%s), not an instance. Give the instance file; to replay a solution, use: check INSTANCE SOLUTION"
              .formatted(output.get()));
    }
    JsonValue root = Json.read(source);
    if (root.find("order").or(() -> root.find("matching")).isPresent()
        && root.find("terminals").or(() -> root.find("clusters")).isEmpty()) {
      throw source.error(
          "this is a solution, not an instance. To replay it, use: check INSTANCE SOLUTION");
    }
    String format =
        root.find("format")
            .map(JsonValue::text)
            .orElse(root.find("clusters").isPresent() ? MATCHING : GAME);
    String name =
        root.find("name")
            .map(value -> UniqueNames.requireWhole(value.text(), value))
            .filter(text -> !text.isBlank())
            .orElse(source.baseName());
    return switch (format) {
      case GAME -> game(root, name, source.warnings());
      case MATCHING -> new MatchingFile(matching(root, name), source.warnings());
      default ->
          throw root.get("format")
              .error(
                  "the format %s is unknown. This version reads \"%s\" and \"%s\"."
                      .formatted(quote(format), GAME, MATCHING));
    };
  }

  private static GameFile game(JsonValue root, String name, List<String> warnings) {
    Optional<JsonValue> goal = root.find("goal");
    if (goal.isPresent()) {
      throw goal.get().error("an instance has no goal. Remove the key, and use --goal.");
    }
    root.allowOnly(List.of("format", "name", "description", "facilities", "terminals"));
    JsonValue facilities = root.get("facilities");
    JsonValue terminals = root.get("terminals");
    InputLimits.require(facilities.size(), InputLimits.FACILITIES, "facilities", facilities);
    InputLimits.require(terminals.size(), InputLimits.TERMINALS, "terminals", terminals);
    if (facilities.size() == 0) {
      throw facilities.error("there is no facility. A game needs at least one.");
    }
    GameDraft draft = new GameDraft();
    facilities.forEach(
        facility -> {
          facility.allowOnly(List.of("name", "openingCost"));
          draft.facility(facility.get("name").text(), cost(facility.get("openingCost")), facility);
        });
    terminals.forEach(terminal -> terminal(terminal, draft));
    return draft.build(name, warnings, terminals);
  }

  private static void terminal(JsonValue terminal, GameDraft draft) {
    terminal.allowOnly(TERMINAL_KEYS);
    String name = terminal.get("name").text();
    Map<String, Rational> costs = new HashMap<>();
    terminal
        .get("connectionCosts")
        .members()
        .forEach(
            (facility, cost) -> {
              draft.requireFacility(name, "connects to", facility, cost);
              costs.put(facility, cost(cost));
            });
    draft.terminal(name, costs, choice(terminal, "start"), choice(terminal, "target"), terminal);
  }

  private static Optional<Choice> choice(JsonValue terminal, String key) {
    return terminal.find(key).map(value -> new Choice(value.text(), value));
  }

  private static Rational cost(JsonValue value) {
    return NumberParser.cost(value.numberText(), value);
  }

  private static MatchingProblem matching(JsonValue root, String name) {
    root.allowOnly(List.of("format", "name", "description", "clusters"));
    JsonValue clusters = root.get("clusters");
    if (clusters.size() == 0) {
      throw clusters.error("there is no cluster. A matching problem needs at least one.");
    }
    long size = clusters.map(JsonInstanceReader::nodeCount).stream().mapToLong(n -> n).sum();
    InputLimits.require(size, InputLimits.TERMINALS, "nodes", clusters);
    ClusterReader reader = new ClusterReader(size);
    return new MatchingProblem(name, clusters.map(reader::cluster));
  }

  private static int nodeCount(JsonValue cluster) {
    cluster.allowOnly(List.of("name", "nodes"));
    JsonValue nodes = cluster.get("nodes");
    if (nodes.size() == 0) {
      throw nodes.error("this cluster has no node. Add one, or remove the cluster.");
    }
    return nodes.size();
  }

  /** Reads the clusters once the number of positions is known. */
  private static final class ClusterReader {
    private final UniqueNames clusterNames = new UniqueNames("cluster");
    private final UniqueNames nodeNames = new UniqueNames("node");
    private final long positions;
    private long edges;

    ClusterReader(long positions) {
      this.positions = positions;
    }

    Cluster cluster(JsonValue cluster) {
      String name = clusterNames.add(cluster.get("name").text(), cluster);
      return new Cluster(name, cluster.get("nodes").map(this::node));
    }

    private Node node(JsonValue node) {
      node.allowOnly(List.of("name", "weights"));
      String name = nodeNames.add(node.get("name").text(), node);
      Map<Integer, Rational> weights = new HashMap<>();
      node.get("weights").members().forEach((key, weight) -> edge(key, weight, weights));
      edges += weights.size();
      InputLimits.require(edges, InputLimits.CONNECTIONS, "edges", node);
      return new Node(name, weights);
    }

    private void edge(String key, JsonValue weight, Map<Integer, Rational> weights) {
      long position = NumberParser.integer(key, "a position", weight);
      if (position < 1 || position > positions) {
        throw weight.error(
            "there is no position %s. Positions run from 1 to %s, the number of nodes."
                .formatted(position, positions));
      }
      if (weights.put((int) position, NumberParser.parse(weight.numberText(), weight)) != null) {
        throw weight.error("position " + position + " appears twice. Keep one.");
      }
    }
  }
}
