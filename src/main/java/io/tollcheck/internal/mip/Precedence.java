package io.tollcheck.internal.mip;

import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Sum;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** Booleans "u plays before t", for the pairs that are asked for only. */
final class Precedence {
  private final Stage stage;
  private final LinearProgram.Builder builder;
  private final List<Int2IntSortedMap> pairs = new ArrayList<>();

  Precedence(Stage stage, LinearProgram.Builder builder) {
    this.stage = stage;
    this.builder = builder;
    for (int player = 0; player < stage.size(); player++) {
      pairs.add(new Int2IntAVLTreeMap());
    }
  }

  /** Returns a new sum that is 1 if u plays before t, and else 0. */
  Sum before(int u, int t) {
    if (!pairs.get(u).containsKey(t)) {
      int variable =
          builder.binary(stage.name(Math.min(u, t)) + "_before_" + stage.name(Math.max(u, t)));
      pairs.get(u).put(t, variable);
      pairs.get(t).put(u, variable);
    }
    int variable = pairs.get(u).get(t);
    return u < t ? Sum.of(variable) : Sum.constant(1).minus(variable);
  }

  void forbidCycles() {
    boolean[] gone = new boolean[stage.size()];
    for (int round = 0; round < stage.size(); round++) {
      int best = -1;
      int[] around = {};
      for (int v = 0; v < stage.size(); v++) {
        if (!gone[v]) {
          int[] left = pairs.get(v).keySet().intStream().filter(w -> !gone[w]).toArray();
          if (best < 0 || left.length < around.length) {
            best = v;
            around = left;
          }
        }
      }
      gone[best] = true;
      for (int i = 0; i < around.length; i++) {
        for (int j = 0; j < i; j++) {
          Sum cycle =
              before(best, around[i])
                  .plus(before(around[i], around[j]))
                  .plus(before(around[j], best));
          builder.atLeast("no_cycle", cycle, 1);
          builder.atMost("no_cycle", cycle, 2);
        }
      }
    }
  }

  IntList order(Assignment solution) {
    Digraph graph = new Digraph(stage.size());
    for (int u = 0; u < stage.size(); u++) {
      for (int t : pairs.get(u).keySet()) {
        if (solution.isSet(pairs.get(u).get(t)) == (u < t)) {
          graph.addArc(u, t);
        }
      }
    }
    IntList order = new IntArrayList();
    graph.components().forEach(order::addAll);
    return order;
  }

  void suggest(IntList order) {
    boolean[] played = new boolean[stage.size()];
    for (int u : order) {
      played[u] = true;
      for (int t : pairs.get(u).tailMap(u).keySet()) {
        builder.hint(pairs.get(u).get(t), played[t] ? 0 : 1);
      }
    }
  }
}
