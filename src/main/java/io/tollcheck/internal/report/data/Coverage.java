package io.tollcheck.internal.report.data;

import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.ResultFolder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Compares the results that are there with those that were planned. */
final class Coverage {
  private static final int MOST_LISTED = 20;

  private record Campaign(List<CampaignSettings> shards, IndexSet instances) {}

  private final Map<Map<String, String>, Campaign> campaigns = new LinkedHashMap<>();
  private final List<String> batchGaps = new ArrayList<>();
  private final List<String> unplanned = new ArrayList<>();

  void addInstance(CampaignSettings settings, VerificationRecord record) {
    long index = record.index().orElse(-1);
    if (index >= 0 && index < settings.count()) {
      campaign(settings).instances().add(index);
    }
  }

  void addFolder(ResultFolder folder, Optional<CampaignSettings> settings, long results) {
    if (settings.isPresent()) {
      campaign(settings.get()).shards().add(settings.get());
    } else {
      String name = ReportInputs.name(folder);
      BatchManifest.of(folder)
          .ifPresentOrElse(batch -> addBatch(name, batch, results), () -> unplanned.add(name));
    }
  }

  private Campaign campaign(CampaignSettings settings) {
    return campaigns.computeIfAbsent(
        settings.identity(), identity -> new Campaign(new ArrayList<>(), new IndexSet()));
  }

  private void addBatch(String name, BatchManifest batch, long results) {
    List<String> errors = batch.errors();
    long unreached = batch.planned() - errors.size() - results;
    if (unreached > 0) {
      batchGaps.add(
          "The run in %s has not finished: it did not reach %s of its %s."
              .formatted(name, Messages.count(unreached), NumberText.instances(batch.planned())));
    }
    errors.stream().limit(MOST_LISTED).forEach(error -> batchGaps.add("Not verified: " + error));
    if (errors.size() > MOST_LISTED) {
      batchGaps.add(
          "Not verified: %s more, listed in %s/batch.json."
              .formatted(Messages.count(errors.size() - MOST_LISTED), name));
    }
  }

  /** Tells whether every folder says what it was meant to hold. */
  boolean isKnown() {
    return unplanned.isEmpty();
  }

  /** Returns a sentence for each thing that is missing. */
  List<String> gaps() {
    List<String> gaps = new ArrayList<>(batchGaps);
    for (Campaign campaign : campaigns.values()) {
      long count = campaign.shards().get(0).count();
      if (campaign.instances().size() < count) {
        gaps.add(
            "%s has results for %s of its %s. %s"
                .formatted(
                    campaigns.size() == 1 ? "The campaign" : "One campaign",
                    Messages.count(campaign.instances().size()),
                    NumberText.instances(count),
                    remedy(campaign.shards())));
      }
    }
    return gaps;
  }

  private static String remedy(List<CampaignSettings> present) {
    int shards = present.get(0).shards();
    if (present.stream().anyMatch(other -> other.shards() != shards)) {
      return "Its folders divide it into different numbers of shards.";
    }
    List<Integer> missing =
        IntStream.rangeClosed(1, shards)
            .filter(shard -> present.stream().noneMatch(other -> other.shard() == shard))
            .limit(MOST_LISTED + 1)
            .boxed()
            .toList();
    if (missing.isEmpty()) {
      return "Run it again to continue.";
    }
    return (missing.size() == 1 ? "Missing shard: " : "Missing shards: ")
        + missing.stream().limit(MOST_LISTED).map(i -> i + "/" + shards).collect(joining(", "))
        + (missing.size() > MOST_LISTED ? " and more." : ".");
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    unplanned.forEach(
        name -> notes.add("The folder " + name + " does not say how many instances were planned."));
    for (Campaign campaign : campaigns.values()) {
      if (campaign.shards().stream().flatMap(shard -> shard.digests().stream()).distinct().count()
          > 1) {
        notes.add("The folders of one campaign were run with different versions of the candidate.");
      }
    }
    return notes;
  }
}
