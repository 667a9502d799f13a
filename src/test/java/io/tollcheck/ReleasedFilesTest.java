package io.tollcheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens, reports and resumes copies of files that release 0.1.0 wrote. Never regenerate them. */
class ReleasedFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");

  @TempDir Path copy;

  @BeforeEach
  void copyReleasedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(RELEASED.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  @Test
  void solutionsAreStillValid() {
    assertThat(check("instances/towns.json", "solution.json")).contains("valid: total toll 5/3");
    assertThat(check("solve/instance.json", "solve/solution.json"))
        .contains("valid: total toll 5/3");
    assertThat(
            check("verify/instances/0001-b8eaaf8b.json", "verify/solutions/0001-b8eaaf8b-1.json"))
        .contains("valid");
  }

  @Test
  void theLibraryReadsAStoredInstance() {
    Tollcheck tollcheck = Tollcheck.create();
    TollProblem towns = tollcheck.readTolls(copy.resolve("solve/instance.json"), Goal.STABLE);
    assertThat(tollcheck.solve(towns).value()).contains(Rational.of(5, 3));
  }

  @Test
  void aSolveFolderIsReported() {
    assertThat(report("solve")).contains("Total toll 5/3 (1.666667), optimal");
    assertThat(copy.resolve("report/results.csv")).content().contains("search,optimal,5/3,5/3");
    assertThat(copy.resolve("report/index.html")).content().contains("Kampen");
  }

  @Test
  void aVerifyFolderIsReported() {
    assertThat(report("verify")).contains("All 2 instances agree");
    assertThat(copy.resolve("report/results.csv"))
        .content()
        .contains("dp,optimal,0,0", "brute-force,optimal,5/3,5/3", "cp-sat,optimal,5/3,5/3");
    assertThat(copy.resolve("report/index.html")).content().contains("figure-3", "Kampen", "0.1.0");
  }

  @Test
  void aProbeFolderIsReported() {
    assertThat(report("probe")).contains("Of 11 statements, 11 hold in every trial");
    assertThat(copy.resolve("report/statements.csv"))
        .content()
        .contains("feedback-all-digraphs", "holds,false,4165,0");
  }

  @Test
  void aStoppedCampaignIsReportedAsIncomplete() {
    assertThat(report("campaign")).contains("results for 18 of its 40 instances");
    assertThat(copy.resolve("report/results.csv"))
        .content()
        .contains("two-facility,optimal,73/4,73/4");
  }

  @Test
  void aStoppedCampaignResumesWithTheSameInstances() throws IOException {
    List<String> before = Files.readAllLines(copy.resolve("campaign/results.jsonl"));

    Cli resumed = campaign("campaign");

    assertThat(resumed.err()).contains("18 of 40 results are from an earlier run");
    assertThat(resumed.out()).contains("40 instances: 40 agree");
    List<String> after = Files.readAllLines(copy.resolve("campaign/results.jsonl"));
    assertThat(after).hasSize(40).containsAll(before);

    // Were the generator to change, a resumed campaign would mix two sets of instances.
    campaign("fresh");
    assertThat(optima(after))
        .doesNotHaveDuplicates()
        .containsExactlyInAnyOrderElementsOf(
            optima(Files.readAllLines(copy.resolve("fresh/results.jsonl"))));
  }

  /** Reduces each line of results to the instance's name and the first method's value. */
  private static List<String> optima(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.replaceFirst(
                    ".*?\"instance\":\"([^\"]+)\".*?\"value\":\"([^\"]+)\".*", "$1 $2"))
        .toList();
  }

  private Cli campaign(String folder) {
    return succeed(
        "campaign",
        "--count=40",
        "--terminals=5",
        "--facilities=3",
        "--seed=7",
        "--out",
        copy.resolve(folder));
  }

  private String check(String instance, String solution) {
    return succeed("check", copy.resolve(instance), copy.resolve(solution)).out();
  }

  private String report(String folder) {
    return succeed("report", copy.resolve(folder), "--out", copy.resolve("report"), "--json").out();
  }

  private static Cli succeed(Object... args) {
    Cli cli = Cli.run(args);
    assertThat(cli.exit()).as(cli.out() + cli.err()).isZero();
    return cli;
  }
}
