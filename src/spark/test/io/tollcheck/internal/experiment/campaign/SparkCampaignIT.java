package io.tollcheck.internal.experiment.campaign;

import static io.tollcheck.internal.experiment.campaign.CampaignSpec.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.CampaignResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar against a Spark cluster on loopback, each executor in a JVM of its own. */
@Timeout(600)
class SparkCampaignIT {
  private static final Path BUILD = Path.of("target", "spark").toAbsolutePath();
  private static final int COUNT = 40;

  /**
   * A candidate that calls the file order optimal, and so is right only at times. The first time
   * that it meets instance 30, it names the process that called it and waits for its end, so the
   * loss of that executor always hits a running task.
   */
  private static final String CANDIDATE =
      """
      instance=$(cat)
      case $instance in *-i30\\"*)
        if [ -e %1$s/armed ]; then
          echo $PPID >%1$s/armed && mv %1$s/armed %1$s/executor
          while kill -0 $PPID; do sleep 0.1; done
        fi
      esac
      echo '{"order": [' $(echo "$instance" | grep -o '"t[0-9][0-9]*"' | paste -s -d , -) ']}'
      """;

  @TempDir Path folder;
  private final List<ProcessHandle> started = new ArrayList<>();
  private String executorOptions = "-XX:TieredStopAtLevel=1";

  /** Executors start from these jars: Spark, but nothing of OR-Tools. */
  @BeforeEach
  void installSpark() throws IOException {
    Files.createSymbolicLink(folder.resolve("jars"), BUILD.resolve("jars"));
  }

  @AfterEach
  void cleanUp() throws IOException {
    started.stream()
        .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
        .toList()
        .forEach(ProcessHandle::destroyForcibly);
    Files.delete(folder.resolve("jars"));
  }

  @Test
  void aRunThatLosesAnExecutorGivesThePlainResultsAndFindings() throws Exception {
    Files.createFile(folder.resolve("armed"));
    Path cluster = folder.resolve("cluster");
    Process driver = startWithCandidate(cluster, "--spark", "local-cluster[2,1,1024]");
    CampaignResults.awaitFirst(cluster, driver);
    while (!Files.exists(folder.resolve("executor"))) {
      assertThat(driver.waitFor(50, MILLISECONDS)).as(log(cluster)).isFalse();
    }
    long pid = Long.parseLong(Files.readString(folder.resolve("executor")).strip());
    ProcessHandle executor = driver.children().filter(p -> p.pid() == pid).findAny().orElseThrow();
    assertThat(executor.destroyForcibly()).isTrue();
    assertThat(driver.waitFor()).as(log(cluster)).isOne();
    assertThat(log(cluster)).contains("ExecutorLostFailure");

    Path plain = folder.resolve("plain");
    assertThat(startWithCandidate(plain).waitFor()).as(log(plain)).isOne();
    assertThat(CampaignResults.of(cluster))
        .hasSize(COUNT)
        .allMatch(line -> line.contains("\"method\":\"cp-sat\",\"status\":\"optimal\""))
        .anyMatch(line -> line.contains("\"verdict\":\"agree\""))
        .isEqualTo(CampaignResults.of(plain));
    assertThat(cluster.resolve("solutions").toFile().list())
        .isNotEmpty()
        .containsExactlyInAnyOrder(plain.resolve("solutions").toFile().list());
    assertThat(findings(cluster)).hasSize(1).isEqualTo(findings(plain));
  }

  private static List<String> findings(Path out) throws IOException {
    List<String> findings = new ArrayList<>();
    try (var files = Files.newDirectoryStream(out.resolve("findings"), "*.json")) {
      for (Path file : files) {
        findings.add(Files.readString(file));
      }
    }
    return findings;
  }

  @Test
  void anExecutorWithoutCpSatRecordsNothing() throws Exception {
    Path out = folder.resolve("out");
    // OR-Tools has no library for this platform.
    executorOptions += " -Djna.prefix=nowhere";
    assertThat(start(out, "--spark", "local-cluster[1,1,1024]").waitFor())
        .as(log(out))
        .isEqualTo(2);
    assertThat(log(out)).containsPattern("error: .*cp-sat cannot run on an executor");
    assertThat(out.resolve("results.jsonl")).isEmptyFile();

    assertThat(start(out).waitFor()).as(log(out)).isZero();
    assertThat(CampaignResults.of(out))
        .hasSize(COUNT)
        .allMatch(line -> line.contains("\"verdict\":\"agree\""));
  }

  @Test
  void aWrongMasterIsBadInput() throws Exception {
    Path out = folder.resolve("wrong");
    assertThat(start(out, "--spark", "local[many]").waitFor()).isEqualTo(2);
    assertThat(log(out)).contains("Spark at \"local[many]\" has failed").doesNotContain("\tat ");
  }

  private Process startWithCandidate(Path out, String... flags) throws IOException {
    List<String> all = new ArrayList<>(List.of(flags));
    all.addAll(List.of("--method", "cp-sat", "--shrink", "1"));
    all.addAll(List.of("--candidate", CANDIDATE.formatted(quote(folder.toString()))));
    return start(out, all.toArray(String[]::new));
  }

  private Process start(Path out, String... flags) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dspark.local.dir=" + folder.resolve("scratch"));
    command.add("-Dspark.executor.extraClassPath=" + BUILD + "/old-protobuf/*");
    command.add("-Dspark.executor.extraJavaOptions=" + executorOptions);
    // A common default of clusters.
    command.add("-Dspark.serializer=org.apache.spark.serializer.KryoSerializer");
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", BUILD + "/tollcheck.jar"));
    command.addAll(List.of("campaign", "--terminals", "5", "--count", "" + COUNT));
    command.addAll(List.of("--time-limit", "500", "--out", out.toString()));
    command.addAll(List.of(flags));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("SPARK_HOME", folder.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    Process process =
        builder.redirectErrorStream(true).redirectOutput(logFile(out).toFile()).start();
    started.add(process.toHandle());
    return process;
  }

  private static Path logFile(Path out) {
    return out.resolveSibling(out.getFileName() + ".log");
  }

  private static String log(Path out) throws IOException {
    return new String(Files.readAllBytes(logFile(out)), UTF_8);
  }
}
