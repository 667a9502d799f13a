package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.List;

/**
 * How large tolls can have to be, for any start. The proof is in docs/models.md.
 *
 * @param potential Rosenthal's potential Φ of the target
 * @param socialCost the social cost C of the target
 */
public record TollBounds(Game game, Rational potential, Rational socialCost) {
  /** An upper bound on a model's optimum, with the formula that gives it. */
  public record UpperBound(String formula, Rational value) {}

  public static TollBounds of(TollProblem problem) {
    Game game = problem.game();
    int[] loads = new int[game.facilityCount()];
    List<Rational> prices = new ArrayList<>();
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      int target = problem.target().facilityOf(terminal);
      prices.add(game.price(terminal, target, ++loads[target]));
    }
    return new TollBounds(game, Rational.sum(prices), game.socialCost(problem.target()));
  }

  public UpperBound on(TollModel model) {
    Rational others = Rational.of(game.facilityCount() - 1L);
    return switch (model.kind()) {
      case SUBSIDY ->
          new UpperBound(
              model.rate().equals(Rational.ONE) ? "P" : model.rate() + " P",
              potential.times(model.rate()));
      case TOLLS, DOMINANT, UNIQUE -> new UpperBound("(m - 1) P", potential.times(others));
      case ROUNDS, ROBUST ->
          new UpperBound("(m - 1) n C", socialCost.times(others).times(game.terminalCount()));
    };
  }
}
