package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.external.CommandFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A {@code campaign.json}: what must stay the same if a campaign is to be resumed.
 *
 * @param settings empty texts for those that are not in use
 * @param digests of the files that the candidate's command names, by path; 0.1.0 recorded none
 */
record CampaignFile(Map<String, String> settings, Optional<Map<String, String>> digests) {
  private static final String FORMAT = "campaign/1";
  private static final String DIGESTS = "candidateFiles";

  /** What stands between a digest and its path, as in the output of {@code sha256sum}. */
  private static final String GAP = "  ";

  static CampaignFile of(CampaignSpec spec) {
    return new CampaignFile(
        spec.settings(),
        present(spec.sides().candidate()).map(command -> CommandFiles.digests(command)));
  }

  /** Throws an {@link io.tollcheck.problem.InputException} if a file is something else. */
  static void requireFormat(Path file) {
    read(file);
  }

  private static JsonValue read(Path file) {
    JsonValue json = Json.read(SourceText.of(file));
    json.requireFormat(FORMAT);
    return json;
  }

  /** Reads what a file says of these same settings. */
  CampaignFile storedIn(Path file) {
    JsonValue json = read(file);
    Map<String, String> stored = new LinkedHashMap<>();
    settings
        .keySet()
        .forEach(key -> stored.put(key, json.find(key).map(JsonValue::text).orElse("")));
    return new CampaignFile(stored, json.find(DIGESTS).map(CampaignFile::parseDigests));
  }

  private static Map<String, String> parseDigests(JsonValue list) {
    Map<String, String> digests = new TreeMap<>();
    for (String line : list.map(JsonValue::text)) {
      digests.put(StringUtils.substringAfter(line, GAP), StringUtils.substringBefore(line, GAP));
    }
    return digests;
  }

  void write(Path file) {
    ObjectNode json = Json.object().put("format", FORMAT);
    settings.forEach((key, value) -> Json.put(json, key, present(value)));
    if (digests.isPresent()) {
      ArrayNode lines = json.putArray(DIGESTS);
      digests.get().forEach((path, digest) -> lines.add(digest + GAP + path));
    }
    AtomicFiles.write(file, Json.pretty(json));
  }

  /** Returns the settings in which another differs. */
  List<String> differingKeys(CampaignFile now) {
    return settings.keySet().stream()
        .filter(key -> !now.setting(key).equals(setting(key)))
        .toList();
  }

  String describeChange(String key, CampaignFile now) {
    return "%s was %s and is now %s"
        .formatted(CampaignSpec.flag(key), shown(setting(key)), shown(now.setting(key)));
  }

  /** Describes each recorded file that has changed. One that has appeared since may be a log. */
  List<String> changedFiles(CampaignFile now) {
    List<String> changes = new ArrayList<>();
    Map<String, String> current = now.digests.orElse(Map.of());
    digests
        .orElse(Map.of())
        .forEach(
            (path, digest) -> {
              if (!digest.equals(current.get(path))) {
                changes.add(path + (current.containsKey(path) ? " has changed" : " is gone"));
              }
            });
    return changes;
  }

  private String setting(String key) {
    return settings.getOrDefault(key, "");
  }

  private static Optional<String> present(String setting) {
    return Optional.of(setting).filter(value -> !value.isEmpty());
  }

  private static String shown(String setting) {
    return present(setting).map(CampaignSpec::quote).orElse("not given");
  }
}
