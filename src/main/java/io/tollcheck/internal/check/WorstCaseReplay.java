package io.tollcheck.internal.check;

import io.tollcheck.game.Game;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Replays the models in which a terminal's target must be a best response at many profiles. The one
 * that speaks most for another facility has everyone there who may be, and at the target only those
 * who must be. A small game is also tried at every profile, which rests on no such argument.
 */
final class WorstCaseReplay {
  private static final int MOST_PROFILES_TRIED = 256;

  private final TollProblem problem;
  private final TolledGame tolled;

  /** The facilities at which each terminal may be, while another one chooses. */
  private final int[][] places;

  private final int[] certain;
  private final int[] possible;

  private WorstCaseReplay(TollProblem problem, TolledGame tolled, IntFunction<int[]> initial) {
    this.problem = problem;
    this.tolled = tolled;
    places = new int[problem.size()][0];
    certain = new int[problem.game().facilityCount()];
    possible = new int[certain.length];
    for (int terminal = 0; terminal < places.length; terminal++) {
      place(terminal, initial.apply(terminal));
    }
  }

  /** Checks {@code robust}: each of the others is at its start or at its target. */
  static Optional<Fault> everyOrder(TollProblem problem, TolledGame tolled) {
    IntFunction<int[]> ends =
        t ->
            IntStream.of(problem.start().facilityOf(t), problem.target().facilityOf(t))
                .distinct()
                .toArray();
    WorstCaseReplay replay = new WorstCaseReplay(problem, tolled, ends);
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      Optional<Fault> fault = replay.choose(terminal, "in an order in which", OptionalInt.empty());
      if (fault.isPresent()) {
        return fault;
      }
      replay.place(terminal, ends.apply(terminal));
    }
    return Optional.empty();
  }

  /** Checks {@code dominant}: the earlier terminals are at their targets, the later anywhere. */
  static Optional<Fault> everyStart(TollProblem problem, TolledGame tolled, List<Integer> order) {
    WorstCaseReplay replay = new WorstCaseReplay(problem, tolled, problem.game()::connections);
    int turn = 0;
    for (int terminal : order) {
      turn++;
      Optional<Fault> fault =
          replay.choose(terminal, "on turn " + turn + ", if", OptionalInt.of(turn));
      if (fault.isPresent()) {
        return fault;
      }
      replay.place(terminal, problem.target().facilityOf(terminal));
    }
    return Optional.empty();
  }

  private void place(int terminal, int... facilities) {
    count(terminal, -1);
    places[terminal] = facilities;
    count(terminal, 1);
  }

  private void count(int terminal, int change) {
    for (int facility : places[terminal]) {
      possible[facility] += change;
      certain[facility] += places[terminal].length == 1 ? change : 0;
    }
  }

  /** Lifts a terminal out of the game, and returns what could draw it away from its target. */
  private Optional<Fault> choose(int terminal, String when, OptionalInt turn) {
    place(terminal);
    int target = problem.target().facilityOf(terminal);
    return fault(terminal, f -> f == target ? certain[f] : possible[f], when, turn)
        .or(() -> tryEveryProfile(terminal, when, turn));
  }

  private Optional<Fault> tryEveryProfile(int terminal, String when, OptionalInt turn) {
    if (places.length > MOST_PROFILES_TRIED) {
      return Optional.empty();
    }
    double profiles = 1;
    for (int[] facilities : places) {
      profiles *= Math.max(1, facilities.length);
    }
    Optional<Fault> fault = Optional.empty();
    for (int i = 0; profiles <= MOST_PROFILES_TRIED && i < profiles && fault.isEmpty(); i++) {
      int[] others = new int[certain.length];
      int digits = i;
      for (int[] facilities : places) {
        if (facilities.length > 0) {
          others[facilities[digits % facilities.length]]++;
          digits /= facilities.length;
        }
      }
      fault = fault(terminal, f -> others[f], when, turn);
    }
    return fault;
  }

  private Optional<Fault> fault(
      int terminal, IntUnaryOperator others, String when, OptionalInt turn) {
    Game game = problem.game();
    return tolled
        .deviation(terminal, others)
        .map(
            move ->
                new Fault(
                    "%s %d of the others use \"%s\" and %d use \"%s\", %s"
                        .formatted(
                            when,
                            others.applyAsInt(move.to()),
                            game.facilityName(move.to()),
                            others.applyAsInt(move.from()),
                            game.facilityName(move.from()),
                            tolled.describe(move)),
                    Optional.of(move),
                    turn));
  }
}
