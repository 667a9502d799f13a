package io.tollcheck.internal.report.data;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.problem.InputException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a report needs of {@code campaign.json}.
 *
 * @param shared every setting but the shard
 * @param digests of the candidate's files, which a folder of 0.1.0 lacks
 * @param count the number of instances in all shards together
 * @param shard which of the shards this is, counted from 1
 */
record CampaignSettings(
    Map<String, String> shared, Optional<String> digests, long count, int shard, int shards) {
  private static final String DIGESTS = "candidateFiles";
  private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})");

  static Optional<CampaignSettings> of(ResultFolder folder) {
    if (!Files.exists(folder.campaignFile())) {
      return Optional.empty();
    }
    JsonValue json = Json.read(SourceText.of(folder.campaignFile()));
    Map<String, String> shared = new LinkedHashMap<>();
    for (String key : json.members().keySet()) {
      if (!key.equals("format") && !key.equals("shard") && !key.equals(DIGESTS)) {
        json.find(key).ifPresent(value -> shared.put(key, text(value)));
      }
    }
    Matcher shard = SHARD.matcher(json.find("shard").map(JsonValue::text).orElse("1/1"));
    if (!shard.matches()) {
      throw json.get("shard").error("a shard is written i/n, such as 2/8.");
    }
    return Optional.of(
        new CampaignSettings(
            shared,
            json.find(DIGESTS).map(CampaignSettings::text),
            json.get("count").longValue(),
            Integer.parseInt(shard.group(1)),
            Integer.parseInt(shard.group(2))));
  }

  /** Returns what decides the instance at each index, whichever methods verify it. */
  String series() {
    return Stream.of("family", "terminals", "facilities", "seed", "goal")
        .map(key -> shared.getOrDefault(key, ""))
        .collect(Collectors.joining(" "));
  }

  /** Returns what is equal for the shards of one campaign. A slow machine may need more time. */
  Map<String, String> identity() {
    Map<String, String> identity = new LinkedHashMap<>(shared);
    identity.remove("timeLimit");
    return identity;
  }

  private static String text(JsonValue value) {
    try {
      return value.text();
    } catch (InputException isAList) {
      return String.join(", ", value.map(JsonValue::text));
    }
  }
}
