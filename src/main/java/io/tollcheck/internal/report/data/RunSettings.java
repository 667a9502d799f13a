package io.tollcheck.internal.report.data;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.RunInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;

/** How the results were made: settings, seed, limits, versions and hardware, over all folders. */
public final class RunSettings {
  private static final String SHARD = "Shard";
  private static final Map<String, String> COMPONENTS =
      Map.of("tollcheck", "Tollcheck", "or-tools", "OR-Tools");

  /** A setting, with each value that some folder has for it. */
  public record Fact(String name, List<String> values) {}

  private final List<Fact> facts = new ArrayList<>();

  public RunSettings(List<ResultFolder> folders) {
    List<Map<String, String>> each = folders.stream().map(RunSettings::describe).toList();
    for (String name : each.stream().flatMap(one -> one.keySet().stream()).distinct().toList()) {
      Map<String, List<String>> where = new LinkedHashMap<>();
      for (int i = 0; i < folders.size(); i++) {
        where
            .computeIfAbsent(each.get(i).getOrDefault(name, "not recorded"), v -> new ArrayList<>())
            .add(ReportInputs.name(folders.get(i)));
      }
      List<String> values = new ArrayList<>();
      if (where.size() == 1 || name.equals(SHARD)) {
        values.add(String.join(", ", where.keySet()));
      } else {
        where.forEach((value, names) -> values.add(value + " (" + String.join(", ", names) + ")"));
      }
      facts.add(new Fact(name, values));
    }
  }

  private static Map<String, String> describe(ResultFolder folder) {
    Map<String, String> facts = new LinkedHashMap<>();
    folder.runInfo().ifPresent(info -> describe(info, facts));
    CampaignSettings.of(folder)
        .ifPresent(
            campaign -> {
              campaign.shared().forEach((key, value) -> facts.putIfAbsent(label(key), value));
              if (campaign.shards() > 1) {
                facts.put(SHARD, campaign.shard() + "/" + campaign.shards());
              }
            });
    return facts;
  }

  private static void describe(RunInfo info, Map<String, String> facts) {
    for (String component : new TreeSet<>(info.versions().keySet()).descendingSet()) {
      facts.put(
          COMPONENTS.getOrDefault(component, label(component)),
          info.versions().getOrDefault(component, ""));
    }
    facts.put("Hardware", info.hardware().description());
    String seconds = Json.seconds(info.timeLimit()).stripTrailingZeros().toPlainString();
    facts.put("Time limit", seconds + " s for each method and instance");
    facts.put("Threads", Integer.toString(info.threads()));
    facts.put("Memory limit", Messages.count(info.memoryBytes() >> 20) + " MiB");
    info.seed().ifPresent(seed -> facts.put("Seed", Long.toString(seed)));
  }

  /** Turns {@code timeLimit} into "Time limit". */
  private static String label(String key) {
    return StringUtils.capitalize(
        key.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
  }

  public List<Fact> facts() {
    return facts;
  }

  /** Returns a note that names the settings in which the folders differ, if any do. */
  public List<String> differences() {
    List<String> names =
        facts.stream().filter(fact -> fact.values().size() > 1).map(Fact::name).toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            "The folders were made with different settings: " + String.join(", ", names) + ".");
  }
}
