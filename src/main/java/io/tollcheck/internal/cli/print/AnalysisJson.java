package io.tollcheck.internal.cli.print;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Game;
import io.tollcheck.internal.analysis.Analysis;
import io.tollcheck.internal.analysis.ExtremeProfile;
import io.tollcheck.internal.analysis.RationalInterval;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.SolutionWriter;
import io.tollcheck.internal.verify.InstanceLoader.Placed;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes {@code analysis/1}. A proved figure is an exact string. One that a limit left open is an
 * object with both bounds, so a script cannot take a bound for the figure.
 */
public final class AnalysisJson {
  private AnalysisJson() {}

  public static String line(
      String name, Analysis analysis, Placed start, Placed target, Optional<ModelTable> models) {
    Game game = analysis.game();
    ExtremeProfile optimum = analysis.optimum();
    ExtremeProfile best = analysis.best();
    ExtremeProfile worst = analysis.worst();
    ObjectNode json = Json.object().put("format", "analysis/1").put("instance", name);
    json.put("status", analysis.isExact() ? "optimal" : "bounded");
    put(json, "socialOptimum", optimum.range(), optimum.limit());
    put(json, "bestEquilibrium", best.range(), best.limit());
    put(json, "worstEquilibrium", worst.range(), worst.limit());
    put(json, "priceOfAnarchy", analysis.priceOfAnarchy(), worst.limit().or(optimum::limit));
    put(json, "priceOfStability", analysis.priceOfStability(), best.limit().or(optimum::limit));
    Json.put(json, "crossCheck", analysis.crossCheck());
    if (!analysis.contradictions().isEmpty()) {
      json.put("reason", String.join("; ", analysis.contradictions()));
    }
    put(json.putObject("start"), game, start);
    put(json.putObject("target"), game, target);
    json.putObject("profiles")
        .set("socialOptimum", SolutionWriter.profile(game, optimum.profile()))
        .set("bestEquilibrium", SolutionWriter.profile(game, best.profile()))
        .set("worstEquilibrium", SolutionWriter.profile(game, worst.profile()))
        .set("start", SolutionWriter.profile(game, start.profile()))
        .set("target", SolutionWriter.profile(game, target.profile()));
    models.ifPresent(table -> table.writeTo(json));
    return Json.line(json);
  }

  private static void put(
      ObjectNode json, String key, RationalInterval range, Optional<String> limit) {
    if (range.isExact()) {
      Json.put(json, key, range.lower());
    } else {
      ObjectNode open = json.putObject(key).put("status", "bounded");
      Json.put(open, "lowerBound", range.lower());
      Json.put(open, "upperBound", range.upper());
      Json.put(open, "note", limit);
    }
  }

  private static void put(ObjectNode json, Game game, Placed placed) {
    List<Deviation> deviations = game.deviations(placed.profile());
    json.put("source", placed.origin().toString());
    Json.put(json, "socialCost", game.socialCost(placed.profile()));
    ArrayNode moves = json.put("equilibrium", deviations.isEmpty()).putArray("deviations");
    for (Deviation move : deviations) {
      moves
          .addObject()
          .put("terminal", game.terminalName(move.terminal()))
          .put("from", game.facilityName(move.from()))
          .put("to", game.facilityName(move.to()))
          .put("saving", move.saving().toString());
    }
  }
}
