package io.tollcheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.store.ResultFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A campaign's results, as two runs of it must share them. */
public final class CampaignResults {
  private CampaignResults() {}

  public static List<VerificationRecord> records(Path folder) {
    List<VerificationRecord> records = new ArrayList<>();
    ResultFolder.at(folder).forEachRecord(records::add);
    return records;
  }

  /** Returns the lines without their times, sorted. */
  public static List<String> of(Path folder) {
    return records(folder).stream()
        .map(VerificationRecord::toJson)
        .map(line -> line.replaceAll("\"seconds\":[0-9.]+", ""))
        .sorted()
        .toList();
  }

  /** Waits until a running campaign has written its first results. */
  public static void awaitFirst(Path folder, Process campaign) throws InterruptedException {
    while (folder.resolve("results.jsonl").toFile().length() == 0) {
      assertThat(campaign.isAlive()).as("the campaign is running").isTrue();
      Thread.sleep(10);
    }
  }
}
