package io.tollcheck.internal.combinatorial.search.dual;

import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.TurnCostBound;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The nodes of a large diagram that have looked promising so far. Multipliers are tuned on these
 * and then tried on the whole, which shows the nodes that are still missing, as in column
 * generation. It leaves out orders of interest, so it gives multipliers and never a bound.
 */
final class RestrictedDiagram {
  /** Random paths are up to so many times more daring, or less, than the temperature says. */
  private static final double VARIETY = 4;

  private final DecisionDiagram diagram;
  private final BitSet members = new BitSet();
  private final SplittableRandom random = new SplittableRandom(0);

  RestrictedDiagram(DecisionDiagram diagram) {
    this.diagram = diagram;
  }

  void addAll() {
    members.set(0, diagram.nodes);
  }

  /** Adds the nodes along some turns, and from where they leave the diagram a shortest path. */
  void follow(int[] turns) {
    int node = 0;
    for (int player : turns) {
      members.set(node);
      int next = diagram.nextOfGroup(node, player);
      if (next < 0 || diagram.toGo(next) == DecisionDiagram.FAR) {
        break;
      }
      node = next;
    }
    walk(node, 0);
  }

  /** Adds the shortest path, and random ones with detours of about the temperature. */
  void sample(int nodes, double temperature) {
    int added = walk(0, 0);
    for (int tries = 0; added < nodes && tries < nodes; tries++) {
      added += walk(0, temperature * Math.pow(VARIETY, 2 * random.nextDouble() - 1));
    }
  }

  private int walk(int from, double temperature) {
    int added = 0;
    for (int node = from; node >= 0; ) {
      added += members.get(node) ? 0 : 1;
      members.set(node);
      int next = -1;
      double least = (double) diagram.detourOfEnd(node);
      for (int edge = diagram.firstEdge[node]; edge < diagram.firstEdge[node + 1]; edge++) {
        long detour =
            diagram.heads[edge] == node ? DecisionDiagram.FAR : diagram.detour(node, edge);
        if (detour != DecisionDiagram.FAR) {
          double key = (double) detour - (temperature + 1) * random.nextExponential();
          next = key < least ? diagram.heads[edge] : next;
          least = Math.min(least, key);
        }
      }
      node = next;
    }
    return added;
  }

  /** Returns the members and the arcs between them, as seen from the diagram's multipliers. */
  FloatDualFunction dual() {
    int[] nodes = members.stream().toArray();
    long[] multipliers = diagram.multipliers();
    FloatDualFunction dual = new FloatDualFunction(diagram.counters, nodes.length);
    long[] loops = diagram.loopCosts();
    Arrays.setAll(dual.loopSlacks, player -> (double) (loops[player] - multipliers[player]));
    TurnCostBound view = new TurnCostBound(diagram.counters);
    for (int tail = 0; tail < nodes.length; tail++) {
      int node = nodes[tail];
      if (diagram.isEnd(node)) {
        dual.addEnd(tail, (double) diagram.detourOfEnd(node));
      }
      view.moveTo(diagram.boxes, node * diagram.width);
      for (int edge = diagram.firstEdge[node]; edge < diagram.firstEdge[node + 1]; edge++) {
        int next = diagram.heads[edge];
        if (next != node && members.get(next) && diagram.toGo(next) != DecisionDiagram.FAR) {
          int head = nodes.length == diagram.nodes ? next : Arrays.binarySearch(nodes, next);
          long gained = diagram.toGo(node) - diagram.toGo(next);
          int block = diagram.blocks[edge];
          for (long rest = diagram.masks[edge]; rest != 0; rest &= rest - 1) {
            int player = diagram.player(edge, rest);
            dual.addArc(
                tail,
                head,
                block,
                player,
                (float) (view.cost(player) - multipliers[player] - gained));
          }
        }
      }
    }
    return dual;
  }
}
