package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.internal.combinatorial.search.branch.BranchAndBound;
import io.tollcheck.internal.combinatorial.search.heuristic.BackgroundLocalSearch;
import io.tollcheck.internal.combinatorial.search.heuristic.LocalSearch;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import io.tollcheck.internal.combinatorial.search.pairwise.ArcBranching;
import io.tollcheck.internal.combinatorial.search.pairwise.CyclePacking;
import io.tollcheck.internal.combinatorial.search.pairwise.CycleSearch;
import io.tollcheck.internal.combinatorial.search.pairwise.LinearOrderingModel;
import io.tollcheck.internal.combinatorial.search.pairwise.SubsetSearch;
import io.tollcheck.internal.combinatorial.search.proof.ProofTree;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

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

  /** The search for cycles ends after so many rounds that close little of the gap. */
  private static final int CYCLE_PATIENCE = 15;

  private final FixedPointCosts costs;
  private final Incumbent incumbent;
  private final SearchParameters parameters;
  private final int threads;
  private final long memory;
  private final LongAdder states;
  private final boolean certifying;

  /** Whether an attempt at a proof has ended before its time was up. */
  private boolean attemptFailed;

  /** The steps that prove the incumbent optimal, if they were all on diagrams. */
  private Optional<ProofTree> steps = Optional.empty();

  SubproblemSearch(
      Subproblem part,
      SearchParameters parameters,
      int threads,
      long memory,
      LongAdder states,
      boolean certifying) {
    this.certifying = certifying;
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
    return attemptFailed
        && costs.size <= MOST_PLAYERS_TO_PROVE
        && !incumbent.isProved()
        && !incumbent.isProvedButForRounding();
  }

  Optional<ProofTree> steps() {
    return steps;
  }

  /** Tells whether the part is proved, and in a way that a certificate can repeat if one is due. */
  boolean isDone() {
    return incumbent.isProved() && (!certifying || steps.isPresent() || incumbent.paysNothing());
  }

  /** Tells whether it is done, or is proved and has no room for a certificate. */
  boolean isOver() {
    return isDone() || (incumbent.isProved() && attemptFailed);
  }

  /** Searches until the part is done or the time is up. Another call starts from the result. */
  void run(Duration time, Deadline outer) {
    Deadline deadline = outer.within(time).or(this::isDone);
    BackgroundLocalSearch background =
        new BackgroundLocalSearch(costs, incumbent, states, deadline);
    if (parameters.heuristics()) {
      LocalSearch first = new LocalSearch(costs, incumbent, 0);
      Deadline soon = deadline.within(time.dividedBy(10));
      first.run(1, soon);
      long rounds = (long) Math.min(4.0 * costs.size, FIRST_TURN_COSTS / costs.size / costs.size);
      first.run(costs.size <= TINY ? 0 : rounds, soon);
    }
    try {
      if (costs.size <= MOST_PLAYERS_TO_PROVE) {
        prove(background, background.deadline());
      }
    } catch (Deadline.Passed e) {
      return;
    } catch (OutOfMemoryError e) {
      // Others share the heap, so the plan can fail. The proof's tables are garbage by now, and
      // the incumbent was valid at every step.
    }
    attemptFailed |= !deadline.passed();
    if (!deadline.passed() && !incumbent.isProved()) {
      Workers.run(threads, i -> background.search(i).run(Long.MAX_VALUE, deadline));
    }
  }

  private void prove(BackgroundLocalSearch background, Deadline deadline) {
    ProofContext proof = new ProofContext(costs, incumbent, parameters, states, deadline);
    boolean small = costs.size <= parameters.smallPart();
    if (!small && parameters.cycles() && !incumbent.isProved()) {
      LinearOrderingModel.of(costs)
          .ifPresent(model -> background.beside(threads - 1, () -> byCycles(proof, model)));
    }
    if (!small && !incumbent.isProved() && isOutOfReach()) {
      branch(
          BranchAndBound.byReducedCosts(proof, memory, threads), background, deadline, done -> {});
    }
    if (!small && !isDone()) {
      branch(BranchAndBound.byGroups(proof, memory), background, deadline, this::keep);
    }
    if (!isDone() && costs.size <= FEW_SETS) {
      branch(BranchAndBound.bySets(proof, memory), background, deadline, this::keep);
    }
  }

  /** Tells whether the groups are so large that a diagram can count only their first turns. */
  private boolean isOutOfReach() {
    double lattice =
        Arrays.stream(costs.groups).mapToDouble(g -> g.length + 1).reduce(1, (a, b) -> a * b);
    return lattice >= parameters.largeLattice() && costs.size >= parameters.largePart();
  }

  private void branch(
      BranchAndBound search,
      BackgroundLocalSearch background,
      Deadline deadline,
      Consumer<ProofTree> proved) {
    IntConsumer pastime = worker -> background.search(worker).run(1, deadline);
    Runnable work = () -> search.run(threads, pastime).ifPresent(proved);
    if (threads == 1 && parameters.heuristics()) {
      background.beside(0, work);
    } else {
      work.run();
    }
  }

  private void keep(ProofTree tree) {
    steps = Optional.of(tree);
  }

  private void byCycles(ProofContext proof, LinearOrderingModel preferences) {
    CycleSearch cycles = new CycleSearch(proof, preferences);
    incumbent.raiseBound(cycles.best(0).bound());
    CyclePacking packing = cycles.best(CYCLE_PATIENCE);
    incumbent.raiseBound(packing.bound());
    int widest = costs.error > 0 || costs.size <= FEW_SETS ? mostSets() : FIRST_WIDTH;
    for (long width = FIRST_WIDTH; width <= widest && !incumbent.isProved(); width *= 4) {
      new SubsetSearch(proof, packing).settles((int) width);
    }
    if (costs.error == 0 && !incumbent.isProved()) {
      new ArcBranching(proof, preferences, cycles).run();
    }
  }

  private int mostSets() {
    return (int) Math.min(Integer.MAX_VALUE, memory / SubsetSearch.BYTES_PER_SET);
  }
}
