package io.tollcheck.internal.combinatorial.search.heuristic;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Iterated local search: shake the order, run an {@link InsertionDescent}, and keep the result
 * unless it is much worse. It only ever supplies orders, and no proof rests on it.
 *
 * <p>The first arrivals at a facility pay the most, so good orders fill and empty facilities in
 * runs, and no move of one player can exchange two runs. The shakes therefore move all who enter or
 * leave a facility together.
 */
public final class LocalSearch {
  private static final int ROUNDS_PER_RESTART = 600;
  private static final double TOLERANCE = 0.004;

  private final FixedPointCosts costs;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final InsertionDescent descent;
  private int[] current;
  private long currentCost = Long.MAX_VALUE;
  private long bestSinceRestart = Long.MAX_VALUE;
  private int idleRounds;

  public LocalSearch(FixedPointCosts costs, Incumbent incumbent, long seed) {
    this.costs = costs;
    this.incumbent = incumbent;
    random = new SplittableRandom(seed);
    descent = new InsertionDescent(costs);
    current = incumbent.order();
  }

  /** Runs so many more rounds, or until the deadline. */
  public void run(long rounds, Deadline deadline) {
    for (long round = 0; round < rounds && !deadline.passed(); round++) {
      if (idleRounds++ > ROUNDS_PER_RESTART) {
        currentCost = Long.MAX_VALUE;
        bestSinceRestart = Long.MAX_VALUE;
      }
      int[] order = currentCost == Long.MAX_VALUE ? fresh() : shaken();
      long cost = descent.improve(order, deadline);
      incumbent.offer(order, cost);
      if (cost < bestSinceRestart) {
        bestSinceRestart = cost;
        idleRounds = 0;
      }
      double slack = TOLERANCE * random.nextDouble() * (double) bestSinceRestart;
      if (cost <= currentCost || (double) (cost - bestSinceRestart) <= slack) {
        current = order;
        currentCost = cost;
      }
    }
  }

  /** Fills the targets one by one, in a random sequence, each with its cheapest players first. */
  private int[] fresh() {
    int[] turnOf = random.ints(costs.shares.length).toArray();
    long[] atStart = IntStream.range(0, costs.size).mapToLong(new Loads(costs)::cost).toArray();
    return IntStream.range(0, costs.size)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(p -> turnOf[costs.enters[p]])
                .thenComparingLong(p -> atStart[p]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int[] shaken() {
    int[] order = current.clone();
    do {
      int from = random.nextInt(order.length);
      int chosen = order[from];
      int place = random.nextInt(order.length + 1);
      switch (random.nextInt(6)) {
        case 0 -> order = gathered(order, p -> costs.enters[p] == costs.enters[chosen], place);
        case 1 -> order = gathered(order, p -> costs.leaves[p] == costs.leaves[chosen], place);
        case 2 -> order = gathered(order, p -> costs.groupOf[p] == costs.groupOf[chosen], place);
        case 3 -> exchange(order, costs.enters[chosen], costs.enters[order[place % order.length]]);
        case 4 ->
            ArrayUtils.shift(
                order, Math.min(from, place), Math.max(from, place), random.nextInt(order.length));
        default -> ArrayUtils.reverse(order, from, from + 2 + random.nextInt(1 + order.length / 4));
      }
    } while (random.nextInt(3) == 0);
    return order;
  }

  /** Brings the chosen players together at one place. */
  private static int[] gathered(int[] order, IntPredicate chosen, int place) {
    IntStream before = Arrays.stream(order, 0, place).filter(chosen.negate());
    IntStream after = Arrays.stream(order, place, order.length).filter(chosen.negate());
    return IntStream.concat(IntStream.concat(before, Arrays.stream(order).filter(chosen)), after)
        .toArray();
  }

  /** Lets the arrivals at two facilities trade turns, first with first, as far as they go. */
  private void exchange(int[] order, int one, int other) {
    int[] ones =
        IntStream.range(0, order.length).filter(i -> costs.enters[order[i]] == one).toArray();
    int[] others =
        IntStream.range(0, order.length).filter(i -> costs.enters[order[i]] == other).toArray();
    for (int i = 0; i < Math.min(ones.length, others.length); i++) {
      ArrayUtils.swap(order, ones[i], others[i]);
    }
  }
}
