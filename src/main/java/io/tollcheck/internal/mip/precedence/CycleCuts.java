package io.tollcheck.internal.mip.precedence;

import io.tollcheck.internal.mip.program.CutSeparator;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.result.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Finds cycles of precedences that a fractional solution does not break. An arc is as long as the
 * solution doubts it, so such a cycle is shorter than 1, and shortest paths find it.
 */
final class CycleCuts implements CutSeparator {
  private static final int FIXED = -1;

  /** Each arc is this much longer, so that of two equal cycles the one with fewer arcs wins. */
  private static final double HOP = 1e-3;

  private static final double VIOLATED_BELOW = 0.98;
  private static final int MOST_PER_VERTEX = 10;

  /** "From" comes before "to" if the variable is 1 and the arc is forward, or 0 and backward. */
  private record Arc(int from, int to, int variable, boolean forward) {}

  private record Reached(int vertex, double distance) {}

  private record Cycle(List<Arc> arcs, double length) {}

  private final List<List<Arc>> leaving = new ArrayList<>();

  CycleCuts(int vertices) {
    for (int v = 0; v < vertices; v++) {
      leaving.add(new ArrayList<>());
    }
  }

  /** Adds a variable that is 1 if u comes before t, and 0 if after. */
  void addPair(int u, int t, int variable) {
    leaving.get(u).add(new Arc(u, t, variable, true));
    leaving.get(t).add(new Arc(t, u, variable, false));
  }

  void addFixed(int earlier, int later) {
    leaving.get(earlier).add(new Arc(earlier, later, FIXED, true));
  }

  @Override
  public List<LinearExpr> violatedBy(Point point, Budget budget) {
    List<LinearExpr> clauses = new ArrayList<>();
    Set<Set<Arc>> seen = new HashSet<>();
    for (int root = 0; root < leaving.size() && !budget.expired(); root++) {
      cyclesThrough(root, point).stream()
          .sorted(Comparator.comparingDouble(Cycle::length))
          .filter(cycle -> seen.add(Set.copyOf(cycle.arcs())))
          .limit(MOST_PER_VERTEX)
          .forEach(cycle -> clauses.add(broken(cycle)));
    }
    return clauses;
  }

  /** Returns a shortest cycle for each arc into the root, if it is short enough. */
  private List<Cycle> cyclesThrough(int root, Point point) {
    double[] distances = new double[leaving.size()];
    Arrays.fill(distances, VIOLATED_BELOW);
    Arc[] entries = new Arc[leaving.size()];
    List<Cycle> cycles = new ArrayList<>();
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    queue.add(new Reached(root, 0));
    while (!queue.isEmpty()) {
      Reached reached = queue.remove();
      if (reached.distance() > distances[reached.vertex()]) {
        continue;
      }
      for (Arc arc : leaving.get(reached.vertex())) {
        double distance = reached.distance() + length(arc, point);
        if (distance >= distances[arc.to()]) {
          continue;
        }
        if (arc.to() == root) {
          List<Arc> arcs = new ArrayList<>(List.of(arc));
          for (int v = arc.from(); v != root; v = entries[v].from()) {
            arcs.add(entries[v]);
          }
          cycles.add(new Cycle(arcs, distance));
        } else {
          distances[arc.to()] = distance;
          entries[arc.to()] = arc;
          queue.add(new Reached(arc.to(), distance));
        }
      }
    }
    return cycles;
  }

  /** A direction that nothing gains from can be given up for free, so no cut needs it. */
  private static double length(Arc arc, Point point) {
    if (arc.variable() == FIXED) {
      return 0;
    }
    double value = point.value(arc.variable());
    return point.mayGainFrom(arc.variable(), arc.forward())
        ? HOP + Math.max(0, arc.forward() ? 1 - value : value)
        : 1;
  }

  /** Returns the number of the cycle's arcs that do not hold. */
  private static LinearExpr broken(Cycle cycle) {
    LinearExpr broken = new LinearExpr();
    for (Arc arc : cycle.arcs()) {
      if (arc.variable() != FIXED) {
        broken.plus(
            arc.forward()
                ? LinearExpr.constant(1).minus(arc.variable())
                : LinearExpr.of(arc.variable()));
      }
    }
    return broken;
  }
}
