package io.tollcheck.internal.mip.profile;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.result.Budget;

/**
 * The social optimum as uncapacitated facility location: each terminal takes one facility, which
 * has to be open. A row for each connection, rather than one for each facility, keeps the linear
 * relaxation tight. The size is linear in the connections.
 */
public final class OptimumProgram {
  private OptimumProgram() {}

  /**
   * Finds the cheapest profile that keeps each terminal within its options.
   *
   * @param known such a profile, for the search to start from
   */
  public static ProfileBound solve(Game game, int[][] options, Profile known, Budget budget) {
    try {
      LinearProgram.Builder program = LinearProgram.builder(budget);
      AssignmentVariables assignment = new AssignmentVariables(program, game, options, known, 1);
      int[] loads = game.loads(known);
      int[] open = new int[game.facilityCount()];
      for (int f = 0; f < open.length; f++) {
        open[f] = program.binary("open_f" + f);
        program.pay(game.openingCost(f), open[f]);
        program.hint(open[f], Math.min(loads[f], 1));
      }
      for (int t = 0; t < options.length; t++) {
        for (int i = 0; i < options[t].length; i++) {
          program.atMost(
              "needs_open", LinearExpr.of(assignment.at(t, i)).minus(open[options[t][i]]), 0);
        }
      }
      return assignment.solve(program.build(), CpSatParameters.RELAXATION, budget);
    } catch (LimitExceededException limit) {
      return ProfileBound.stopped(limit.reason());
    }
  }
}
