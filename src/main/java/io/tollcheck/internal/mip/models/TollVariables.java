package io.tollcheck.internal.mip.models;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.Integers;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.stage.VariableNames;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Toll;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rise on every connection, targets included, and under {@code subsidy} a cut too; the objective
 * pays for them.
 *
 * <p>Once a program's Booleans are fixed, every row bounds a difference of two of one terminal's
 * tolls by at most its highest price. So some optimum lies on the grid of the prices, and no toll
 * need exceed that price times the number of its other connections.
 */
final class TollVariables {
  private final TollProblem problem;
  private final Rational step;
  private final LinearProgram.Builder builder;
  private final int[][] rises;
  private final int[][] cuts;
  private final Rational[] highest;

  TollVariables(
      TollProblem problem, TollModel model, Rational step, LinearProgram.Builder builder) {
    this.problem = problem;
    this.step = step;
    this.builder = builder;
    Game game = problem.game();
    rises = new int[problem.size()][];
    cuts = new int[problem.size()][];
    highest = new Rational[problem.size()];
    for (int t = 0; t < problem.size(); t++) {
      int[] facilities = game.connections(t);
      highest[t] = highestPrice(game, t).plus(step).times(facilities.length - 1L);
      rises[t] = new int[facilities.length];
      cuts[t] = new int[model.kind() == Kind.SUBSIDY ? facilities.length : 0];
      for (int slot = 0; slot < facilities.length; slot++) {

        rises[t][slot] = builder.continuous(name("toll", t, facilities[slot]), highest[t], step);
        builder.pay(Rational.ONE, rises[t][slot]);
        if (slot < cuts[t].length) {
          cuts[t][slot] =
              builder.continuous(name("subsidy", t, facilities[slot]), highest[t], step);
          builder.pay(model.rate(), cuts[t][slot]);
        }
      }
    }
  }

  static Rational highestPrice(Game game, int terminal) {
    return IntStream.of(game.connections(terminal))
        .mapToObj(facility -> game.price(terminal, facility, 1))
        .reduce(Rational.ZERO, Rational::max);
  }

  /** Returns the unit to which the checker rounds a witness. It divides every price. */
  static Rational unit(Game game) {
    BigInteger costs =
        IntStream.range(0, game.facilityCount())
            .mapToObj(facility -> game.openingCost(facility).denominator())
            .reduce(BigInteger.ONE, Integers::lcm);
    BigInteger loads = BigInteger.ONE;
    for (int t = 0; t < game.terminalCount(); t++) {
      loads = Integers.lcm(loads, BigInteger.valueOf(t + 1L));
      for (int facility : game.connections(t)) {
        costs = Integers.lcm(costs, game.connectionCost(t, facility).denominator());
      }
    }
    return Rational.of(BigInteger.ONE, costs.multiply(loads));
  }

  Rational highest(int terminal) {
    return highest[terminal];
  }

  /** Returns by how much a terminal's tolls favour one facility over another. */
  LinearExpr advantage(int terminal, int favoured, int other) {
    LinearExpr rises = LinearExpr.of(rise(terminal, other)).minus(rise(terminal, favoured));
    return cuts[terminal].length == 0
        ? rises
        : rises
            .plus(cuts[terminal][slot(terminal, favoured)])
            .minus(cuts[terminal][slot(terminal, other)]);
  }

  int rise(int terminal, int facility) {
    return rises[terminal][slot(terminal, facility)];
  }

  private int slot(int terminal, int facility) {
    return Arrays.binarySearch(problem.game().connections(terminal), facility);
  }

  /** Adds the part of a rise or cut that belongs to one set: all of it, if that set is followed. */
  int part(String name, int terminal, int facility, int set) {
    return builder.continuous(
        name(name, terminal, facility) + "_after_" + set, highest[terminal], step);
  }

  /** Splits the cut on a terminal's target into a part for each set. */
  int[] splitSubsidy(int terminal, int[] sets) {
    int target = problem.target().facilityOf(terminal);
    int[] parts = IntStream.of(sets).map(set -> part("subsidy", terminal, target, set)).toArray();
    builder.atMost("parts", LinearExpr.of(parts).minus(cuts[terminal][slot(terminal, target)]), 0);
    return parts;
  }

  private static String name(String kind, int terminal, int facility) {
    return kind + "_" + VariableNames.terminal(terminal) + "_" + VariableNames.facility(facility);
  }

  /** Adds the rows that make the target an equilibrium. */
  void requireEquilibrium() {
    Game game = problem.game();
    int[] loads = game.loads(problem.target());
    for (int t = 0; t < problem.size(); t++) {
      int target = problem.target().facilityOf(t);
      for (int other : game.connections(t)) {
        if (other != target) {
          Rational gain =
              game.price(t, target, loads[target]).minus(game.price(t, other, loads[other] + 1));
          builder.row("equilibrium", advantage(t, target, other), Sense.AT_LEAST, gain);
        }
      }
    }
  }

  List<Toll> read(Assignment solution) {
    List<Toll> tolls = new ArrayList<>();
    for (int t = 0; t < rises.length; t++) {
      int[] facilities = problem.game().connections(t);
      for (int slot = 0; slot < facilities.length; slot++) {
        Rational cut = slot < cuts[t].length ? solution.value(cuts[t][slot]) : Rational.ZERO;
        Rational amount = solution.value(rises[t][slot]).minus(cut);
        if (amount.signum() != 0) {
          tolls.add(new Toll(t, facilities[slot], amount));
        }
      }
    }
    return tolls;
  }
}
