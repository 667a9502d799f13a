package io.tollcheck.problem;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import java.util.Objects;
import org.apache.commons.lang3.Validate;

/**
 * The Minimum Toll Problem: find the cheapest connection tolls, and an order in which each terminal
 * gets one turn, such that on its turn each terminal's target is a best response.
 *
 * @param name the name of the instance
 * @param game the game without tolls
 * @param start where the terminals are before the round; need not be an equilibrium
 * @param target where they have to be after it
 * @param goal whether the target also has to be an equilibrium under the tolls
 */
public record TollProblem(String name, Game game, Profile start, Profile target, Goal goal)
    implements Problem {
  /** Throws {@link IllegalArgumentException} unless both profiles fit the game. */
  public TollProblem {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(goal, "goal");
    requireFits(game, start, "start");
    requireFits(game, target, "target");
  }

  private static void requireFits(Game game, Profile profile, String role) {
    Validate.isTrue(
        profile.size() == game.terminalCount(),
        "the %s places %d terminals, but the game has %d",
        role,
        profile.size(),
        game.terminalCount());
    for (int terminal = 0; terminal < profile.size(); terminal++) {
      Validate.isTrue(
          game.connects(terminal, profile.facilityOf(terminal)),
          "terminal \"%s\" has no connection to its %s",
          game.terminalName(terminal),
          role);
    }
  }

  @Override
  public int size() {
    return game.terminalCount();
  }

  /** Tells whether a terminal's target differs from its start. The others are stayers. */
  public boolean moves(int terminal) {
    return start.facilityOf(terminal) != target.facilityOf(terminal);
  }

  /** Returns the paper's Δ: a terminal's connection cost at its target less that at its start. */
  public Rational delta(int terminal) {
    return game.connectionCost(terminal, target.facilityOf(terminal))
        .minus(game.connectionCost(terminal, start.facilityOf(terminal)));
  }

  /** Returns the same instance under another goal. */
  public TollProblem withGoal(Goal newGoal) {
    return new TollProblem(name, game, start, target, newGoal);
  }
}
