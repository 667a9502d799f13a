package io.tollcheck.internal.report;

import static io.tollcheck.internal.report.SampleFolders.METHODS;
import static io.tollcheck.internal.report.SampleFolders.TOWNS;
import static io.tollcheck.internal.report.SampleFolders.agreement;
import static io.tollcheck.internal.report.SampleFolders.campaign;
import static io.tollcheck.internal.report.SampleFolders.lone;
import static io.tollcheck.internal.report.SampleFolders.store;
import static io.tollcheck.internal.report.SampleFolders.with;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.internal.report.data.Conclusion.Tone;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Verdict;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a report concludes from whole, partial and merged runs. */
class ConclusionTest {
  private static final Problem A = lone("a", Rational.ONE);
  private static final Problem B = lone("b", Rational.of(2));

  @TempDir Path dir;

  private Report report(Path... folders) {
    return Reports.build(List.of(folders), dir.resolve("merged"));
  }

  private Conclusion banner(Path... folders) {
    return report(folders).banners().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AGREE         | GOOD | All 2 instances agree",
        "AGREE_ROUNDED | GOOD | All 2 instances agree, 1 only up to rounding",
        "INCONCLUSIVE  | OPEN | Inconclusive on 1 of 2 instances",
        "DISAGREE      | BAD  | Disagreement on 1 of 2 instances"
      })
  void theWorstVerdictHeadsThePageAndTheTables(Verdict verdict, Tone tone, String headline) {
    Report report = store(dir, List.of(agreement(A), with(verdict, B)));
    assertThat(report.banners().get(0).tone()).isEqualTo(tone);
    assertThat(report.page()).content().contains("<h1>" + headline + "</h1>");
    assertThat(dir.resolve("summary.tex")).content().contains("\\caption{" + headline);
    assertThat(dir.resolve("results.tex")).content().contains("\\caption{" + headline);
  }

  @Test
  void aRunCutOffAnywhereIsNoAgreement() throws IOException {
    store(dir, List.of(agreement(A), agreement(B)));
    Path results = dir.resolve("results.jsonl");
    String whole = Files.readString(results);
    int line = whole.indexOf('\n');
    for (int length : new int[] {0, 9, line, line + 1, line + 30, whole.length() - 2}) {
      Files.writeString(results, whole.substring(0, length));
      Conclusion banner = banner(dir);
      assertThat(banner.tone()).isEqualTo(Tone.OPEN);
      assertThat(banner.headline()).doesNotContain("agree");
      assertThat(banner.gaps()).singleElement().asString().contains("has not finished");
    }
  }

  @Test
  void anInterruptedVerifyIsNoAgreement() {
    Path results = dir.resolve("results.jsonl");
    Cli.cancelledWhen(
        () -> results.toFile().length() > 0, "verify", TOWNS, TOWNS, METHODS, "--out", dir);
    assertThat(dir.resolve("index.html"))
        .content()
        .contains("<h1>Incomplete: results for only 1 instance</h1>");
  }

  @Test
  void aFileThatCouldNotBeReadIsNamed() {
    assertThat(Cli.run("verify", TOWNS, "absent.json", METHODS, "--out", dir).exit()).isEqualTo(2);
    assertThat(banner(dir).tone()).isEqualTo(Tone.OPEN);
    assertThat(dir.resolve("index.html")).content().contains("Not verified: absent.json");
    assertThat(dir.resolve("summary.tex")).content().contains("results are missing");
  }

  @Test
  void resultsWithoutAPlanDoNotClaimToBeAll() throws IOException {
    store(dir, List.of(agreement(A), agreement(B)));
    Files.delete(dir.resolve("batch.json"));
    assertThat(banner(dir).tone()).isEqualTo(Tone.OPEN);
    assertThat(banner(dir).headline()).isEqualTo("The 2 recorded instances agree");
  }

  @Test
  void aSolveIsNoVerdict() {
    Cli.run("solve", TOWNS, "--method=subset-dp", "--out", dir);
    assertThat(banner(dir).tone()).isEqualTo(Tone.NEUTRAL);
    assertThat(banner(dir).detail()).contains("nothing was cross-checked");
    Cli check = Cli.run("check", dir.resolve("instance.json"), dir.resolve("solution.json"));
    assertThat(check.exit()).isZero();
  }

  @Test
  void shardsAddUpToTheWholeCampaign() throws IOException {
    Path first = campaign(dir.resolve("1"), "--shard=1/2");
    Path second = campaign(dir.resolve("2"), "--shard=2/2", "--time-limit=90");
    assertThat(banner(first).tone()).isEqualTo(Tone.OPEN);
    assertThat(banner(first).gaps()).singleElement().asString().contains("Missing shard: 2/2");

    Conclusion both = banner(second, first);
    assertThat(both.headline()).isEqualTo("All 10 instances agree");
    assertThat(both.notes()).singleElement().asString().contains("different settings: Time limit");
    assertThat(rowsWithoutTimes(dir.resolve("merged")))
        .containsExactlyInAnyOrderElementsOf(rowsWithoutTimes(campaign(dir.resolve("whole"))));
  }

  private static List<String> rowsWithoutTimes(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("results.csv")).stream()
        .map(row -> row.replaceAll("[\\d.]+(?=,,,optimal,)", ""))
        .toList();
  }

  @Test
  void aShardRunTwiceDoesNotStandInForAMissingOne() {
    Path first = campaign(dir.resolve("1"), "--shard=1/2");
    Report report = report(first, first, campaign(dir.resolve("again"), "--shard=1/2"));
    assertThat(report.verdicts()).containsExactly(entry(Verdict.AGREE, 5L));
    assertThat(report.banners().get(0).tone()).isEqualTo(Tone.OPEN);
  }

  @ParameterizedTest
  @CsvSource({"--seed=2", "--goal=reach", "--facilities=2"})
  void aShardOfAnotherCampaignDoesNotCompleteThisOne(String other) {
    Report report =
        report(
            campaign(dir.resolve("1"), "--shard=1/2"),
            campaign(dir.resolve("2"), "--shard=2/2", other));
    assertThat(report.banners().get(0).gaps()).hasSize(2);
  }

  @Test
  void campaignsWithDifferentSeedsShareNoInstance() {
    Report report = report(campaign(dir.resolve("1")), campaign(dir.resolve("2"), "--seed=2"));
    assertThat(report.verdicts()).containsExactly(entry(Verdict.AGREE, 20L));
  }

  @Test
  void mergingHidesNoDisagreementInEitherOrder() {
    Path good = dir.resolve("good");
    Path bad = dir.resolve("bad");
    store(good, List.of(agreement(A), agreement(B)));
    store(bad, List.of(with(Verdict.DISAGREE, A)));
    for (Path[] folders : new Path[][] {{good, bad}, {bad, good}}) {
      assertThat(report(folders).verdicts())
          .containsExactly(entry(Verdict.AGREE, 1L), entry(Verdict.DISAGREE, 1L));
      assertThat(dir.resolve("merged/results.csv"))
          .content()
          .contains("a,,mtp,1,2,stable,disagree")
          .doesNotContain("a,,mtp,1,2,stable,agree");
    }
  }

  @Test
  void differentInstancesWithOneNameBothCount() {
    store(dir.resolve("1"), List.of(agreement(A)));
    store(dir.resolve("2"), List.of(agreement(lone("a", Rational.of(9)))));
    assertThat(banner(dir.resolve("1"), dir.resolve("2")).headline())
        .isEqualTo("All 2 instances agree");
  }

  @Test
  void runsThatAgreeOnDifferentOptimaContradictEachOther() throws IOException {
    store(dir.resolve("1"), List.of(agreement(A)));
    store(dir.resolve("2"), List.of(with(Verdict.INCONCLUSIVE, A)));
    store(dir.resolve("3"), List.of(agreement(A)));
    Path results = dir.resolve("3/results.jsonl");
    Files.writeString(results, Files.readString(results).replace("value\":\"1", "value\":\"4"));
    Conclusion banner = banner(dir.resolve("1"), dir.resolve("2"), dir.resolve("3"));
    assertThat(banner.tone()).isEqualTo(Tone.BAD);
    assertThat(banner.headline()).isEqualTo("The runs contradict each other");
  }

  @Test
  void aDamagedLineIsAnErrorThatLeavesTheEarlierReport() throws IOException {
    String page = Files.readString(store(dir, List.of(agreement(A), agreement(B))).page());
    Path results = dir.resolve("results.jsonl");
    Files.writeString(results, StringUtils.substring(Files.readString(results), 40));
    Cli cli = Cli.run("report", dir);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("results.jsonl, line 1");
    assertThat(dir.resolve("index.html")).hasContent(page);
  }

  @Test
  void theCommandStatesTheConclusionAsJson() {
    store(dir, List.of(with(Verdict.DISAGREE, A)));
    Cli cli = Cli.run("report", dir, "--json");
    assertThat(cli.exit()).isZero();
    assertThat(cli.out()).contains("\"outcome\":\"bad\"", "\"disagree\":\"1\"", "\"agree\":\"0\"");
  }
}
