package io.tollcheck.internal.mip.flow;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.internal.mip.stage.TurnGroups.Group;
import io.tollcheck.result.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Lagrangian reduced-cost fixing (Beasley, "Lagrangean relaxation", 1993) for the {@link
 * LatticeProgram}: the (node, player) steps that an order no dearer than a known one can take. The
 * rest need no variable.
 *
 * <p>Give the rows "each player plays once" any multipliers, and move them into the objective. No
 * order's cost changes, and what is left is a shortest path. So a step is dropped if even the
 * shortest path through it costs more than the known order. Subgradient steps tune the multipliers
 * in doubles, but each test is made in longs, on costs that are rounded down.
 */
public final class ReducedCostFixing {
  private static final int BYTES_PER_STEP = 20;
  private static final long FAR = Long.MAX_VALUE / 4;
  private static final int MOST_ROUNDS = 3000;
  private static final double MOST_WORK = 4e9;
  private static final int NODES_PER_POLL = 256;
  private static final int ROUNDS_PER_DROP = 20;
  private static final int PATIENCE = 40;
  private static final double COOLING = 0.7;
  private static final double SMALLEST_PACE = 1e-3;

  /** How much of the last direction stays in the next, which damps the zigzag. */
  private static final double MOMENTUM = 0.8;

  private final int nodes;
  private final int[] onlookers;
  private final long[][] onlookerCosts;
  private final long[] multipliers;
  private final long[] fromStart;
  private final long[] toEnd;

  // The steps that are left, by rising tail, which is an order in which paths use them.
  private final int[] tails;
  private final int[] heads;
  private final int[] players;
  private final long[] costs;
  private int count;

  private final StepCosts units;
  private long bound;

  private ReducedCostFixing(Stage stage, Rational known, Budget budget) {
    TurnGroups turns = new TurnGroups(stage);
    CountLattice lattice = new CountLattice(turns);
    units = new StepCosts(stage, known, budget);
    nodes = Math.toIntExact((long) lattice.nodes());
    onlookers = turns.onlookers().toIntArray();
    onlookerCosts = new long[onlookers.length][nodes];
    multipliers = new long[stage.size()];
    fromStart = new long[nodes];
    toEnd = new long[nodes];
    int capacity = Math.toIntExact(Math.round(lattice.playerSteps()));
    tails = new int[capacity];
    heads = new int[capacity];
    players = new int[capacity];
    costs = new long[capacity];
    int[] loads = stage.initialLoads();
    for (int node = 0; node < nodes; node++) {
      if (node % NODES_PER_POLL == 0) {
        LimitExceededException.ifExpired(budget);
      }
      addSteps(lattice, node, loads);
      // Counts up in mixed radix, and keeps the loads in step.
      for (int g = 0; g < lattice.groups.size(); g++) {
        Group group = lattice.groups.get(g);
        int moves = lattice.canPlay(node, g) ? 1 : -group.size();
        loads[stage.start(group.first()).index] -= moves;
        loads[stage.target(group.first()).index] += moves;
        if (moves > 0) {
          break;
        }
      }
    }
  }

  /** Returns the work of one pass over the whole lattice. */
  public static double capacity(TurnGroups turns) {
    return new CountLattice(turns).playerSteps() * (1 + turns.onlookers().size());
  }

  /** Estimates the memory for the steps, and for the tables by node here and in the program. */
  public static double bytes(TurnGroups turns) {
    CountLattice lattice = new CountLattice(turns);
    return BYTES_PER_STEP * lattice.playerSteps()
        + 2.0 * Long.BYTES * lattice.nodes() * (1 + turns.groups().size());
  }

  /** Takes the positive cost of some order; throws {@link LimitExceededException} at a limit. */
  public static ReducedCostFixing of(Stage stage, Rational known, Budget budget) {
    ReducedCostFixing fixing = new ReducedCostFixing(stage, known, budget);
    fixing.tune(budget);
    return fixing;
  }

  private void addSteps(CountLattice lattice, int node, int[] loads) {
    for (int i = 0; i < onlookers.length; i++) {
      onlookerCosts[i][node] = units.cost(onlookers[i], loads);
    }
    for (int group = 0; group < lattice.groups.size(); group++) {
      if (lattice.canPlay(node, group)) {
        for (int player : lattice.groups.get(group).members()) {
          tails[count] = node;
          heads[count] = lattice.after(node, group);
          players[count] = player;
          costs[count++] = units.cost(player, loads);
        }
      }
    }
  }

  private void tune(Budget budget) {
    double[] direction = new double[multipliers.length];
    long[] best = multipliers.clone();
    double pace = 1;
    double work = 0;
    int idle = 0;
    for (int round = 1; round <= MOST_ROUNDS && pace > SMALLEST_PACE && work < MOST_WORK; round++) {
      if (budget.expired()) {
        return;
      }
      work += (double) count * (1 + onlookers.length) + nodes;
      long value = shortestPaths();
      if (value > bound) {
        bound = value;
        best = multipliers.clone();
        idle = 0;
      } else if (++idle == PATIENCE) {
        pace *= COOLING;
        idle = 0;
      }
      int[] missing = missingTurns();
      double norm = 0;
      for (int player = 0; player < direction.length; player++) {
        direction[player] = missing[player] + MOMENTUM * direction[player];
        norm += direction[player] * direction[player];
      }
      if (Arrays.stream(missing).allMatch(turns -> turns == 0)) {
        break;
      }
      if (round % ROUNDS_PER_DROP == 0) {
        drop();
      }
      double stride = pace * (StepCosts.TOTAL - value) / Math.max(1, norm);
      for (int player = 0; player < direction.length; player++) {
        double moved = multipliers[player] + stride * direction[player];
        multipliers[player] =
            (long) Math.max(-2 * StepCosts.TOTAL, Math.min(2 * StepCosts.TOTAL, moved));
      }
    }
    System.arraycopy(best, 0, multipliers, 0, best.length);
    shortestPaths();
    drop();
  }

  /** Fills {@link #toEnd}, and returns the bound that the multipliers give. */
  private long shortestPaths() {
    Arrays.fill(toEnd, FAR);
    toEnd[nodes - 1] = 0;
    for (int step = count - 1; step >= 0; step--) {
      toEnd[tails[step]] = Math.min(toEnd[tails[step]], length(step) + toEnd[heads[step]]);
    }
    return atStart() + toEnd[0];
  }

  private long atStart() {
    long total = Arrays.stream(multipliers).sum();
    for (int i = 0; i < onlookers.length; i++) {
      total += Math.min(0, onlookerCosts[i][0] - multipliers[onlookers[i]]);
    }
    return total;
  }

  private long length(int step) {
    long length = costs[step] - multipliers[players[step]];
    for (int i = 0; i < onlookers.length; i++) {
      length += offer(i, step);
    }
    return length;
  }

  /** An onlooker plays at the start or just after its cost falls; here, wherever that pays. */
  private long offer(int onlooker, int step) {
    long cost = onlookerCosts[onlooker][heads[step]];
    return cost < onlookerCosts[onlooker][tails[step]]
        ? Math.min(0, cost - multipliers[onlookers[onlooker]])
        : 0;
  }

  /** Returns for each player 1 less the number of its turns on a shortest path. */
  private int[] missingTurns() {
    int[] missing = new int[multipliers.length];
    Arrays.fill(missing, 1);
    for (int i = 0; i < onlookers.length; i++) {
      missing[onlookers[i]] -= onlookerCosts[i][0] < multipliers[onlookers[i]] ? 1 : 0;
    }
    for (int node = 0; node < nodes - 1; ) {
      int step = Arrays.binarySearch(tails, 0, count, node);
      while (step > 0 && tails[step - 1] == node) {
        step--;
      }
      while (length(step) + toEnd[heads[step]] != toEnd[node]) {
        step++;
      }
      missing[players[step]]--;
      for (int i = 0; i < onlookers.length; i++) {
        missing[onlookers[i]] -= offer(i, step) < 0 ? 1 : 0;
      }
      node = heads[step];
    }
    return missing;
  }

  private void drop() {
    Arrays.fill(fromStart, FAR);
    fromStart[0] = atStart();
    int kept = 0;
    for (int step = 0; step < count; step++) {
      long reached = fromStart[tails[step]] + length(step);
      if (reached + toEnd[heads[step]] <= StepCosts.TOTAL) {
        fromStart[heads[step]] = Math.min(fromStart[heads[step]], reached);
        tails[kept] = tails[step];
        heads[kept] = heads[step];
        players[kept] = players[step];
        costs[kept++] = costs[step];
      }
    }
    count = kept;
  }

  /** Returns the number of steps that are left. */
  public int size() {
    return count;
  }

  /** Returns for each player the nodes at which it may still play. */
  public BitSet[] nodesByPlayer() {
    BitSet[] allowed =
        IntStream.range(0, multipliers.length).mapToObj(p -> new BitSet()).toArray(BitSet[]::new);
    for (int step = 0; step < count; step++) {
      allowed[players[step]].set(tails[step]);
    }
    return allowed;
  }

  /** Returns a cost that no order goes below. */
  public Rational lowerBound() {
    return units.exact(bound);
  }
}
