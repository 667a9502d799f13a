package io.tollcheck.internal.mip;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.Integers;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.VariableNames;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The definition of the Minimum Toll Problem, written down as a program: who plays on which turn,
 * each facility's load before each turn, a toll on every connection (targets included), and one
 * best-response row for each terminal, turn and other facility. It assumes no theorem of the paper.
 *
 * <p>Two facts make the tolls finite integers for CP-SAT. Tolling each other connection by the
 * highest price of the target is always enough, so no toll need exceed the sum of those. And for a
 * fixed order every row bounds a difference of two tolls, so some optimum lies on the grid of the
 * prices' common denominator.
 */
public final class DirectProgram {
  private final TollProblem problem;
  private final Game game;
  private final int n;
  private final LinearProgram.Builder builder;
  private final int[][] plays;
  private final int[][][] loadIs;
  private final int[][] tolls;
  private final LinearProgram program;

  public DirectProgram(TollProblem problem, Budget budget) {
    this.problem = problem;
    game = problem.game();
    n = problem.size();
    builder = LinearProgram.builder(budget);
    plays = new int[n][n];
    loadIs = new int[game.facilityCount()][n][];
    tolls = new int[n][];
    oneTurnEach();
    int[] highest = highestLoads(problem);
    for (int facility = 0; facility < highest.length; facility++) {
      loads(facility, highest[facility]);
    }
    Rational step = Rational.of(BigInteger.ONE, denominator(problem));
    int[] finalLoads = game.loads(problem.target());
    for (int terminal = 0; terminal < n; terminal++) {
      bestResponses(terminal, step, finalLoads);
    }
    program = builder.build();
  }

  /** Returns how many terminals start or end at each facility. */
  private static int[] highestLoads(TollProblem problem) {
    int[] loads = problem.game().loads(problem.start());
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      loads[problem.target().facilityOf(terminal)] += problem.moves(terminal) ? 1 : 0;
    }
    return loads;
  }

  public static ProgramSize size(TollProblem problem) {
    int[] highest = highestLoads(problem);
    double n = problem.size();
    double levels = Arrays.stream(highest).asDoubleStream().sum() + highest.length;
    ProgramSize size =
        new ProgramSize(n * (n + levels), 2 * n * (1 + highest.length), n * (4 * n + 3 * levels));
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      for (int facility : problem.game().connections(terminal)) {
        double terms = 5.0 + highest[facility] + highest[problem.target().facilityOf(terminal)];
        size = size.plus(new ProgramSize(1, n + 1, n * terms));
      }
    }
    return size;
  }

  /** Returns a common denominator of all prices that can occur. */
  private static BigInteger denominator(TollProblem problem) {
    Game game = problem.game();
    int[] highest = highestLoads(problem);
    BigInteger common = BigInteger.ONE;
    for (int facility = 0; facility < highest.length; facility++) {
      for (int load = 1; load <= Math.min(highest[facility] + 1, problem.size()); load++) {
        common = Integers.lcm(common, game.openingCost(facility).dividedBy(load).denominator());
      }
    }
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      for (int facility : game.connections(terminal)) {
        common = Integers.lcm(common, game.connectionCost(terminal, facility).denominator());
      }
    }
    return common;
  }

  /** Returns a bound on the number of bits that the terms of any row add up to, as integers. */
  static int rowBits(TollProblem problem) {
    Game game = problem.game();
    Rational dearest = Rational.ZERO;
    int degree = 0;
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      int[] connections = game.connections(terminal);
      degree = Math.max(degree, connections.length);
      for (int facility : connections) {
        dearest = dearest.max(game.price(terminal, facility, 1));
      }
    }
    // Two tolls and the allowance take under 3 * degree prices, the loads 2 * (n + 1).
    long prices = 3L * degree + 2L * (problem.size() + 1);
    return dearest.times(prices).times(Rational.of(denominator(problem))).ceil().bitLength();
  }

  private void oneTurnEach() {
    for (int terminal = 0; terminal < n; terminal++) {
      for (int turn = 0; turn < n; turn++) {
        plays[terminal][turn] =
            builder.binary("plays_" + VariableNames.terminal(terminal) + "_" + (turn + 1));
      }
      builder.equal("one_turn", LinearExpr.of(plays[terminal]), 1);
    }
    for (int turn = 0; turn < n; turn++) {
      LinearExpr players = new LinearExpr();
      for (int[] turns : plays) {
        players.plus(turns[turn]);
      }
      builder.equal("one_player", players, 1);
    }
  }

  private void loads(int facility, int highest) {
    LinearExpr expected = LinearExpr.constant(game.loads(problem.start())[facility]);
    for (int turn = 0; turn < n; turn++) {
      int[] levels = new int[highest + 1];
      LinearExpr load = new LinearExpr();
      for (int level = 0; level <= highest; level++) {
        levels[level] =
            builder.binary(
                "load_" + VariableNames.facility(facility) + "_" + (turn + 1) + "_is_" + level);
        load.plus(level, levels[level]);
      }
      loadIs[facility][turn] = levels;
      builder.equal("one_load", LinearExpr.of(levels), 1);
      builder.equal("load", expected.minus(load), 0);
      expected = load;
      for (int terminal = 0; terminal < n; terminal++) {
        if (problem.target().facilityOf(terminal) == facility) {
          expected.plus(plays[terminal][turn]);
        }
        if (problem.start().facilityOf(terminal) == facility) {
          expected.minus(plays[terminal][turn]);
        }
      }
    }
  }

  private void bestResponses(int terminal, Rational step, int[] finalLoads) {
    int[] connections = game.connections(terminal);
    int target = problem.target().facilityOf(terminal);
    Rational highestPrice = game.price(terminal, target, 1);
    Rational highestToll = highestPrice.times(connections.length - 1L);
    tolls[terminal] = new int[connections.length];
    for (int slot = 0; slot < connections.length; slot++) {
      String name =
          "toll_"
              + VariableNames.terminal(terminal)
              + "_"
              + VariableNames.facility(connections[slot]);
      tolls[terminal][slot] = builder.continuous(name, highestToll, step);
      builder.pay(Rational.ONE, tolls[terminal][slot]);
    }
    int ownToll = tolls[terminal][Arrays.binarySearch(connections, target)];
    // Enough to switch a row off on the turns of others.
    Rational allowance = highestPrice.plus(highestToll);
    for (int slot = 0; slot < connections.length; slot++) {
      int other = connections[slot];
      if (other == target) {
        continue;
      }
      LinearExpr tollGap = LinearExpr.of(ownToll).minus(tolls[terminal][slot]);
      for (int turn = 0; turn < n; turn++) {
        LinearExpr regret = price(terminal, target, turn).minus(price(terminal, other, turn));
        regret.plus(tollGap).plus(allowance, plays[terminal][turn]);
        builder.row("best_response", regret, Sense.AT_MOST, allowance);
      }
      if (problem.goal() == Goal.STABLE) {
        Rational staying = game.price(terminal, target, finalLoads[target]);
        Rational leaving = game.price(terminal, other, finalLoads[other] + 1);
        builder.row("equilibrium", tollGap, Sense.AT_MOST, leaving.minus(staying));
      }
    }
  }

  /** Returns what a terminal would pay at a facility, if this turn is its own. */
  private LinearExpr price(int terminal, int facility, int turn) {
    LinearExpr price = new LinearExpr().plusConstant(game.connectionCost(terminal, facility));
    int joins = problem.start().facilityOf(terminal) == facility ? 0 : 1;
    int[] levels = loadIs[facility][turn];
    for (int level = 0; level < levels.length; level++) {
      int users = level + joins;
      if (users >= 1 && users <= n) {
        price.plus(game.openingCost(facility).dividedBy(users), levels[level]);
      }
    }
    return price;
  }

  public LinearProgram program() {
    return program;
  }

  /** Reads the order and the tolls from the variables. */
  TollScheme scheme(Assignment solution) {
    List<Integer> order = new ArrayList<>();
    List<Toll> paid = new ArrayList<>();
    for (int turn = 0; turn < n; turn++) {
      for (int terminal = 0; terminal < n; terminal++) {
        if (solution.isSet(plays[terminal][turn])) {
          order.add(terminal);
          int[] connections = game.connections(terminal);
          for (int slot = 0; slot < connections.length; slot++) {
            if (solution.isSet(tolls[terminal][slot])) {
              paid.add(
                  new Toll(terminal, connections[slot], solution.value(tolls[terminal][slot])));
            }
          }
        }
      }
    }
    return new TollScheme(order, paid);
  }
}
