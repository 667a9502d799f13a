package io.tollcheck.internal.combinatorial.special;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Strings the crossings that {@link LevelSweep} chose for each edge into one order of play. */
final class LevelWalk {
  private record Step(int from, int to) {}

  private final Map<Step, Deque<Integer>> waiting = new HashMap<>();
  private final List<Integer> order = new ArrayList<>();
  private int level;

  /** Says who crosses the edge between a level and the one below it, in each direction. */
  void addEdge(int edge, List<Integer> down, List<Integer> up) {
    waiting.put(new Step(edge, edge - 1), new ArrayDeque<>(down));
    waiting.put(new Step(edge - 1, edge), new ArrayDeque<>(up));
  }

  /**
   * Walks from the start to the end of the interval behind it, across to the other end, and back to
   * the target. The way across meets every edge, so it plays all spare pairs.
   */
  List<Integer> order(
      int start, int target, int bottom, int top, List<Integer> atBottom, List<Integer> atTop) {
    boolean falls = start > target;
    level = start;
    walkTo(falls ? top : bottom, false);
    order.addAll(falls ? atTop : atBottom);
    walkTo(falls ? bottom : top, true);
    order.addAll(falls ? atBottom : atTop);
    walkTo(target, false);
    return order;
  }

  private void walkTo(int goal, boolean withSparePairs) {
    while (level != goal) {
      int next = level + Integer.signum(goal - level);
      Deque<Integer> forth = Objects.requireNonNull(waiting.get(new Step(level, next)));
      Deque<Integer> back = Objects.requireNonNull(waiting.get(new Step(next, level)));
      order.add(forth.remove());
      while (withSparePairs && !forth.isEmpty()) {
        order.add(back.remove());
        order.add(forth.remove());
      }
      level = next;
    }
  }
}
