package io.tollcheck.internal.format.output;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.output.OptimalityGap.Measure;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/**
 * How a heuristic did on one instance.
 *
 * @param gap present if its answer is valid and the optimum is proved exactly
 * @param maxRatio the guarantee that it was held to
 */
public record HeuristicScore(
    Outcome outcome, Optional<OptimalityGap> gap, Optional<Rational> maxRatio) {

  /** What became of its answer. */
  public enum Outcome {
    OPTIMAL,
    SUBOPTIMAL,
    /** It is valid, but there is no exact and undisputed optimum to hold it against. */
    UNRATED,
    /** It gave none, though there may be one. */
    UNANSWERED,
    /** It rightly gave none: the instance has no matching. */
    INFEASIBLE,
    /** It failed the replay, or the heuristic crashed. */
    REJECTED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Optional<HeuristicScore> parse(JsonValue record) {
    Optional<OptimalityGap> gap =
        Arrays.stream(Measure.values())
            .flatMap(m -> record.find(m.toString()).map(v -> OptimalityGap.parse(m, v)).stream())
            .findFirst();
    Optional<Rational> maxRatio = record.find("maxRatio").map(JsonValue::number);
    return record
        .find("heuristic")
        .map(word -> new HeuristicScore(word.word(Outcome.class), gap, maxRatio));
  }

  void writeTo(ObjectNode record) {
    record.put("heuristic", outcome.toString());
    gap.ifPresent(exact -> record.put(exact.measure().toString(), exact.toString()));
    Json.put(record, "maxRatio", maxRatio);
  }
}
