package io.tollcheck.internal.format.output;

import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A {@code verification/1} line. Reading ignores the fields that it does not know.
 *
 * @param instance the name of the instance
 * @param file its path as the user gave it; empty for a generated instance
 * @param goal empty for a matching problem
 * @param reason why, unless the verdict is {@code agree}
 * @param heuristic how the candidate did, if it ran as a heuristic
 * @param certificate present if a certificate was asked for
 * @param index its place in a campaign
 * @param id what its files in a {@code ResultFolder} are called, if they are stored
 */
public record VerificationRecord(
    String instance,
    Optional<String> file,
    Shape shape,
    Optional<Goal> goal,
    TollModel model,
    ProfileOrigin startSource,
    ProfileOrigin targetSource,
    Verdict verdict,
    Optional<String> reason,
    List<RunRecord> results,
    List<String> warnings,
    Optional<HeuristicScore> heuristic,
    Optional<CertificateOutcome> certificate,
    OptionalLong index,
    Optional<String> id) {
  public static final String FORMAT = "verification/1";
  private static final Pattern ID = Pattern.compile("\\d{4,19}-[0-9a-f]{8}");

  /** Which of the two problems an instance is of. */
  public enum Kind {
    MTP("terminals", "facilities"),
    PMC("nodes", "clusters");

    private final String sizeKey;
    private final String groupsKey;

    Kind(String sizeKey, String groupsKey) {
      this.sizeKey = sizeKey;
      this.groupsKey = groupsKey;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The kind and sizes of an instance. A size that a line leaves out is 0.
   *
   * @param size the terminals, or the nodes
   * @param groups the facilities, or the clusters
   */
  public record Shape(Kind kind, int size, int groups) {
    public static Shape of(Problem problem) {
      return problem instanceof TollProblem tolls
          ? new Shape(Kind.MTP, problem.size(), tolls.game().facilityCount())
          : new Shape(Kind.PMC, problem.size(), ((MatchingProblem) problem).clusters().size());
    }

    private static Shape parse(JsonValue json) {
      Kind kind =
          json.find("problem")
              .map(word -> word.word(Kind.class))
              .orElse(json.find("goal").isPresent() ? Kind.MTP : Kind.PMC);
      return new Shape(
          kind,
          json.find(kind.sizeKey).map(JsonValue::intValue).orElse(0),
          json.find(kind.groupsKey).map(JsonValue::intValue).orElse(0));
    }
  }

  public VerificationRecord {
    results = List.copyOf(results);
    warnings = List.copyOf(warnings);
  }

  /** Returns the record of a cross-check. */
  public static VerificationRecord of(Instance instance, Verification verification) {
    return of(instance, verification, Optional.empty(), Optional.empty());
  }

  /** Returns the record of a cross-check, with what only some lineups find out. */
  public static VerificationRecord of(
      Instance instance,
      Verification verification,
      Optional<HeuristicScore> heuristic,
      Optional<CertificateOutcome> certificate) {
    Problem problem = verification.problem();
    return new VerificationRecord(
        problem.name(),
        instance.file(),
        Shape.of(problem),
        problem instanceof TollProblem tolls ? Optional.of(tolls.goal()) : Optional.empty(),
        instance.model(),
        instance.start(),
        instance.target(),
        verification.verdict(),
        verification.reason(),
        verification.runs().stream().map(RunRecord::of).toList(),
        instance.warnings(),
        heuristic,
        certificate,
        OptionalLong.empty(),
        Optional.empty());
  }

  /** Reads a line, or throws an {@link io.tollcheck.problem.InputException}. */
  public static VerificationRecord parse(String line) {
    return parse(Json.read(SourceText.of("result", line)));
  }

  public static VerificationRecord parse(JsonValue json) {
    json.requireFormat(FORMAT);
    return new VerificationRecord(
        json.get("instance").text(),
        json.find("file").map(JsonValue::text),
        Shape.parse(json),
        json.find("goal").map(word -> word.word(Goal.class)),
        ModelFields.read(json),
        origin(json, "startSource"),
        origin(json, "targetSource"),
        json.get("verdict").word(Verdict.class),
        json.find("reason").map(JsonValue::text),
        json.get("results").map(RunRecord::parse),
        json.find("warnings").map(list -> list.map(JsonValue::text)).orElse(List.of()),
        HeuristicScore.parse(json),
        CertificateOutcome.parse(json, json.get("verdict").word(Verdict.class)),
        json.find("index").stream().mapToLong(JsonValue::longValue).findFirst(),
        json.find("id").map(VerificationRecord::parseId));
  }

  private static ProfileOrigin origin(JsonValue json, String key) {
    return json.find(key).map(word -> word.word(ProfileOrigin.class)).orElse(ProfileOrigin.GIVEN);
  }

  /** Tells whether a text has the form of an id of stored files: a number and a hash. */
  public static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  /** An id becomes part of paths and links, so a results file must not be able to choose it. */
  private static String parseId(JsonValue json) {
    if (!isId(json.text())) {
      throw json.error(Messages.quote(json.text()) + " is no id of stored files. Remove the key.");
    }
    return json.text();
  }

  /** Returns how far a heuristic's answer lies above the proved optimum. */
  public Optional<OptimalityGap> gap() {
    return heuristic.flatMap(HeuristicScore::gap);
  }

  public boolean isCertified() {
    return certificate.filter(CertificateOutcome::certified).isPresent();
  }

  /** Tells whether it is inconclusive, but its certificate leaves nothing open. */
  public boolean isSettled() {
    return certificate.filter(CertificateOutcome::settled).isPresent();
  }

  /** Returns the same record with its place in a campaign. */
  public VerificationRecord withIndex(long newIndex) {
    return with(OptionalLong.of(newIndex), id);
  }

  public VerificationRecord withId(String newId) {
    return with(index, Optional.of(newId));
  }

  private VerificationRecord with(OptionalLong newIndex, Optional<String> newId) {
    return new VerificationRecord(
        instance,
        file,
        shape,
        goal,
        model,
        startSource,
        targetSource,
        verdict,
        reason,
        results,
        warnings,
        heuristic,
        certificate,
        newIndex,
        newId);
  }

  /** Returns the line, without a line end. */
  public String toJson() {
    ObjectNode json = Json.object().put("format", FORMAT).put("instance", instance);
    Json.put(json, "file", file);
    index.ifPresent(place -> json.put("index", place));
    Json.put(json, "id", id);
    json.put("problem", shape.kind().toString())
        .put(shape.kind().sizeKey, Integer.toString(shape.size()))
        .put(shape.kind().groupsKey, Integer.toString(shape.groups()));
    Json.put(json, "goal", goal);
    ModelFields.put(json, model);
    if (shape.kind() == Kind.MTP) {
      json.put("startSource", startSource.toString()).put("targetSource", targetSource.toString());
    }
    json.put("verdict", verdict.toString());
    Json.put(json, "reason", reason);
    certificate.ifPresent(outcome -> outcome.writeTo(json));
    heuristic.ifPresent(score -> score.writeTo(json));
    ArrayNode entries = json.putArray("results");
    results.forEach(result -> entries.add(result.toJson()));
    if (!warnings.isEmpty()) {
      warnings.forEach(json.putArray("warnings")::add);
    }
    return Json.line(json);
  }
}
