package io.tollcheck.internal.mip.profile;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.ortools.Optimizer;
import io.tollcheck.internal.mip.ortools.OptimizerResult;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.result.Budget;
import java.util.Optional;

/**
 * The part that programs over profiles share: a Boolean for each place that a terminal may take.
 */
final class AssignmentVariables {
  private final int[][] options;
  private final int[][] at;
  private final int sign;

  /**
   * Adds the variables, one place for each terminal, and the connection costs.
   *
   * @param options the facilities that each terminal may take, those of {@code known} among them
   * @param known a solution, for the search to start from
   * @param sign 1 to minimise the social cost, -1 to maximise it
   */
  AssignmentVariables(
      LinearProgram.Builder program, Game game, int[][] options, Profile known, int sign) {
    this.options = options;
    this.sign = sign;
    at = new int[options.length][];
    for (int t = 0; t < options.length; t++) {
      at[t] = new int[options[t].length];
      for (int i = 0; i < at[t].length; i++) {
        int f = options[t][i];
        at[t][i] = program.binary("at_t" + t + "_f" + f);
        program.pay(game.connectionCost(t, f).times(sign), at[t][i]);
        program.hint(at[t][i], known.facilityOf(t) == f ? 1 : 0);
      }
      program.equal("one_place", LinearExpr.of(at[t]), 1);
    }
  }

  /** Returns the variable that says that a terminal takes its i-th option. */
  int at(int terminal, int option) {
    return at[terminal][option];
  }

  /** Solves the finished program, whose objective is the social cost times the sign. */
  ProfileBound solve(LinearProgram program, CpSatParameters tuning, Budget budget) {
    OptimizerResult outcome = Optimizer.minimise(program, tuning, true, budget);
    if (outcome.state() == OptimizerResult.State.INFEASIBLE) {
      throw new IllegalStateException("CP-SAT calls a program infeasible that has a solution");
    }
    Rational bound = outcome.lowerBound().times(sign);
    return new ProfileBound(
        outcome.best().map(this::profile), Optional.of(bound), outcome.reason());
  }

  private Profile profile(Assignment solution) {
    int[] facilities = new int[at.length];
    for (int t = 0; t < facilities.length; t++) {
      for (int i = 0; i < at[t].length; i++) {
        if (solution.isSet(at[t][i])) {
          facilities[t] = options[t][i];
        }
      }
    }
    return Profile.of(facilities);
  }
}
