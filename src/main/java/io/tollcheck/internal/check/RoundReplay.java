package io.tollcheck.internal.check;

import static io.tollcheck.internal.check.Checker.fault;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Plays the round of best responses under given tolls, from the definition. It takes nothing but
 * the raw costs from the game, so a wrong price formula elsewhere cannot hide in here too.
 */
final class RoundReplay {
  private record Connection(int terminal, int facility) {}

  private final TollProblem problem;
  private final Game game;
  private final Map<Connection, Rational> tolls = new HashMap<>();
  private final int[] users;

  private RoundReplay(TollProblem problem) {
    this.problem = problem;
    game = problem.game();
    users = new int[game.facilityCount()];
    for (int terminal = 0; terminal < game.terminalCount(); terminal++) {
      users[problem.start().facilityOf(terminal)]++;
    }
  }

  static Optional<Fault> check(TollProblem problem, TollScheme scheme) {
    RoundReplay replay = new RoundReplay(problem);
    return replay
        .checkOrder(scheme.order())
        .or(() -> replay.placeTolls(scheme.tolls()))
        .or(() -> replay.playRound(scheme.order()))
        .or(() -> problem.goal() == Goal.STABLE ? replay.checkEquilibrium() : Optional.empty());
  }

  private Optional<Fault> checkOrder(List<Integer> order) {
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

  private Optional<Fault> placeTolls(List<Toll> given) {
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
      if (toll.amount().signum() < 0) {
        return fault(describe(toll) + " is negative: " + toll.amount().display());
      }
      if (tolls.put(new Connection(toll.terminal(), toll.facility()), toll.amount()) != null) {
        return fault(describe(toll) + " is given twice");
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> playRound(List<Integer> order) {
    int turn = 0;
    for (int terminal : order) {
      turn++;
      Optional<Deviation> deviation = play(terminal, problem.start().facilityOf(terminal));
      if (deviation.isPresent()) {
        String message = "on turn " + turn + ", " + describe(deviation.get());
        return Optional.of(new Fault(message, deviation, OptionalInt.of(turn)));
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> checkEquilibrium() {
    for (int terminal = 0; terminal < game.terminalCount(); terminal++) {
      Optional<Deviation> deviation = play(terminal, problem.target().facilityOf(terminal));
      if (deviation.isPresent()) {
        String message =
            "the target is no equilibrium: after the round, " + describe(deviation.get());
        return Optional.of(new Fault(message, deviation, OptionalInt.empty()));
      }
    }
    return Optional.empty();
  }

  /** Lifts a terminal off its facility, lets it compare all offers, and puts it on its target. */
  private Optional<Deviation> play(int terminal, int current) {
    users[current]--;
    int target = problem.target().facilityOf(terminal);
    Rational atTarget = costOfJoining(terminal, target);
    Rational least = atTarget;
    int best = target;
    for (int facility : game.connections(terminal)) {
      Rational cost = costOfJoining(terminal, facility);
      if (cost.compareTo(least) < 0) {
        least = cost;
        best = facility;
      }
    }
    users[target]++;
    return best == target
        ? Optional.empty()
        : Optional.of(new Deviation(terminal, target, best, atTarget.minus(least)));
  }

  private Rational costOfJoining(int terminal, int facility) {
    return game.openingCost(facility)
        .dividedBy(users[facility] + 1L)
        .plus(game.connectionCost(terminal, facility))
        .plus(tolls.getOrDefault(new Connection(terminal, facility), Rational.ZERO));
  }

  private String describe(Deviation deviation) {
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

  private String terminal(int terminal) {
    return "terminal \"" + game.terminalName(terminal) + "\"";
  }
}
