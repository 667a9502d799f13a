package io.tollcheck.internal.mip.program;

import com.google.ortools.sat.SatParameters;

/** How CP-SAT should search. This affects the time only, never what is proved. */
public enum Tuning {
  /** CP-SAT's own defaults: for programs that yield to propagation and learnt clauses. */
  CLAUSES,
  /** Branch and bound on the whole linear relaxation: for programs where that is tight. */
  RELAXATION,
  /** Like {@link #RELAXATION}, but a row joins the relaxation only once it is violated. */
  LAZY_RELAXATION,
  /** The relaxation with no preparation at all: for flows, which it nearly solves by itself. */
  FLOW;

  void apply(SatParameters.Builder parameters) {
    if (this == CLAUSES) {
      return;
    }
    parameters
        .setLinearizationLevel(2)
        .setAddLpConstraintsLazily(this == LAZY_RELAXATION)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setUseSatInprocessing(false)
        .setRootLpIterations(Integer.MAX_VALUE);
    if (this == FLOW) {
      parameters.setCpModelPresolve(false);
    }
  }
}
