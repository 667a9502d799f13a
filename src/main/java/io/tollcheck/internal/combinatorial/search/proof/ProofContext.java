package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.ExactCosts;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.DiagramCompiler;
import io.tollcheck.internal.combinatorial.search.relaxation.LagrangianRelaxation;
import java.math.BigInteger;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;

/**
 * What the steps of one attempt at a proof share, and their common last step: going through the
 * true sets of players that a relaxation leaves. Safe to use from several threads.
 */
public final class ProofContext {
  /** The bound of a relaxation that has no order of interest left. */
  public static final long SETTLED = Long.MAX_VALUE;

  /** A graph's arrays at their largest, with a copy. */
  private static final int BYTES_PER_ARC = 40;

  /** The tables that build a graph or work on it; the word is one of a set. */
  private static final int BYTES_PER_EDGE = 80;

  private static final int BYTES_PER_WORD = 32;
  private static final int MOST_ARCS = 1 << 26;

  public final FixedPointCosts costs;
  public final ExactCosts exact;
  public final Incumbent incumbent;
  public final TieBreakingOrder ranking;
  public final SearchParameters tactics;
  public final Deadline deadline;
  public final LongAdder states;
  private int[] champion;
  private BigInteger championCost;

  /** Ranks the players by the incumbent, and adds each state that it expands to the counter. */
  public ProofContext(
      FixedPointCosts costs,
      Incumbent incumbent,
      SearchParameters parameters,
      LongAdder states,
      Deadline deadline) {
    this.costs = costs;
    exact = new ExactCosts(costs, deadline);
    this.tactics = parameters;
    this.incumbent = incumbent;
    this.states = states;
    this.deadline = deadline;
    champion = incumbent.order();
    championCost = exact.cost(champion);
    ranking = new TieBreakingOrder(costs, champion);
    if (championCost.signum() == 0) {
      incumbent.prove(champion);
    }
  }

  /** Returns how many arcs a graph of true sets may have in this much memory. */
  public int arcsIn(long memory) {
    return arcsIn(memory, 1);
  }

  /** Returns the same for a graph of counts, where the turns of a group share their ends. */
  public int countArcsIn(long memory) {
    return arcsIn(memory, Math.max(1, costs.size / costs.groups.length / 2));
  }

  private int arcsIn(long memory, int arcsPerEdge) {
    int bytes = BYTES_PER_ARC + (BYTES_PER_EDGE + BYTES_PER_WORD * costs.words()) / arcsPerEdge;
    return (int) Math.min(MOST_ARCS, memory / bytes);
  }

  /** Writes out the counts that are still of interest, unless that takes too many arcs. */
  public Optional<DecisionDiagram> counts(LagrangianRelaxation relaxation, int mostArcs) {
    return DiagramCompiler.byCounts(costs, relaxation, incumbent.threshold())
        .build(Integer.MAX_VALUE, mostArcs, states, deadline)
        .map(DiagramCompiler.Outcome::graph);
  }

  /**
   * Searches the orders of a relaxation, as a beam of the given width.
   *
   * @return a bound on the orders of interest that it did not settle, which is {@link #SETTLED} if
   *     it settled them all, and 0 if it needed too many arcs
   */
  public long settle(LagrangianRelaxation relaxation, int width, int mostArcs) {
    Optional<DiagramCompiler.Outcome> outcome =
        DiagramCompiler.bySets(
                costs,
                relaxation,
                incumbent.threshold(),
                new FreeTurnDominance(costs, exact, ranking))
            .build(width, mostArcs, states, deadline);
    if (outcome.isEmpty()) {
      return 0;
    }
    DecisionDiagram orders = outcome.get().graph();
    long bound = outcome.get().bound();
    if (!orders.isEmpty()) {
      incumbent.offer(orders.shortestPath(), orders.toGo(0));
    }
    if (outcome.get().lost() <= incumbent.threshold()) {
      return bound;
    }
    orders.prune(incumbent.threshold());
    if (!orders.isEmpty()) {
      challenge(ExactPath.cheapest(orders, exact, deadline));
    }
    return SETTLED;
  }

  /** Searches a relaxation that holds all orders of interest, and tells whether that ends it. */
  public boolean settleAll(LagrangianRelaxation relaxation, int width, int mostArcs) {
    long bound = settle(relaxation, width, mostArcs);
    if (bound == SETTLED) {
      conclude();
    } else {
      incumbent.raiseBound(bound);
    }
    return incumbent.isProved();
  }

  /** Declares the exactly cheapest order seen optimal, once every order is settled or pruned. */
  public synchronized void conclude() {
    challenge(incumbent.order());
    incumbent.prove(champion);
  }

  /** Returns the exact cost of the exactly cheapest order seen. */
  public synchronized BigInteger bestCost() {
    challenge(incumbent.order());
    return championCost;
  }

  /** Keeps an order if it is cheaper in exact numbers, which rounded ones may not show. */
  public synchronized void challenge(int[] order) {
    incumbent.offer(order, new Loads(costs).cost(order));
    BigInteger cost = exact.cost(order);
    if (cost.compareTo(championCost) < 0) {
      champion = order.clone();
      championCost = cost;
    }
  }
}
