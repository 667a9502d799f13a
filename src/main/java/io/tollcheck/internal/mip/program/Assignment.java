package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;
import java.util.ArrayList;
import java.util.List;

/** A value for each variable of a program. */
public final class Assignment {
  private final LinearProgram program;
  private final long[] steps;
  private final Rational objective;

  public Assignment(LinearProgram program, long[] steps) {
    this.program = program;
    this.steps = steps;
    List<Rational> paid = new ArrayList<>(List.of(program.constant()));
    for (int variable = 0; variable < program.variables().size(); variable++) {
      if (steps[variable] != 0) {
        paid.add(program.cost(variable).times(value(variable)));
      }
    }
    objective = Rational.sum(paid);
  }

  /** Tells whether a variable is not 0. */
  public boolean isSet(int variable) {
    return steps[variable] != 0;
  }

  public Rational value(int variable) {
    return program.variables().get(variable).step().times(steps[variable]);
  }

  /** Returns the objective, recomputed exactly: the solver's own figure is a double. */
  public Rational objective() {
    return objective;
  }
}
