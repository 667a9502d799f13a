package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Writes out a graph inside a relaxation, layer by layer. Its nodes are either the true sets of
 * players, so that each path is an order, or only the counts of each group. Counts are written as a
 * set too, the first so many of each group, which gives the right loads.
 *
 * <p>A turn is left out if the way to it, its price and the coarser distance to the end add up to
 * more than the threshold: no order through it can be of interest. A layer that is still too wide
 * keeps its most promising nodes, as in a beam search, and the outcome says what that lost.
 */
public final class DiagramCompiler {
  private static final int POLL_MASK = (1 << 8) - 1;

  /**
   * A finer graph.
   *
   * @param graph the graph, pruned
   * @param lost the least that an order can cost which the width, not the threshold, kept out
   */
  public record Outcome(DecisionDiagram graph, long lost) {
    /** Returns a bound on the orders of interest in the coarser relaxation. */
    public long bound() {
      return Math.min(lost, graph.toGo(0));
    }
  }

  private final FixedPointCosts costs;
  private final LagrangianRelaxation coarse;
  private final boolean bySets;
  private final long threshold;
  private final Function<Loads, IntPredicate> rule;
  private final DiagramArrays arrays = new DiagramArrays();
  private final Loads loads;
  private final long[] set;
  private long lost = Long.MAX_VALUE;

  /** By counts, all turns of a group lead to one node, which is looked up once. */
  private int lastGroup;

  private int lastHead;

  private DiagramCompiler(
      FixedPointCosts costs,
      LagrangianRelaxation coarse,
      long threshold,
      boolean bySets,
      Function<Loads, IntPredicate> rule) {
    this.costs = costs;
    this.coarse = coarse;
    this.bySets = bySets;
    this.rule = rule;
    this.threshold = threshold;
    loads = new Loads(costs);
    set = new long[costs.words()];
  }

  public static DiagramCompiler byCounts(
      FixedPointCosts costs, LagrangianRelaxation coarse, long threshold) {
    return new DiagramCompiler(costs, coarse, threshold, false, set -> player -> true);
  }

  /** The rule tells from the set that has played who may play next. */
  public static DiagramCompiler bySets(
      FixedPointCosts costs,
      LagrangianRelaxation coarse,
      long threshold,
      Function<Loads, IntPredicate> rule) {
    return new DiagramCompiler(costs, coarse, threshold, true, rule);
  }

  /** Builds the graph, once; gives up and returns nothing beyond the given number of arcs. */
  public Optional<Outcome> build(int width, int mostArcs, LongAdder states, Deadline deadline) {
    DiagramLayer layer = new DiagramLayer(set.length);
    layer.reach(set, 0, 0);
    for (int turn = 0; turn < costs.size && layer.size() > 0; turn++) {
      int firstNode = arrays.firstArc.size();
      arrays.sets.addAll(layer.sets);
      DiagramLayer next = new DiagramLayer(set.length);
      for (int node = 0; node < layer.size(); node++) {
        if ((node & POLL_MASK) == 0) {
          deadline.check();
        }
        if (arrays.arcs() > mostArcs) {
          return Optional.empty();
        }
        states.increment();
        expand(layer, node, next);
      }
      int[] numbers = new int[next.size()];
      layer = narrowed(next, width, numbers);
      arrays.redirect(firstNode, numbers);
    }
    // The end node, which nothing leads to if the layers ran dry.
    arrays.sets.addAll(layer.sets);
    arrays.firstArc.add(arrays.arcs());
    arrays.firstArc.add(arrays.arcs());
    DecisionDiagram graph = new DecisionDiagram(costs, arrays, coarse.multipliers());
    graph.prune(threshold);
    return Optional.of(new Outcome(graph, lost));
  }

  private void expand(DiagramLayer layer, int node, DiagramLayer next) {
    arrays.firstArc.add(arrays.arcs());
    loads.moveTo(layer.sets.elements(), node);
    long sofar = layer.sofar.getLong(node);
    long[] multipliers = coarse.multipliers();
    IntPredicate allowed = rule.apply(loads);
    lastGroup = -1;
    coarse.turns(
        layer.parents.getInt(node),
        loads,
        (player, cost, head) -> {
          long price = sofar + cost - multipliers[player];
          if (price + coarse.toGo(head) > threshold) {
            return;
          }
          if (costs.groupOf[player] == lastGroup) {
            next.lower(lastHead, price);
            arrays.addArc(player, cost, lastHead);
            return;
          }
          int member = joiner(player);
          if (member >= 0 && allowed.test(player)) {
            layer.sets.getElements(node * set.length, set, 0, set.length);
            set[member >> 6] |= 1L << member;
            lastGroup = bySets ? -1 : costs.groupOf[player];
            lastHead = next.reach(set, head, price);
            arrays.addArc(player, cost, lastHead);
          }
        });
  }

  /** Returns who joins the set when this player plays, or -1 if it cannot. */
  private int joiner(int player) {
    if (bySets) {
      return loads.hasPlayed(player) ? -1 : player;
    }
    for (int member : costs.groups[costs.groupOf[player]]) {
      if (!loads.hasPlayed(member)) {
        return member;
      }
    }
    return -1;
  }

  /** Returns the best nodes of a layer, and writes down each one's number in the graph, or -1. */
  private DiagramLayer narrowed(DiagramLayer layer, int width, int[] numbers) {
    int first = arrays.firstArc.size();
    if (layer.size() <= width) {
      Arrays.setAll(numbers, node -> first + node);
      return layer;
    }
    long[] bounds = new long[layer.size()];
    Arrays.setAll(bounds, i -> layer.sofar.getLong(i) + coarse.toGo(layer.parents.getInt(i)));
    long[] sorted = bounds.clone();
    Arrays.sort(sorted);
    long cut = sorted[width];
    lost = Math.min(lost, cut);
    long roomAtCut = Arrays.stream(sorted, 0, width).filter(bound -> bound == cut).count();
    DiagramLayer best = new DiagramLayer(set.length);
    for (int node = 0; node < layer.size(); node++) {
      numbers[node] = -1;
      if (bounds[node] < cut || (bounds[node] == cut && roomAtCut-- > 0)) {
        layer.sets.getElements(node * set.length, set, 0, set.length);
        numbers[node] =
            first + best.reach(set, layer.parents.getInt(node), layer.sofar.getLong(node));
      }
    }
    return best;
  }
}
