package io.tollcheck.internal.mip.precedence;

import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.AdjacencyGraph;
import io.tollcheck.internal.mip.stage.FacilityLoad;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.internal.mip.stage.TurnGroups.Group;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables of the linear ordering formulation (Grötschel, Jünger and Reinelt, 1984): Booleans
 * "turn u comes before turn t". Here only the pairs that are asked for get one.
 */
final class PrecedenceVariables {
  /** Beyond this, even counting the rows takes too long. */
  private static final int MOST_TURNS_TO_COUNT = 3000;

  private final Stage stage;
  private final TurnGroups turns;
  private final LinearProgram.Builder builder;
  private final List<Int2IntSortedMap> pairs = new ArrayList<>();

  PrecedenceVariables(Stage stage, TurnGroups turns, LinearProgram.Builder builder) {
    this.stage = stage;
    this.turns = turns;
    this.builder = builder;
    for (int turn = 0; turn < stage.size(); turn++) {
      pairs.add(new Int2IntAVLTreeMap());
    }
  }

  /** Estimates the size, supposing that each turn is compared with every move that it can see. */
  static ProgramSize size(Stage stage, TurnGroups turns) {
    double k = stage.size();
    if (k > MOST_TURNS_TO_COUNT) {
      return new ProgramSize(k * k / 2, k * k * k / 3, k * k * k);
    }
    BitSet[] neighbours = Stream.generate(BitSet::new).limit(stage.size()).toArray(BitSet[]::new);
    for (FacilityLoad load : stage.watched()) {
      BitSet movers = new BitSet();
      load.arriving.forEach(movers::set);
      load.leaving.forEach(movers::set);
      BitSet viewers = (BitSet) movers.clone();
      IntStream.concat(load.wanting.intStream(), load.tempted.intStream())
          .filter(player -> !viewers.get(player))
          .forEach(player -> turns.group(player).members().forEach(viewers::set));
      viewers.stream().forEach(turn -> neighbours[turn].or(movers));
      movers.stream().forEach(turn -> neighbours[turn].or(viewers));
    }
    for (int turn = 0; turn < neighbours.length; turn++) {
      neighbours[turn].clear(turn);
    }
    double[] pairsAndRows = {0, 0};
    MinDegreeElimination.run(
        neighbours,
        (around, turn) -> {
          double others = Arrays.stream(around).filter(t -> !turns.sameGroup(t, turn)).count();
          pairsAndRows[0] += others;
          pairsAndRows[1] += others * (around.length + 1);
        });
    return new ProgramSize(pairsAndRows[0], pairsAndRows[1], 3 * pairsAndRows[1]);
  }

  /** Returns a new sum that is 1 if u comes before t, and else 0. */
  LinearExpr before(int u, int t) {
    if (turns.sameGroup(u, t)) {
      return LinearExpr.constant(u < t ? 1 : 0);
    }
    if (!pairs.get(u).containsKey(t)) {
      int variable =
          builder.binary(
              turns.name(Math.min(u, t), stage) + "_before_" + turns.name(Math.max(u, t), stage));
      pairs.get(u).put(t, variable);
      pairs.get(t).put(u, variable);
    }
    int variable = pairs.get(u).get(t);
    return u < t ? LinearExpr.of(variable) : LinearExpr.constant(1).minus(variable);
  }

  /**
   * Makes the precedences part of one order; ask for no more afterwards. The turns are eliminated
   * one by one, and each pair of a turn's neighbours gets a precedence that closes no triangle with
   * it. Any longer cycle would then have a shortcut past its first turn to be eliminated.
   */
  void forbidCycles() {
    CycleCuts cuts = new CycleCuts(stage.size());
    BitSet[] neighbours = new BitSet[stage.size()];
    for (int u = 0; u < neighbours.length; u++) {
      neighbours[u] = new BitSet();
      pairs.get(u).keySet().forEach(neighbours[u]::set);
      for (int t : pairs.get(u).tailMap(u).keySet()) {
        cuts.addPair(u, t, pairs.get(u).get(t));
      }
      keepRanks(u);
    }
    for (Group group : turns.groups()) {
      for (int rank = 1; rank < group.size(); rank++) {
        int earlier = group.members().getInt(rank - 1);
        int later = group.members().getInt(rank);
        neighbours[earlier].set(later);
        neighbours[later].set(earlier);
        cuts.addFixed(earlier, later);
      }
    }
    MinDegreeElimination.run(neighbours, this::forbidTriangles);
    builder.cuts(cuts);
  }

  /** What follows a group's later turn follows its earlier ones. The relaxation always needs it. */
  private void keepRanks(int u) {
    int[] latest = new int[stage.size()];
    Arrays.fill(latest, -1);
    for (int t : pairs.get(u).keySet()) {
      int group = turns.group(t).first();
      if (latest[group] >= 0) {
        builder.atMost("ranks", before(t, u).minus(before(latest[group], u)), 0);
      }
      latest[group] = t;
    }
  }

  private void forbidTriangles(int[] around, int turn) {
    for (int i = 0; i < around.length; i++) {
      for (int j = 0; j < i; j++) {
        forbidCycle(turn, around[i], around[j]);
        forbidCycle(turn, around[j], around[i]);
      }
    }
  }

  private void forbidCycle(int a, int b, int c) {
    if (!ruledOut(a, b) && !ruledOut(b, c) && !ruledOut(c, a)) {
      builder.clause("no_cycle", before(b, a).plus(before(c, b)).plus(before(a, c)));
    }
  }

  private boolean ruledOut(int earlier, int later) {
    return turns.sameGroup(earlier, later) && earlier > later;
  }

  /** Returns the turns in the order of a solution. */
  IntList order(Assignment solution) {
    AdjacencyGraph graph = new AdjacencyGraph(stage.size());
    for (int u = 0; u < stage.size(); u++) {
      if (turns.rank(u) > 0) {
        graph.addArc(turns.group(u).members().getInt(turns.rank(u) - 1), u);
      }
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

  /** Asks the search to try an order of the turns first. */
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
