package io.tollcheck;

import io.tollcheck.internal.experiment.campaign.CampaignPlan;
import io.tollcheck.internal.experiment.campaign.CampaignSummary;
import io.tollcheck.internal.experiment.shrink.CounterexampleText;
import io.tollcheck.internal.format.output.HeuristicSummary;
import io.tollcheck.internal.format.output.OptimalityGap.Measure;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a {@link Campaign} found. Its text serves as the message of a failed assertion. */
public final class CampaignReport {
  private final CampaignPlan plan;
  private final CampaignSummary summary;

  CampaignReport(CampaignPlan plan, CampaignSummary summary) {
    this.plan = plan;
    this.summary = summary;
  }

  /** Returns how many instances have a verdict: all, unless the campaign was cancelled. */
  public long count() {
    return summary.counts().verified();
  }

  /** Returns how many instances have this verdict. */
  public long count(Verdict verdict) {
    return summary.counts().count(verdict);
  }

  /** Tells whether every instance was run, and is {@code agree} or {@code agree-rounded}. */
  public boolean allAgree() {
    return count(Verdict.AGREE) + count(Verdict.AGREE_ROUNDED) == summary.counts().steps();
  }

  /** Returns how many instances have a checked certificate of their optimum. */
  public long certified() {
    return summary.counts().certificates().certified();
  }

  /**
   * Tells whether every instance was run, and agrees, or is certified and lacks only a proof from
   * one of Tollcheck's own sides.
   */
  public boolean allSettled() {
    return count(Verdict.AGREE)
            + count(Verdict.AGREE_ROUNDED)
            + summary.counts().certificates().settled()
        == summary.counts().steps();
  }

  /** Returns the first few disagreements, each shrunk, the smallest first. */
  public List<Verification> findings() {
    return summary.findings();
  }

  /** Returns how a heuristic did, if it could be held against at least one proved optimum. */
  public Optional<HeuristicReport> heuristic() {
    HeuristicSummary scores = summary.counts().heuristic();
    return scores
        .gaps(Measure.RATIO)
        .or(() -> scores.gaps(Measure.DIFFERENCE))
        .map(
            gaps -> {
              long worst = plan.step(gaps.worstRecord()).orElseThrow();
              return new HeuristicReport(scores, gaps, plan.instance(worst));
            });
  }

  /** Returns the counts, and the smallest finding with both answers side by side. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of(summary.counts().toString()));
    lines.addAll(summary.remarks());
    if (summary.suggestsHeuristic()) {
      lines.add("Your solver claims no optimum. If it is a heuristic, add withHeuristic().");
    }
    if (!findings().isEmpty()) {
      Verification smallest = findings().get(0);
      lines.add("Smallest disagreement: " + CounterexampleText.size(smallest.problem()));
      lines.addAll(CounterexampleText.lines(smallest));
    }
    return String.join("\n", lines);
  }
}
