package io.tollcheck.internal.format.instance;

import java.util.Locale;

/** Where a start or a target came from. */
public enum ProfileOrigin {
  GIVEN("given in the instance file"),
  BEST_RESPONSES("the equilibrium that best responses reach from the cheapest connections"),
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

  /** Returns the word that JSON output uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
