package io.tollcheck.internal.format.instance;

import java.util.Locale;

/** Where a start or a target came from. */
public enum ProfileOrigin {
  GIVEN("given in the instance file"),
  BEST_RESPONSES("the equilibrium that best responses reach from the cheapest connections"),
  WORST_EQUILIBRIUM("a worst equilibrium"),
  BEST_EQUILIBRIUM("a best equilibrium"),
  WORST_EQUILIBRIUM_FOUND(
      "the worst equilibrium found within the limit, NOT proved to be the worst"),
  BEST_EQUILIBRIUM_FOUND("the best equilibrium found within the limit, NOT proved to be the best"),
  OPT_FILE("the assignment in the .opt file beside the instance"),
  SOCIAL_OPTIMUM("a social optimum, computed with CP-SAT"),
  BEST_FOUND("the cheapest profile found within the limit, NOT proved to be a social optimum"),
  SOLUTION_FILE("recorded in the solution file");

  private final String description;

  ProfileOrigin(String description) {
    this.description = description;
  }

  /** Returns the words that complete "The start is" or "The target is". */
  public String description() {
    return description;
  }

  /** Tells whether a limit has left open that the profile is the one that was asked for. */
  public boolean isUnproved() {
    return this == BEST_FOUND || this == WORST_EQUILIBRIUM_FOUND || this == BEST_EQUILIBRIUM_FOUND;
  }

  /** Returns the word that JSON output uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
