package io.tollcheck.internal.format.orlib;

import static io.tollcheck.internal.format.text.Messages.count;
import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.format.text.Tokens;
import java.math.BigDecimal;

/** Reads a {@code .opt} file: each terminal's facility, counted from 0, then the social cost. */
public final class OptReader {
  private static final String REMEDY =
      " Use the .opt file of this instance, or remove it to have a social optimum computed.";

  private OptReader() {}

  public static Profile read(SourceText source, Game game) {
    Tokens tokens = source.tokens();
    int n = game.terminalCount();
    if (tokens.remaining() != n + 1L) {
      throw source.error(
          "it holds %s numbers, but the instance needs %s: a facility for each terminal, then the cost.%s"
              .formatted(count(tokens.remaining()), count(n + 1L), REMEDY));
    }
    int[] facilities = new int[n];
    for (int t = 0; t < n; t++) {
      facilities[t] = facility(tokens, game, t);
    }
    Profile profile = Profile.of(facilities);
    requireCost(tokens, game.socialCost(profile));
    return profile;
  }

  private static int facility(Tokens tokens, Game game, int terminal) {
    long facility = tokens.nextInteger("a facility");
    if (facility < 0 || facility >= game.facilityCount()) {
      throw tokens.error(
          "terminal %s is at facility %s, but the facilities count from 0 to %s.%s"
              .formatted(
                  quote(game.terminalName(terminal)), facility, game.facilityCount() - 1, REMEDY));
    }
    if (!game.connects(terminal, (int) facility)) {
      throw tokens.error(
          "terminal %s is at %s, but has no connection to it.%s"
              .formatted(
                  quote(game.terminalName(terminal)),
                  quote(game.facilityName((int) facility)),
                  REMEDY));
    }
    return (int) facility;
  }

  /** The cost may be rounded or cut, so it has to be within one unit of its last printed digit. */
  private static void requireCost(Tokens tokens, Rational actual) {
    String printed = tokens.peek();
    Rational error = tokens.nextNumber("the social cost").minus(actual).abs();
    if (error.signum() > 0 && error.compareTo(lastPlace(printed)) >= 0) {
      throw tokens.error(
          "it states the cost %s, but in this instance its assignment costs %s.%s"
              .formatted(quote(printed), actual.display(), REMEDY));
    }
  }

  private static Rational lastPlace(String printed) {
    return NumberParser.isDecimal(printed) && printed.length() <= InputLimits.DIGITS
        ? Rational.of(new BigDecimal(printed).ulp())
        : Rational.ZERO;
  }
}
