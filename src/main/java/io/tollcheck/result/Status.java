package io.tollcheck.result;

import java.util.Locale;

/** What a result claims about the optimum. */
public enum Status {
  /** Proved exactly: the lower bound equals the value. */
  OPTIMAL,
  /** The search finished on rounded costs: both ends are rigorous and within 1e-9 relative. */
  ROUNDED,
  /** A limit of time, memory or precision came first: the answer and the bound are valid. */
  FEASIBLE,
  /** The cheapest tolls for one given order; never a proof about the instance. */
  PRICED,
  /** Proved that no matching exists. */
  INFEASIBLE,
  /** A limit came before any answer. */
  UNKNOWN;

  /** Tells whether this status settles the instance, exactly or up to rounding. */
  public boolean isProof() {
    return this == OPTIMAL || this == ROUNDED || this == INFEASIBLE;
  }

  /** Returns the word that files and tables use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
