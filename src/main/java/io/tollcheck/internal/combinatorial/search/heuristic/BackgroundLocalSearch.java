package io.tollcheck.internal.combinatorial.search.heuristic;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;

/**
 * The local searches that look for better orders while a proof is under way. Without a thread to
 * spare, one of them takes turns with the proof. Those turns go by the count of states and not by
 * the clock, so that the run can be repeated.
 */
public final class BackgroundLocalSearch {
  /** A round of local search takes about as long as this many states for each player. */
  private static final int STATES_PER_ROUND = 40;

  private final FixedPointCosts costs;
  private final Incumbent incumbent;
  private final LongAdder states;
  private final Deadline deadline;
  private final Map<Integer, LocalSearch> searches = new ConcurrentHashMap<>();

  /** The count of states at the last turn. It is set only while a single thread is at work. */
  private long lastTurn = Long.MAX_VALUE;

  public BackgroundLocalSearch(
      FixedPointCosts costs, Incumbent incumbent, LongAdder states, Deadline deadline) {
    this.costs = costs;
    this.incumbent = incumbent;
    this.states = states;
    this.deadline = deadline;
  }

  /** Returns the deadline that the proof has to poll, which is when it yields a turn. */
  public Deadline deadline() {
    return deadline.or(this::takeTurns);
  }

  /** Returns a worker's own search, which goes on where it stopped. */
  public LocalSearch search(int worker) {
    return searches.computeIfAbsent(worker, seed -> new LocalSearch(costs, incumbent, seed + 1L));
  }

  /** Does some work on this thread, with local search on so many others. */
  public void beside(int spareThreads, Runnable work) {
    AtomicBoolean over = new AtomicBoolean();
    lastTurn = spareThreads == 0 ? states.sum() : Long.MAX_VALUE;
    Workers.run(
        1 + spareThreads,
        worker -> {
          if (worker > 0) {
            search(worker).run(Long.MAX_VALUE, deadline.or(over::get));
          } else {
            work.run();
          }
        },
        () -> {
          lastTurn = Long.MAX_VALUE;
          over.set(true);
        });
  }

  private boolean takeTurns() {
    if (lastTurn != Long.MAX_VALUE) {
      long interval = (long) STATES_PER_ROUND * costs.size;
      long rounds = (states.sum() - lastTurn) / interval;
      lastTurn += rounds * interval;
      search(0).run(rounds, deadline);
    }
    return false;
  }
}
