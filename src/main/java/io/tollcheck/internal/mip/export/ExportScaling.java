package io.tollcheck.internal.mip.export;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Variable;
import io.tollcheck.result.Budget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/**
 * A program restated for solvers that work in doubles, whose tolerances are absolute and suit
 * numbers near 1. Only the continuous variables, which are tolls, and their rows hold costs. Those
 * count in a power of ten, which the objective multiplies back, so the optimum stays as it is.
 *
 * @param unit what 1 stands for in a continuous variable and in its rows
 * @param objectiveUnit what 1 stands for in the objective: 1, unless that is rescaled too
 */
record ExportScaling(LinearProgram program, Rational unit, Rational objectiveUnit) {
  /** The largest bound of a toll gets from 1 to this many digits before the point. */
  private static final int TOLL_DIGITS = 3;

  /** The largest term of a rescaled objective gets this many. */
  private static final int OBJECTIVE_DIGITS = 7;

  static ExportScaling of(LinearProgram program, boolean rescale, Budget budget) {
    Rational largest =
        program.variables().stream()
            .filter(Variable::continuous)
            .map(Variable::upper)
            .reduce(Rational.ZERO, Rational::max);
    Rational unit = unit(largest, Math.max(1, Math.min(digits(largest), TOLL_DIGITS)));
    Rational dearest =
        IntStream.range(0, program.variables().size())
            .mapToObj(v -> program.cost(v).abs().times(program.variables().get(v).upper()))
            .reduce(program.constant().abs(), Rational::max);
    Rational objectiveUnit = rescale ? unit(dearest, OBJECTIVE_DIGITS) : Rational.ONE;
    boolean same = unit.equals(Rational.ONE) && objectiveUnit.equals(Rational.ONE);
    return new ExportScaling(
        same ? program : scaled(program, unit, objectiveUnit, budget), unit, objectiveUnit);
  }

  private static Rational unit(Rational largest, int digits) {
    return largest.signum() == 0
        ? Rational.ONE
        : Rational.of(BigDecimal.ONE.scaleByPowerOfTen(digits(largest) - digits));
  }

  /** Returns the d for which a positive number lies between 10^(d-1) and 10^d. */
  static int digits(Rational number) {
    BigDecimal decimal =
        new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()), MathContext.DECIMAL64);
    return decimal.precision() - decimal.scale();
  }

  private static LinearProgram scaled(
      LinearProgram program, Rational unit, Rational objectiveUnit, Budget budget) {
    LinearProgram.Builder builder = LinearProgram.builder(budget);
    builder.pay(program.constant().dividedBy(objectiveUnit));
    for (int v = 0; v < program.variables().size(); v++) {
      Variable old = program.variables().get(v);
      if (old.continuous()) {
        builder.continuous(old.name(), old.upper().dividedBy(unit), old.step().dividedBy(unit));
      } else {
        builder.integer(old.name(), old.upper().floor().longValueExact());
      }
      Rational cost = program.cost(v).dividedBy(objectiveUnit);
      builder.pay(old.continuous() ? cost.times(unit) : cost, v);
    }
    for (LinearConstraint row : program.rows()) {
      Rational divisor = holdsCosts(program, row) ? unit : Rational.ONE;
      LinearExpr sum = new LinearExpr();
      for (int i = 0; i < row.size(); i++) {
        boolean toll = program.variables().get(row.variable(i)).continuous();
        sum.plus(toll ? row.factor(i) : row.factor(i).dividedBy(divisor), row.variable(i));
      }
      builder.row(row.family(), sum, row.sense(), row.bound().dividedBy(divisor));
    }
    return builder.build();
  }

  static boolean holdsCosts(LinearProgram program, LinearConstraint row) {
    return IntStream.range(0, row.size())
        .anyMatch(i -> program.variables().get(row.variable(i)).continuous());
  }
}
