package io.tollcheck.internal.mip.program;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Row.Sense;
import io.tollcheck.result.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Picks the {@link Cuts} that a program's linear relaxation needs, as CP-SAT takes no rows once it
 * has begun. This runs in doubles, on OR-Tools' simplex solver. That is safe because it only
 * chooses among rows that are valid anyway: neither its bound nor its solution is used.
 */
final class Relaxation implements Cuts.Point {
  private static final int MOST_ROUNDS = 100;
  private static final int PARTS_OF_THE_TIME = 4;
  private static final double LARGEST_COST = 1000;

  private final LinearProgram program;
  private final MPSolver solver;
  private final MPVariable[] columns;
  private final BitSet inRows = new BitSet();
  private final double[] values;

  private Relaxation(LinearProgram program, MPSolver solver) {
    this.program = program;
    this.solver = solver;
    columns = new MPVariable[program.variables().size()];
    values = new double[columns.length];
  }

  /** Returns the cuts that were found within a part of the budget. */
  static List<Row> cuts(LinearProgram program, Budget budget) {
    if (program.cuts().isEmpty() || program.rows().stream().noneMatch(Row::isClause)) {
      return List.of();
    }
    Budget part = budget.limits().withTime(budget.remaining().dividedBy(PARTS_OF_THE_TIME)).start();
    MPSolver solver = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    // So that each round goes on from the basis of the last.
    solver.setSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
    Relaxation relaxation = new Relaxation(program, solver);
    return Watch.over(
        part, () -> relaxation.separate(part), solver::interruptSolve, solver::delete);
  }

  private List<Row> separate(Budget budget) {
    load(budget);
    List<Row> found = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS && !budget.expired(); round++) {
      if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
        break;
      }
      for (int v = 0; v < values.length; v++) {
        values[v] = columns[v].solutionValue();
      }
      int known = found.size();
      for (Cuts family : program.cuts()) {
        for (Sum sum : family.violatedBy(this, budget)) {
          found.add(new Row("cut", sum, Sense.AT_LEAST, Rational.ONE, false));
        }
      }
      if (found.size() == known) {
        break;
      }
      found.subList(known, found.size()).forEach(this::add);
    }
    return found;
  }

  private void load(Budget budget) {
    Rational largest =
        IntStream.range(0, columns.length)
            .mapToObj(v -> program.cost(v).abs())
            .reduce(Rational.ZERO, Rational::max);
    MPObjective objective = solver.objective();
    for (int v = 0; v < columns.length && !budget.expired(); v++) {
      columns[v] = solver.makeNumVar(0, program.variables().get(v).upper().toDouble(), "");
      if (program.cost(v).signum() != 0) {
        objective.setCoefficient(
            columns[v], LARGEST_COST * program.cost(v).dividedBy(largest).toDouble());
      }
    }
    for (Row row : program.rows()) {
      if (!row.isClause() && !budget.expired()) {
        add(row);
        IntStream.range(0, row.size()).map(row::variable).forEach(inRows::set);
      }
    }
  }

  private void add(Row row) {
    double bound = row.bound().toDouble();
    MPConstraint constraint =
        solver.makeConstraint(
            row.sense() == Sense.AT_MOST ? Double.NEGATIVE_INFINITY : bound,
            row.sense() == Sense.AT_LEAST ? Double.POSITIVE_INFINITY : bound);
    for (int i = 0; i < row.size(); i++) {
      constraint.setCoefficient(columns[row.variable(i)], row.factor(i).toDouble());
    }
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
