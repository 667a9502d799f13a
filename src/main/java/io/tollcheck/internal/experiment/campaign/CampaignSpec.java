package io.tollcheck.internal.experiment.campaign;

import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.verify.Lineup;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** All that decides a campaign's results, as plain values that can be stored and sent. */
public record CampaignSpec(CampaignPlan plan, LineupSpec sides, Duration timeLimit)
    implements Serializable {
  private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z0-9_./,:+@%-]+");

  /** Returns who is compared. */
  public Lineup lineup() {
    return sides.lineup();
  }

  /** Returns the fields of {@code campaign.json}. A setting that is not in use is empty. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("family", plan.family().toString());
    settings.put("count", Long.toString(plan.count()));
    settings.put("terminals", Integer.toString(plan.maxTerminals()));
    settings.put("facilities", Integer.toString(plan.maxFacilities()));
    settings.put("seed", Long.toString(plan.seed()));
    settings.put("shard", plan.shard().toString());
    settings.putAll(verifySettings());
    return settings;
  }

  private Map<String, String> verifySettings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("goal", plan.goal().toString());
    settings.putAll(sides.settings());
    settings.put("timeLimit", Json.seconds(timeLimit).stripTrailingZeros().toPlainString());
    return settings;
  }

  /** Returns the flag that sets a field of {@link #settings}. */
  static String flag(String setting) {
    return "--" + setting.replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  /** Returns the command line, for a POSIX shell, that verifies a file as this campaign would. */
  String verifyCommand(List<String> program, Path file) {
    List<String> words = new ArrayList<>(program);
    words.add("verify");
    words.add(file.toString().startsWith("-") ? "./" + file : file.toString());
    verifySettings().forEach((setting, value) -> words.addAll(words(setting, value)));
    return words.stream().map(CampaignSpec::quote).collect(joining(" "));
  }

  private static List<String> words(String setting, String value) {
    if (value.isEmpty()) {
      return List.of();
    }
    // A candidate may be the command "true".
    boolean isSwitch = value.equals(LineupSpec.ON) && !setting.equals("candidate");
    return isSwitch ? List.of(flag(setting)) : List.of(flag(setting), value);
  }

  /** Returns a text as one word for a POSIX shell. */
  public static String quote(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
