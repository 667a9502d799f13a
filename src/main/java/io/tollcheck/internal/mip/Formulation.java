package io.tollcheck.internal.mip;

import io.tollcheck.internal.mip.flow.LatticeProgram;
import io.tollcheck.internal.mip.precedence.LoadPathProgram;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.OrderProgram;
import io.tollcheck.internal.mip.stage.Stage;

/** The two ways to write a stage as a program. Both have the same optimum. */
public enum Formulation {
  LATTICE,
  LOAD_PATHS;

  /** A lattice's relaxation is so much tighter that it may be this many times as large. */
  private static final double LATTICE_ADVANTAGE = 3;

  /** Returns the formulation that is likely to be solved sooner. */
  public static Formulation best(Stage stage) {
    double lattice = LATTICE.size(stage).terms();
    return lattice <= LATTICE_ADVANTAGE * LOAD_PATHS.size(stage).terms() ? LATTICE : LOAD_PATHS;
  }

  /** Estimates the size from above, without building anything. */
  public ProgramSize size(Stage stage) {
    return this == LATTICE ? LatticeProgram.size(stage) : LoadPathProgram.size(stage);
  }

  public OrderProgram build(Stage stage, LinearProgram.Builder builder) {
    return this == LATTICE
        ? new LatticeProgram(stage, (player, node) -> true, builder)
        : new LoadPathProgram(stage, builder);
  }

  @Override
  public String toString() {
    return this == LATTICE ? "lattice" : "load paths";
  }
}
