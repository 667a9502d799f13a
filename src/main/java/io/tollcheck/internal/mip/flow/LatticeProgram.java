package io.tollcheck.internal.mip.flow;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.OrderProgram;
import io.tollcheck.internal.mip.stage.OtherUsersRange;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.internal.mip.stage.TurnGroups.Group;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An order as a unit flow through the {@link CountLattice}, with a player on each step.
 *
 * <p>The steps of a group fall into <em>slots</em>: the same number of the group has played, and
 * each member would pay the same. A path uses a slot at most once, and the members are assigned to
 * the slots that it uses, one each. Any member may take any slot, so no order within a group is
 * assumed. Where all members always pay alike, the steps carry the cost themselves.
 *
 * <p>An onlooker plays at the path's cheapest node for it. The first such node is the start, or is
 * entered from a dearer one, so only those entries count towards "the path offers this cost".
 */
public final class LatticeProgram implements OrderProgram {
  /** Says whether a player may move at a node where its group can. */
  public interface StepFilter {
    boolean test(int player, int node);
  }

  private static final int NO_STEP = -1;

  private record SlotKey(int rank, List<Rational> costs) {}

  private final Stage stage;
  private final CountLattice lattice;
  private final IntList onlookers;
  private final StepFilter allowed;
  private final LinearProgram.Builder builder;
  private final int nodes;
  private final int[][] steps;

  /** For each group and node, the variables of the members in its slot; none if they pay alike. */
  private final int[][][] takers;

  private final List<Map<IntList, Rational>> knownCosts = new ArrayList<>();

  /** Takes the steps to allow, as a test of a player and a node. */
  public LatticeProgram(Stage stage, StepFilter allowed, LinearProgram.Builder builder) {
    this.allowed = allowed;
    this.stage = stage;
    this.builder = builder;
    TurnGroups turns = new TurnGroups(stage);
    lattice = new CountLattice(turns);
    onlookers = turns.onlookers();
    nodes = Math.toIntExact((long) lattice.nodes());
    steps = new int[lattice.groups.size()][nodes];
    takers = new int[lattice.groups.size()][nodes][];
    for (int player = 0; player < stage.size(); player++) {
      knownCosts.add(new HashMap<>());
    }
    flow();
    for (int group = 0; group < steps.length; group++) {
      assignMembers(group);
    }
    onlookers.forEach(this::placeOnlooker);
  }

  public static ProgramSize size(Stage stage) {
    TurnGroups turns = new TurnGroups(stage);
    CountLattice lattice = new CountLattice(turns);
    double nodes = lattice.nodes();
    double arcs = 0;
    ProgramSize size = ProgramSize.NONE;
    for (Group group : lattice.groups) {
      double own = nodes * group.size() / (group.size() + 1);
      double slots =
          group.size() == 1 ? 0 : Math.min(own, group.size() * loadVectors(stage, group.members()));
      arcs += own;
      size =
          size.plus(new ProgramSize(slots * group.size(), slots, own + 2 * slots * group.size()));
      size = size.plus(new ProgramSize(0, group.size(), 0));
    }
    for (int onlooker : turns.onlookers()) {
      double levels = Math.min(nodes, loadVectors(stage, IntList.of(onlooker)));
      size = size.plus(new ProgramSize(levels, levels, levels > 1 ? arcs + 2 * levels : 0));
    }
    return size.plus(new ProgramSize(arcs, nodes, 2 * arcs));
  }

  /** Counts the combinations of the loads that some players' tolls depend on. */
  private static double loadVectors(Stage stage, IntList players) {
    return players
        .intStream()
        .boxed()
        .flatMap(player -> stage.ranges(player).stream())
        .map(OtherUsersRange::load)
        .distinct()
        .mapToDouble(load -> load.arriving.size() + load.leaving.size() + 1)
        .reduce(1, (a, b) -> a * b);
  }

  private void flow() {
    for (int node = 0; node < nodes; node++) {
      LinearExpr balance = new LinearExpr();
      for (int group = 0; group < steps.length; group++) {
        steps[group][node] = canStep(group, node) ? addStep(group, node) : NO_STEP;
        if (steps[group][node] != NO_STEP) {
          balance.plus(steps[group][node]);
        }
        if (stepInto(group, node) != NO_STEP) {
          balance.minus(stepInto(group, node));
        }
      }
      if (node < nodes - 1) {
        builder.equal("flow", balance, node == 0 ? 1 : 0);
      }
    }
  }

  private boolean canStep(int group, int node) {
    if (lattice.canPlay(node, group)) {
      for (int member : lattice.groups.get(group).members()) {
        if (allowed.test(member, node)) {
          return true;
        }
      }
    }
    return false;
  }

  private int addStep(int group, int node) {
    Group movers = lattice.groups.get(group);
    String name = (movers.size() == 1 ? "" : "like_") + stage.name(movers.first());
    return builder.binary("step_" + name + "_from_" + node);
  }

  private int stepInto(int group, int node) {
    return lattice.played(node, group) > 0 ? steps[group][lattice.before(node, group)] : NO_STEP;
  }

  private Rational cost(int player, int node) {
    IntList loads = new IntArrayList();
    stage.ranges(player).forEach(range -> loads.add(lattice.load(node, range.load())));
    return knownCosts
        .get(player)
        .computeIfAbsent(
            loads,
            key -> stage.cost(player, range -> range.otherUsers(lattice.load(node, range.load()))));
  }

  private void assignMembers(int group) {
    IntList members = lattice.groups.get(group).members();
    Map<SlotKey, IntList> slots = new LinkedHashMap<>();
    for (int node = 0; node < nodes; node++) {
      if (steps[group][node] != NO_STEP) {
        List<Rational> costs = new ArrayList<>();
        for (int member : members) {
          costs.add(cost(member, node));
        }
        builder.poll(members.size());
        SlotKey key = new SlotKey(lattice.played(node, group), costs);
        slots.computeIfAbsent(key, k -> new IntArrayList()).add(node);
      }
    }
    if (slots.keySet().stream().allMatch(key -> key.costs().stream().distinct().count() == 1)) {
      slots.forEach(
          (key, at) -> at.forEach(node -> builder.pay(key.costs().get(0), steps[group][node])));
      return;
    }
    List<LinearExpr> turns = members.intStream().mapToObj(member -> new LinearExpr()).toList();
    slots.forEach(
        (key, at) -> {
          int[] taken = new int[members.size()];
          LinearExpr balance = new LinearExpr();
          for (int i = 0; i < taken.length; i++) {
            int member = members.getInt(i);
            taken[i] = NO_STEP;
            if (at.intStream().anyMatch(node -> allowed.test(member, node))) {
              taken[i] = builder.binary(stage.name(member) + "_in_slot_" + at.getInt(0));
              builder.pay(key.costs().get(i), taken[i]);
              turns.get(i).plus(taken[i]);
              balance.plus(taken[i]);
            }
          }
          for (int node : at) {
            balance.minus(steps[group][node]);
            takers[group][node] = taken;
          }
          builder.equal("slot", balance, 0);
        });
    turns.forEach(sum -> builder.equal("one_turn", sum, 1));
  }

  private void placeOnlooker(int player) {
    if (stage.terms(player).isEmpty()) {
      return;
    }
    Rational first = cost(player, 0);
    Map<Rational, LinearExpr> offers = new TreeMap<>();
    for (int group = 0; group < steps.length; group++) {
      for (int node = 0; node < nodes; node++) {
        builder.poll(1);
        if (steps[group][node] != NO_STEP) {
          Rational next = cost(player, lattice.after(node, group));
          if (next.compareTo(first) < 0 && next.compareTo(cost(player, node)) < 0) {
            offers.computeIfAbsent(next, cost -> new LinearExpr()).plus(steps[group][node]);
          }
        }
      }
    }
    builder.pay(first);
    LinearExpr savings = new LinearExpr();
    int level = 0;
    for (Map.Entry<Rational, LinearExpr> offer : offers.entrySet()) {
      int waits = builder.binary(stage.name(player) + "_waits_for_" + ++level);
      builder.pay(offer.getKey().minus(first), waits);
      builder.atMost("offered", LinearExpr.of(waits).minus(offer.getValue()), 0);
      savings.plus(waits);
    }
    builder.atMost("one_turn", savings, 1);
  }

  @Override
  public IntList order(Assignment solution) {
    IntList path = IntArrayList.of(0);
    IntList movers = new IntArrayList();
    for (int node = 0; node < nodes - 1; path.add(node)) {
      int group = 0;
      while (!isTaken(steps[group][node], solution)) {
        group++;
      }
      int[] taken = takers[group][node];
      int member = taken == null ? lattice.played(node, group) : 0;
      while (taken != null && !isTaken(taken[member], solution)) {
        member++;
      }
      movers.add(lattice.groups.get(group).members().getInt(member));
      node = lattice.after(node, group);
    }
    List<IntList> waiting = path.intStream().<IntList>mapToObj(node -> new IntArrayList()).toList();
    for (int onlooker : onlookers) {
      int best = 0;
      for (int turn = 1; turn < path.size(); turn++) {
        if (cost(onlooker, path.getInt(turn)).compareTo(cost(onlooker, path.getInt(best))) < 0) {
          best = turn;
        }
      }
      waiting.get(best).add(onlooker);
    }
    IntList order = new IntArrayList(waiting.get(0));
    for (int turn = 0; turn < movers.size(); turn++) {
      order.add(movers.getInt(turn));
      order.addAll(waiting.get(turn + 1));
    }
    return order;
  }

  private static boolean isTaken(int step, Assignment solution) {
    return step != NO_STEP && solution.isSet(step);
  }

  @Override
  public void suggest(IntList order) {
    int node = 0;
    for (int player : order) {
      for (int group = 0; group < steps.length; group++) {
        int member = lattice.groups.get(group).members().indexOf(player);
        if (member >= 0) {
          builder.hint(steps[group][node], 1);
          if (takers[group][node] != null) {
            builder.hint(takers[group][node][member], 1);
          }
          node = lattice.after(node, group);
        }
      }
    }
  }

  @Override
  public CpSatParameters tuning() {
    return CpSatParameters.FLOW;
  }
}
