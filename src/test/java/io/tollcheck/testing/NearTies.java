package io.tollcheck.testing;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollProblem;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Turns the ties of an instance into differences that no machine number can hold. */
public final class NearTies {
  private NearTies() {}

  /** Adds 0, 1 or 2 times 10^-digits to each cost. */
  public static TollProblem nudged(TollProblem problem, Random random, int digits) {
    Rational tiny = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(digits));
    return withCosts(problem, cost -> cost.plus(tiny.times(random.nextInt(3))));
  }

  /** Returns the instance with each opening and connection cost replaced. */
  public static TollProblem withCosts(TollProblem problem, UnaryOperator<Rational> change) {
    Game game = problem.game();
    Game.Builder changed = Game.builder();
    for (int f = 0; f < game.facilityCount(); f++) {
      changed.facility(game.facilityName(f), change.apply(game.openingCost(f)));
    }
    for (int t = 0; t < game.terminalCount(); t++) {
      Map<String, Rational> costs = new HashMap<>();
      for (int f : game.connections(t)) {
        costs.put(game.facilityName(f), change.apply(game.connectionCost(t, f)));
      }
      changed.terminal(game.terminalName(t), costs);
    }
    return new TollProblem(
        problem.name(), changed.build(), problem.start(), problem.target(), problem.goal());
  }
}
