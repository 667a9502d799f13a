package io.tollcheck.internal.mip.stage;

/** The parts of variable names. They count from 1 and never contain a name that a user chose. */
public final class VariableNames {
  private VariableNames() {}

  public static String terminal(int terminal) {
    return "t" + (terminal + 1);
  }

  public static String facility(int facility) {
    return "f" + (facility + 1);
  }

  public static String node(int node) {
    return "a" + (node + 1);
  }
}
