package io.tollcheck.internal.report.data;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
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
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stored answer, played for the reader: on each turn, what the terminal would pay where. The
 * page, the picture and the LaTeX all show this. Under {@code robust} and {@code dominant} each
 * facility has the load that is worst for the target, and under {@code unique} the target's load.
 *
 * @param turns of a large game, without the terminals that have one connection and no toll
 * @param breach the first turn on which the target is no best response; its step is n + 1 if a
 *     terminal would leave after the round
 */
public record PlayedRound(
    TollProblem problem, TollModel model, List<Turn> turns, Optional<Turn> breach) {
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
   * @param round the number of its batch, which is the step if there are none
   * @param offers of very many, only its start, its target, those with a toll and the cheapest
   */
  public record Turn(int step, int round, int terminal, int from, int to, List<Offer> offers) {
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
  public static Optional<PlayedRound> of(
      TollProblem problem, TollModel model, SolutionFile solution) {
    List<Integer> order = solution.order(problem.game(), model);
    if (order.size() != problem.size() || Set.copyOf(order).size() != order.size()) {
      return Optional.empty();
    }
    Play play = new Play(problem, model, solution.tolls(problem.game()).orElse(List.of()));
    List<Turn> turns = new ArrayList<>();
    List<Integer> sizes = solution.batchSizes(model);
    for (int round = 1, step = 0; step < order.size(); round++) {
      List<Integer> batch =
          order.subList(step, step + (sizes.isEmpty() ? 1 : sizes.get(round - 1)));
      for (int terminal : batch) {
        step++;
        if (isSmall(problem) || play.matters(terminal)) {
          turns.add(play.turn(step, round, terminal));
        }
      }
      batch.forEach(play::move);
    }
    return Optional.of(
        new PlayedRound(
            problem,
            model,
            turns,
            turns.stream().filter(Turn::breaks).findFirst().or(play::leaver)));
  }

  /** Tells whether the start plays a part, so that a turn is a move from there. */
  public boolean hasMoves() {
    return hasMoves(model);
  }

  private static boolean hasMoves(TollModel model) {
    return model.hasGoal() || model.kind() == TollModel.Kind.ROBUST;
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
    private final TollModel model;
    private final boolean stable;

    /** How many terminals are surely at each facility, and how many may be there. */
    private final int[] certain;

    private final int[] possible;
    private final int[] finalLoads;

    Play(TollProblem problem, TollModel model, List<Toll> given) {
      this.model = model;
      stable = model.hasGoal() && problem.goal() == Goal.STABLE;
      this.problem = problem;
      game = problem.game();
      certain = new int[game.facilityCount()];
      possible = new int[game.facilityCount()];
      for (int terminal = 0; terminal < problem.size(); terminal++) {
        count(terminal, false, 1);
      }
      finalLoads = game.loads(problem.target());
      given.forEach(
          toll -> tolls.put(new Connection(toll.terminal(), toll.facility()), toll.amount()));
    }

    private void count(int terminal, boolean moved, int change) {
      int start = problem.start().facilityOf(terminal);
      int target = problem.target().facilityOf(terminal);
      int[] places =
          switch (model.kind()) {
            case TOLLS, SUBSIDY, ROUNDS -> new int[] {moved ? target : start};
            case ROBUST -> IntStream.of(start, target).distinct().toArray();
            case DOMINANT -> moved ? new int[] {target} : game.connections(terminal);
            case UNIQUE -> new int[] {target};
          };
      for (int facility : places) {
        possible[facility] += change;
        certain[facility] += places.length == 1 ? change : 0;
      }
    }

    boolean matters(int terminal) {
      return game.connections(terminal).length > 1
          || toll(terminal, problem.target().facilityOf(terminal)).signum() != 0;
    }

    void move(int terminal) {
      count(terminal, false, -1);
      count(terminal, true, 1);
    }

    Turn turn(int step, int round, int terminal) {
      int to = problem.target().facilityOf(terminal);
      count(terminal, false, -1);
      Turn turn =
          turn(
              step,
              round,
              terminal,
              hasMoves(model) ? problem.start().facilityOf(terminal) : to,
              f -> 1 + (f == to ? certain[f] : possible[f]));
      count(terminal, false, 1);
      return turn;
    }

    /** Returns the first terminal that would leave its target after the round, if that counts. */
    Optional<Turn> leaver() {
      return IntStream.range(0, stable ? problem.size() : 0)
          .filter(this::matters)
          .mapToObj(
              t ->
                  turn(
                      problem.size() + 1,
                      0,
                      t,
                      problem.target().facilityOf(t),
                      f -> finalLoad(t, f)))
          .filter(Turn::breaks)
          .findFirst();
    }

    private Turn turn(int step, int round, int terminal, int from, IntUnaryOperator load) {
      int to = problem.target().facilityOf(terminal);
      Rational atTarget = game.price(terminal, to, load.applyAsInt(to)).plus(toll(terminal, to));
      List<Offer> offers = new ArrayList<>();
      for (int facility : game.connections(terminal)) {
        offers.add(offer(terminal, facility, load.applyAsInt(facility), atTarget));
      }
      List<Offer> cheapest =
          offers.stream()
              .sorted(Comparator.comparing(Offer::total))
              .limit(MOST_FACILITIES)
              .toList();
      offers.removeIf(
          o ->
              o.facility() != from && o.facility() != to && !o.isTolled() && !cheapest.contains(o));
      return new Turn(step, round, terminal, from, to, offers);
    }

    private Offer offer(int terminal, int facility, int load, Rational atTarget) {
      int to = problem.target().facilityOf(terminal);
      Rational price = game.price(terminal, facility, load);
      Rational toll = toll(terminal, facility);
      Rational forTurn = Rational.ZERO;
      Rational forStability = Rational.ZERO;
      if (toll.signum() != 0
          && (model.kind() == TollModel.Kind.UNIQUE || (facility == to && !model.isPlain()))) {
        // Its purpose does not show in this one comparison.
        forTurn = toll;
      } else if (facility != to && toll.signum() > 0) {
        forTurn = atTarget.minus(price).min(toll).max(Rational.ZERO);
        if (stable) {
          Rational floor =
              game.price(terminal, to, finalLoad(terminal, to))
                  .plus(toll(terminal, to))
                  .minus(game.price(terminal, facility, finalLoad(terminal, facility)));
          forStability = floor.min(toll).minus(forTurn).max(Rational.ZERO);
        }
      }
      int comparison = price.plus(toll).compareTo(atTarget);
      Standing standing =
          comparison < 0 ? Standing.CHEAPER : comparison == 0 ? Standing.TIE : Standing.DEARER;
      return new Offer(
          facility,
          load,
          price,
          toll,
          forTurn,
          forStability,
          facility == to ? Standing.TARGET : standing);
    }

    private int finalLoad(int terminal, int facility) {
      return finalLoads[facility] + (facility == problem.target().facilityOf(terminal) ? 0 : 1);
    }

    private Rational toll(int terminal, int facility) {
      return tolls.getOrDefault(new Connection(terminal, facility), Rational.ZERO);
    }
  }
}
