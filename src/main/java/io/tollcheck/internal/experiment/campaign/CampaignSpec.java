package io.tollcheck.internal.experiment.campaign;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.external.CommandCandidate;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * All that decides a campaign's results, as plain values that can be stored and sent.
 *
 * @param methods those that were named; none for the standard lineup
 * @param candidate the command of a user's program; empty if there is none
 */
public record CampaignSpec(
    CampaignPlan plan,
    List<String> methods,
    String candidate,
    BigDecimal tolerance,
    Duration timeLimit)
    implements Serializable {
  private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z0-9_./,:+@%-]+");

  /** Returns who is compared. */
  public Lineup lineup() {
    Lineup named = Lineup.of(methods);
    Rational relative = Rational.of(tolerance);
    return candidate.isEmpty()
        ? named
        : named.withCandidate(new CommandCandidate(candidate, relative), relative);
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
    settings.put("method", String.join(",", methods));
    settings.put("candidate", candidate);
    settings.put("tolerance", tolerance.signum() == 0 ? "" : tolerance.toString());
    settings.put("timeLimit", Json.seconds(timeLimit).stripTrailingZeros().toPlainString());
    return settings;
  }

  /** Returns the flag that sets a field of {@link #settings}. */
  static String flag(String setting) {
    return setting.equals("timeLimit") ? "--time-limit" : "--" + setting;
  }

  /** Returns the command line, for a POSIX shell, that verifies a file as this campaign would. */
  String verifyCommand(List<String> program, Path file) {
    List<String> words = new ArrayList<>(program);
    words.add("verify");
    words.add(file.toString().startsWith("-") ? "./" + file : file.toString());
    verifySettings()
        .forEach(
            (setting, value) ->
                words.addAll(value.isEmpty() ? List.of() : List.of(flag(setting), value)));
    return words.stream().map(CampaignSpec::quote).collect(joining(" "));
  }

  /** Returns a text as one word for a POSIX shell. */
  public static String quote(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
