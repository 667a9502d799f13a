package io.tollcheck.internal.combinatorial.exhaustive;

import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.internal.combinatorial.Orders;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices all n! orders by Theorem 1 and keeps the cheapest. It skips none, stayers' turns included,
 * because it is the yardstick for every method that does.
 */
public final class BruteForceTollSolver implements Solver<TollProblem> {
  @Override
  public String name() {
    return "brute-force";
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    return new Enumeration(problem).run(budget);
  }

  private static final class Enumeration {
    /** Up to this size, each turn's cost is remembered by who has played before. */
    private static final int MOST_REMEMBERED = 16;

    private final TollProblem problem;
    private final int size;
    private final Pricing pricing;
    private final CommonDenominator denominator;
    private final @Nullable BigInteger[] remembered;
    private final int[] loads;
    private final boolean[] played;
    private int playedSet;
    private BigInteger total = BigInteger.ZERO;

    Enumeration(TollProblem problem) {
      this.problem = problem;
      size = problem.size();
      pricing = new Pricing(problem);
      denominator = CommonDenominator.ofPrices(problem.game());
      remembered = new BigInteger[size <= MOST_REMEMBERED ? size * (1 << size) : 0];
      loads = problem.game().loads(problem.start());
      played = new boolean[size];
    }

    Result run(Budget budget) {
      List<Integer> best = Orders.plausible(problem);
      BigInteger least = null;
      int[] order = new int[size];
      int turn = 0;
      int next = 0;
      for (long step = 0; turn > 0 || next < size; step++) {
        if (step % 256 == 0 && budget.expired()) {
          return Orders.stopped(problem, best, budget);
        }
        if (next == size) {
          next = order[--turn];
          move(next, -1);
          total = total.subtract(turnCost(next));
          next++;
        } else if (played[next]) {
          next++;
        } else {
          total = total.add(turnCost(next));
          move(next, 1);
          order[turn++] = next;
          next = turn == size ? size : 0;
          if (turn == size && (least == null || total.compareTo(least) < 0)) {
            least = total;
            best = Arrays.stream(order).boxed().toList();
          }
        }
      }
      return Orders.optimal(problem, best);
    }

    /** Plays a terminal's turn with direction 1, and takes it back with -1. */
    private void move(int terminal, int direction) {
      loads[problem.start().facilityOf(terminal)] -= direction;
      loads[problem.target().facilityOf(terminal)] += direction;
      played[terminal] = direction > 0;
      playedSet ^= 1 << terminal;
    }

    private BigInteger turnCost(int terminal) {
      if (size > MOST_REMEMBERED) {
        return denominator.scale(pricing.turnCost(terminal, loads));
      }
      int slot = playedSet * size + terminal;
      BigInteger cost = remembered[slot];
      if (cost == null) {
        cost = denominator.scale(pricing.turnCost(terminal, loads));
        remembered[slot] = cost;
      }
      return cost;
    }
  }
}
