package io.tollcheck.internal.mip.stage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** A directed graph on the vertices 0 to n - 1. */
public final class AdjacencyGraph {
  private final List<IntList> successors = new ArrayList<>();
  private final List<IntList> predecessors = new ArrayList<>();

  public AdjacencyGraph(int vertices) {
    for (int v = 0; v < vertices; v++) {
      addVertex();
    }
  }

  int addVertex() {
    successors.add(new IntArrayList());
    predecessors.add(new IntArrayList());
    return successors.size() - 1;
  }

  public void addArc(int from, int to) {
    successors.get(from).add(to);
    predecessors.get(to).add(from);
  }

  /** Returns the strong components, such that no arc leads to an earlier one (Kosaraju, linear). */
  public List<IntList> components() {
    boolean[] seen = new boolean[successors.size()];
    IntList finished = new IntArrayList();
    for (int root = 0; root < successors.size(); root++) {
      visit(root, successors, seen, finished);
    }
    seen = new boolean[successors.size()];
    List<IntList> components = new ArrayList<>();
    for (int i = finished.size() - 1; i >= 0; i--) {
      IntList component = new IntArrayList();
      visit(finished.getInt(i), predecessors, seen, component);
      if (!component.isEmpty()) {
        components.add(component);
      }
    }
    return components;
  }

  /** Depth first, on a stack of its own: a path can be as long as the instance. */
  private static void visit(int root, List<IntList> arcs, boolean[] seen, IntList finished) {
    if (seen[root]) {
      return;
    }
    seen[root] = true;
    IntArrayList path = IntArrayList.of(root);
    IntArrayList tried = IntArrayList.of(0);
    while (!path.isEmpty()) {
      IntList out = arcs.get(path.topInt());
      int next = tried.popInt();
      if (next == out.size()) {
        finished.add(path.popInt());
        continue;
      }
      tried.push(next + 1);
      int head = out.getInt(next);
      if (!seen[head]) {
        seen[head] = true;
        path.push(head);
        tried.push(0);
      }
    }
  }
}
