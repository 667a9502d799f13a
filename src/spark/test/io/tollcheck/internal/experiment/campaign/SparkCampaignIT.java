package io.tollcheck.internal.experiment.campaign;

import static io.tollcheck.internal.experiment.CampaignSpec.quote;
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
  void aRunThatLosesAnExecutorGivesThePlainResults() throws Exception {
    Files.createFile(folder.resolve("armed"));
    Path cluster = folder.resolve("cluster");
    Process driver = start(cluster, "--spark", "local-cluster[2,1,1024]");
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
    assertThat(start(plain).waitFor()).as(log(plain)).isOne();
    assertThat(CampaignResults.of(cluster))
        .hasSize(COUNT)
        .allMatch(line -> line.contains("\"method\":\"cp-sat\",\"status\":\"optimal\""))
        .anyMatch(line -> line.contains("\"verdict\":\"agree\""))
        .isEqualTo(CampaignResults.of(plain));
    assertThat(cluster.resolve("solutions").toFile().list())
        .isNotEmpty()
        .containsExactlyInAnyOrder(plain.resolve("solutions").toFile().list());
  }

  @Test
  void aWrongMasterIsBadInput() throws Exception {
    Path out = folder.resolve("wrong");
    assertThat(start(out, "--spark", "local[many]").waitFor()).isEqualTo(2);
    assertThat(log(out)).contains("Spark at \"local[many]\" has failed").doesNotContain("\tat ");
  }

  private Process start(Path out, String... flags) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dspark.local.dir=" + folder.resolve("scratch"));
    command.add("-Dspark.executor.extraClassPath=" + BUILD + "/old-protobuf/*");
    command.add("-Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-jar", BUILD + "/tollcheck.jar"));
    command.addAll(List.of("campaign", "--terminals", "5", "--count", "" + COUNT));
    command.addAll(List.of("--method", "cp-sat", "--shrink", "0", "--time-limit", "500"));
    command.add("--candidate");
    command.add(CANDIDATE.formatted(quote(folder.toString())));
    command.addAll(List.of("--out", out.toString()));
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
