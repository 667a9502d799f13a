package io.tollcheck.internal.mip.ortools;

import com.google.ortools.sat.CpModelProtoOrBuilder;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;

/** The parameters without which CP-SAT's {@code OPTIMAL} and {@code INFEASIBLE} prove nothing. */
public final class CpSatGuard {
  /**
   * Without presolve, ten workers and more are reported to give a false {@code INFEASIBLE}:
   * https://github.com/google/or-tools/issues/5295.
   */
  public static final int MOST_WORKERS = 8;

  /**
   * Presolve sees only models whose rows add up to at most this many bits. Beyond 31 it can lose
   * the optimum, or all solutions; the margin is for the rows that it combines.
   */
  private static final int PRESOLVED_BITS = 28;

  private CpSatGuard() {}

  /** Returns the parameters, changed as far as a proof on this model needs it. */
  public static SatParameters of(CpModelProtoOrBuilder model, SatParameters.Builder parameters) {
    if (!parameters.getCpModelPresolve()
        || model.getConstraintsList().stream().anyMatch(row -> isLong(row.getLinear(), model))) {
      // These workers presolve copies of the model whatever the setting, and can end the search.
      parameters
          .setCpModelPresolve(false)
          .setUseLns(false)
          .setUseRinsLns(false)
          .addIgnoreSubsolvers("*shaving*");
    }
    int workers = parameters.getNumWorkers();
    return parameters
        // 0 stands for all cores.
        .setNumWorkers(workers == 0 ? MOST_WORKERS : Math.min(workers, MOST_WORKERS))
        // With any other gap, OPTIMAL only means "close".
        .setAbsoluteGapLimit(0)
        .setRelativeGapLimit(0)
        // This step of presolve can lose the optimum when a row adds up to more than 2^31.
        .setPresolveInclusionWorkLimit(0)
        .build();
  }

  private static boolean isLong(LinearConstraintProto row, CpModelProtoOrBuilder model) {
    double reach = 0;
    for (int i = 0; i < row.getVarsCount(); i++) {
      reach +=
          Math.abs((double) row.getCoeffs(i)) * model.getVariables(row.getVars(i)).getDomain(1);
    }
    return reach >= 1L << PRESOLVED_BITS;
  }
}
