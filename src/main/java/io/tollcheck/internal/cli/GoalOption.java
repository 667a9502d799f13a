package io.tollcheck.internal.cli;

import io.tollcheck.problem.Goal;
import picocli.CommandLine.Option;

/** The flag that chooses the goal. */
final class GoalOption {
  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = {
        "stable (default): the round ends at the target, which is an equilibrium under the tolls.",
        "reach: the round ends at the target."
      })
  private Goal goal = Goal.STABLE;

  Goal goal() {
    return goal;
  }
}
