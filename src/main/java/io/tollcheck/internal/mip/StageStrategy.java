package io.tollcheck.internal.mip;

import io.tollcheck.internal.mip.flow.ReducedCostFixing;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.result.Limits;
import java.util.Optional;

/** How a {@link StageSearch} goes about its stage. Every strategy proves the same optimum. */
enum StageStrategy {
  /** The whole lattice. */
  LATTICE,
  LOAD_PATHS,
  /** The part of the lattice that {@link ReducedCostFixing} leaves. */
  REDUCED_LATTICE,
  /** The reduced lattice if it turns out small, which ties can prevent; else load paths. */
  REDUCED_LATTICE_THEN_LOAD_PATHS,
  /** The reduced lattice and load paths at once, until either has a proof. */
  RACE;

  /** CP-SAT needs no help with a lattice of this many steps. */
  private static final double FEW_STEPS = 3000;

  /** The passes over more steps than this are too slow to tune the multipliers. */
  private static final double MOST_STEPS = 4e7;

  /** Returns the strategy that is likely to be done soonest. */
  static StageStrategy best(Stage stage, Limits limits) {
    TurnGroups turns = new TurnGroups(stage);
    double steps = ReducedCostFixing.capacity(turns);
    double bytes = ReducedCostFixing.bytes(turns);
    if (steps <= FEW_STEPS || steps > MOST_STEPS || bytes > limits.memoryBytes() / 2.0) {
      return plain(stage);
    }
    double loadPaths = Formulation.LOAD_PATHS.size(stage).bytes();
    if (loadPaths > limits.memoryBytes()) {
      return REDUCED_LATTICE;
    }
    return limits.threads() > 1 && loadPaths <= limits.memoryBytes() / 2.0
        ? RACE
        : REDUCED_LATTICE_THEN_LOAD_PATHS;
  }

  /** Returns a strategy that hands CP-SAT one whole program: the one that is exported. */
  static StageStrategy plain(Stage stage) {
    return Formulation.best(stage) == Formulation.LATTICE ? LATTICE : LOAD_PATHS;
  }

  /** Says why this strategy does not fit in memory, or nothing if it may. */
  Optional<String> refusal(Stage stage, Limits limits) {
    return switch (this) {
      case LATTICE -> Formulation.LATTICE.size(stage).refusal(limits);
      case REDUCED_LATTICE -> Optional.empty();
      default -> Formulation.LOAD_PATHS.size(stage).refusal(limits);
    };
  }
}
