package io.tollcheck.internal.format.output;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalInt;
import tools.jackson.databind.node.ObjectNode;

/**
 * One method's entry in a {@link VerificationRecord}: its claim, without the answer.
 *
 * @param time to the microsecond, as it is written
 * @param fault what the checker found wrong, or how the method crashed; its message and turn only
 */
public record RunRecord(
    String method,
    Status status,
    Optional<Rational> value,
    Optional<Rational> lowerBound,
    Duration time,
    Optional<String> note,
    Optional<Fault> fault) {

  public static RunRecord of(Run run) {
    Result result = run.result();
    return new RunRecord(
        run.method(),
        result.status(),
        result.value(),
        result.lowerBound(),
        run.time().truncatedTo(ChronoUnit.MICROS),
        result.note(),
        run.fault().map(fault -> new Fault(fault.message(), Optional.empty(), fault.turn())));
  }

  static RunRecord parse(JsonValue json) {
    return new RunRecord(
        json.get("method").text(),
        json.get("status").word(Status.class),
        json.find("value").map(JsonValue::number),
        json.find("lowerBound").map(JsonValue::number),
        json.find("seconds").map(JsonValue::seconds).orElse(Duration.ZERO),
        json.find("note").map(JsonValue::text),
        json.find("fault").map(RunRecord::parseFault));
  }

  private static Fault parseFault(JsonValue json) {
    OptionalInt turn = json.find("turn").stream().mapToInt(JsonValue::intValue).findFirst();
    return new Fault(json.get("message").text(), Optional.empty(), turn);
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("method", method).put("status", status.toString());
    Json.put(json, "value", value);
    Json.put(json, "lowerBound", lowerBound);
    json.put("seconds", Json.seconds(time));
    Json.put(json, "note", note);
    if (fault.isPresent()) {
      ObjectNode wrong = json.putObject("fault").put("message", fault.get().message());
      fault.get().turn().ifPresent(turn -> wrong.put("turn", turn));
    }
    return json;
  }
}
