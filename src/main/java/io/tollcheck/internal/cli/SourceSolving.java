package io.tollcheck.internal.cli;

import io.tollcheck.internal.verify.Methods;
import io.tollcheck.internal.verify.Solving;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;

/** Chooses among the ordinary methods for reduced instances, on which {@code auto} does badly. */
final class SourceSolving {
  private static final String SUBSETS = "subset-dp";
  private static final String PROGRAM = "cp-sat";

  /** Up to this many terminals, all sets are tried in about the time that CP-SAT takes to load. */
  private static final int FEW_TERMINALS = 22;

  /** Where both methods fit, CP-SAT goes first, with one of this many parts of the time. */
  private static final int PARTS = 10;

  private SourceSolving() {}

  /** Solves a reduced formula. Each clause doubles the table of {@code dp}. */
  static Run formula(Problem reduced, Limits limits) {
    return Solving.solve(
        reduced, applies(PROGRAM, reduced, limits) ? PROGRAM : Methods.AUTO, limits);
  }

  /**
   * Solves a reduced graph within one time limit. Every vertex is a group of its own there, which
   * leaves {@code search} no structure to use. CP-SAT's bound from cycles is nearly tight on sparse
   * graphs and on real tables, but weak on tournaments; {@code subset-dp} is as fast on all.
   */
  static Run graph(Problem reduced, Limits limits) {
    boolean subsets = applies(SUBSETS, reduced, limits);
    if ((subsets && reduced.size() <= FEW_TERMINALS) || !applies(PROGRAM, reduced, limits)) {
      return Solving.solve(reduced, subsets ? SUBSETS : Methods.AUTO, limits);
    }
    if (!subsets) {
      return Solving.solve(reduced, PROGRAM, limits);
    }
    Budget budget = limits.start();
    Run first = Solving.solve(reduced, PROGRAM, limits.withTime(limits.time().dividedBy(PARTS)));
    if (first.result().status().isProof()) {
      return first;
    }
    Run second = Solving.solve(reduced, SUBSETS, limits.withTime(budget.remaining()));
    // An unfinished table of sets says nothing, so the program's order and bound are the better.
    Run best = second.result().status().isProof() ? second : first;
    return new Run(best.method(), best.result(), budget.elapsed(), best.fault());
  }

  private static boolean applies(String name, Problem problem, Limits limits) {
    return Methods.of(problem).stream()
        .anyMatch(
            method -> method.name().equals(name) && method.refusal(problem, limits).isEmpty());
  }
}
