package io.tollcheck.problem;

import java.util.Locale;

/** What the tolls have to achieve. The paper uses both goals without telling them apart. */
public enum Goal {
  /** The round ends at the target, and the target is an equilibrium under the tolls. */
  STABLE,
  /** The round ends at the target. */
  REACH;

  /** Returns the word that files and flags use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
