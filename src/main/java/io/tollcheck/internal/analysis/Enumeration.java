package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.ExtremeProfile.Direction;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The optimum and the extreme equilibria of a small game, from a look at every profile. It uses the
 * definitions alone and rules nothing out, so it is an independent check on the programs.
 */
public record Enumeration(ExtremeProfile optimum, ExtremeProfile best, ExtremeProfile worst) {
  /** The most profiles times terminals: ten terminals with three connections each fit. */
  private static final double MOST_WORK = 1_000_000;

  /** Enumerates, unless the game is too large or it is told to stop. */
  public static Optional<Enumeration> of(Game game, BooleanSupplier stop) {
    int n = game.terminalCount();
    int[][] connections = IntStream.range(0, n).mapToObj(game::connections).toArray(int[][]::new);
    double work = n;
    for (int[] facilities : connections) {
      work *= facilities.length;
    }
    if (work > MOST_WORK) {
      return Optional.empty();
    }
    ExtremeProfile optimum = null;
    ExtremeProfile best = null;
    ExtremeProfile worst = null;
    int[] choice = new int[n];
    do {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      Profile profile =
          Profile.of(IntStream.range(0, n).map(t -> connections[t][choice[t]]).toArray());
      Rational cost = game.socialCost(profile);
      optimum = better(Direction.CHEAPEST, optimum, profile, cost);
      int[] loads = game.loads(profile);
      if (IntStream.range(0, n)
          .allMatch(t -> game.deviation(t, profile.facilityOf(t), loads).isEmpty())) {
        best = better(Direction.CHEAPEST, best, profile, cost);
        worst = better(Direction.DEAREST, worst, profile, cost);
      }
    } while (advance(choice, connections));
    if (best == null || worst == null) {
      throw new IllegalStateException("a potential game has an equilibrium, but none was found");
    }
    return Optional.of(new Enumeration(optimum, best, worst));
  }

  private static ExtremeProfile better(
      Direction direction, @Nullable ExtremeProfile leader, Profile profile, Rational cost) {
    return leader == null || direction.prefers(cost, leader.cost())
        ? ExtremeProfile.exact(profile, cost)
        : leader;
  }

  /** Counts up like an odometer, and tells whether there was a next profile. */
  private static boolean advance(int[] choice, int[][] connections) {
    for (int t = choice.length - 1; t >= 0; t--) {
      choice[t] = (choice[t] + 1) % connections[t].length;
      if (choice[t] > 0) {
        return true;
      }
    }
    return false;
  }
}
