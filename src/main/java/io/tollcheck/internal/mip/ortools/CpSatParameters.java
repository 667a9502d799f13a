package io.tollcheck.internal.mip.ortools;

import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SatParameters.SearchBranching;
import java.util.List;

/** How CP-SAT should search. This affects the time only, never what is proved. */
public enum CpSatParameters {
  /** CP-SAT's own defaults: for programs that yield to propagation and learnt clauses. */
  CLAUSES,
  /** Like {@link #CLAUSES}, with no relaxation: for programs where that bounds nothing. */
  PROPAGATION,
  /** Branch and bound on the whole linear relaxation: for programs where that is tight. */
  RELAXATION,
  /**
   * Like {@link #RELAXATION}, for programs in which two wide variables can stand in for each other.
   * Their bounds may then creep by one step at a time, and CP-SAT's default propagator heeds no
   * stop while they do. Its older one does.
   */
  WIDE_RELAXATION,
  /** Like {@link #RELAXATION}, but a row joins the relaxation only once it is violated. */
  LAZY_RELAXATION,
  /** The relaxation with no preparation at all: for flows, which it nearly solves by itself. */
  FLOW,
  /**
   * Like {@link #FLOW}, but the relaxation has the program's {@code CutSeparator} and not its
   * clauses.
   */
  CUTS;

  /** One search for each thread. CP-SAT's own list would drop the relaxation from most of them. */
  private static final List<SatParameters> SEARCHES =
      List.of(
          SatParameters.newBuilder().setName("plain").build(),
          SatParameters.newBuilder()
              .setName("best_first")
              .setOptimizeWithLbTreeSearch(true)
              .setCutLevel(0)
              .build(),
          SatParameters.newBuilder()
              .setName("by_pseudo_costs")
              .setSearchBranching(SearchBranching.PSEUDO_COST_SEARCH)
              .build(),
          SatParameters.newBuilder().setName("with_cuts").setCutLevel(1).setRandomSeed(2).build());

  /** Tells whether this is for a Boolean program with integer rows, which gets no presolve. */
  boolean isRaw() {
    return this == FLOW || this == CUTS;
  }

  SatParameters.Builder parameters(int threads) {
    SatParameters.Builder parameters = SatParameters.newBuilder().setNumWorkers(threads);
    if (this == CLAUSES) {
      return parameters;
    }
    if (this == PROPAGATION) {
      return parameters.setLinearizationLevel(0);
    }
    parameters
        // Level 1 relaxes the linear constraints only, level 2 the Boolean ones too.
        .setLinearizationLevel(this == CUTS ? 1 : 2)
        .setCpModelPresolve(!isRaw())
        .setAddLpConstraintsLazily(this == LAZY_RELAXATION)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setUseSatInprocessing(false)
        .setRootLpIterations(Integer.MAX_VALUE);
    if (this == WIDE_RELAXATION) {
      parameters.setNewLinearPropagation(false);
    }
    if (this == FLOW) {
      parameters.setCutLevel(0);
    }
    if (isRaw() && threads > 1) {
      List<SatParameters> searches = SEARCHES.subList(0, Math.min(threads, SEARCHES.size()));
      parameters.setNumFullSubsolvers(searches.size()).addAllSubsolverParams(searches);
      searches.forEach(search -> parameters.addSubsolvers(search.getName()));
    }
    return parameters;
  }
}
