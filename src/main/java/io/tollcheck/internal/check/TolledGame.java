package io.tollcheck.internal.check;

import static io.tollcheck.internal.check.Checker.fault;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Toll;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/**
 * A game with the tolls of an answer on it. It takes nothing but the raw costs from the game, so a
 * wrong price formula elsewhere cannot hide in here too.
 */
final class TolledGame {
  private record Connection(int terminal, int facility) {}

  private final Game game;
  private final Profile target;
  private final Map<Connection, Rational> tolls = new HashMap<>();

  TolledGame(TollProblem problem) {
    game = problem.game();
    target = problem.target();
  }

  Optional<Fault> checkOrder(List<Integer> order) {
    boolean[] seen = new boolean[game.terminalCount()];
    for (int terminal : order) {
      if (terminal < 0 || terminal >= seen.length) {
        return fault("the order names terminal number " + terminal + ", which does not exist");
      }
      if (seen[terminal]) {
        return fault("the order gives " + terminal(terminal) + " two turns");
      }
      seen[terminal] = true;
    }
    for (int terminal = 0; terminal < seen.length; terminal++) {
      if (!seen[terminal]) {
        return fault(
            "the order leaves out " + terminal(terminal) + "; every terminal gets one turn");
      }
    }
    return Optional.empty();
  }

  Optional<Fault> placeTolls(List<Toll> given, boolean signed) {
    for (Toll toll : given) {
      if (toll.terminal() < 0
          || toll.terminal() >= game.terminalCount()
          || toll.facility() < 0
          || toll.facility() >= game.facilityCount()) {
        return fault(
            "a toll is on terminal number %d and facility number %d, and one does not exist"
                .formatted(toll.terminal(), toll.facility()));
      }
      if (!game.connects(toll.terminal(), toll.facility())) {
        return fault(describe(toll) + " is on a connection that does not exist");
      }
      if (toll.amount().signum() < 0 && !signed) {
        return fault(describe(toll) + " is negative: " + toll.amount().display());
      }
      if (tolls.put(new Connection(toll.terminal(), toll.facility()), toll.amount()) != null) {
        return fault(describe(toll) + " is given twice");
      }
    }
    return Optional.empty();
  }

  /** Counts the users of each facility. */
  int[] users(Profile profile) {
    int[] users = new int[game.facilityCount()];
    for (int terminal = 0; terminal < profile.size(); terminal++) {
      users[profile.facilityOf(terminal)]++;
    }
    return users;
  }

  /** Returns a terminal's best move away from its target, given each facility's other users. */
  Optional<Deviation> deviation(int terminal, IntUnaryOperator others) {
    int[] connections = game.connections(terminal);
    if (connections.length == 1) {
      return Optional.empty();
    }
    int own = target.facilityOf(terminal);
    Rational atTarget = costOfJoining(terminal, own, others.applyAsInt(own));
    Rational least = atTarget;
    int best = own;
    for (int facility : connections) {
      // No share is negative, so a facility that is no cheaper without its share is no cheaper.
      if (facility == own || ownCost(terminal, facility).compareTo(least) >= 0) {
        continue;
      }
      Rational cost = costOfJoining(terminal, facility, others.applyAsInt(facility));
      if (cost.compareTo(least) < 0) {
        least = cost;
        best = facility;
      }
    }
    return best == own
        ? Optional.empty()
        : Optional.of(new Deviation(terminal, own, best, atTarget.minus(least)));
  }

  /** The same for a terminal that is one of the users of its current facility. */
  Optional<Deviation> deviation(int terminal, int current, int[] users) {
    return deviation(terminal, facility -> users[facility] - (facility == current ? 1 : 0));
  }

  Optional<Fault> checkEquilibrium(String when) {
    int[] users = users(target);
    for (int terminal = 0; terminal < game.terminalCount(); terminal++) {
      Optional<Deviation> deviation = deviation(terminal, target.facilityOf(terminal), users);
      if (deviation.isPresent()) {
        String message = "the target is no equilibrium: " + when + describe(deviation.get());
        return Optional.of(new Fault(message, deviation, OptionalInt.empty()));
      }
    }
    return Optional.empty();
  }

  Rational costOfJoining(int terminal, int facility, int others) {
    return game.openingCost(facility).dividedBy(others + 1L).plus(ownCost(terminal, facility));
  }

  /** Returns the part of a price that is shared with nobody. */
  Rational ownCost(int terminal, int facility) {
    Rational cost = game.connectionCost(terminal, facility);
    Rational toll = tolls.get(new Connection(terminal, facility));
    return toll == null ? cost : cost.plus(toll);
  }

  String describe(Deviation deviation) {
    return "%s would choose \"%s\" instead of its target \"%s\", and save %s"
        .formatted(
            terminal(deviation.terminal()),
            game.facilityName(deviation.to()),
            game.facilityName(deviation.from()),
            deviation.saving().display());
  }

  private String describe(Toll toll) {
    return "the toll for %s at \"%s\""
        .formatted(terminal(toll.terminal()), game.facilityName(toll.facility()));
  }

  String terminal(int terminal) {
    return "terminal \"" + game.terminalName(terminal) + "\"";
  }
}
