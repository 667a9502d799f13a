package io.tollcheck.internal.format.output;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes {@code mtp-solution/1} and {@code pmc-solution/1}, of wrong answers too. */
public final class SolutionWriter {
  static final String TOLLS = "mtp-solution/1";
  static final String MATCHING = "pmc-solution/1";

  private SolutionWriter() {}

  /** Returns one line, without a line end. It records a start or target that was supplied. */
  public static String json(Instance instance, Run run) {
    return Json.line(tree(instance, run));
  }

  /** Returns the same as an object, to be part of another. */
  public static ObjectNode tree(Instance instance, Run run) {
    ObjectNode json = Json.object();
    Result result = run.result();
    boolean tolls = instance.problem() instanceof TollProblem;
    json.put("format", tolls ? TOLLS : MATCHING).put("instance", instance.problem().name());
    if (instance.problem() instanceof TollProblem problem) {
      json.put("goal", problem.goal().toString());
      ModelFields.put(json, instance.model());
    }
    json.put("method", run.method()).put("status", result.status().toString());
    Json.put(json, tolls ? "totalToll" : "weight", result.value());
    Json.put(json, "lowerBound", result.lowerBound());
    Json.put(json, "note", result.note());
    if (instance.problem() instanceof TollProblem problem) {
      result
          .tollScheme()
          .ifPresent(
              scheme ->
                  putScheme(json, problem.game(), instance.model(), scheme, result.batchSizes()));
      putSupplied(json, instance, problem);
    } else if (instance.problem() instanceof MatchingProblem problem) {
      result.matching().ifPresent(matching -> putMatching(json, problem.nodes(), matching));
    }
    return json.put("seconds", Json.seconds(run.time()));
  }

  /** Returns a profile as an object from each terminal's name to its facility's. */
  public static ObjectNode profile(Game game, Profile profile) {
    ObjectNode json = Json.object();
    for (int t = 0; t < game.terminalCount(); t++) {
      json.put(game.terminalName(t), game.facilityName(profile.facilityOf(t)));
    }
    return json;
  }

  private static void putScheme(
      ObjectNode json, Game game, TollModel model, TollScheme scheme, List<Integer> batchSizes) {
    List<String> order =
        scheme.order().stream()
            .map(t -> name(t, game.terminalCount(), game::terminalName))
            .toList();
    if (model.hasOrder()) {
      order.forEach(json.putArray("order")::add);
    }
    if (model.kind() == TollModel.Kind.ROUNDS) {
      ArrayNode batches = json.putArray("batches");
      Iterator<String> names = order.iterator();
      for (int size : batchSizes) {
        ArrayNode batch = batches.addArray();
        while (batch.size() < size && names.hasNext()) {
          batch.add(names.next());
        }
      }
    } else if (model.kind() == TollModel.Kind.UNIQUE && !scheme.tolls().isEmpty()) {
      json.put("witnessToll", scheme.total().toString())
          .put("witnessNote", ModelFields.WITNESS_NOTE);
    }
    ArrayNode tolls = json.putArray("tolls");
    for (Toll toll : scheme.tolls()) {
      tolls
          .addObject()
          .put("terminal", name(toll.terminal(), game.terminalCount(), game::terminalName))
          .put("facility", name(toll.facility(), game.facilityCount(), game::facilityName))
          .put("amount", toll.amount().toString());
    }
  }

  /** Records the start and the target, unless the instance file gave them. */
  public static void putSupplied(ObjectNode json, Instance instance, TollProblem problem) {
    putSupplied(json, "start", instance.start(), problem.game(), problem.start());
    putSupplied(json, "target", instance.target(), problem.game(), problem.target());
  }

  private static void putSupplied(
      ObjectNode json, String role, ProfileOrigin origin, Game game, Profile profile) {
    if (origin != ProfileOrigin.GIVEN) {
      json.put(role + "Source", origin.toString()).set(role, profile(game, profile));
    }
  }

  private static void putMatching(ObjectNode json, List<Node> nodes, Matching matching) {
    ObjectNode positions = json.putObject("matching");
    for (int a = 0; a < matching.positions().size(); a++) {
      positions.put(name(a, nodes.size(), i -> nodes.get(i).name()), matching.positions().get(a));
    }
  }

  /** A wrong answer may hold an index that has no name. */
  private static String name(int index, int count, IntFunction<String> names) {
    return index >= 0 && index < count ? names.apply(index) : "#" + index;
  }
}
