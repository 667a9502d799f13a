package io.tollcheck;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.HeuristicScore.Outcome;
import io.tollcheck.internal.format.output.HeuristicSummary;
import io.tollcheck.problem.Problem;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a heuristic did in a {@link Campaign}. Its <em>gap</em> on an instance is the ratio of its
 * toll to the optimum, which is 1 if both are 0 and infinite if only the optimum is. For a
 * matching, whose weights may be negative, it is the difference.
 */
public final class HeuristicReport {
  private final HeuristicSummary summary;
  private final HeuristicSummary.Gaps gaps;
  private final Problem worstInstance;

  HeuristicReport(HeuristicSummary summary, HeuristicSummary.Gaps gaps, Problem worstInstance) {
    this.summary = summary;
    this.gaps = gaps;
    this.worstInstance = worstInstance;
  }

  /** Returns on how many instances it had a valid answer, and the optimum was proved exactly. */
  public long ratedCount() {
    return summary.rated();
  }

  /** Returns on how many of those it was optimal. */
  public long optimalCount() {
    return summary.count(Outcome.OPTIMAL);
  }

  /** Returns the mean of the finite gaps, if there are any. */
  public OptionalDouble meanGap() {
    return gaps.mean().stream().mapToDouble(Number::doubleValue).findAny();
  }

  /** Returns the largest gap exactly, or nothing if it is infinite. */
  public Optional<Rational> worstGap() {
    return gaps.worst().finite();
  }

  /** Returns the smallest of the instances that have the largest gap. */
  public Problem worstInstance() {
    return worstInstance;
  }

  @Override
  public String toString() {
    return String.join("\n", summary.sentences());
  }
}
