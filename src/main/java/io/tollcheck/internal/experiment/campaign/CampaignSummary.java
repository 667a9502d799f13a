package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.experiment.shrink.DisagreementShrinker;
import io.tollcheck.internal.verify.CrossCheck;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How a campaign ended.
 *
 * @param shrunk the shrunk disagreements, smallest first
 * @param unrepeated the names of instances that disagreed once, but not when they were run again
 * @param suggestsHeuristic whether a candidate that had to prove an optimum has claimed none
 * @param failureToRun why the candidate cannot run, if that has stopped the campaign
 */
public record CampaignSummary(
    VerdictCounts counts,
    List<CrossCheck> shrunk,
    List<String> unrepeated,
    boolean suggestsHeuristic,
    Optional<String> failureToRun) {
  static CampaignSummary of(
      VerdictCounts counts, List<CrossCheck> revisited, boolean suggestsHeuristic) {
    return new CampaignSummary(
        counts,
        revisited.stream()
            .filter(again -> again.verification().verdict() == Verdict.DISAGREE)
            .sorted(
                Comparator.comparing(CrossCheck::verification, DisagreementShrinker.SMALLEST_FIRST))
            .toList(),
        revisited.stream()
            .map(CrossCheck::verification)
            .filter(again -> again.verdict() != Verdict.DISAGREE)
            .map(again -> again.problem().name())
            .sorted()
            .toList(),
        suggestsHeuristic,
        Optional.empty());
  }

  static CampaignSummary stopped(VerdictCounts counts, String failureToRun) {
    return new CampaignSummary(counts, List.of(), List.of(), false, Optional.of(failureToRun));
  }

  /** Returns the shrunk disagreements, smallest first. */
  public List<Verification> findings() {
    return shrunk.stream().map(CrossCheck::verification).toList();
  }

  /** Returns what a person should know beside the counts and the findings. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(counts.heuristic().sentences());
    counts.certificates().summary().ifPresent(remarks::add);
    failureToRun.ifPresent(why -> remarks.add("Stopped, because the candidate cannot run: " + why));
    counts.whyInconclusive().ifPresent(why -> remarks.add("Inconclusive, for example " + why));
    if (!unrepeated.isEmpty()) {
      remarks.add(
          "These disagreed once, but not on a second run, so a method has changed or is not"
              + (" deterministic: " + String.join(", ", unrepeated)));
    }
    return remarks;
  }
}
