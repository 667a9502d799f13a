package io.tollcheck.internal.mip.ortools;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.OptimizerResult.State;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.result.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves a program exactly on CP-SAT, which only has 64-bit integers.
 *
 * <p>Where the objective does not fit, its {@link ObjectiveScaling leading digits} are minimised
 * first. That gives a true lower bound, and the exact objective of the solution a true upper bound.
 * If the two leave room for a better solution, a row keeps the leading digits within that room, and
 * the next digits are minimised. Each round removes some thirty bits or more, so the rounds end.
 */
public final class Optimizer {
  /** The terms of a row, multiplied up to integers, may add up to this many bits. */
  public static final int ROW_BITS = CpModelTranslator.ROW_BITS;

  /** Below this many terms, starting more threads takes longer than the search. */
  private static final int PARALLEL_TERMS = 5000;

  private final LinearProgram program;
  private final CpSatParameters tuning;
  private final boolean presolve;
  private final Budget budget;
  private @Nullable Assignment best;
  private Rational lowerBound;
  private boolean refining;

  private Optimizer(
      LinearProgram program, CpSatParameters tuning, boolean presolve, Budget budget) {
    this.program = program;
    this.tuning = tuning;
    this.presolve = presolve;
    this.budget = budget;
    List<Rational> least = new ArrayList<>(List.of(program.constant()));
    for (int v = 0; v < program.variables().size(); v++) {
      if (program.cost(v).signum() < 0) {
        least.add(program.cost(v).times(program.variables().get(v).upper()));
      }
    }
    lowerBound = Rational.sum(least);
  }

  /**
   * Minimises within the budget. With one thread, a search that finishes gives the same solution on
   * every run. If the native library is missing or a row does not fit 53 bits as integers, the
   * outcome is {@code STOPPED} with that reason.
   *
   * @param presolve false to keep CP-SAT from rewriting the program first
   */
  public static OptimizerResult minimise(
      LinearProgram program, CpSatParameters tuning, boolean presolve, Budget budget) {
    Optimizer optimizer = new Optimizer(program, tuning, presolve, budget);
    try {
      return optimizer.outcome(optimizer.search(), "");
    } catch (LimitExceededException limit) {
      return optimizer.outcome(optimizer.refining ? State.ROUNDED : State.STOPPED, limit.reason());
    }
  }

  private OptimizerResult outcome(State state, String reason) {
    return new OptimizerResult(state, Optional.ofNullable(best), lowerBound, reason);
  }

  private State search() {
    LimitExceededException.ifExpired(budget);
    if (NativeLibrary.failure().isPresent()) {
      throw new LimitExceededException(NativeLibrary.failure().orElseThrow());
    }
    CpModelProto.Builder model =
        CpModelTranslator.of(program, tuning != CpSatParameters.CUTS, budget);
    ObjectiveScaling scaling = ObjectiveScaling.of(program, budget);
    if (model.hasSolutionHint()) {
      setObjective(model, scaling);
      completeHint(model);
    }
    if (tuning.isRaw() && best != null) {
      scaling = prepare(model, scaling, best.objective());
    }
    while (true) {
      CpObjectiveProto objective = setObjective(model, scaling);
      CpSolverResponse response = call(model.build(), parameters());
      if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
        return State.INFEASIBLE;
      }
      if (response.getStatus() == CpSolverStatus.UNKNOWN) {
        throw stopped(response, scaling);
      }
      long[] steps = steps(response);
      Assignment found = new Assignment(program, steps);
      Assignment leader =
          best == null || found.objective().compareTo(best.objective()) < 0 ? found : best;
      best = leader;
      if (response.getStatus() != CpSolverStatus.OPTIMAL) {
        throw stopped(response, scaling);
      }
      long least = total(objective, steps);
      raiseBound(scaling.atLeast(least));
      long room =
          lowerBound.equals(leader.objective()) ? -1 : scaling.room(least, leader.objective());
      if (room < 0) {
        lowerBound = leader.objective();
        return State.OPTIMAL;
      }
      if (scaling.isExact()) {
        throw new IllegalStateException("CP-SAT's optimum is below the cost of its own solution");
      }
      refining = true;
      ObjectiveScaling next =
          scaling.next(least, confine(model, objective, least, room, steps), room);
      if (!next.isExact() && next.worth().compareTo(scaling.worth()) >= 0) {
        throw new LimitExceededException(
            "precision limit reached"); // The ranges alone fill 64 bits.
      }
      scaling = next;
    }
  }

  private static CpObjectiveProto setObjective(
      CpModelProto.Builder model, ObjectiveScaling scaling) {
    CpObjectiveProto objective = scaling.leading().build();
    if (objective.getVarsCount() > 0) {
      model.setObjective(objective);
    } else {
      model.clearObjective();
    }
    return objective;
  }

  /** Adds cuts, and shortens long weights on the optimal face; returns the objective there. */
  private ObjectiveScaling prepare(
      CpModelProto.Builder model, ObjectiveScaling scaling, Rational known) {
    int variables = program.variables().size();
    OptimalFaceReduction reduction = scaling.face(variables, known);
    boolean narrow = presolve && reduction.bits() > LpRelaxation.RESOLVED_BITS;
    if (!narrow && program.rows().stream().noneMatch(LinearConstraint::isClause)) {
      return scaling;
    }
    CpModelTranslator.add(model, program, LpRelaxation.prepare(program, reduction, narrow, budget));
    for (int v = 0; v < variables; v++) {
      if (reduction.lower(v) == reduction.upper(v)) {
        model
            .getVariablesBuilder(v)
            .setDomain(0, reduction.lower(v))
            .setDomain(1, reduction.upper(v));
      }
    }
    raiseBound(scaling.value(reduction.bound()));
    return scaling.on(reduction, variables);
  }

  /**
   * CP-SAT tends to lose its way in a partial hint, and takes a whole solution at once. Only a
   * solution is taken from this call, so a fault of its presolve cannot become a proof.
   */
  private void completeHint(CpModelProto.Builder model) {
    SatParameters.Builder fixed =
        SatParameters.newBuilder()
            .setNumWorkers(1)
            .setFixVariablesToTheirHintedValue(true)
            .setCpModelPresolve(presolve);
    CpSolverResponse response = call(model.build(), fixed);
    if (response.getSolutionCount() > 0) {
      best = new Assignment(program, steps(response));
      hint(model, steps(response));
    }
  }

  private static void hint(CpModelProto.Builder model, long[] steps) {
    model.clearSolutionHint();
    for (int v = 0; v < model.getVariablesCount(); v++) {
      model.getSolutionHintBuilder().addVars(v).addValues(v < steps.length ? steps[v] : 0);
    }
  }

  private static long[] steps(CpSolverResponse response) {
    return response.getSolutionList().stream().mapToLong(Long::longValue).toArray();
  }

  /** A later round's bound holds for the solutions that beat the best, so it is capped by that. */
  private void raiseBound(Rational bound) {
    lowerBound = lowerBound.max(refining && best != null ? bound.min(best.objective()) : bound);
  }

  private LimitExceededException stopped(CpSolverResponse response, ObjectiveScaling scaling) {
    // A search that stops early leaves both fields at 0, which is no bound if costs are negative.
    long bound =
        Math.min(
            response.getInnerObjectiveLowerBound(),
            (long) Math.floor(response.getBestObjectiveBound()));
    if (bound != 0 || response.getStatus() == CpSolverStatus.FEASIBLE) {
      raiseBound(scaling.atLeast(bound));
    }
    return new LimitExceededException(stopReason(response, budget));
  }

  /** CP-SAT is given no limit of any kind, so a stop that was not asked for has no known cause. */
  static String stopReason(CpSolverResponse response, Budget budget) {
    return budget.expired()
        ? budget.stopReason()
        : "CP-SAT stopped by itself before any limit, with the status " + response.getStatus();
  }

  private static long total(CpObjectiveProto objective, long[] steps) {
    long total = 0;
    for (int i = 0; i < objective.getVarsCount(); i++) {
      long term = Math.multiplyExact(objective.getCoeffs(i), steps[objective.getVars(i)]);
      total = Math.addExact(total, term);
    }
    return total;
  }

  /** Adds a variable for the amount by which the objective exceeds its optimum, and returns it. */
  private static int confine(
      CpModelProto.Builder model, CpObjectiveProto objective, long least, long room, long[] steps) {
    int excess = model.getVariablesCount();
    model.addVariables(IntegerVariableProto.newBuilder().addDomain(0).addDomain(room));
    LinearConstraintProto.Builder row =
        LinearConstraintProto.newBuilder()
            .addAllVars(objective.getVarsList())
            .addAllCoeffs(objective.getCoeffsList())
            .addVars(excess)
            .addCoeffs(-1)
            .addDomain(Long.MIN_VALUE)
            .addDomain(least);
    model.addConstraints(ConstraintProto.newBuilder().setLinear(row));
    hint(model, steps);
    return excess;
  }

  private CpSolverResponse call(CpModelProto model, SatParameters.Builder parameters) {
    LimitExceededException.ifExpired(budget);
    // A solver serves one search on one thread.
    SolveWrapper solver = new SolveWrapper();
    solver.setParameters(guarded(model, parameters));
    CpSolverResponse response =
        SolverWatchdog.over(budget, () -> solver.solve(model), solver::stopSearch, solver::delete);
    if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT rejected the model: " + response.getSolutionInfo());
    }
    return response;
  }

  private SatParameters.Builder parameters() {
    ProgramSize size = program.size();
    int fitting = (int) Math.max(1, budget.limits().memoryBytes() / Math.max(1, size.bytes()));
    int threads = size.terms() < PARALLEL_TERMS ? 1 : Math.min(budget.limits().threads(), fitting);
    SatParameters.Builder parameters = tuning.parameters(threads);
    if (!presolve) {
      // Some tunings have no presolve anyway; another seed still makes it another search.
      parameters.setCpModelPresolve(false).setRandomSeed(parameters.getRandomSeed() + 1);
    }
    return parameters;
  }

  static SatParameters guarded(CpModelProto model, SatParameters.Builder parameters) {
    // Ctrl-C belongs to the application, and arrives through the budget.
    return CpSatGuard.of(model, parameters.setCatchSigintSignal(false));
  }
}
