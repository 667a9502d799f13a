package io.tollcheck.internal.report.data;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Toll;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stored answer, played for the reader: on each turn, what the terminal would pay where. The
 * page, the picture and the LaTeX all show this.
 *
 * @param breach the first turn on which the target is no best response; its step is n + 1 if a
 *     terminal would leave after the round
 */
public record PlayedRound(TollProblem problem, List<Turn> turns, Optional<Turn> breach) {
  /** A game up to these sizes is shown whole. */
  public static final int MOST_TERMINALS = 24;

  public static final int MOST_FACILITIES = 12;

  /** How a facility compares with the target, tolls included. */
  public enum Standing {
    TARGET,
    CHEAPER,
    TIE,
    DEARER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What a terminal would pay at a facility that had this load, itself included.
   *
   * @param forTurn the part of the toll that this turn needs
   * @param forStability the part beyond that which keeps the target stable after the round
   */
  public record Offer(
      int facility,
      int load,
      Rational price,
      Rational toll,
      Rational forTurn,
      Rational forStability,
      Standing standing) {
    public Rational total() {
      return price.plus(toll);
    }

    /** Returns the part of the toll that nothing needs. */
    public Rational spare() {
      return toll.minus(forTurn).minus(forStability);
    }

    public boolean isTolled() {
      return toll.signum() != 0;
    }
  }

  /**
   * One terminal's choice.
   *
   * @param step counted from 1
   * @param offers of very many, only its start, its target, those with a toll and the cheapest
   */
  public record Turn(int step, int terminal, int from, int to, List<Offer> offers) {
    public Offer at(int facility) {
      return offers.stream()
          .filter(offer -> offer.facility() == facility)
          .findFirst()
          .orElseThrow();
    }

    public boolean breaks() {
      return offers.stream().anyMatch(offer -> offer.standing() == Standing.CHEAPER);
    }
  }

  public static boolean isSmall(TollProblem problem) {
    return problem.size() <= MOST_TERMINALS && problem.game().facilityCount() <= MOST_FACILITIES;
  }

  /** Plays an answer, unless its order does not give each terminal one turn. */
  public static Optional<PlayedRound> of(TollProblem problem, SolutionFile solution) {
    List<Integer> order = solution.order(problem.game());
    if (order.size() != problem.size() || Set.copyOf(order).size() != order.size()) {
      return Optional.empty();
    }
    Play play = new Play(problem, solution.tolls(problem.game()).orElse(List.of()));
    List<Turn> turns = new ArrayList<>();
    order.forEach(terminal -> turns.add(play.move(turns.size() + 1, terminal)));
    return Optional.of(
        new PlayedRound(
            problem, turns, turns.stream().filter(Turn::breaks).findFirst().or(play::leaver)));
  }

  public Stream<Offer> tolled() {
    return turns.stream().flatMap(turn -> turn.offers().stream()).filter(Offer::isTolled);
  }

  public boolean hasStablePart() {
    return tolled().anyMatch(offer -> offer.forStability().signum() > 0);
  }

  /** The loads while a round is played. */
  private static final class Play {
    private record Connection(int terminal, int facility) {}

    private final TollProblem problem;
    private final Game game;
    private final Map<Connection, Rational> tolls = new HashMap<>();
    private final int[] loads;
    private final int[] finalLoads;

    Play(TollProblem problem, List<Toll> given) {
      this.problem = problem;
      game = problem.game();
      loads = game.loads(problem.start());
      finalLoads = game.loads(problem.target());
      given.forEach(
          toll -> tolls.put(new Connection(toll.terminal(), toll.facility()), toll.amount()));
    }

    Turn move(int step, int terminal) {
      Turn turn = turn(step, terminal, problem.start().facilityOf(terminal));
      loads[turn.from()]--;
      loads[turn.to()]++;
      return turn;
    }

    /** Returns the first terminal that would leave its target after the round, if that counts. */
    Optional<Turn> leaver() {
      return IntStream.range(0, problem.goal() == Goal.STABLE ? problem.size() : 0)
          .mapToObj(t -> turn(problem.size() + 1, t, problem.target().facilityOf(t)))
          .filter(Turn::breaks)
          .findFirst();
    }

    private Turn turn(int step, int terminal, int from) {
      int to = problem.target().facilityOf(terminal);
      Rational atTarget = price(terminal, to, from, loads).plus(toll(terminal, to));
      List<Offer> offers = new ArrayList<>();
      for (int facility : game.connections(terminal)) {
        offers.add(offer(terminal, facility, from, atTarget));
      }
      List<Offer> cheapest =
          offers.stream()
              .sorted(Comparator.comparing(Offer::total))
              .limit(MOST_FACILITIES)
              .toList();
      offers.removeIf(
          o ->
              o.facility() != from && o.facility() != to && !o.isTolled() && !cheapest.contains(o));
      return new Turn(step, terminal, from, to, offers);
    }

    private Offer offer(int terminal, int facility, int from, Rational atTarget) {
      int to = problem.target().facilityOf(terminal);
      Rational price = price(terminal, facility, from, loads);
      Rational toll = toll(terminal, facility);
      Rational forTurn = Rational.ZERO;
      Rational forStability = Rational.ZERO;
      if (facility != to && toll.signum() > 0) {
        forTurn = atTarget.minus(price).min(toll).max(Rational.ZERO);
        if (problem.goal() == Goal.STABLE) {
          Rational floor =
              price(terminal, to, to, finalLoads)
                  .plus(toll(terminal, to))
                  .minus(price(terminal, facility, to, finalLoads));
          forStability = floor.min(toll).minus(forTurn).max(Rational.ZERO);
        }
      }
      int comparison = price.plus(toll).compareTo(atTarget);
      Standing standing =
          comparison < 0 ? Standing.CHEAPER : comparison == 0 ? Standing.TIE : Standing.DEARER;
      return new Offer(
          facility,
          load(facility, from, loads),
          price,
          toll,
          forTurn,
          forStability,
          facility == to ? Standing.TARGET : standing);
    }

    private static int load(int facility, int current, int[] loads) {
      return loads[facility] + (facility == current ? 0 : 1);
    }

    private Rational price(int terminal, int facility, int current, int[] loads) {
      return game.price(terminal, facility, load(facility, current, loads));
    }

    private Rational toll(int terminal, int facility) {
      return tolls.getOrDefault(new Connection(terminal, facility), Rational.ZERO);
    }
  }
}
