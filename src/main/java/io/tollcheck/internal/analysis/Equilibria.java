package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.ExtremeProfile.Direction;
import io.tollcheck.internal.mip.profile.EquilibriumProgram;
import io.tollcheck.internal.mip.profile.ProfileBound;
import io.tollcheck.result.Budget;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The best and the worst pure equilibrium. Best responses from many profiles supply equilibria to
 * start from, so there is an answer however early a limit comes. CP-SAT then improves or proves
 * them, and each equilibrium that it returns is checked against the definition.
 */
final class Equilibria {
  private static final int MOST_TRIES = 200;
  private static final long CONNECTIONS_OF_ALL_TRIES = 2_000_000;

  private final FloatingPointGame approximation;
  private final Game game;
  private final Map<Profile, Rational> costs = new LinkedHashMap<>();

  /** Collects the equilibria that best responses reach from the given profiles, at least one. */
  Equilibria(FloatingPointGame approximation, List<Profile> origins) {
    this.approximation = approximation;
    game = approximation.game;
    origins.stream().distinct().forEach(this::settle);
  }

  private void settle(Profile origin) {
    costs.computeIfAbsent(StartRule.settle(game, origin), game::socialCost);
  }

  /**
   * Tries profiles in which the terminals crowd into a few random facilities, near or far. A crowd
   * makes its facility cheap, which is how bad equilibria come about.
   */
  void explore(Budget budget) {
    Random random = new Random(0);
    long tries = Math.min(MOST_TRIES, CONNECTIONS_OF_ALL_TRIES / approximation.connections);
    for (int i = 0; i < tries && !budget.expired(); i++) {
      int[] rank = random.ints(game.facilityCount(), 0, game.facilityCount()).toArray();
      int favoured = random.nextInt(1 + random.nextInt(game.facilityCount()) / 4);
      settle(
          Profile.of(
              Arrays.stream(approximation.facilities)
                  .mapToInt(near -> pick(near, rank, favoured))
                  .toArray()));
    }
  }

  /** Takes the nearest facility with a rank up to the favoured one, or else the lowest rank. */
  private static int pick(int[] facilities, int[] rank, int favoured) {
    int best = facilities[0];
    for (int f : facilities) {
      if (Math.max(rank[f], favoured) < Math.max(rank[best], favoured)) {
        best = f;
      }
    }
    return best;
  }

  ExtremeProfile best(SocialOptimum optimum, Budget budget) {
    Map.Entry<Profile, Rational> known =
        costs.entrySet().stream().min(Map.Entry.comparingByValue()).orElseThrow();
    int[][] options = optimum.dual().options(known.getValue());
    Rational bound = optimum.result().bound();
    ProfileBound search =
        known.getValue().equals(bound)
            ? ProfileBound.stopped("")
            : EquilibriumProgram.best(game, options, known.getKey(), budget);
    return checked(ExtremeProfile.of(game, Direction.CHEAPEST, known.getKey(), bound, search));
  }

  ExtremeProfile worst(Budget budget) {
    Profile known =
        costs.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
    // In an equilibrium nobody pays more than it would alone.
    Rational bound = Rational.sum(List.of(approximation.alone));
    ProfileBound search = EquilibriumProgram.worst(game, approximation.facilities, known, budget);
    return checked(ExtremeProfile.of(game, Direction.DEAREST, known, bound, search));
  }

  private ExtremeProfile checked(ExtremeProfile found) {
    if (!game.isEquilibrium(found.profile())) {
      throw new IllegalStateException("CP-SAT returned a profile that is no equilibrium");
    }
    costs.put(found.profile(), found.cost());
    return found;
  }
}
