package io.tollcheck.internal.report;

import static io.tollcheck.internal.report.SampleFolders.METHODS;
import static io.tollcheck.internal.report.SampleFolders.TOWNS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.ResultWriter;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.CampaignResults;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands do to the files in and around an {@code --out} folder. */
class FolderTest {
  private static final Path OTHER = Path.of("instances/figures/figure-1-n4.json");
  private static final List<String> OWN_NAMES =
      List.of(
          "index.html",
          "results.jsonl",
          "results.csv",
          "results.tex",
          "summary.tex",
          "statements.csv",
          "measurements-1.csv",
          "run.json",
          "batch.json",
          "campaign.json",
          "probe.json",
          "instance.json",
          "solution.json",
          "solution.tex",
          "round.svg",
          "pictures");

  @TempDir Path dir;

  private Cli verify(Object file) {
    return Cli.run("verify", file, METHODS, "--out", dir);
  }

  private static Cli run(String command, Path out) {
    return Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", out)).toArray());
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), Files.readString(file));
      }
    }
    return contents;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve instances/examples/towns.json --method=subset-dp",
        "verify instances/examples/towns.json " + METHODS,
        "campaign --count=1 --terminals=2 " + METHODS
      })
  void noCommandReplacesAUsersFileOfAnyName(String command) throws IOException {
    for (String name : OWN_NAMES) {
      Path out = Files.createDirectory(dir.resolve("with-" + name));
      Path mine = Files.writeString(out.resolve(name), "my own work");
      Cli cli = run(command, out);
      assertThat(mine).hasContent("my own work");
      assertThat(cli.exit()).as(name + ": " + cli.err()).isIn(0, 2);
      if (cli.exit() == 2) {
        assertThat(cli.err()).contains("with-" + name);
        assertThat(contents(out)).as("a refusal comes before any work").hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "results.csv", "summary.tex"})
  void aUsersFileThatTookThePlaceOfOursStays(String name) throws IOException {
    verify(TOWNS);
    Files.writeString(dir.resolve(name), "my own work");
    Map<Path, String> before = contents(dir);
    assertThat(verify(OTHER).exit()).isEqualTo(2);
    assertThat(Cli.run("report", dir).exit()).isEqualTo(2);
    assertThat(contents(dir)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.jsonl", "run.json"})
  void outputThatAUserSavedThereStays(String name) throws IOException {
    String saved = Cli.run("verify", OTHER, METHODS, "--json").out();
    Files.writeString(dir.resolve(name), saved);
    assertThat(verify(TOWNS).exit()).isEqualTo(2);
    assertThat(dir.resolve(name)).hasContent(saved);
  }

  @Test
  void aSecondRunReplacesTheFirstAndNothingElse() throws IOException {
    verify(TOWNS);
    Path notes = Files.writeString(dir.resolve("notes.txt"), "mine");
    Path instance = Files.copy(TOWNS, dir.resolve("instances/mine.json"));
    assertThat(verify(OTHER).exit()).isZero();
    assertThat(notes).hasContent("mine");
    assertThat(instance).hasSameTextualContentAs(TOWNS);
    Files.delete(instance);
    assertThat(contents(dir).values()).noneMatch(text -> text.contains("Utrecht"));
  }

  @Test
  void aStoredInstanceCanBeVerifiedIntoItsOwnFolder() {
    verify(TOWNS);
    ResultFolder folder = ResultFolder.at(dir);
    Path stored = folder.instanceFile(CampaignResults.records(dir).get(0).id().orElseThrow());
    assertThat(verify(stored).exit()).isZero();
    assertThat(stored).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent.json", "pom.xml"})
  void aMistypedPathDoesNotCostTheEarlierResults(String path) throws IOException {
    verify(TOWNS);
    Map<Path, String> before = contents(dir);
    Cli cli = verify(path);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("still holds the results of the earlier run");
    assertThat(contents(dir)).isEqualTo(before);
  }

  @Test
  void noCommandTakesTheFolderOfAnother() throws IOException {
    List<String> commands =
        List.of(
            "solve " + TOWNS + " --method=subset-dp",
            "verify " + TOWNS + " " + METHODS,
            "campaign --count=1 --terminals=2 " + METHODS);
    for (String first : commands) {
      Path out = dir.resolve(first.split(" ", -1)[0]);
      assertThat(run(first, out).exit()).isZero();
      Map<Path, String> before = contents(out);
      for (String second : commands) {
        if (!second.equals(first)) {
          assertThat(run(second, out).exit()).as(second + " after " + first).isEqualTo(2);
        }
      }
      assertThat(contents(out)).isEqualTo(before);
    }
  }

  @Test
  void aFolderInUseIsRefused() {
    try (ResultWriter running = ResultFolder.at(dir).begin(RunInfo.current(Limits.defaults()))) {
      SampleFolders.add(
          running,
          Instance.of(SampleFolders.towns()),
          SampleFolders.agreement(SampleFolders.towns()));
      Cli cli = verify(OTHER);
      assertThat(cli.exit()).isEqualTo(2);
      assertThat(cli.err()).contains("another run is writing");
    }
    assertThat(CampaignResults.records(dir))
        .singleElement()
        .matches(record -> record.instance().equals("towns"));
  }

  @Test
  void theSameResultsGiveTheSameBytes() throws IOException {
    verify(TOWNS);
    Map<Path, String> before = contents(dir);
    Reports.discard(dir);
    assertThat(dir.resolve("index.html")).doesNotExist();
    assertThat(Cli.run("report", dir).exit()).isZero();
    assertThat(contents(dir)).isEqualTo(before);
  }

  @Test
  void aWriteThatFailsLeavesTheEarlierFileAndNoDraft() throws IOException {
    verify(TOWNS);
    Map<Path, String> before = contents(dir);
    ReportFiles files = new ReportFiles(dir);
    assertThatThrownBy(
            () ->
                files.write(
                    ReportFiles.PAGE,
                    output -> {
                      output.append("half a page").flush();
                      assertThat(dir.resolve("index.html")).content().endsWith("</html>\n");
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("index.html");
    assertThat(contents(dir)).isEqualTo(before);
  }

  @Test
  void namesChooseNoPath() throws IOException {
    SampleFolders.store(
        dir.resolve("a/b/out"),
        Stream.concat(SampleFolders.HOSTILE.stream(), Stream.of(dir.resolve("absolute").toString()))
            .map(name -> SampleFolders.agreement(SampleFolders.lone(name, Rational.ONE)))
            .toList());
    assertThat(contents(dir).keySet())
        .allMatch(file -> file.startsWith("a/b/out"))
        .map(file -> file.getFileName().toString())
        .allMatch(
            name ->
                OWN_NAMES.contains(name)
                    || name.matches(
                        "(round-\\d+|\\w+-against-(size|time))\\.svg|[0-9a-f-]+\\.json"));
  }

  @Test
  void aResultsFileChoosesNoPath() throws IOException {
    verify(TOWNS);
    Path mine = Files.writeString(dir.resolve("mine.json"), "mine");
    Path results = dir.resolve("results.jsonl");
    Files.writeString(
        results, Files.readString(results).replaceAll("\"id\":\"[^\"]+", "\"id\":\"../mine"));
    assertThat(Cli.run("report", dir).err()).contains("\"../mine\" is no id");
    assertThat(verify(OTHER).exit()).isZero();
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aDamagedInstanceCostsOnlyItsPicture() throws IOException {
    verify(TOWNS);
    ResultFolder folder = ResultFolder.at(dir);
    Files.writeString(
        folder.instanceFile(CampaignResults.records(dir).get(0).id().orElseThrow()), "{");
    assertThat(Cli.run("report", dir).exit()).isZero();
    assertThat(folder.indexFile()).content().contains("Its stored copy is damaged");
  }

  @Test
  void whatIsNoFolderOfResultsIsRefusedWithARemedy() {
    for (Path path : List.of(dir, dir.resolve("absent"), TOWNS)) {
      Cli cli = Cli.run("report", path);
      assertThat(cli.exit()).isEqualTo(2);
      assertThat(cli.err()).contains(path.toString(), "Name the --out folder");
    }
    assertThat(dir).isEmptyDirectory();
  }
}
