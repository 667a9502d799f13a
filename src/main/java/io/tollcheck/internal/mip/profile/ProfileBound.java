package io.tollcheck.internal.mip.profile;

import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import java.util.Optional;

/**
 * What CP-SAT has established about the cheapest or the dearest profile of some kind.
 *
 * @param best the best profile that it found
 * @param bound no profile of that kind has a better social cost
 * @param reason the limit that was reached; empty text after a proof
 */
public record ProfileBound(Optional<Profile> best, Optional<Rational> bound, String reason) {
  /** Returns the outcome of a search that met a limit before it began. */
  public static ProfileBound stopped(String reason) {
    return new ProfileBound(Optional.empty(), Optional.empty(), reason);
  }
}
