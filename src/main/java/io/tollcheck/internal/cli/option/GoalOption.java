package io.tollcheck.internal.cli.option;

import io.tollcheck.problem.Goal;
import picocli.CommandLine.Option;

/** The flag that chooses the goal. */
public final class GoalOption {
  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = {
        "stable (default): the round ends at the target, which is an equilibrium under the tolls.",
        "reach: the round ends at the target."
      })
  private Goal goal = Goal.STABLE;

  public Goal goal() {
    return goal;
  }
}
