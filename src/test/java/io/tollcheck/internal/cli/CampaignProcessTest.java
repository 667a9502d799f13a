package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.experiment.campaign.CampaignSpec;
import io.tollcheck.testing.CampaignResults;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: locks, kill -9 and a disk that takes no more. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class CampaignProcessTest {
  @TempDir Path folder;
  private Process process;

  @AfterEach
  void endProcess() {
    process.destroyForcibly();
  }

  private List<String> campaign(String... more) {
    List<String> words = new ArrayList<>(List.of("campaign", "--count", "30", "--threads", "2"));
    words.addAll(List.of("--terminals", "1", "--method", "subset-dp,brute-force"));
    words.addAll(List.of("--out", folder.resolve("out").toString()));
    words.addAll(List.of(more));
    return words;
  }

  private void start(String prelude, List<String> words) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", prelude + " exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words);
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
  }

  private void assertResumes(List<String> words) {
    Cli resumed = Cli.run(words.toArray());
    assertThat(resumed.err()).containsPattern("Resuming: (\\d|[12]\\d) of 30");
    assertThat(resumed.out()).contains("30 instances: 30 agree.");
    assertThat(CampaignResults.of(folder.resolve("out"))).hasSize(30).doesNotHaveDuplicates();
  }

  @Test
  void aRunningCampaignKeepsOthersOutAndAKilledOneResumes() throws Exception {
    Path gate = Files.createFile(folder.resolve("gate"));
    String holdUpOneInstance =
        "if grep -q 'i20\"'; then while [ -e %s ]; do sleep 0.1; done; fi; echo '{\"order\":[\"t1\"]}'"
            .formatted(CampaignSpec.quote(gate.toString()));
    List<String> words = campaign("--candidate", holdUpOneInstance);
    start("", words);
    CampaignResults.awaitFirst(folder.resolve("out"), process);

    Cli second = Cli.run(words.toArray());
    assertThat(second.exit()).isEqualTo(2);
    assertThat(second.err()).contains("another campaign is running");

    process.destroyForcibly().waitFor();
    Files.delete(gate);
    assertResumes(words);
  }

  @Test
  void aFullDiskIsOneClearErrorAndLosesNothing() throws Exception {
    start("ulimit -f 8;", campaign());
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(Files.readAllLines(folder.resolve("log")))
        .filteredOn(line -> !line.startsWith("Picked up"))
        .singleElement()
        .asString()
        .contains("results.jsonl: cannot be written", "disk");
    assertResumes(campaign());
  }

  @Test
  void aCampaignThatCannotLoadCpSatRecordsNoVerdict() throws Exception {
    Path out = folder.resolve("out");
    String noTemporaryFolder = "-Djava.io.tmpdir=" + folder.resolve("absent");
    String noCacheFolder = Files.createFile(folder.resolve("file")).toString();
    start(
        "export JAVA_TOOL_OPTIONS=%s XDG_CACHE_HOME=%s;"
            .formatted(CampaignSpec.quote(noTemporaryFolder), CampaignSpec.quote(noCacheFolder)),
        List.of("campaign", "--count", "3", "--out", out.toString()));
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(folder.resolve("log")).content().contains("cp-sat cannot run", "--method auto");
    assertThat(out).doesNotExist();
  }
}
