package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.SolutionWriter;
import io.tollcheck.internal.verify.CrossCheck;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.io.Serializable;
import java.util.List;

/** What came of one step: the unit of work, in a form that can travel between machines. */
public sealed interface StepResult extends Serializable {
  /**
   * The step has a verdict.
   *
   * @param line its {@code verification/1} line
   * @param solutions each method's solution as JSON; if they agree, none, or the one that goes with
   *     the certificate
   * @param certificate empty if there is none
   */
  record Verified(long step, String line, List<String> solutions, String certificate)
      implements StepResult {}

  /** One of Tollcheck's own methods threw, or a method that was named does not apply. */
  record Failed(long step, Throwable failure) implements StepResult {}

  /** Generates and verifies one instance. */
  static StepResult of(CampaignPlan plan, long step, Lineup lineup, Limits limits) {
    try {
      Instance instance = Instance.of(plan.instance(step)).withModel(lineup.model());
      CrossCheck check = Verifier.crossCheck(instance.problem(), lineup, limits);
      Verification verification = check.verification();
      List<Run> kept = verification.runs();
      if (verification.verdict().agrees() && check.certificate().isEmpty()) {
        kept = List.of();
      } else if (verification.verdict() == Verdict.AGREE
          && check.heuristic().isEmpty()
          && kept.get(0).result().status() == Status.OPTIMAL) {
        kept = kept.subList(0, 1);
      }
      return new Verified(
          step,
          check.record(instance).withIndex(plan.index(step)).toJson(),
          kept.stream().map(r -> SolutionWriter.json(instance, r)).toList(),
          check.certificate().orElse(""));
    } catch (RuntimeException | VirtualMachineError failure) {
      return new Failed(step, failure);
    }
  }
}
