package io.tollcheck.internal.combinatorial.search.model;

/**
 * Choices that change how fast a proof is found, and never what it proves. Tests vary them, so that
 * a good first order or a direct search cannot hide a rule that is wrong.
 *
 * @param heuristics whether local search and beams supply orders
 * @param directArcs how many arcs between true sets are tried before a bound is made stronger
 * @param latticeNodes the size of the largest lattice that is worth a pass
 * @param graphArcs the size up to which a graph is written out rather than its lattice cut
 * @param smallPart up to so many players, all true sets are few enough that no graph is split
 * @param patience multiplies the work that bounds get before a {@code SubsetDpTable} takes over
 */
public record SearchParameters(
    boolean heuristics,
    int directArcs,
    long latticeNodes,
    int graphArcs,
    int smallPart,
    double patience) {
  public static final SearchParameters DEFAULT =
      new SearchParameters(true, 20_000, 40_000_000, Integer.MAX_VALUE, 18, 1);
}
