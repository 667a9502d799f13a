package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  /** Two terminals; one order costs 3/2 and the other 5/2. */
  private static final Path TWO = Cases.FOLDER.resolve("mtp/two-facility-sort-direction.json");

  private static final Path HARD = Path.of("bench/instances/scramble-40x4.json");

  private static String priced(String total) {
    return List.of("t1,t2", "t2,t1").stream()
        .map(order -> Cli.run("solve", TWO, "--order", order, "--json").out())
        .filter(solution -> solution.contains("\"totalToll\":\"" + total + "\""))
        .findAny()
        .orElseThrow();
  }

  @Test
  void theLeastAnswerIsProvedSoWhateverItClaims() {
    Cli run = Cli.withInput(priced("3/2"), "check", TWO, "-", "--optimal", "--json");
    assertThat(run.out()).contains("\"optimal\":true,\"optimum\":\"3/2\"");
    assertThat(run.exit()).isZero();
    assertThat(Cli.withInput(priced("3/2"), "check", TWO, "-").out()).contains("--optimal");
  }

  @Test
  void aDearerAnswerIsShownACheaperOneThatPassesTheCheck() {
    Cli told = Cli.withInput(priced("5/2"), "check", TWO, "-", "--optimal");
    assertThat(told.out()).contains("not optimal", "3/2 (1.5), which is 1 less", "Turn");
    assertThat(told.exit()).isOne();
    String line = Cli.withInput(priced("5/2"), "check", TWO, "-", "--optimal", "--json").out();
    assertThat(line).contains("\"valid\":true", "\"optimal\":false,\"optimum\":\"3/2\"");
    String cheaper =
        line.substring(line.indexOf("{", line.indexOf("cheaper")), line.lastIndexOf('}'));
    assertThat(Cli.withInput(cheaper, "check", TWO, "-", "--optimal").exit()).isZero();
  }

  @Test
  void aLimitLeavesItOpen() {
    String best = Cli.run("solve", HARD, "--time-limit", "0.3", "--json").out();
    Cli run =
        Cli.withInput(best, "check", HARD, "-", "--optimal", "--json", "--time-limit", "1e-6");
    assertThat(run.out()).contains("\"valid\":true", "\"optimal\":null,\"optimum\":null");
    assertThat(run.exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'totalToll': 2, 'status': 'optimal' | totalToll",
        "'lowerBound': 3 | lowerBound",
        "'lowerBound': 1, 'status': 'optimal' | status",
        "'status': 'unknown' | status",
        "'totalToll': 3, 'lowerBound': 3, 'status': 'optimal' | totalToll lowerBound"
      })
  void workingTollsUnderAStaleClaimNameTheField(String claims, String fields) {
    String dear = priced("5/2");
    String solution =
        "{" + claims.replace('\'', '"') + "," + dear.substring(dear.indexOf("\"order\""));
    Cli run = Cli.withInput(solution, "check", TWO, "-", "--json");
    JsonValue json = Json.read(SourceText.of("line", run.out()));
    assertThat(json.get("stale").map(JsonValue::text)).containsExactly(fields.split(" "));
    assertThat(json.get("reason").text()).startsWith("the tolls work, and add up to 5/2");
    assertThat(run.exit()).isOne();
  }
}
