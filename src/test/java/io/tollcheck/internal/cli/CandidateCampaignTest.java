package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.campaign.CampaignSpec;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.result.Verdict;
import io.tollcheck.testing.CampaignResults;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Campaigns with a candidate that is a heuristic, is edited, or cannot run. */
@DisabledOnOs(OS.WINDOWS)
class CandidateCampaignTest {
  /** Takes the terminals in the order of the file. */
  private static final String IN_FILE_ORDER =
      """
      names=$(sed -n 's/.*"name": \\("[^"]*"\\), "start".*/\\1/p' | paste -s -d , -)
      echo "{\\"status\\": \\"feasible\\", \\"order\\": [$names]}"
      """;

  @TempDir Path folder;
  private Path script;
  private Path out;

  @BeforeEach
  void writeScript() throws IOException {
    script = Files.writeString(folder.resolve("my script.sh"), IN_FILE_ORDER);
    out = folder.resolve("out");
  }

  private Cli campaign(String flags) {
    String words = "campaign --count 12 --terminals 5 --method subset-dp,brute-force " + flags;
    String candidate = "sh " + CampaignSpec.quote(script.toString());
    return Cli.run(
        Stream.concat(
                Stream.of(words.split(" ")), Stream.of("--candidate", candidate, "--out", out))
            .toArray());
  }

  private List<VerificationRecord> records() {
    return CampaignResults.records(out);
  }

  @Test
  void aHeuristicIsHintedAtAndThenScoredAlsoAfterResuming() {
    Cli plain = campaign("");
    assertThat(plain.exit()).isEqualTo(3);
    assertThat(plain.out()).contains("add --heuristic", "proved by subset-dp, brute-force");

    Cli scored = campaign("--heuristic --fresh");
    assertThat(scored.exit()).isZero();
    long optimal = 0;
    for (VerificationRecord record : records()) {
      Rational optimum = record.results().get(0).value().orElseThrow();
      Rational own = record.results().get(2).value().orElseThrow();
      optimal += own.equals(optimum) ? 1 : 0;
      assertThat(record.gap().orElseThrow().finite().map(optimum::times).orElse(own))
          .isEqualTo(own);
    }
    assertThat(optimal).isBetween(1L, 11L);
    assertThat(scored.out())
        .contains("12 agree", "optimal on " + optimal + " of 12", "worst ratio")
        .doesNotContain("add --heuristic");
    assertThat(campaign("--heuristic").out()).isEqualTo(scored.out());
  }

  @Test
  void aHeuristicsClaimsAndToleranceHaveNoSayInTheVerdict() throws IOException {
    Files.writeString(
        script, IN_FILE_ORDER.replace("status", "lowerBound").replace("feasible", "1e9"));
    assertThat(campaign("--heuristic --tolerance 1e-9").out()).contains("12 instances: 12 agree.");
  }

  @Test
  void aBrokenGuaranteeIsShrunkAndStaysBroken() {
    Cli run = campaign("--max-ratio 1.01 --shrink 1");
    assertThat(run.exit()).isOne();
    assertThat(run.out()).contains("2 terminals", "--heuristic --max-ratio 101/100 --time-limit");
    VerificationRecord shrunk = CampaignResults.records(out.resolve("shrunk")).get(0);
    assertThat(shrunk.verdict()).isEqualTo(Verdict.DISAGREE);
    assertThat(shrunk.gap().orElseThrow().exceeds(Rational.of(101, 100))).isTrue();
  }

  @Test
  void anEditedCandidateIsNotResumedAndFreshRemovesOnlyWhatWeWrote() throws IOException {
    campaign("--max-ratio 1 --shrink 1");
    Path own = Files.writeString(out.resolve("findings/notes.json"), "mine");
    List<VerificationRecord> before = records();
    Files.writeString(script, "# edited\n" + IN_FILE_ORDER);
    Cli refused = campaign("--max-ratio 1 --shrink 1");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("my script.sh has changed", "--fresh");
    assertThat(records()).isEqualTo(before);

    assertThat(campaign("--heuristic --fresh").exit()).isZero();
    assertThat(records()).hasSize(12).allMatch(record -> record.verdict().agrees());
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files.filter(file -> file.toString().matches(".*\\.(json|sh)")))
          .containsExactlyInAnyOrder(own, out.resolve("run.json"), out.resolve("campaign.json"));
    }
  }

  @Test
  void shardsStayOneCampaignAndTheReportSaysIfTheirCandidatesDiffer() throws IOException {
    Path first = out;
    campaign("--heuristic --shard 1/2");
    out = folder.resolve("second");
    Files.writeString(script, "# edited\n" + IN_FILE_ORDER);
    campaign("--heuristic --shard 2/2");
    Object[] report = {"report", first, out, "--out", folder.resolve("whole")};
    assertThat(Cli.run(report).out()).contains("different versions").doesNotContain("Missing");

    Path settings = first.resolve("campaign.json");
    Files.writeString(
        settings, Files.readString(settings).replaceAll(",\\s*\"candidateFiles.*", ""));
    assertThat(Cli.run(report).out()).doesNotContain("different versions", "Missing");
  }

  @Test
  void aMissingScriptStopsTheCampaignAndLeavesNothingStale() throws IOException {
    Files.delete(script);
    Cli stopped = campaign("--heuristic");
    assertThat(stopped.exit()).isOne();
    assertThat(stopped.out()).contains("5 of 12", "the candidate cannot run", "my script.sh");
    writeScript();
    assertThat(campaign("--heuristic").out()).contains("12 instances: 12 agree");
  }

  @Test
  void aCandidateThatCrashesOnAllButTheSmallestInstancesIsAFinding() throws IOException {
    Files.writeString(script, IN_FILE_ORDER + "case $names in *,*) exit 9;; esac\n");
    Cli run = campaign("--heuristic --shrink 1 --threads 1");
    assertThat(records().subList(0, 5)).noneMatch(record -> record.verdict().agrees());
    assertThat(run.out()).contains(". 12 instances", "2 terminals").doesNotContain("cannot run");
  }

  @ParameterizedTest
  @CsvSource({
    "--max-ratio 0.9, 1 or more",
    "--max-ratio two, such as 2",
    "--max-ratio 2 --family pmc, no ratio"
  })
  void aGuaranteeThatMeansNothingIsRefused(String flags, String message) {
    Cli refused = Cli.run((Object[]) ("campaign --candidate true " + flags).split(" "));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
  }
}
