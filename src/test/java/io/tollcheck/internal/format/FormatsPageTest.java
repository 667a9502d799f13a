package io.tollcheck.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves the examples of {@code docs/formats.md} under their captions, and runs them. */
class FormatsPageTest {
  private static final Path PAGE = Path.of("docs", "formats.md");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^`([\\w.-]+)`:\n\n```\\w+\n(.*?)^```");

  @TempDir static Path folder;

  @BeforeAll
  static void saveExamples() throws IOException {
    Matcher example = EXAMPLE.matcher(Files.readString(PAGE));
    while (example.find()) {
      Files.writeString(folder.resolve(example.group(1)), example.group(2));
    }
  }

  private static String output(String command, String file, Object... more) {
    Cli run =
        Cli.run(Stream.concat(Stream.of(command, folder.resolve(file)), Stream.of(more)).toArray());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("note: "));
    return run.out();
  }

  /** Leaves out what differs between a page and a run: layout, times and the folder. */
  private static String essence(String json) {
    return json.replaceAll("\\s", "").replaceAll("\"(seconds|file)\":[^,}]*", "");
  }

  @Test
  void allFormsOfTheGameExportAlikeAndTheExportsReadBack() {
    String json = output("export", "depots.csv", "--to", "json");
    String csv = output("export", "depots.json", "--to", "csv");
    assertThat(output("export", "depots.json", "--to", "json")).isEqualTo(json);
    assertThat(output("export", "depots-saved.csv", "--to", "csv")).isEqualTo(csv);
    assertThat(output("export", "depots-turned.csv", "--to", "csv")).isEqualTo(csv);
    assertThat(output("export", "depots-long.csv", "--to", "csv")).isEqualTo(csv);
    assertThat(Cli.withInput(json, "export", "-", "--to", "csv").out()).isEqualTo(csv);
    assertThat(Cli.withInput(csv, "export", "-", "--to", "json").out())
        .isEqualTo(json.replace("depots", "stdin"));
  }

  @Test
  void theBenchmarkLayoutsHoldOneGameWhoseOptFileIsItsOptimum() {
    assertThat(output("export", "small.ufl", "--to", "csv"))
        .isEqualTo(output("export", "small.txt", "--to", "csv"));
    assertThat(output("export", "small.holmberg", "--from", "holmberg", "--to", "csv"))
        .isEqualTo(output("export", "small.txt", "--to", "csv"));
    assertThat(output("solve", "small.txt", "--json")).contains("\"targetSource\":\"opt-file\"");
    assertThat(output("solve", "small.ufl", "--json"))
        .contains("\"targetSource\":\"social-optimum\"");
  }

  @Test
  void theSolutionsAreValidAndAreWhatSolvePrints() throws IOException {
    for (List<String> example :
        List.of(List.of("depots", "two-facility"), List.of("queue", "dp"))) {
      String instance = example.get(0) + ".json";
      Path solution = folder.resolve(example.get(0) + "-solution.json");
      assertThat(output("check", instance, solution, "--json")).contains("\"valid\":true");
      assertThat(essence(output("solve", instance, "--method", example.get(1), "--json")))
          .isEqualTo(essence(Files.readString(solution)));
    }
  }

  @Test
  void theVerificationLineIsWhatVerifyPrints() throws IOException {
    assertThat(
            essence(output("verify", "depots.json", "--method", "two-facility,cp-sat", "--json")))
        .isEqualTo(essence(Files.readString(folder.resolve("depots-verification.json"))));
  }

  @Test
  void theErrorIsTheRealOne() throws IOException {
    Cli run = Cli.run("solve", folder.resolve("typo.csv"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).endsWith(Files.readString(folder.resolve("typo.err")));
  }

  @Test
  void theLimitsAreTheRealOnes() throws IOException {
    String table = StringUtils.substringBetween(Files.readString(PAGE), "| Limit |", "\n\n");
    assertThat(
            table
                .lines()
                .skip(2)
                .map(row -> row.split("\\|", -1)[2].replaceAll("\\D", ""))
                .map(Integer::valueOf))
        .containsExactly(
            InputLimits.BYTES,
            InputLimits.TERMINALS,
            InputLimits.FACILITIES,
            InputLimits.CONNECTIONS,
            InputLimits.DIGITS,
            InputLimits.RESULT_DIGITS,
            InputLimits.EXPONENT,
            InputLimits.NESTING);
  }
}
