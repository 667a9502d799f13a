package io.tollcheck.internal.mip.stage;

import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.program.Assignment;
import it.unimi.dsi.fastutil.ints.IntList;

/** Variables and rows that choose the order of a stage, and pay at least its open tolls. */
public interface OrderProgram {
  /** Returns the players in the order that a solution gives them. */
  IntList order(Assignment solution);

  /** Asks the search to try an order first. */
  void suggest(IntList order);

  CpSatParameters tuning();
}
