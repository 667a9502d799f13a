package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.internal.combinatorial.search.branch.SuccessiveRefinement;
import io.tollcheck.internal.combinatorial.search.heuristic.BackgroundLocalSearch;
import io.tollcheck.internal.combinatorial.search.heuristic.LocalSearch;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import io.tollcheck.internal.combinatorial.search.pairwise.ArcBranching;
import io.tollcheck.internal.combinatorial.search.pairwise.CyclePacking;
import io.tollcheck.internal.combinatorial.search.pairwise.CycleSearch;
import io.tollcheck.internal.combinatorial.search.pairwise.LinearOrderingModel;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.LagrangianRelaxation;
import io.tollcheck.internal.combinatorial.search.relaxation.SubsetDpTable;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/**
 * The search on one part: a first order, then the strongest proof that fits, and local search for
 * as long as there is none. Threads start only once a part has turned out to be hard.
 */
final class SubproblemSearch {
  /** Beyond this neither the multipliers' matrix nor the exact tables stay small. */
  private static final int MOST_PLAYERS_TO_PROVE = 2000;

  /** Up to so many players, sets with a loose bound from cycles beat branching on arcs. */
  private static final int FEW_SETS = 36;

  private static final int TINY = 10;

  private static final double FIRST_TURN_COSTS = 2e6;
  private static final int FIRST_WIDTH = 64;
  private static final int ARCS_OF_A_GLANCE = 2_000_000;

  /** The search for cycles ends after so many rounds that close little of the gap. */
  private static final int CYCLE_PATIENCE = 15;

  /** One set of a {@link SubsetDpTable} takes as long as about this many states of a lattice. */
  private static final double STATES_PER_SET = 4;

  /** The same for the much slower states of a pairwise part. */
  private static final double CYCLE_STATES_PER_SET = 1.0 / 32;

  /** A smaller table takes no time worth saving. */
  private static final int LEAST_SETS = 1 << 17;

  private final FixedPointCosts costs;
  private final Incumbent incumbent;
  private final SearchParameters parameters;
  private final int threads;
  private final long memory;
  private final LongAdder states;
  private boolean lacksMemory;

  SubproblemSearch(
      Subproblem part, SearchParameters parameters, int threads, long memory, LongAdder states) {
    costs = new FixedPointCosts(part);
    incumbent = new Incumbent(costs);
    this.parameters = parameters;
    this.threads = threads;
    this.memory = memory;
    this.states = states;
  }

  Incumbent incumbent() {
    return incumbent;
  }

  /** Tells whether every attempt at a proof has ended for want of room, and not of time. */
  boolean lacksMemory() {
    return lacksMemory && !incumbent.isProved() && !incumbent.isProvedButForRounding();
  }

  /** Searches until the part is proved or the time is up. Another call starts from the result. */
  void run(Duration time, Deadline outer) {
    Deadline deadline = outer.within(time).or(incumbent::isProved);
    BackgroundLocalSearch background =
        new BackgroundLocalSearch(costs, incumbent, states, deadline);
    if (parameters.heuristics()) {
      LocalSearch first = new LocalSearch(costs, incumbent, 0);
      first.run(1, deadline);
      long rounds = (long) Math.min(4.0 * costs.size, FIRST_TURN_COSTS / costs.size / costs.size);
      first.run(costs.size <= TINY ? 0 : rounds, deadline.within(time.dividedBy(4)));
    }
    try {
      if (SubsetDpTable.fits(costs, memory / 2)) {
        proveSmall(background, deadline);
      } else if (costs.size <= MOST_PLAYERS_TO_PROVE) {
        prove(background, background.deadline());
      }
    } catch (Deadline.Passed e) {
      return;
    } catch (OutOfMemoryError e) {
      // Others share the heap, so the plan can fail. The proof's tables are garbage by now, and
      // the incumbent was valid at every step.
    }
    if (!deadline.passed()) {
      lacksMemory = costs.size <= MOST_PLAYERS_TO_PROVE;
      Workers.run(threads, i -> background.search(i).run(Long.MAX_VALUE, deadline));
    }
  }

  /** Gives the bounds about as long as the table of all sets would take, and then fills that. */
  private void proveSmall(BackgroundLocalSearch background, Deadline deadline) {
    double perSet =
        LinearOrderingModel.of(costs).isPresent() ? CYCLE_STATES_PER_SET : STATES_PER_SET;
    double allowance = parameters.patience() * perSet * Math.max(LEAST_SETS, 1 << costs.size);
    long before = states.sum();
    try {
      prove(background, background.deadline().or(() -> states.sum() - before >= allowance));
    } catch (Deadline.Passed e) {
      deadline.check();
    }
    if (!incumbent.isProved()) {
      SubsetDpTable table = new SubsetDpTable(costs, states, deadline);
      incumbent.offer(table.cheapest(), table.toGo(0));
      incumbent.raiseBound(table.toGo(0));
      ProofContext proof = new ProofContext(costs, incumbent, parameters, states, deadline);
      if (!proof.settleAll(table, Integer.MAX_VALUE, proof.arcsIn(memory / 2))) {
        // Too many orders tie within the rounding, and only exact multipliers can part them.
        prove(background, background.deadline());
      }
    }
  }

  private void prove(BackgroundLocalSearch background, Deadline deadline) {
    ProofContext proof = new ProofContext(costs, incumbent, parameters, states, deadline);
    LagrangianRelaxation none = LagrangianRelaxation.none(costs);
    int mostArcs = proof.arcsIn(memory);
    if (incumbent.isProved()
        || proof.settleAll(none, Integer.MAX_VALUE, Math.min(parameters.directArcs(), mostArcs))) {
      return;
    }
    SuccessiveRefinement refinement = new SuccessiveRefinement(proof, background, threads, memory);
    Optional<LinearOrderingModel> preferences = LinearOrderingModel.of(costs);
    if (preferences.isPresent()) {
      background.beside(threads - 1, () -> byCycles(proof, preferences.get(), mostArcs));
    } else if (!refinement.reachesFinest()) {
      background.beside(
          threads - 1, () -> widen(proof, none, Math.min(mostArcs, ARCS_OF_A_GLANCE)));
    }
    refinement.climb();
    if (preferences.isEmpty() && !incumbent.isProved()) {
      background.beside(threads - 1, () -> widen(proof, none, mostArcs));
    }
  }

  private void byCycles(ProofContext proof, LinearOrderingModel preferences, int mostArcs) {
    CycleSearch cycles = new CycleSearch(proof, preferences);
    incumbent.raiseBound(cycles.best(0).toGo(0));
    CyclePacking packing = cycles.best(CYCLE_PATIENCE);
    incumbent.raiseBound(packing.toGo(0));
    if (costs.error > 0 || costs.size <= FEW_SETS) {
      widen(proof, packing, mostArcs);
    }
    int direct = Math.min(mostArcs, parameters.directArcs());
    if (costs.error == 0
        && !incumbent.isProved()
        && !proof.settleAll(packing, Integer.MAX_VALUE, direct)) {
      new ArcBranching(proof, preferences, cycles).run();
    }
  }

  /** Runs ever wider beams over the true sets, until one loses nothing of interest. */
  private void widen(ProofContext proof, LagrangianRelaxation relaxation, int mostArcs) {
    for (int width = FIRST_WIDTH; width <= mostArcs / costs.size / 8; width *= 4) {
      if (incumbent.isProved() || proof.settleAll(relaxation, width, mostArcs)) {
        return;
      }
    }
  }
}
