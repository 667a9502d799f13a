package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.SolutionWriter;
import io.tollcheck.internal.verify.CrossCheck;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verification;
import java.io.Serializable;
import java.util.List;

/** What came of one step: the unit of work, in a form that can travel between machines. */
public sealed interface StepResult extends Serializable {
  /**
   * The step has a verdict.
   *
   * @param line its {@code verification/1} line
   * @param solutions each method's solution as JSON; none if they agree
   */
  record Verified(long step, String line, List<String> solutions) implements StepResult {}

  /** One of Tollcheck's own methods threw, or a method that was named does not apply. */
  record Failed(long step, Throwable failure) implements StepResult {}

  /** Generates and verifies one instance. */
  static StepResult of(CampaignPlan plan, long step, Lineup lineup, Limits limits) {
    try {
      Instance instance = Instance.of(plan.instance(step)).withModel(lineup.model());
      CrossCheck check = Verifier.crossCheck(instance.problem(), lineup, limits);
      Verification verification = check.verification();
      return new Verified(
          step,
          check.record(instance).withIndex(plan.index(step)).toJson(),
          verification.verdict().agrees()
              ? List.of()
              : verification.runs().stream().map(r -> SolutionWriter.json(instance, r)).toList());
    } catch (RuntimeException | VirtualMachineError failure) {
      return new Failed(step, failure);
    }
  }
}
