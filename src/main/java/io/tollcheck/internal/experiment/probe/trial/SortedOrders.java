package io.tollcheck.internal.experiment.probe.trial;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cheapest orders that keep each group sorted, or nearly so. A group is the terminals that
 * share a start and a target.
 *
 * <p>This is a shortest path over the sets of terminals that have played, with the turns that break
 * the rule taken out: O(2^n n) steps. Each turn is priced once for each count of the groups.
 */
public final class SortedOrders {
  /** Says whether one terminal has to play before another of its group. Must have no cycle. */
  public interface Rule extends BiPredicate<Integer, Integer> {
    Rule NONE = (first, second) -> false;

    /** Sorts, and leaves the order of ties open. */
    static Rule of(Comparator<Integer> comparator) {
      return (first, second) -> comparator.compare(first, second) < 0;
    }
  }

  private static final long NEVER = Long.MAX_VALUE;

  private final int n;
  private final List<List<Integer>> groups;
  private final int[] strides;
  private final int[] nodeOfSet;
  private final long[] turnCosts;
  private final long optimum;

  public SortedOrders(TollProblem problem) {
    n = problem.size();
    groups = groups(problem);
    strides = new int[n];
    int nodes = 1;
    for (List<Integer> group : groups) {
      for (int terminal : group) {
        strides[terminal] = nodes;
      }
      nodes *= group.size() + 1;
    }
    nodeOfSet = new int[1 << n];
    for (int set = 1; set < nodeOfSet.length; set++) {
      nodeOfSet[set] = nodeOfSet[set & (set - 1)] + strides[Integer.numberOfTrailingZeros(set)];
    }
    Pricing pricing = new Pricing(problem);
    Rational[] costs = new Rational[nodes * n];
    Arrays.fill(costs, Rational.ZERO);
    for (int node = 0; node < nodes; node++) {
      int[] loads = problem.game().loads(problem.start());
      for (List<Integer> group : groups) {
        loads[problem.start().facilityOf(group.get(0))] -= played(group, node);
        loads[problem.target().facilityOf(group.get(0))] += played(group, node);
      }
      for (List<Integer> group : groups) {
        if (played(group, node) < group.size()) {
          for (int terminal : group) {
            costs[node * n + terminal] = pricing.turnCost(terminal, loads);
          }
        }
      }
    }
    turnCosts = CommonDenominator.scaleToLongs(Arrays.asList(costs));
    optimum = rests(Rule.NONE, 0)[0];
  }

  private static List<List<Integer>> groups(TollProblem problem) {
    int m = problem.game().facilityCount();
    Map<Integer, List<Integer>> byRoute =
        IntStream.range(0, problem.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    t -> problem.start().facilityOf(t) * m + problem.target().facilityOf(t)));
    return List.copyOf(byRoute.values());
  }

  private int played(List<Integer> group, int node) {
    return node / strides[group.get(0)] % (group.size() + 1);
  }

  /** Tells whether some optimal order obeys a rule. */
  boolean hasOptimal(Rule rule, int slack) {
    return rests(rule, slack)[0] == optimum;
  }

  /** Returns the least slack with which some optimal order obeys a rule. */
  public int distance(Rule rule) {
    int slack = 0;
    while (!hasOptimal(rule, slack)) {
      slack++;
    }
    return slack;
  }

  /**
   * Returns a cheapest order in which nobody overtakes more than {@code slack} terminals that the
   * rule puts before it.
   */
  List<Integer> cheapest(Rule rule, int slack) {
    int[] earlier = earlier(rule);
    long[] rests = rests(rule, slack);
    List<Integer> order = new ArrayList<>();
    for (int set = 0; order.size() < n; ) {
      int terminal = 0;
      while (via(set, terminal, earlier, slack, rests) != rests[set]) {
        terminal++;
      }
      order.add(terminal);
      set |= 1 << terminal;
    }
    return order;
  }

  /** Returns, for each set that has played, the least that the others cost. */
  private long[] rests(Rule rule, int slack) {
    int[] earlier = earlier(rule);
    long[] rests = new long[1 << n];
    for (int set = rests.length - 2; set >= 0; set--) {
      long least = NEVER;
      for (int terminal = 0; terminal < n; terminal++) {
        least = Math.min(least, via(set, terminal, earlier, slack, rests));
      }
      rests[set] = least;
    }
    return rests;
  }

  private long via(int set, int terminal, int[] earlier, int slack, long[] rests) {
    return ((set >> terminal) & 1) == 1 || Integer.bitCount(earlier[terminal] & ~set) > slack
        ? NEVER
        : Math.addExact(turnCosts[nodeOfSet[set] * n + terminal], rests[set | (1 << terminal)]);
  }

  private int[] earlier(Rule rule) {
    int[] earlier = new int[n];
    for (List<Integer> group : groups) {
      for (int first : group) {
        for (int second : group) {
          earlier[second] |= rule.test(first, second) ? 1 << first : 0;
        }
      }
    }
    return earlier;
  }
}
