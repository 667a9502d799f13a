package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartOptionTest {
  /** Both at A costs 2 and both at B costs 3. Either is an equilibrium, and no other profile is. */
  private static final String GAME =
      """
      {"format": "mtp/1", "name": "two",
       "facilities": [{"name": "A", "openingCost": 2}, {"name": "B", "openingCost": 3}],
       "terminals": [
        {"name": "x", "start": "A", "target": "A", "connectionCosts": {"A": 0, "B": 0}},
        {"name": "y", "start": "B", "target": "A", "connectionCosts": {"A": 0, "B": 0}}]}
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeGame() throws IOException {
    file = Files.writeString(folder.resolve("two.json"), GAME);
  }

  @Test
  void everyCommandStartsFromTheEquilibriumThatWasAskedFor() {
    assertThat(Cli.run("export", file, "--to", "json", "--start", "worst-equilibrium").out())
        .doesNotContain("\"start\": \"A\"")
        .contains("\"start\": \"B\"");
    // The first to leave B pays 2 at A in place of 3/2.
    assertThat(Cli.run("verify", file, "--start", "worst-equilibrium").out())
        .contains("The start is a worst equilibrium.", "agree: 1/2");
    assertThat(Cli.run("verify", file, "--start", "best-equilibrium", "--json").out())
        .contains("\"startSource\":\"best-equilibrium\"", "\"value\":\"0\"");
    assertThat(Cli.run("analyze", file, "--start", "worst-equilibrium").out())
        .contains("The start is a worst equilibrium.");
  }

  @Test
  void aSolutionOverrulesTheFilesStartOnlyIfTheFlagIsRepeated() {
    String solution =
        """
        {"order": ["x", "y"], "startSource": "worst-equilibrium", "start": {"x": "B", "y": "B"}}
        """;
    assertThat(Cli.withInput(solution, "check", file, "-").err())
        .contains("Add --start worst-equilibrium");
    assertThat(Cli.withInput(solution, "check", file, "-", "--start", "worst-equilibrium").out())
        .contains("valid: total toll 1/2");
    assertThat(Cli.withInput(solution, "check", file, "-", "--start", "best-equilibrium").exit())
        .isEqualTo(2);
  }
}
