package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.experiment.shrink.DisagreementShrinker;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.verify.CrossCheck;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.internal.verify.external.CommandCandidate;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verdict;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One run of a campaign: it verifies the steps that are open, then shrinks what disagrees. */
public final class CampaignRun {
  /** On how many instances the named methods are asked whether they apply, before any is solved. */
  private static final int SAMPLE = 20;

  /** On how many instances a candidate has to fail, from the start, before it is doubted. */
  static final int FIRST_FEW = 5;

  /** Who does the steps. They may finish in any order, but reach the sink one at a time. */
  @FunctionalInterface
  public interface Workers {
    void run(Iterator<Long> steps, Consumer<StepResult> sink);
  }

  /** Hears how a run goes, one call at a time. */
  public interface Listener {
    /** Hears of each record, be it of this run or an earlier one. */
    default void verified(VerificationRecord record, VerdictCounts counts) {}

    /** Hears that the earlier records have been read, and new work begins. */
    default void started(VerdictCounts counts) {}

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
  private final VerdictCounts counts;

  /** This run's results so far, while the candidate has failed to run on each of them. */
  private final List<StepResult.Verified> heldBack = new ArrayList<>();

  private boolean candidateRuns;
  private boolean suggestsHeuristic;

  /**
   * Prepares a run that will shrink so many disagreements.
   *
   * @throws InputException if a named method does not apply to one of the first instances
   */
  public CampaignRun(CampaignPlan plan, Lineup lineup, Limits limits, int findingCount) {
    this.plan = plan;
    this.lineup = lineup.requireTwoSides();
    this.limits = limits;
    counts = new VerdictCounts(plan.steps(), findingCount);
    for (long step = 0;
        step < Math.min(lineup.methods().isEmpty() ? 1 : SAMPLE, plan.steps());
        step++) {
      lineup.requireApplies(plan.instance(step), Parallel.share(limits));
    }
  }

  /** Returns this machine's threads. */
  public Workers localWorkers() {
    return (steps, sink) ->
        Parallel.run(steps, (step, each) -> StepResult.of(plan, step, lineup, each), sink, limits);
  }

  /** Runs until all is done, the limits are cancelled or the candidate turns out not to run. */
  public CampaignSummary run(Workers workers, Journal journal, Listener listener) {
    journal.replay((record, step) -> count(step, record, listener));
    listener.started(counts);
    try {
      if (counts.verified() < counts.steps()) {
        workers.run(counts.openSteps(), outcome -> take(outcome, journal, listener));
      }
    } catch (CandidateCannotRun stop) {
      // Among the results of an earlier run, these would stand as disagreements for good.
      if (counts.verified() == 0) {
        keepHeldBack(journal, listener);
      }
      return CampaignSummary.stopped(counts, String.valueOf(stop.getMessage()));
    }
    keepHeldBack(journal, listener);
    List<CrossCheck> revisited = new ArrayList<>();
    listener.shrinking(counts.firstDisagreements().size());
    Parallel.run(
        counts.firstDisagreements().iterator(),
        (step, each) -> revisit(plan.finding(step), journal, each),
        finding -> {
          revisited.add(finding);
          if (finding.verification().verdict() == Verdict.DISAGREE) {
            journal.addFinding(finding.verification());
          }
        },
        limits);
    return CampaignSummary.of(counts, revisited, suggestsHeuristic);
  }

  private void take(StepResult outcome, Journal journal, Listener listener) {
    if (outcome instanceof StepResult.Verified done) {
      heldBack.add(done);
      candidateRuns = candidateRuns || showsThatCandidateRuns(done);
      if (candidateRuns) {
        keepHeldBack(journal, listener);
      }
    } else if (outcome instanceof StepResult.Failed failed) {
      if (failed.failure() instanceof InputException refusal) {
        throw refusal;
      }
      counts.addFailure(failed.step());
      listener.failed(plan.instance(failed.step()), failed.failure());
    }
  }

  /**
   * A program that crashes on most instances is a finding, and is to be shrunk. So before it is
   * given up, it is tried on the smallest instances too.
   */
  private boolean showsThatCandidateRuns(StepResult.Verified done) {
    Optional<String> failure = failureToRun(VerificationRecord.parse(done.line()));
    if (failure.isEmpty()) {
      return true;
    }
    if (heldBack.size() < FIRST_FEW || plan.steps() <= FIRST_FEW) {
      return false;
    }
    if (plan.smallInstances().stream()
        .allMatch(small -> lineup.candidateFailsToRun(small, limits))) {
      throw new CandidateCannotRun(failure.get());
    }
    return true;
  }

  /** Returns how the candidate failed, if it gave no output at all. */
  static Optional<String> failureToRun(VerificationRecord record) {
    return record.results().stream()
        .flatMap(run -> run.fault().stream())
        .filter(CommandCandidate::isFailureToRun)
        .map(Fault::message)
        .findFirst();
  }

  private void keepHeldBack(Journal journal, Listener listener) {
    for (StepResult.Verified done : heldBack) {
      VerificationRecord record = VerificationRecord.parse(done.line());
      count(
          done.step(),
          journal.add(
              done.step(),
              record,
              done.solutions(),
              Optional.of(done.certificate()).filter(text -> !text.isEmpty())),
          listener);
    }
    heldBack.clear();
  }

  private void count(long step, VerificationRecord record, Listener listener) {
    if (counts.add(step, record)) {
      suggestsHeuristic |= lineup.suggestsHeuristic(record);
      listener.verified(record, counts);
    }
  }

  private CrossCheck revisit(Problem problem, Journal journal, Limits each) {
    return journal
        .finding(problem.name())
        .map(shrunk -> Verifier.crossCheck(shrunk, lineup, each))
        .orElseGet(() -> DisagreementShrinker.shrink(problem, plan.family(), lineup, each));
  }

  /** Ends the workers, whoever they are. */
  private static final class CandidateCannotRun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CandidateCannotRun(String cause) {
      super(cause);
    }
  }
}
