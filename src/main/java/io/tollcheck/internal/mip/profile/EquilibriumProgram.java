package io.tollcheck.internal.mip.profile;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.result.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cheapest or the dearest pure equilibrium.
 *
 * <p>Each facility has a Boolean for each k that says "the load is at least k". If facility h has j
 * users, terminal t could move there for c_h / (j + 1) + d_th. It stays at f only if f's load is at
 * least the smallest k with c_f / k + d_tf at most that. So an equilibrium is a set of clauses
 *
 * <pre>t is at f, and h has at least j users  =>  f has at least k users</pre>
 *
 * whose thresholds k are computed exactly beforehand. No cost stands in a row, so nothing is ever
 * rounded there. There are up to (n m)² clauses, but only those are written where k rises with j.
 */
public final class EquilibriumProgram {
  private static final int NEVER = Integer.MAX_VALUE;

  private final Game game;
  private final LinearProgram.Builder program;
  private final int[] mostUsers;
  private final int[][] options;
  private final AssignmentVariables assignment;

  /** By facility; entry k - 1 says that the load is at least k. */
  private final int[][] loadAtLeast;

  private EquilibriumProgram(Game game, int[][] allowed, Profile known, int sign, Budget budget) {
    this.game = game;
    program = LinearProgram.builder(budget);
    mostUsers = mostUsers(allowed);
    options = new int[allowed.length][];
    Arrays.setAll(options, t -> bearable(t, allowed[t]));
    assignment = new AssignmentVariables(program, game, options, known, sign);
    loadAtLeast = new int[game.facilityCount()][];
    countLoads(game.loads(known), sign);
    for (int t = 0; t < options.length; t++) {
      keepContent(t);
    }
  }

  /**
   * Finds the cheapest equilibrium that keeps each terminal within its options. Terminals still
   * compare their price with that at all of their connections.
   *
   * @param known such an equilibrium, for the search to start from
   */
  public static ProfileBound best(Game game, int[][] options, Profile known, Budget budget) {
    return solve(game, options, known, 1, budget);
  }

  /** Finds the dearest equilibrium, as {@link #best} finds the cheapest. */
  public static ProfileBound worst(Game game, int[][] options, Profile known, Budget budget) {
    return solve(game, options, known, -1, budget);
  }

  private static ProfileBound solve(
      Game game, int[][] options, Profile known, int sign, Budget budget) {
    try {
      EquilibriumProgram model = new EquilibriumProgram(game, options, known, sign, budget);
      return model.assignment.solve(model.program.build(), CpSatParameters.LAZY_RELAXATION, budget);
    } catch (LimitExceededException limit) {
      return ProfileBound.stopped(limit.reason());
    }
  }

  /** A facility can have k users only if k terminals would rather be among k there than alone. */
  private int[] mostUsers(int[][] allowed) {
    List<IntArrayList> thresholds = new ArrayList<>();
    for (int f = 0; f < game.facilityCount(); f++) {
      thresholds.add(new IntArrayList());
    }
    for (int t = 0; t < allowed.length; t++) {
      Rational alone = priceAlone(game, t);
      for (int f : allowed[t]) {
        thresholds.get(f).add(threshold(t, f, alone));
      }
    }
    int[] most = new int[game.facilityCount()];
    for (int f = 0; f < most.length; f++) {
      int[] sorted = thresholds.get(f).intStream().sorted().toArray();
      most[f] = sorted.length;
      while (most[f] > 0 && sorted[most[f] - 1] > most[f]) {
        most[f]--;
      }
    }
    return most;
  }

  private int[] bearable(int terminal, int[] allowed) {
    Rational alone = priceAlone(game, terminal);
    return Arrays.stream(allowed)
        .filter(f -> threshold(terminal, f, alone) <= mostUsers[f])
        .toArray();
  }

  /** Returns the least that a terminal pays with a facility to itself. It never accepts more. */
  public static Rational priceAlone(Game game, int terminal) {
    return Arrays.stream(game.connections(terminal))
        .mapToObj(f -> game.openingCost(f).plus(game.connectionCost(terminal, f)))
        .reduce(Rational::min)
        .orElseThrow();
  }

  /** Returns the least load at which a terminal pays no more than a price at a facility. */
  private int threshold(int terminal, int facility, Rational price) {
    program.poll(1);
    Rational share = price.minus(game.connectionCost(terminal, facility));
    Rational opening = game.openingCost(facility);
    if (opening.compareTo(share) <= 0) {
      return 1;
    }
    return share.signum() <= 0
        ? NEVER
        : opening.dividedBy(share).ceil().min(BigInteger.valueOf(NEVER)).intValue();
  }

  private void countLoads(int[] knownLoads, int sign) {
    LinearExpr[] balance = new LinearExpr[game.facilityCount()];
    for (int f = 0; f < balance.length; f++) {
      loadAtLeast[f] = new int[mostUsers[f]];
      for (int k = 1; k <= mostUsers[f]; k++) {
        int variable = program.binary("load_f" + f + "_from_" + k);
        loadAtLeast[f][k - 1] = variable;
        program.hint(variable, knownLoads[f] >= k ? 1 : 0);
        if (k == 1) {
          program.pay(game.openingCost(f).times(sign), variable);
        } else {
          program.atMost("load_steps", LinearExpr.of(variable).minus(loadAtLeast[f][k - 2]), 0);
        }
      }
      balance[f] = LinearExpr.of(loadAtLeast[f]);
    }
    for (int t = 0; t < options.length; t++) {
      for (int i = 0; i < options[t].length; i++) {
        balance[options[t][i]].minus(assignment.at(t, i));
      }
    }
    for (LinearExpr sum : balance) {
      program.equal("load", sum, 0);
    }
  }

  private void keepContent(int terminal) {
    Rational alone = priceAlone(game, terminal);
    int[] rivals = game.connections(terminal);
    for (int i = 0; i < options[terminal].length; i++) {
      int f = options[terminal][i];
      int there = assignment.at(terminal, i);
      int least = threshold(terminal, f, alone);
      requireLoad(LinearExpr.of(there), 1, f, least);
      for (int rival : rivals) {
        if (rival != f) {
          resist(terminal, f, there, least, rival);
        }
      }
    }
  }

  /** Adds the clauses by which a terminal at f is not drawn to a rival, as that fills up. */
  private void resist(int terminal, int f, int there, int least, int rival) {
    int most = threshold(terminal, f, game.price(terminal, rival, mostUsers[rival] + 1));
    int required = least;
    for (int users = 1; required < most && required <= mostUsers[f]; users++) {
      int load = threshold(terminal, f, game.price(terminal, rival, users + 1));
      if (load > required) {
        requireLoad(LinearExpr.of(there, loadAtLeast[rival][users - 1]), 2, f, load);
        required = load;
      }
    }
  }

  /** Adds the clause: if all of so many conditions hold, a facility has at least this load. */
  private void requireLoad(LinearExpr conditions, int count, int facility, int load) {
    if (load <= mostUsers[facility]) {
      conditions.minus(loadAtLeast[facility][load - 1]);
    }
    program.atMost("content", conditions, count - 1L);
  }
}
