package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.experiment.shrink.DisagreementShrinker;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.List;

/**
 * How a campaign ended.
 *
 * @param findings the shrunk disagreements, smallest first
 * @param unrepeated the names of instances that disagreed once, but not when they were run again
 */
public record CampaignSummary(
    VerdictCounts tally, List<Verification> findings, List<String> unrepeated) {
  static CampaignSummary of(VerdictCounts tally, List<Verification> revisited) {
    return new CampaignSummary(
        tally,
        revisited.stream()
            .filter(again -> again.verdict() == Verdict.DISAGREE)
            .sorted(DisagreementShrinker.SMALLEST_FIRST)
            .toList(),
        revisited.stream()
            .filter(again -> again.verdict() != Verdict.DISAGREE)
            .map(again -> again.problem().name())
            .sorted()
            .toList());
  }

  /** Returns what a person should know beside the counts and the findings. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    tally.whyInconclusive().ifPresent(why -> remarks.add("Inconclusive, for example: " + why));
    if (!unrepeated.isEmpty()) {
      remarks.add(
          "These disagreed once, but not on a second run, so a method has changed or is not"
              + (" deterministic: " + String.join(", ", unrepeated)));
    }
    return remarks;
  }
}
