package io.tollcheck;

import io.tollcheck.internal.experiment.campaign.CampaignSummary;
import io.tollcheck.internal.experiment.shrink.CounterexampleText;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.List;

/** What a {@link Campaign} found. Its text serves as the message of a failed assertion. */
public final class CampaignReport {
  private final CampaignSummary summary;

  CampaignReport(CampaignSummary summary) {
    this.summary = summary;
  }

  /** Returns how many instances have a verdict: all, unless the campaign was cancelled. */
  public long count() {
    return summary.tally().verified();
  }

  /** Returns how many instances have this verdict. */
  public long count(Verdict verdict) {
    return summary.tally().count(verdict);
  }

  /** Tells whether every instance was run, and is {@code agree} or {@code agree-rounded}. */
  public boolean allAgree() {
    return count(Verdict.AGREE) + count(Verdict.AGREE_ROUNDED) == summary.tally().steps();
  }

  /** Returns the first few disagreements, each shrunk, the smallest first. */
  public List<Verification> findings() {
    return summary.findings();
  }

  /** Returns the counts, and the smallest finding with both answers side by side. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of(summary.tally().toString()));
    lines.addAll(summary.remarks());
    if (!findings().isEmpty()) {
      Verification smallest = findings().get(0);
      lines.add("Smallest disagreement: " + CounterexampleText.size(smallest.problem()));
      lines.addAll(CounterexampleText.lines(smallest));
    }
    return String.join("\n", lines);
  }
}
