package io.tollcheck.internal.combinatorial.search.model;

import java.math.BigInteger;
import java.util.concurrent.atomic.LongAdder;

/** What the steps of one attempt at a proof share. Safe to use from several threads. */
public final class ProofContext {
  public final FixedPointCosts costs;
  public final ExactCosts exact;
  public final Incumbent incumbent;
  public final SearchParameters parameters;
  public final Deadline deadline;
  public final LongAdder states;
  private int[] champion;
  private BigInteger championCost;

  /** Takes the counter to which the proof adds each state that it expands. */
  public ProofContext(
      FixedPointCosts costs,
      Incumbent incumbent,
      SearchParameters parameters,
      LongAdder states,
      Deadline deadline) {
    this.costs = costs;
    exact = new ExactCosts(costs, deadline);
    this.parameters = parameters;
    this.incumbent = incumbent;
    this.states = states;
    this.deadline = deadline;
    champion = incumbent.order();
    championCost = exact.cost(champion);
  }

  /** Declares the exactly cheapest order seen optimal, once every order is settled or pruned. */
  public synchronized void conclude() {
    challenge(incumbent.order());
    incumbent.prove(champion, championCost.signum() == 0);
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
