package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
  private static final String TOLLS = "instances/figures/figure-1-n4.json";
  private static final String MATCHING = "instances/pmc/pmc-4x2-s1-i0.json";

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void anExportedInstanceHasTheSameToll(String format) {
    Cli export = Cli.run("export", TOLLS, "--to", format);
    assertThat(export.exit()).isZero();
    assertThat(Cli.withInput(export.out(), "solve", "-", "--json").out())
        .containsPattern("\"totalToll\": ?\"1/2\"");
  }

  @Test
  void theProgramIsTheStrongOneUnderTheChosenGoal() {
    assertThat(Cli.run("export", TOLLS, "--to", "lp", "--goal", "reach").out())
        .contains("the program of cp-sat for", "under the goal reach")
        .endsWith("End\n");
  }

  @ParameterizedTest
  @CsvSource({
    TOLLS + ", lp, subset-dp, Use cp-sat or cp-sat-direct.",
    TOLLS + ", lp, simplex, there is no method",
    TOLLS + ", json, cp-sat, Leave out --method",
    TOLLS + ", xlsx, auto, --to",
    MATCHING + ", mps, cp-sat-direct, Use cp-sat.",
    MATCHING + ", csv, auto, Use --to json."
  })
  void whatCannotBeExportedGetsARemedy(String file, String format, String method, String remedy) {
    Cli export = Cli.run("export", file, "--to", format, "--method", method);
    assertThat(export.exit()).isEqualTo(2);
    assertThat(export.out()).isEmpty();
    assertThat(export.err()).contains(remedy);
  }

  @Test
  void costsThatSolversCannotHoldGetAWarningOnStderrAndInTheHeader() {
    String huge = "instances/extreme/forty-digits.json";
    Cli export = Cli.run("export", huge, "--to", "lp");
    assertThat(export.exit()).isZero();
    assertThat(export.err()).startsWith("warning: ").contains("1e20 for infinity", "--rescale");
    assertThat(export.out()).contains("\\ Warning: ", "1e20 for infinity");
    assertThat(Cli.run("export", huge, "--to", "lp", "--rescale").out())
        .contains("Its optimum times ")
        .doesNotContain("infinity");
    assertThat(Cli.run("export", huge, "--to", "cpsat", "--rescale").exit()).isEqualTo(2);
    assertThat(Cli.run("export", TOLLS, "--to", "lp").err()).isEmpty();
  }
}
