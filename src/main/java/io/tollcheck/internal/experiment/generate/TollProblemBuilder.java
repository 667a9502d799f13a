package io.tollcheck.internal.experiment.generate;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A toll instance without names, open to change. Generators fill one, and the shrinker edits it.
 */
public final class TollProblemBuilder {
  public final List<Rational> openingCosts = new ArrayList<>();
  public final List<Terminal> terminals = new ArrayList<>();

  /** A terminal with its connection costs, by facility. */
  public record Terminal(int start, int target, SortedMap<Integer, Rational> costs) {
    public Rational cost(int facility) {
      return Objects.requireNonNull(costs.get(facility));
    }
  }

  public static TollProblemBuilder of(TollProblem problem) {
    Game game = problem.game();
    TollProblemBuilder builder = new TollProblemBuilder();
    for (int facility = 0; facility < game.facilityCount(); facility++) {
      builder.openingCosts.add(game.openingCost(facility));
    }
    for (int t = 0; t < problem.size(); t++) {
      Map<Integer, Rational> costs =
          builder.add(problem.start().facilityOf(t), problem.target().facilityOf(t));
      for (int facility : game.connections(t)) {
        costs.put(facility, game.connectionCost(t, facility));
      }
    }
    return builder;
  }

  /** Adds a terminal, and returns its connection costs to be filled in. */
  public Map<Integer, Rational> add(int start, int target) {
    Terminal terminal = new Terminal(start, target, new TreeMap<>());
    terminals.add(terminal);
    return terminal.costs();
  }

  /** Gives a terminal another start and target. */
  public void route(int terminal, int start, int target) {
    terminals.set(terminal, new Terminal(start, target, terminals.get(terminal).costs()));
  }

  public int[] startLoads() {
    int[] loads = new int[openingCosts.size()];
    terminals.forEach(terminal -> loads[terminal.start()]++);
    return loads;
  }

  /**
   * Makes the start an equilibrium in one pass, by raising each connection that would tempt its
   * terminal away. Nobody moves, so any profile can be made the start.
   *
   * @param raise gives the new cost, at least the one that it is given, at which there is a tie
   */
  public TollProblemBuilder secureStart(UnaryOperator<Rational> raise) {
    int[] loads = startLoads();
    for (Terminal terminal : terminals) {
      int start = terminal.start();
      Rational paid = openingCosts.get(start).dividedBy(loads[start]).plus(terminal.cost(start));
      for (Map.Entry<Integer, Rational> connection : terminal.costs().entrySet()) {
        int facility = connection.getKey();
        if (facility != start) {
          Rational tie = paid.minus(openingCosts.get(facility).dividedBy(loads[facility] + 1));
          if (connection.getValue().compareTo(tie) < 0) {
            connection.setValue(raise.apply(tie));
          }
        }
      }
    }
    return this;
  }

  /** Returns the game, with terminals t1, t2, ... and facilities f1, f2, ... */
  Game game() {
    List<String> names =
        IntStream.range(0, openingCosts.size()).mapToObj(TollProblemBuilder::name).toList();
    Game.Builder game = Game.builder();
    for (int facility = 0; facility < names.size(); facility++) {
      game.facility(names.get(facility), openingCosts.get(facility));
    }
    for (int t = 0; t < terminals.size(); t++) {
      Map<String, Rational> costs = new HashMap<>();
      terminals.get(t).costs().forEach((facility, cost) -> costs.put(names.get(facility), cost));
      game.terminal("t" + (t + 1), costs);
    }
    return game.build();
  }

  private static String name(int facility) {
    return "f" + (facility + 1);
  }

  public TollProblem build(String name, Goal goal) {
    Profile start = Profile.of(terminals.stream().mapToInt(Terminal::start).toArray());
    Profile target = Profile.of(terminals.stream().mapToInt(Terminal::target).toArray());
    return new TollProblem(name, game(), start, target, goal);
  }
}
