package io.tollcheck.internal.combinatorial.search.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Tarjan's strong components, without recursion, as a path may have 100,000 nodes. */
final class StrongComponents {
  private static final int NONE = -1;
  private static final int DONE = Integer.MAX_VALUE;

  private final int[] lastArc;
  private final IntList earlierArc = new IntArrayList();
  private final IntList heads = new IntArrayList();

  StrongComponents(int nodes) {
    lastArc = new int[nodes];
    Arrays.fill(lastArc, NONE);
  }

  void addArc(int tail, int head) {
    earlierArc.add(lastArc[tail]);
    lastArc[tail] = heads.size();
    heads.add(head);
  }

  /** Returns the components such that no arc leads to an earlier one. */
  List<IntList> inOrder() {
    int[] nextArc = lastArc.clone();
    int[] number = new int[lastArc.length];
    int[] low = new int[lastArc.length];
    int visited = 0;
    IntArrayList path = new IntArrayList();
    IntArrayList waiting = new IntArrayList();
    List<IntList> components = new ArrayList<>();
    for (int root = lastArc.length - 1; root >= 0; root--) {
      if (number[root] == 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        int node = path.topInt();
        if (number[node] == 0) {
          number[node] = ++visited;
          low[node] = visited;
          waiting.push(node);
        }
        int arc = nextArc[node];
        if (arc == NONE) {
          path.popInt();
          if (low[node] == number[node]) {
            IntList component = new IntArrayList();
            while (low[node] != DONE) {
              low[waiting.topInt()] = DONE;
              component.add(waiting.popInt());
            }
            components.add(component);
          }
        } else if (number[heads.getInt(arc)] == 0) {
          path.push(heads.getInt(arc));
        } else {
          low[node] = Math.min(low[node], low[heads.getInt(arc)]);
          nextArc[node] = earlierArc.getInt(arc);
        }
      }
    }
    Collections.reverse(components);
    return components;
  }
}
