package io.tollcheck.internal.mip.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.CutSeparator;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prepares a Boolean program for CP-SAT with the help of its linear relaxation, in doubles, on
 * OR-Tools' simplex solver. Nothing that it computes is trusted. It picks among the rows of a
 * {@link CutSeparator}, which are valid anyway, and proposes multipliers to an {@link
 * OptimalFaceReduction}, for which any will do.
 */
final class LpRelaxation implements CutSeparator.Point {
  /** CP-SAT's own relaxation, also in doubles, resolves single units of weights this long. */
  static final int RESOLVED_BITS = 28;

  private static final int MOST_ROUNDS = 100;
  private static final int PARTS_OF_THE_TIME = 4;

  /** The simplex solver sees weights of up to this many bits before the point. */
  private static final int COST_BITS = 10;

  private static final int FRACTION_BITS = 40;

  private final LinearProgram program;
  private final OptimalFaceReduction reduction;
  private final Budget budget;
  private final MPSolver solver;
  private final MPVariable[] columns;
  private final List<LinearConstraint> rows = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final BitSet inRows = new BitSet();
  private final double[] values;
  private final List<LinearConstraint> added = new ArrayList<>();

  private LpRelaxation(
      LinearProgram program, OptimalFaceReduction reduction, MPSolver solver, Budget budget) {
    this.program = program;
    this.reduction = reduction;
    this.solver = solver;
    this.budget = budget;
    columns = new MPVariable[program.variables().size()];
    values = new double[columns.length];
  }

  /**
   * Uses a part of the budget, and returns the rows to add: cuts, and the face's equations.
   *
   * @param narrow whether to narrow the face, or only to read its weights
   */
  static List<LinearConstraint> prepare(
      LinearProgram program, OptimalFaceReduction reduction, boolean narrow, Budget budget) {
    Budget part = budget.limits().withTime(budget.remaining().dividedBy(PARTS_OF_THE_TIME)).start();
    MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    // So that each round goes on from the basis of the last.
    solver.setSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
    LpRelaxation relaxation = new LpRelaxation(program, reduction, solver, part);
    return SolverWatchdog.over(
        part, () -> relaxation.run(narrow), solver::interruptSolve, solver::delete);
  }

  private List<LinearConstraint> run(boolean narrow) {
    load();
    boolean goOn = true;
    while (goOn) {
      int shift = reduction.bits() - COST_BITS;
      adoptFace(shift);
      goOn =
          separate()
              && narrow
              && reduction.narrow(rows, duals(shift))
              && reduction.bits() > RESOLVED_BITS;
    }
    for (int r : reduction.tightRows()) {
      added.add(rows.get(r).asEquation());
    }
    return added;
  }

  private void load() {
    for (int v = 0; v < columns.length && !budget.expired(); v++) {
      columns[v] = solver.makeNumVar(0, 1, "");
    }
    for (LinearConstraint row : program.rows()) {
      if (!row.isClause() && !budget.expired()) {
        add(row);
        IntStream.range(0, row.size()).map(row::variable).forEach(inRows::set);
      }
    }
  }

  private void add(LinearConstraint row) {
    double bound = row.bound().toDouble();
    MPConstraint constraint =
        solver.makeConstraint(
            row.sense() == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : bound,
            row.sense() == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : bound);
    for (int i = 0; i < row.size(); i++) {
      constraint.setCoefficient(columns[row.variable(i)], row.factor(i).toDouble());
    }
    rows.add(row);
    constraints.add(constraint);
  }

  private void adoptFace(int shift) {
    MPObjective objective = solver.objective();
    for (int v = 0; v < columns.length && !budget.expired(); v++) {
      double weight = reduction.weight(v).shiftRight(shift - FRACTION_BITS).doubleValue();
      objective.setCoefficient(columns[v], Math.scalb(weight, -FRACTION_BITS));
      columns[v].setBounds(reduction.lower(v), reduction.upper(v));
    }
    for (int r : reduction.tightRows()) {
      double bound = rows.get(r).bound().toDouble();
      constraints.get(r).setBounds(bound, bound);
    }
  }

  /** Adds cuts until none is violated, and tells whether it ends at an optimum. */
  private boolean separate() {
    for (int round = 0; !budget.expired(); round++) {
      if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
        return false;
      }
      for (int v = 0; v < values.length; v++) {
        values[v] = columns[v].solutionValue();
      }
      List<LinearConstraint> cuts =
          program.cuts().stream()
              .flatMap(family -> family.violatedBy(this, budget).stream())
              .map(sum -> new LinearConstraint("cut", sum, Sense.AT_LEAST, Rational.ONE, false))
              .toList();
      if (cuts.isEmpty() || round == MOST_ROUNDS) {
        return true;
      }
      added.addAll(cuts);
      cuts.forEach(this::add);
    }
    return false;
  }

  private List<BigInteger> duals(int shift) {
    return constraints.stream()
        .map(row -> Math.round(Math.scalb(row.dualValue(), FRACTION_BITS)))
        .map(dual -> BigInteger.valueOf(dual).shiftLeft(shift - FRACTION_BITS))
        .toList();
  }

  @Override
  public double value(int variable) {
    return values[variable];
  }

  @Override
  public boolean mayGainFrom(int variable, boolean one) {
    return inRows.get(variable) || program.cost(variable).signum() == (one ? -1 : 1);
  }
}
