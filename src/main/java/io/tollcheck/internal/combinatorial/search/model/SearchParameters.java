package io.tollcheck.internal.combinatorial.search.model;

/**
 * Choices that change how fast a proof is found, and never what it proves. Tests vary them, so that
 * a good first order or a shortcut cannot hide a rule that is wrong, and the benchmark does to show
 * what each technique buys.
 *
 * @param heuristics whether local search supplies orders
 * @param exchange whether members of a group are compared for trading turns
 * @param branching whether a diagram is ever divided
 * @param cycles whether a pairwise part is bounded by its cycles
 * @param smallPart up to so many players, the diagram of all sets is built at once
 * @param largePart from so many players on, an assignment problem for each target gives a first
 *     bound
 * @param largeLattice but only if the counts of the groups have so many combinations
 * @param coreArcs up to so many arcs, multipliers are tuned on the whole diagram and not a sample
 */
public record SearchParameters(
    boolean heuristics,
    boolean exchange,
    boolean branching,
    boolean cycles,
    int smallPart,
    int largePart,
    double largeLattice,
    int coreArcs) {
  public static final SearchParameters DEFAULT =
      new SearchParameters(true, true, true, true, 8, 150, 1e9, 20_000);
}
