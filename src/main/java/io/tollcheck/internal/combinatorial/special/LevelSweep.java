package io.tollcheck.internal.combinatorial.special;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two facilities under {@code reach}, in O(n²) exact additions.
 *
 * <p>Call the first facility's load the <em>level</em>. A round is a walk on levels, and edge e
 * joins levels e - 1 and e. With h(e) = c2 / (n - e + 1) - c1 / e, which rises with e, crossing it
 * down costs max(0, Δ + h(e)) and crossing it up costs max(0, Δ - h(e)). Each edge between the
 * start's level and the target's has one forced crossing. All others come in down-up pairs, and the
 * edges in use form an interval. Any such choice of crossings is a walk.
 *
 * <p>Both costs are convex in the sum, so from the lowest edge upward it is best to take those who
 * go down by decreasing Δ, and those who go up by increasing Δ. The number of pairs so far thus
 * says who is next, and a sweep over (edge, pairs) finds the optimum. A stayer is least tempted
 * when its facility is fullest, at one end of the interval. The proof is in docs/theory.md.
 */
final class LevelSweep {
  private final TollProblem problem;
  private final Game game;
  private final CommonDenominator denominator;
  private final List<Integer> down;
  private final List<Integer> up;
  private final int pairs;
  private final int startLevel;
  private final int targetLevel;

  /** The forced edges lie between these two levels. */
  private final int low;

  private final int high;

  /** By edge, the numbers of pairs whose best way ends with a pair on top of this edge's others. */
  private final List<BitSet> addsPair = new ArrayList<>();

  LevelSweep(TollProblem problem) {
    this.problem = problem;
    game = problem.game();
    denominator = CommonDenominator.ofPrices(game, loadsMet(problem));
    down = new ArrayList<>(TwoFacilitySolver.leaving(problem, 0));
    Collections.reverse(down);
    up = TwoFacilitySolver.leaving(problem, 1);
    pairs = Math.min(down.size(), up.size());
    startLevel = game.loads(problem.start())[0];
    targetLevel = game.loads(problem.target())[0];
    low = Math.min(startLevel, targetLevel);
    high = Math.max(startLevel, targetLevel);
  }

  /** Estimates the memory: a bit for each (edge, pairs), and a few wide numbers a player. */
  static double bytes(TollProblem problem) {
    double movers = (double) IntStream.range(0, problem.size()).filter(problem::moves).count();
    double players =
        movers + (double) (leanings(problem, 0).count() + leanings(problem, 1).count());
    double bits = (double) CommonDenominator.priceBits(problem.game(), loadsMet(problem));
    return (movers * movers / 2 + 5 * players * bits) / 8;
  }

  /** Returns the loads on the edges: a facility's stayers, and from one to all of the movers. */
  private static BitSet loadsMet(TollProblem problem) {
    int[] stayers = {stayers(problem, 0).size(), stayers(problem, 1).size()};
    int movers = problem.size() - stayers[0] - stayers[1];
    BitSet loads = new BitSet();
    IntStream.of(stayers).forEach(count -> loads.set(count + 1, count + movers + 1));
    return loads;
  }

  /** Returns an optimal order, unless the budget runs out. */
  Optional<List<Integer>> order(Budget budget) {
    BigInteger[] downDeltas = deltas(down);
    BigInteger[] upDeltas = deltas(up);
    BigInteger[] onFirst = leanings(problem, 0).map(denominator::scale).toArray(BigInteger[]::new);
    BigInteger[] onSecond = leanings(problem, 1).map(denominator::scale).toArray(BigInteger[]::new);
    // costs[k]: the least cost of all crossings up to this level, k pairs among them, and of the
    // second facility's stayers, who play where the interval begins.
    @Nullable BigInteger[] costs = new BigInteger[pairs + 1];
    BigInteger least = null;
    int top = high;
    for (int level = low - pairs; level <= high + pairs; level++) {
      if (budget.expired()) {
        return Optional.empty();
      }
      if (level > low - pairs) {
        costs = cross(level, costs, downDeltas, upDeltas);
      }
      if (level <= low) {
        costs[0] = onSecond.length == 0 ? BigInteger.ZERO : tolls(onSecond, h(level + 1));
      }
      BigInteger total = costs[pairs];
      if (level >= high && total != null) {
        total = onFirst.length == 0 ? total : total.add(tolls(onFirst, h(level).negate()));
        if (least == null || total.compareTo(least) < 0) {
          least = total;
          top = level;
        }
      }
    }
    return Optional.of(traceBack(top));
  }

  private @Nullable BigInteger[] cross(
      int edge, @Nullable BigInteger[] below, BigInteger[] downDeltas, BigInteger[] upDeltas) {
    BigInteger h = h(edge);
    BigInteger minusH = h.negate();
    @Nullable BigInteger[] costs = new BigInteger[pairs + 1];
    BitSet added = new BitSet();
    for (int k = 0; k <= pairs; k++) {
      BigInteger pair =
          k == 0
              ? BigInteger.ZERO
              : toll(downDeltas[forcedDown(edge) + k - 1], h)
                  .add(toll(upDeltas[forcedUp(edge) + k - 1], minusH));
      BigInteger first;
      if (!isForced(edge)) {
        first = k == 0 ? null : plus(below[k - 1], pair);
      } else if (startLevel > targetLevel) {
        first = plus(below[k], toll(downDeltas[forcedDown(edge) + k - 1], h));
      } else {
        first = plus(below[k], toll(upDeltas[forcedUp(edge) + k - 1], minusH));
      }
      BigInteger further = k == 0 ? null : plus(costs[k - 1], pair);
      added.set(k, further != null && (first == null || further.compareTo(first) < 0));
      costs[k] = added.get(k) ? further : first;
    }
    addsPair.add(added);
    return costs;
  }

  private List<Integer> traceBack(int top) {
    LevelWalk walk = new LevelWalk();
    int k = pairs;
    int edge = top;
    for (; edge > low || k > 0; edge--) {
      int downEnd = forcedDown(edge) + k;
      int upEnd = forcedUp(edge) + k;
      k = addsPair.get(edge - (low - pairs) - 1).previousClearBit(k) - (isForced(edge) ? 0 : 1);
      walk.addEdge(
          edge,
          down.subList(forcedDown(edge - 1) + k, downEnd),
          up.subList(forcedUp(edge - 1) + k, upEnd));
    }
    return walk.order(startLevel, targetLevel, edge, top, stayers(problem, 1), stayers(problem, 0));
  }

  private boolean isForced(int edge) {
    return low < edge && edge <= high;
  }

  /** Counts the forced crossings downward on this edge and those below it. */
  private int forcedDown(int edge) {
    return Math.max(0, Math.min(edge, startLevel) - targetLevel);
  }

  private int forcedUp(int edge) {
    return Math.max(0, Math.min(edge, targetLevel) - startLevel);
  }

  private BigInteger h(int edge) {
    Rational second = game.openingCost(1).dividedBy(problem.size() - edge + 1L);
    return denominator
        .scale(second)
        .subtract(denominator.scale(game.openingCost(0).dividedBy(edge)));
  }

  private BigInteger[] deltas(List<Integer> movers) {
    return movers.stream().map(problem::delta).map(denominator::scale).toArray(BigInteger[]::new);
  }

  private static List<Integer> stayers(TollProblem problem, int facility) {
    return IntStream.range(0, problem.size())
        .filter(t -> !problem.moves(t) && problem.start().facilityOf(t) == facility)
        .boxed()
        .toList();
  }

  /**
   * Returns by how much each stayer of a facility prefers the other one's connection. Leaves out
   * those that even the highest share would not drive there.
   */
  private static Stream<Rational> leanings(TollProblem problem, int facility) {
    Game game = problem.game();
    List<Integer> stayers = stayers(problem, facility);
    Rational harmless = game.openingCost(facility).dividedBy(Math.max(1, stayers.size())).negate();
    return stayers.stream()
        .filter(t -> game.connects(t, 1 - facility))
        .map(t -> game.connectionCost(t, facility).minus(game.connectionCost(t, 1 - facility)))
        .filter(leaning -> leaning.compareTo(harmless) > 0);
  }

  private static BigInteger tolls(BigInteger[] leanings, BigInteger shares) {
    BigInteger total = BigInteger.ZERO;
    for (BigInteger leaning : leanings) {
      total = total.add(toll(leaning, shares));
    }
    return total;
  }

  private static BigInteger toll(BigInteger connections, BigInteger shares) {
    return connections.add(shares).max(BigInteger.ZERO);
  }

  private static @Nullable BigInteger plus(@Nullable BigInteger cost, BigInteger more) {
    return cost == null ? null : cost.add(more);
  }
}
