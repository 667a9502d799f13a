package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import io.tollcheck.internal.experiment.campaign.CampaignSpec;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.CampaignResults;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignCommandTest {
  private static final String QUICK = "--count 20 --terminals 5 --method subset-dp,brute-force";

  @TempDir Path folder;

  private static Cli campaign(String flags, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of(("campaign " + flags).split(" ")), Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @EnumSource
  void everyFamilyAgrees(Family family) {
    Cli run = campaign("--count 6 --terminals 4 --goal reach --json --family " + family);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).contains("6 instances: 6 agree.");
    assertThat(run.out().lines().map(line -> VerificationRecord.parse(line).instance()))
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @Test
  void generatePrintsAnInstanceOfACampaign() {
    VerificationRecord last =
        VerificationRecord.parse(campaign(QUICK + " --seed -3 --shard 20/20 --json").out());
    int n = last.shape().size();
    int m = last.shape().groups();
    Cli run =
        Cli.run(
            "generate", "mixed", "--terminals", n, "--facilities", m, "--seed", -3, "--index", 19);
    assertThat(run.out())
        .isEqualTo(InstanceWriter.json(Family.MIXED.draw(5, 4, -3, 19)))
        .contains(last.instance());
    assertThat(Cli.run("generate", "figure-1", "--facilities", 3).err()).contains("has 2");
  }

  @Test
  void shardsAddUpToTheWholeRun() {
    campaign(QUICK, "--out", folder.resolve("whole"));
    List<String> parts = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      Path part = folder.resolve("part" + i);
      assertThat(campaign(QUICK, "--shard", i + "/3", "--out", part).exit()).isZero();
      parts.addAll(CampaignResults.of(part));
    }
    assertThat(parts)
        .hasSize(20)
        .containsExactlyInAnyOrderElementsOf(CampaignResults.of(folder.resolve("whole")));
    assertThat(campaign(QUICK + " --shard 21/21").exit()).isZero();
  }

  @Test
  void theReportOfShardsSaysWhichIsMissingAndCountsEachInstanceOnce() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Path merged = folder.resolve("merged");
    assertThat(campaign(QUICK + " --shard 1/2 --out", first).err()).contains("index.html");
    assertThat(first.resolve("summary.tex")).isNotEmptyFile();
    assertThat(Cli.run("report", first).out()).contains("10 of its 20", "Missing shard: 2/2");

    campaign(QUICK + " --shard 2/2 --out", second);
    Cli whole = Cli.run("report", first, second, first, "--out", merged, "--json");
    assertThat(whole.out()).contains("\"agree\":\"20\"", "\"missing\":[]");
    assertThat(merged.resolve("results.csv")).content().contains("-i0,", "-i19,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "results.csv", "results.jsonl", "campaign.json"})
  void aUsersOwnFileIsNeverReplaced(String name) throws IOException {
    Path own = Files.writeString(folder.resolve(name), "mine");
    Cli refused = campaign(QUICK, "--out", folder);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(name);
    assertThat(folder.toFile().list()).containsExactly(name);
    assertThat(own).hasContent("mine");
  }

  @Test
  void resumesAfterGapsAndAHalfWrittenLine() throws IOException {
    campaign(QUICK, "--out", folder);
    List<String> whole = CampaignResults.of(folder);
    Path results = folder.resolve("results.jsonl");
    List<String> lines = Files.readAllLines(results);
    String kept = lines.get(7) + "\n" + lines.get(2) + "\n";
    Files.writeString(results, kept + lines.get(3).substring(0, 70));
    Cli resumed = campaign(QUICK, "--threads", 3, "--out", folder);
    assertThat(resumed.err()).contains("2 of 20 results");
    assertThat(resumed.out()).contains("20 instances: 20 agree");
    assertThat(results).content().startsWith(kept);
    assertThat(CampaignResults.of(folder)).isEqualTo(whole);
  }

  @Test
  void anInterruptedRunKeepsOnlyFinishedVerdicts() {
    Path results = folder.resolve("results.jsonl");
    Object[] words =
        Stream.concat(Stream.of(("campaign " + QUICK + " --out").split(" ")), Stream.of(folder))
            .toArray();
    Cli stopped = Cli.cancelledWhen(() -> results.toFile().length() > 1000, words);
    assertThat(stopped.exit()).isEqualTo(130);
    assertThat(stopped.out()).contains(" of 20 instances", "The same command resumes");
    assertThat(Cli.run(words).out()).contains("20 instances: 20 agree.");
    assertThat(CampaignResults.of(folder)).hasSize(20).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 2, --seed was 1 and is now 2",
    "--goal reach, --goal was stable",
    "--shard 1/2, --shard was 1/1",
    "--time-limit 0.5, --time-limit was 60 and is now 0.5",
    "--candidate true, --candidate was not given"
  })
  void aFolderWithOtherSettingsIsRefusedAndLeftAsItIs(String change, String message)
      throws IOException {
    campaign(QUICK, "--out", folder);
    String results = Files.readString(folder.resolve("results.jsonl"));
    String settings = Files.readString(folder.resolve("campaign.json"));
    Cli refused = campaign(QUICK + " " + change, "--out", folder);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(folder.resolve("results.jsonl")).hasContent(results);
    assertThat(folder.resolve("campaign.json")).hasContent(settings);
  }

  @Test
  void aLineOfAnotherCampaignIsNotCounted() throws IOException {
    campaign(QUICK, "--out", folder);
    Files.writeString(folder.resolve("results.jsonl"), campaign(QUICK + " --seed 11 --json").out());
    assertThat(campaign(QUICK, "--out", folder).err()).contains("no instance of this campaign");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--shard 0/2 | i from 1 to n",
        "--shard 3/2 | i from 1 to n",
        "--count 0 | at least 1",
        "--shrink -1 | --shrink",
        "--family mixd | mixed, scramble",
        "--method cp-sat | two sides",
        "--method star,brute-force | star cannot run",
        "--spark local[2] | mvn -Pspark"
      })
  void aMistakeIsRefusedBeforeAnythingIsWritten(String flags, String message) {
    Cli refused = campaign(flags, "--out", folder);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCandidateThatHangsIsInconclusiveAndTheRunGoesOn() {
    Cli run = campaign("--count 3 --method auto --time-limit 0.2 --candidate", "sleep 100");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("3 inconclusive", "time limit reached");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theSavedCommandReproducesAFindingWhateverItsCharacters() throws Exception {
    Path out = folder.resolve("it's $HOME; *");
    String candidate = "echo \"don't\" '$x `y` \\' >&2\nexit 3";
    String flags = "--family pmc --count 2 --shrink 1 --method dp --tolerance 1e-9 --candidate";
    Cli run = campaign(flags, candidate, "--out", out);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("2 disagree", "1 node, 1 cluster", "  sh '");
    ResultFolder results = ResultFolder.at(out);
    assertThat(CampaignResults.records(out))
        .allMatch(record -> results.instance(record).isPresent());

    String script = CampaignSpec.quote(out.resolve("findings/pmc-s1-i0.sh").toString());
    String words = output("sh", "-c", "tollcheck() { printf '%s\\0' \"$@\"; }; . " + script);
    Cli again = Cli.run(Stream.of(words.split("\0")).toArray());
    assertThat(again.exit()).isEqualTo(1);
    assertThat(again.out()).contains("exit code 3", "don't $x `y` \\");
    assertThat(campaign(flags, candidate, "--out", out).out()).isEqualTo(run.out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theoremTwoAsPrintedIsCaughtAndShrunkToTwoTerminals() throws Exception {
    String example = python() + " examples/python/two_facility.py";
    String flags = "--family two-facility --count 12 --shrink 1 --method subset-dp --candidate";
    assertThat(campaign(flags, example).out()).contains("12 instances: 12 agree.");

    Cli run = campaign(flags, example + " --as-printed", "--out", folder);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).containsPattern("candidate +subset-dp").contains("turn 2", "verify ");
    assertThat(folder.resolve("index.html")).content().contains("two-facility-s1-i0");
    Path file = folder.resolve("findings/two-facility-s1-i0.json");
    Problem finding = InstanceLoader.load(file, Goal.STABLE, Limits.defaults()).problem();
    assertThat(finding.size()).isEqualTo(2);
    assertThat(Family.TWO_FACILITY.contains(finding)).isTrue();
    assertThat(Cli.run("verify", file, "--candidate", example + " --as-printed").exit()).isOne();
    assertThat(Cli.run("verify", file, "--candidate", example).exit()).isZero();
  }

  /** Asks for the interpreter itself, which starts faster than a version manager's wrapper. */
  private static String python() throws InterruptedException {
    try {
      return CampaignSpec.quote(
          output("python3", "-c", "import sys; print(sys.executable)").strip());
    } catch (IOException missing) {
      return abort("python3 is not installed");
    }
  }

  private static String output(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
