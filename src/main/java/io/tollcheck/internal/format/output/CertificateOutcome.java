package io.tollcheck.internal.format.output;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.result.Verdict;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/**
 * What {@code --certify} adds to the record of an instance.
 *
 * @param certified whether a checked certificate proves its cheapest valid answer optimal
 * @param settled whether it is certified, and inconclusive only because one of our own sides has no
 *     proof
 * @param note why it is not certified
 */
public record CertificateOutcome(boolean certified, boolean settled, Optional<String> note) {
  public static CertificateOutcome missing(String why) {
    return new CertificateOutcome(false, false, Optional.of(why));
  }

  static Optional<CertificateOutcome> parse(JsonValue json, Verdict verdict) {
    boolean settled =
        verdict == Verdict.INCONCLUSIVE
            && json.find("settled").map(JsonValue::booleanValue).orElse(false);
    Optional<String> note = json.find("certificateNote").map(JsonValue::text);
    return json.find("certified")
        .map(JsonValue::booleanValue)
        .map(certified -> new CertificateOutcome(certified, certified && settled, note));
  }

  void writeTo(ObjectNode json) {
    json.put("certified", certified);
    if (settled) {
      json.put("settled", true);
    }
    Json.put(json, "certificateNote", note);
  }

  /** Returns the words that stand beside the verdict in a table. */
  public String label() {
    return settled ? "settled by certificate" : certified ? "certified" : "not certified";
  }

  /** Returns the label with its reason. */
  public String description() {
    return label()
        + (settled
            ? ": the optimum is proved, though not by every side"
            : note.map(why -> ": " + why).orElse(""));
  }
}
