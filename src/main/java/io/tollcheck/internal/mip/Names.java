package io.tollcheck.internal.mip;

/** The parts of variable names. They count from 1 and never contain a name that a user chose. */
final class Names {
  private Names() {}

  static String terminal(int terminal) {
    return "t" + (terminal + 1);
  }

  static String facility(int facility) {
    return "f" + (facility + 1);
  }

  static String node(int node) {
    return "a" + (node + 1);
  }
}
