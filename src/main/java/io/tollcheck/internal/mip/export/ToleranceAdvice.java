package io.tollcheck.internal.mip.export;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.stage.TollRule;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What someone who solves an LP or MPS file has to know: the settings that it needs, and where its
 * numbers defeat a solver that works in doubles. The limits are those of GLPK, HiGHS and SCIP.
 */
final class ToleranceAdvice {
  private static final Rational LARGEST_NUMBER = Rational.parse("1e15");

  /** Objectives within 1e-7 to 1e-6 count as equal, which is then a thousandth of a cost. */
  private static final Rational SMALLEST_COST = Rational.parse("1e-3");

  /** A Boolean may be off by 1e-5, which the big M of a row multiplies. */
  private static final Rational WIDEST_ROWS = Rational.parse("1e5");

  /** Reduced costs are judged to about 1e-7 of the largest. */
  private static final Rational WIDEST_OBJECTIVE = Rational.parse("1e7");

  private final ExportScaling scaling;
  private final Rational typicalCost;
  private final Rational finest;
  private Rational inObjective = Rational.ZERO;
  private Rational inRows = Rational.ZERO;

  ToleranceAdvice(Problem problem, ExportScaling scaling) {
    this.scaling = scaling;
    List<Rational> costs = costs(problem);
    typicalCost = costs.get(costs.size() / 2).dividedBy(scaling.objectiveUnit());
    // Large costs that nearly cancel leave a toll far below the least of them.
    Rational anyToll = problem instanceof TollProblem tolls ? anyToll(tolls) : Rational.ZERO;
    finest = anyToll.signum() > 0 ? anyToll.min(costs.get(0)) : costs.get(0);
    LinearProgram program = scaling.program();
    for (int v = 0; v < program.variables().size(); v++) {
      inObjective = inObjective.max(program.cost(v).abs());
    }
    for (LinearConstraint row : program.rows()) {
      if (ExportScaling.holdsCosts(program, row)) {
        for (int i = 0; i < row.size(); i++) {
          inRows = inRows.max(row.factor(i).abs());
        }
      }
    }
  }

  /** Returns the sizes of the costs that are not 0, in rising order; or 1, if there is none. */
  private static List<Rational> costs(Problem problem) {
    List<Rational> costs = new ArrayList<>();
    if (problem instanceof TollProblem tolls) {
      Game game = tolls.game();
      for (int facility = 0; facility < game.facilityCount(); facility++) {
        costs.add(game.openingCost(facility));
      }
      for (int terminal = 0; terminal < game.terminalCount(); terminal++) {
        for (int facility : game.connections(terminal)) {
          costs.add(game.connectionCost(terminal, facility));
        }
      }
    } else {
      ((MatchingProblem) problem).nodes().forEach(node -> costs.addAll(node.weights().values()));
    }
    List<Rational> sizes =
        costs.stream().filter(cost -> cost.signum() != 0).map(Rational::abs).sorted().toList();
    return sizes.isEmpty() ? List.of(Rational.ONE) : sizes;
  }

  private static Rational anyToll(TollProblem problem) {
    return new TollRule(problem)
        .scheme(IntStream.range(0, problem.size()).boxed().toList())
        .total();
  }

  /** Returns the lines of the header that give each solver's settings. */
  List<String> settings() {
    String highs = "HiGHS options: mip_rel_gap=0 mip_abs_gap=0";
    if (typicalCost.compareTo(Rational.ONE) >= 0 || inObjective.signum() == 0) {
      return List.of(highs, "Any other solver needs its gap limits at 0, as in GLPK and SCIP.");
    }
    int bits = Rational.of(100).dividedBy(typicalCost).floor().bitLength();
    return List.of(
        highs + " user_objective_scale=" + bits,
        "(HiGHS then logs scaled bounds, and last the true objective.)",
        "SCIP settings: numerics/epsilon=1e-12 numerics/sumepsilon=1e-10 numerics/dualfeastol=1e-10",
        "Any other solver needs its gap limits at 0, as in GLPK.");
  }

  /** Returns the reasons, if any, not to trust the optimum that a solver reports. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Rational largest = inObjective.max(scaling.program().constant().abs());
    if (largest.max(inRows).compareTo(LARGEST_NUMBER) > 0) {
      warnings.add(
          ("the program holds numbers above 1e%d. HiGHS refuses coefficients above 1e15, and solvers"
                      + " take 1e20 for infinity, so they may fail or call it infeasible.")
                  .formatted(ExportScaling.digits(largest.max(inRows)) - 1)
              + (inRows.compareTo(LARGEST_NUMBER) > 0 ? "" : " Add --rescale."));
    }
    if (inObjective.signum() > 0 && typicalCost.compareTo(SMALLEST_COST) < 0) {
      warnings.add(
          ("most costs are below 1e%d, and solvers take objectives within 1e-7 to 1e-6 for equal,"
                      + " so their optimum may be too high.")
                  .formatted(ExportScaling.digits(typicalCost))
              + (scaling.objectiveUnit().equals(Rational.ONE) ? " Add --rescale." : ""));
    }
    Rational rows = inRows.times(scaling.unit()).dividedBy(finest);
    Rational objective = inObjective.times(scaling.objectiveUnit()).dividedBy(finest);
    boolean wideRows = rows.compareTo(WIDEST_ROWS) > 0;
    if (wideRows || objective.compareTo(WIDEST_OBJECTIVE) > 0) {
      warnings.add(
          ("the program holds numbers over 1e%d times the least cost or toll, which a solver's"
                  + " tolerances can swallow, so its optimum may be wrong. %s")
              .formatted(
                  ExportScaling.digits(rows.max(objective)) - 1,
                  wideRows
                      ? "The program of --method cp-sat has no costs in its rows."
                      : "--to cpsat has no tolerances."));
    }
    return warnings;
  }
}
