package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.experiment.shrink.DisagreementShrinker;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** One run of a campaign: it verifies the steps that are open, then shrinks what disagrees. */
public final class CampaignRun {
  /** On how many instances the named methods are asked whether they apply, before any is solved. */
  private static final int SAMPLE = 20;

  /** Who does the steps. They may finish in any order, but reach the sink one at a time. */
  @FunctionalInterface
  public interface Workers {
    void run(Iterator<Long> steps, Consumer<StepResult> sink);
  }

  /** Hears how a run goes, one call at a time. */
  public interface Listener {
    /** Hears of each record, be it of this run or an earlier one. */
    default void verified(VerificationRecord record, VerdictCounts tally) {}

    /** Hears that the earlier records have been read, and new work begins. */
    default void started(VerdictCounts tally) {}

    /** Hears that one of Tollcheck's own methods threw. The run goes on unless this throws. */
    default void failed(Problem problem, Throwable failure) {
      throw new IllegalStateException("Tollcheck has failed on " + problem.name(), failure);
    }

    /** Hears that all steps are done, and so many findings are to be shrunk. */
    default void shrinking(int findings) {}
  }

  private final CampaignPlan plan;
  private final Lineup lineup;
  private final Limits limits;
  private final VerdictCounts tally;

  /**
   * Prepares a run that will shrink so many disagreements.
   *
   * @throws InputException if a named method does not apply to one of the first instances
   */
  public CampaignRun(CampaignPlan plan, Lineup lineup, Limits limits, int findingCount) {
    this.plan = plan;
    this.lineup = lineup.requireTwoSides();
    this.limits = limits;
    tally = new VerdictCounts(plan.steps(), findingCount);
    for (String method : lineup.methods()) {
      for (long step = 0; step < Math.min(SAMPLE, plan.steps()); step++) {
        SolverRegistry.named(method, plan.instance(step), Parallel.share(limits));
      }
    }
  }

  /** Returns this machine's threads. */
  public Workers localWorkers() {
    return (steps, sink) ->
        Parallel.run(steps, (step, each) -> StepResult.of(plan, step, lineup, each), sink, limits);
  }

  /** Runs until all is done or the limits are cancelled. */
  public CampaignSummary run(Workers workers, Journal journal, Listener listener) {
    journal.replay((record, step) -> count(step, record, listener));
    listener.started(tally);
    if (tally.verified() < tally.steps()) {
      workers.run(tally.openSteps(), outcome -> take(outcome, journal, listener));
    }
    List<Verification> revisited = new ArrayList<>();
    listener.shrinking(tally.firstDisagreements().size());
    Parallel.run(
        tally.firstDisagreements().iterator(),
        (step, each) -> revisit(plan.finding(step), journal, each),
        finding -> {
          revisited.add(finding);
          if (finding.verdict() == Verdict.DISAGREE) {
            journal.addFinding(finding);
          }
        },
        limits);
    return CampaignSummary.of(tally, revisited);
  }

  private void take(StepResult outcome, Journal journal, Listener listener) {
    if (outcome instanceof StepResult.Verified done) {
      VerificationRecord record = VerificationRecord.parse(done.line());
      count(done.step(), journal.add(done.step(), record, done.solutions()), listener);
    } else if (outcome instanceof StepResult.Failed failed) {
      if (failed.failure() instanceof InputException refusal) {
        throw refusal;
      }
      tally.addFailure(failed.step());
      listener.failed(plan.instance(failed.step()), failed.failure());
    }
  }

  private void count(long step, VerificationRecord record, Listener listener) {
    if (tally.add(step, record.verdict(), record.reason())) {
      listener.verified(record, tally);
    }
  }

  private Verification revisit(Problem problem, Journal journal, Limits each) {
    return journal
        .finding(problem.name())
        .map(shrunk -> Verifier.verify(shrunk, lineup, each))
        .orElseGet(() -> DisagreementShrinker.shrink(problem, plan.family(), lineup, each));
  }
}
