package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateCommandsTest {
  private static final String TOWNS = "instances/examples/towns.json";
  private static final String TABLE = "instances/examples/bakeries.csv";
  @TempDir Path folder;

  private Path proof() {
    return folder.resolve("proof.json");
  }

  private String solve(String instance, String method) {
    Cli run = Cli.run("solve", instance, "--method", method, "--certificate", proof(), "--json");
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out();
  }

  private Cli check(String instance, String solution) {
    return Cli.withInput(solution, "check", instance, "-", "--certificate", proof(), "--json");
  }

  @Test
  void everyMethodsAnswerComesWithACertificate() {
    for (String method : List.of("search", "subset-dp", "cp-sat")) {
      String solution = solve(TOWNS, method);
      assertThat(solution).contains("\"method\":\"" + method);
      assertThat(check(TOWNS, solution).out()).contains("\"optimal\":true,\"optimum\":\"5/3\"");
    }
  }

  @Test
  void aBoundThatIsFalseOrFallsShortFails() throws IOException {
    String solution = solve(TOWNS, "auto");
    String text = Files.readString(proof());
    for (Map.Entry<String, String> bound :
        Map.of("2", "the proof gives only 5/3", "1", "\"distance\":\"2/3\"").entrySet()) {
      Files.writeString(proof(), text.replaceFirst("5/3", bound.getKey()));
      Cli run = check(TOWNS, solution);
      assertThat(run.out()).contains(bound.getValue(), "\"optimal\":null");
      assertThat(run.exit()).isOne();
    }
    Files.writeString(proof(), "{");
    assertThat(check(TOWNS, solution).err()).contains(proof() + ": ");
  }

  @Test
  void aCheckThatIsCutShortSaysNeitherOptimalNorRejected() throws IOException {
    Path solution = Files.writeString(folder.resolve("solution.json"), solve(TOWNS, "auto"));
    Cli late =
        Cli.run("check", TOWNS, solution, "--certificate", proof(), "--time-limit", "0.000001");
    assertThat(late.out()).contains("undecided:", "raise --time-limit").doesNotContain("optimal:");
    assertThat(late.exit()).isEqualTo(3);
    Cli stopped =
        Cli.cancelledWhen(() -> true, "check", TOWNS, solution, "--certificate", proof(), "--json");
    assertThat(stopped.out()).contains("\"optimal\":null", "\"certificate\":\"undecided\"");
    assertThat(stopped.exit()).isEqualTo(130);
  }

  @Test
  void aLimitLeavesAnAnswerAndNoEarlierCertificate() {
    solve(TOWNS, "auto");
    Cli run =
        Cli.run(
            "solve",
            "bench/instances/scramble-60x4.json",
            "--certificate",
            proof(),
            "--time-limit",
            "0.01");
    assertThat(run.out()).contains("Total toll", "none was written");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(proof()).doesNotExist();
  }

  @Test
  void whatHasNoCertificateIsRefusedAndNoInputIsReplaced() throws IOException {
    Files.copy(Path.of(TOWNS), proof());
    String matching = Cli.run("generate", "pmc").out();
    Path other = folder.resolve("solution.json");
    assertThat(
            List.of(
                Cli.run("solve", proof(), "--certificate", proof()),
                Cli.run("solve", TOWNS, "--certificate", other, "--out", folder),
                Cli.run("solve", TOWNS, "--certificate", other, "--order", "Delft"),
                Cli.run("solve", TOWNS, "--certificate", other, "--model", "robust"),
                Cli.withInput(matching, "solve", "-", "--certificate", other),
                Cli.withInput(matching, "verify", "-", "--certify"),
                Cli.run("verify", TOWNS, "--certify", "--model", "robust"),
                Cli.run("campaign", "--family", "pmc", "--certify")))
        .allSatisfy(
            run -> {
              assertThat(run.exit()).isEqualTo(2);
              assertThat(run.err()).contains("certificate");
            });
    assertThat(proof()).hasSameBinaryContentAs(Path.of(TOWNS));
  }

  @Test
  void checkingLoadsNoSolverThoughTheInstanceLacksATarget()
      throws IOException, InterruptedException {
    Path solution = Files.writeString(folder.resolve("solution.json"), solve(TABLE, "auto"));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "check",
                TABLE,
                solution.toString(),
                "--certificate",
                proof().toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(log))
        .anyMatch(line -> line.contains("optimal: the certificate"))
        .noneMatch(
            line -> line.matches(".*(ortools.Loader|NativeFiles|SearchRun|SocialOptimum) .*"));
    assertThat(check(TABLE, "{\"order\":[]}").err()).contains("runs no solver");
  }

  @Test
  void verifyKeepsCertificatesAndPassesOverMatchings() throws IOException {
    Path matching =
        Files.writeString(folder.resolve("matching.json"), Cli.run("generate", "pmc").out());
    ResultFolder out = ResultFolder.at(folder.resolve("out"));
    Cli run = Cli.run("verify", TOWNS, matching, "--certify", "--out", out.root());
    assertThat(run.out()).contains("Certified optimal: 1 of 2.", "it is a matching problem");
    assertThat(run.exit()).isZero();
    assertFirstIsCheckable(out);
    Cli.run("verify", TOWNS, "--out", out.root());
    assertThat(out.root().resolve("certificates")).isEmptyDirectory();
  }

  private static void assertFirstIsCheckable(ResultFolder out) {
    List<String> ids = new ArrayList<>();
    out.forEachRecord(record -> record.id().ifPresent(ids::add));
    String id = ids.get(0);
    assertThat(
            Cli.run(
                    "check",
                    out.instanceFile(id),
                    out.solutionFile(id, 0),
                    "--certificate",
                    out.certificateFile(id))
                .exit())
        .isZero();
  }

  @Test
  void shardsResumeAndMergeWithTheirCertificates() throws IOException {
    for (String shard : List.of("1", "2", "2")) {
      Cli run =
          Cli.run(
              "campaign",
              "--count",
              6,
              "--method",
              "search,subset-dp",
              "--certify",
              "--shard",
              shard + "/2",
              "--out",
              folder.resolve(shard));
      assertThat(run.out()).contains("Certified optimal: 3 of 3.");
    }
    assertFirstIsCheckable(ResultFolder.at(folder.resolve("2")));
    assertThat(
            Cli.run(
                    "campaign",
                    "--count",
                    6,
                    "--method",
                    "search,subset-dp",
                    "--shard",
                    "2/2",
                    "--out",
                    folder.resolve("2"))
                .err())
        .contains("--certify was true");
    assertThat(Cli.run("report", folder.resolve("1"), folder.resolve("2")).out())
        .contains("Certified optimal: 6 of 6.");
    Path results = folder.resolve("2/results.jsonl");
    Files.writeString(
        results,
        Files.readString(results).replaceFirst("\"agree\"", "\"inconclusive\",\"settled\":true"));
    assertThat(
            Cli.run(
                    "campaign",
                    "--count",
                    6,
                    "--method",
                    "search,subset-dp",
                    "--certify",
                    "--shard",
                    "2/2",
                    "--out",
                    folder.resolve("2"))
                .exit())
        .isZero();
    assertThat(Cli.run("report", folder.resolve("1"), folder.resolve("2")).out())
        .contains("All 6 instances are settled, 1 by certificate");
    assertThat(folder.resolve("1/results.tex")).content().contains("settled by");
    assertThat(folder.resolve("1/results.csv"))
        .content()
        .contains("certified,settled", "true,true");
  }
}
