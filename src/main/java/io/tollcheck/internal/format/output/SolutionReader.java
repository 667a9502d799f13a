package io.tollcheck.internal.format.output;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonInstanceReader;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.json.OutputFormatDetector;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import java.util.List;
import java.util.Optional;

/**
 * Reads a solution: one that Tollcheck wrote, one that a person typed, or a candidate's output.
 * Programs may add keys of their own, but one that looks like a misspelt claim is refused, since
 * the claim would go unchecked.
 */
public final class SolutionReader {
  private static final List<String> CLAIMS =
      List.of("order", "tolls", "totalToll", "lowerBound", "matching", "weight", "goal", "status");

  /** A word of its own, although one letter from "status". */
  private static final String STATISTICS = "stats";

  private SolutionReader() {}

  /** Reads a solution, or throws an {@link io.tollcheck.problem.InputException}. */
  public static SolutionFile read(SourceText source) {
    if (OutputFormatDetector.formatOf(source.text())
        .equals(Optional.of(VerificationRecord.FORMAT))) {
      throw source.error(
          "these are results of verify, not a solution. Use the output of solve --json.");
    }
    JsonValue root = Json.read(source);
    Optional<String> format = root.find("format").map(JsonValue::text);
    List<String> known = List.of(SolutionWriter.TOLLS, SolutionWriter.MATCHING);
    if (format.isPresent() && !known.contains(format.get())) {
      boolean instance =
          List.of(JsonInstanceReader.GAME, JsonInstanceReader.MATCHING).contains(format.get());
      throw root.get("format")
          .error(
              instance
                  ? "this is an instance, not a solution. Give the output of solve --json."
                  : "%s is no solution format. %s"
                      .formatted(quote(format.get()), Messages.suggest(format.get(), known)));
    }
    List<String> absent = CLAIMS.stream().filter(key -> !root.members().containsKey(key)).toList();
    root.members()
        .forEach(
            (key, value) -> {
              Optional<String> meant = Messages.nearest(key, absent, 1);
              if (meant.isPresent() && !key.equalsIgnoreCase(STATISTICS)) {
                throw value.error(
                    "the key %s is unknown. Did you mean %s?"
                        .formatted(quote(key), quote(meant.get())));
              }
            });
    return new SolutionFile(root);
  }
}
