package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.ExtremeProfile.Direction;
import io.tollcheck.internal.mip.profile.OptimumProgram;
import io.tollcheck.internal.mip.profile.ProfileBound;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The profile of least social cost, which is the target of a game whose file gives none.
 *
 * <p>A {@link TabuSearch} finds a cheap profile, a {@link DualBound} and a {@link FacilityFixing}
 * rule out the connections that only dearer ones use, and CP-SAT solves what is left. Every step is
 * deterministic, CP-SAT on one thread, so a search that finishes gives the same profile on every
 * run. Each terminal is at its cheapest open facility, and among equals at the first.
 */
public final class SocialOptimum {
  /** Below this relative gap the relaxation is all but tight, and CP-SAT is quicker unaided. */
  private static final Rational WIDE_GAP = Rational.of(1, 100);

  private final FloatingPointGame approximation;
  private final DualBound dual;
  private final ExtremeProfile result;

  SocialOptimum(FloatingPointGame approximation, Limits limits) {
    this.approximation = approximation;
    Game game = approximation.game;
    Budget budget = limits.withThreads(1).start();
    boolean[] open = TabuSearch.improve(approximation, openedAlone(approximation), budget);
    Profile known = nearest(approximation, f -> open[f]);
    Rational cost = game.socialCost(known);
    dual = new DualBound(approximation, cost, budget);
    budget.report(cost, dual.value());
    int[][] options = dual.options(cost);
    if (cost.minus(dual.value()).compareTo(cost.times(WIDE_GAP)) > 0) {
      options = FacilityFixing.narrow(approximation, options, known, budget);
    }
    ProfileBound search = OptimumProgram.solve(game, options, known, budget);
    Optional<Profile> found = search.best().map(this::tidy);
    result =
        ExtremeProfile.of(
            game,
            Direction.CHEAPEST,
            known,
            dual.value(),
            new ProfileBound(found, search.bound(), search.reason()));
  }

  /**
   * Returns a social optimum or, if a limit comes first, the cheapest profile found and a bound.
   */
  public static ExtremeProfile find(Game game, Limits limits) {
    return new SocialOptimum(new FloatingPointGame(game), limits).result;
  }

  ExtremeProfile result() {
    return result;
  }

  DualBound dual() {
    return dual;
  }

  /** Moves each terminal to the cheapest of the facilities in use, which cannot cost more. */
  Profile tidy(Profile profile) {
    int[] loads = approximation.game.loads(profile);
    return nearest(approximation, f -> loads[f] > 0);
  }

  /** Opens the facility that each terminal would take on its own. */
  private static boolean[] openedAlone(FloatingPointGame approximation) {
    boolean[] open = new boolean[approximation.game.facilityCount()];
    for (int t = 0; t < approximation.facilities.length; t++) {
      for (int f : approximation.facilities[t]) {
        if (approximation.game.price(t, f, 1).equals(approximation.alone[t])) {
          open[f] = true;
          break;
        }
      }
    }
    return open;
  }

  private static Profile nearest(FloatingPointGame approximation, IntPredicate open) {
    return Profile.of(
        Arrays.stream(approximation.facilities)
            .mapToInt(
                facilities -> Arrays.stream(facilities).filter(open).findFirst().orElseThrow())
            .toArray());
  }
}
