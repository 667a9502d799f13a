package io.tollcheck.internal.combinatorial.search;

/**
 * Choices that change how fast a proof is found, and never what it proves. Tests vary them, so that
 * a good first order or a direct search cannot hide a rule that is wrong.
 *
 * @param heuristics whether local search and beams supply orders
 * @param directArcs how many arcs between true sets are tried before a bound is made stronger
 * @param latticeNodes the size of the largest lattice that is worth a pass
 */
record Tactics(boolean heuristics, int directArcs, long latticeNodes) {
  static final Tactics DEFAULT = new Tactics(true, 20_000, 40_000_000);
}
