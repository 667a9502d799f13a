package io.tollcheck.internal.analysis;

import java.util.Locale;

/** An equilibrium that a user may ask to start from. */
public enum StartEquilibrium {
  WORST_EQUILIBRIUM,
  BEST_EQUILIBRIUM;

  public ExtremeProfile in(Analysis analysis) {
    return this == WORST_EQUILIBRIUM ? analysis.worst() : analysis.best();
  }

  /** Returns the word that the flag takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
