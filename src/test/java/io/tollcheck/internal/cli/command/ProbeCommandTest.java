package io.tollcheck.internal.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProbeCommandTest {
  @TempDir Path dir;

  private static ProbeRecord record(Path folder) {
    return ProbeRecord.parse(SourceText.of(folder.resolve(ProbeRecord.FILE)));
  }

  private static String minimumToll(Path file) {
    Cli run = Cli.run("solve", file, "--method", "brute-force", "--json");
    return Json.read(SourceText.of("stdout", run.out())).get("totalToll").number().display();
  }

  @Test
  void theFolderHoldsAPageAndCounterexamplesThatSolveAsExplained() throws IOException {
    Cli run = Cli.run("probe", "claims", "--effort", "0.01", "--out", dir);
    assertThat(run.exit()).as(run.err()).isZero();
    Path saved = dir.resolve("counterexamples/theorem-2-printed.json");
    assertThat(run.out()).contains("holds  theorem-2-corrected", "Saved as " + saved);
    Finding erratum =
        record(dir).findings().stream()
            .filter(finding -> finding.id().equals("theorem-2-printed"))
            .findFirst()
            .orElseThrow();
    assertThat(erratum.counterexample().orElseThrow().explanation())
        .endsWith("costs " + minimumToll(saved));

    String page = Files.readString(dir.resolve("index.html"));
    assertThat(page).contains("theorem-2-printed", "Hardware");
    assertThat(Cli.run("report", dir).exit()).isZero();
    assertThat(dir.resolve("index.html")).hasContent(page);

    Cli.cancelledWhen(() -> true, "probe", "claims", "--effort", "0.01", "--out", dir);
    assertThat(saved).doesNotExist();
    assertThat(record(dir).findings()).hasSizeGreaterThan(15);
    assertThat(record(dir).findings()).allMatch(finding -> finding.outcome() == Outcome.OPEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "probe.json", "run.json", "summary.tex", "counterexamples"})
  void someoneElsesFileIsNotReplaced(String name) throws IOException {
    Path file = Files.writeString(dir.resolve(name), "mine");
    Cli run = Cli.run("probe", "claims", "--out", dir);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(name);
    assertThat(file).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({"HOLDS, false, 0", "FAILS, true, 0", "FAILS, false, 1", "OPEN, true, 3"})
  void onlyAnUnexpectedFailureIsADisagreement(Outcome outcome, boolean mayFail, int exit) {
    Finding finding = new Finding("id", "", outcome, mayFail, 1, 0, "", Optional.empty());
    ProbeRecord record = new ProbeRecord("claims", "", "", 1, List.of(finding), List.of());
    assertThat(ProbeCommand.exit(record).code()).isEqualTo(exit);
  }
}
