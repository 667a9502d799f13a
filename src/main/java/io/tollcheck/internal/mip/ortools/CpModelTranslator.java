package io.tollcheck.internal.mip.ortools;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Integers;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Variable;
import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Restates a program's variables and rows for CP-SAT. A variable counts its steps, and each row is
 * multiplied up to integers. Rows are never rounded, as that would change which solutions exist.
 */
public final class CpModelTranslator {
  /** The terms of a row may add up to this many bits. */
  static final int ROW_BITS = 53;

  private static final int POLL_INTERVAL = 1024;

  private CpModelTranslator() {}

  /**
   * Returns the model without an objective.
   *
   * @param logical false to keep all rows but the clauses as linear constraints
   * @throws LimitExceededException if the budget expires or a row does not fit {@link #ROW_BITS}
   */
  public static CpModelProto.Builder of(LinearProgram program, boolean logical, Budget budget) {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    for (Variable variable : program.variables()) {
      model.addVariables(
          IntegerVariableProto.newBuilder().addDomain(0).addDomain(fit(range(variable))));
    }
    for (LinearConstraint row : program.rows()) {
      if (model.getConstraintsCount() % POLL_INTERVAL == 0) {
        LimitExceededException.ifExpired(budget);
      }
      Optional<ConstraintProto> special =
          logical || row.isClause() ? logical(program, row) : Optional.empty();
      model.addConstraints(special.orElseGet(() -> linear(program, row)));
    }
    program
        .hints()
        .forEach((v, value) -> model.getSolutionHintBuilder().addVars(v).addValues(value));
    return model;
  }

  /** Adds rows as linear constraints. */
  static void add(CpModelProto.Builder model, LinearProgram program, List<LinearConstraint> rows) {
    rows.forEach(row -> model.addConstraints(linear(program, row)));
  }

  /** Returns the largest number of steps that a variable can take. */
  static BigInteger range(Variable variable) {
    return variable.isBinary()
        ? BigInteger.ONE
        : variable.upper().dividedBy(variable.step()).floor();
  }

  /** Recognises a clause, an at-most-one or an exactly-one, which CP-SAT propagates faster. */
  private static Optional<ConstraintProto> logical(LinearProgram program, LinearConstraint row) {
    if (row.size() == 0 || !isSmallInteger(row.bound(), Integer.SIZE)) {
      return Optional.empty();
    }
    // The row compares the number of true literals with this count.
    long count = row.bound().numerator().longValue();
    int[] literals = new int[row.size()];
    for (int i = 0; i < literals.length; i++) {
      Rational factor = row.factor(i);
      if (!program.variables().get(row.variable(i)).isBinary()
          || !factor.denominator().equals(BigInteger.ONE)
          || !factor.numerator().abs().equals(BigInteger.ONE)) {
        return Optional.empty();
      }
      literals[i] = factor.signum() > 0 ? row.variable(i) : ~row.variable(i);
      count += factor.signum() > 0 ? 0 : 1;
    }
    boolean negate = count != 1;
    if (negate && count != literals.length - 1) {
      return Optional.empty();
    }
    BoolArgumentProto.Builder arguments = BoolArgumentProto.newBuilder();
    for (int literal : literals) {
      arguments.addLiterals(negate ? ~literal : literal);
    }
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    if (row.sense() == Sense.EQUAL) {
      constraint.setExactlyOne(arguments);
    } else if ((row.sense() == Sense.AT_MOST) == negate) {
      constraint.setBoolOr(arguments);
    } else {
      constraint.setAtMostOne(arguments);
    }
    return Optional.of(constraint.build());
  }

  private static boolean isSmallInteger(Rational number, int bits) {
    return number.denominator().equals(BigInteger.ONE) && number.numerator().bitLength() < bits;
  }

  private static ConstraintProto linear(LinearProgram program, LinearConstraint row) {
    Rational[] factors = new Rational[row.size()];
    BigInteger scale = row.bound().denominator();
    for (int i = 0; i < factors.length; i++) {
      Variable variable = program.variables().get(row.variable(i));
      factors[i] = variable.continuous() ? row.factor(i).times(variable.step()) : row.factor(i);
      scale = Integers.lcm(scale, factors[i].denominator());
    }
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    long total = 0;
    for (int i = 0; i < factors.length; i++) {
      BigInteger factor = Integers.numeratorOver(scale, factors[i]);
      BigInteger reach = factor.abs().multiply(range(program.variables().get(row.variable(i))));
      total = fit(reach.add(BigInteger.valueOf(total)));
      linear.addVars(row.variable(i)).addCoeffs(fit(factor));
    }
    long bound = fit(Integers.numeratorOver(scale, row.bound()));
    linear.addDomain(row.sense() == Sense.AT_MOST ? Long.MIN_VALUE : bound);
    linear.addDomain(row.sense() == Sense.AT_LEAST ? Long.MAX_VALUE : bound);
    return ConstraintProto.newBuilder().setLinear(linear).build();
  }

  private static long fit(BigInteger number) {
    if (number.bitLength() > ROW_BITS) {
      throw new LimitExceededException(
          "the costs in its rows do not fit %d bits as exact integers".formatted(ROW_BITS));
    }
    return number.longValue();
  }
}
