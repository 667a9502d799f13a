package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.profile.ProfileBound;
import java.util.Optional;

/**
 * What is known of the cheapest or the dearest profile of some kind.
 *
 * @param profile the most extreme one that was found
 * @param cost its exact social cost
 * @param bound no profile of that kind lies beyond this: a lower bound if the cheapest is sought,
 *     and an upper bound if the dearest
 * @param limit the limit that was reached, unless the profile is proved to be extreme
 */
public record ExtremeProfile(
    Profile profile, Rational cost, Rational bound, Optional<String> limit) {
  /** Which end of the social cost is sought. */
  enum Direction {
    CHEAPEST,
    DEAREST;

    boolean prefers(Rational one, Rational other) {
      return this == CHEAPEST ? one.compareTo(other) < 0 : one.compareTo(other) > 0;
    }
  }

  static ExtremeProfile exact(Profile profile, Rational cost) {
    return new ExtremeProfile(profile, cost, cost, Optional.empty());
  }

  /** Joins a profile and a bound that were known beforehand with what CP-SAT made of them. */
  static ExtremeProfile of(
      Game game, Direction direction, Profile known, Rational knownBound, ProfileBound search) {
    Rational knownCost = game.socialCost(known);
    Profile profile =
        search
            .best()
            .filter(found -> direction.prefers(game.socialCost(found), knownCost))
            .orElse(known);
    Rational cost = game.socialCost(profile);
    Rational bound =
        search.bound().filter(found -> direction.prefers(knownBound, found)).orElse(knownBound);
    if (direction.prefers(cost, bound)) {
      throw new IllegalStateException(
          "a profile that costs %s lies beyond the bound %s".formatted(cost, bound));
    }
    return cost.equals(bound)
        ? exact(profile, cost)
        : new ExtremeProfile(profile, cost, bound, Optional.of(search.reason()));
  }

  /** Returns the same bound with a cheaper profile, where the cheapest is sought. */
  ExtremeProfile improvedTo(Game game, Profile cheaper) {
    return of(game, Direction.CHEAPEST, cheaper, bound, ProfileBound.stopped(limit.orElse("")));
  }

  /** Tells whether the bound has reached the cost. */
  public boolean proved() {
    return cost.equals(bound);
  }

  /** Returns the range in which the extreme cost lies. */
  public RationalInterval range() {
    return new RationalInterval(cost.min(bound), cost.max(bound));
  }
}
