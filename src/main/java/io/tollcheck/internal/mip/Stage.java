package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some terminals that play in a row, from known loads, in an order still to be chosen. They are the
 * stage's <em>players</em>, numbered from 0. Its cost is their tolls beyond the floors.
 *
 * <p>A pair of a player and a rival is left out if its toll is the same at the most and the least
 * favourable company that the stage allows: the toll is monotone in both, so it is that constant in
 * every order. Most pairs go this way.
 */
final class Stage {
  /** A terminal with the rivals that may still cost it more than the floor. */
  record Entrant(int terminal, List<Rival> rivals) {}

  /** A rival facility with its {@link Temptation#handicap}. */
  record Rival(int facility, Rational handicap) {}

  private final TollRule rule;
  private final int[] terminals;
  private final Map<Integer, Traffic> facilities = new LinkedHashMap<>();
  private final List<List<Temptation>> temptations = new ArrayList<>();
  private final List<List<View>> views = new ArrayList<>();
  private final Rational settled;

  /** Reads the loads at once, and does not keep the array. */
  Stage(TollRule rule, List<Entrant> entrants, int[] loads) {
    this.rule = rule;
    terminals = entrants.stream().mapToInt(Entrant::terminal).toArray();
    for (int player = 0; player < size(); player++) {
      Traffic from = traffic(rule.start(terminals[player]), loads);
      Traffic to = traffic(rule.target(terminals[player]), loads);
      if (from.facility != to.facility) {
        from.leaving.add(player);
        to.arriving.add(player);
      }
    }
    List<Rational> constants = new ArrayList<>();
    for (int player = 0; player < size(); player++) {
      List<Temptation> open = new ArrayList<>();
      View target = view(player, target(player));
      for (Rival rival : entrants.get(player).rivals()) {
        View seen = view(player, traffic(rival.facility(), loads));
        Temptation temptation = new Temptation(target, seen, rival.handicap());
        Rational most = temptation.most();
        if (most.signum() > 0 && (target.varies() || seen.varies())) {
          open.add(temptation);
          watch(target, seen);
        } else if (most.signum() > 0) {
          constants.add(most);
        }
      }
      temptations.add(open);
      views.add(
          Stream.concat(Stream.of(target).limit(open.size()), open.stream().map(Temptation::rival))
              .filter(View::varies)
              .toList());
    }
    settled = Rational.sum(constants);
  }

  /**
   * Returns the stage of the whole round. Under {@code stable} it leaves out the stayers, to play
   * last: there they need exactly their floors, and their turns change no load.
   */
  static Stage whole(TollRule rule) {
    TollProblem problem = rule.problem();
    List<Entrant> entrants = new ArrayList<>();
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      if (problem.moves(terminal) || problem.goal() == Goal.REACH) {
        List<Rival> rivals = new ArrayList<>();
        for (int rival : rule.rivals(terminal)) {
          rivals.add(
              new Rival(rival, rule.detour(terminal, rival).minus(rule.floor(terminal, rival))));
        }
        entrants.add(new Entrant(terminal, rivals));
      }
    }
    return new Stage(rule, entrants, problem.game().loads(problem.start()));
  }

  private Traffic traffic(int facility, int[] loads) {
    return facilities.computeIfAbsent(
        facility,
        f -> new Traffic(f, facilities.size(), rule.problem().game().openingCost(f), loads[f]));
  }

  private static void watch(View target, View rival) {
    if (target.varies()) {
      target.traffic().wanting.add(target.player());
    }
    if (rival.varies()) {
      rival.traffic().tempted.add(rival.player());
    }
  }

  int size() {
    return terminals.length;
  }

  int terminal(int player) {
    return terminals[player];
  }

  String name(int player) {
    return Names.terminal(terminals[player]);
  }

  Traffic start(int player) {
    return Objects.requireNonNull(facilities.get(rule.start(terminals[player])));
  }

  Traffic target(int player) {
    return Objects.requireNonNull(facilities.get(rule.target(terminals[player])));
  }

  boolean moves(int player) {
    return rule.problem().moves(terminals[player]);
  }

  View view(int player, Traffic traffic) {
    int terminal = terminals[player];
    int facility = traffic.facility;
    return new View(
        traffic, player, rule.start(terminal) == facility, rule.target(terminal) == facility);
  }

  List<Traffic> facilities() {
    return List.copyOf(facilities.values());
  }

  /** Returns the number of players and open tolls: the work of pricing one order. */
  long work() {
    return size() + temptations.stream().mapToLong(List::size).sum();
  }

  /** Returns the facilities whose loads matter. */
  List<Traffic> watched() {
    return facilities.values().stream().filter(Traffic::isWatched).toList();
  }

  /** Returns a player's tolls that depend on the order. */
  List<Temptation> temptations(int player) {
    return temptations.get(player);
  }

  /** Returns the views that those tolls depend on. */
  List<View> views(int player) {
    return views.get(player);
  }

  /** Returns the total of the tolls that are the same in every order. */
  Rational settled() {
    return settled;
  }

  /** Returns a player as it enters a smaller stage, without the tolls that are settled here. */
  Entrant entrant(int player) {
    return new Entrant(
        terminals[player],
        temptations(player).stream()
            .map(open -> new Rival(open.rival().traffic().facility, open.handicap()))
            .toList());
  }

  /** Returns what a player's open tolls come to, given its company at each facility. */
  Rational cost(int player, ToIntFunction<View> company) {
    Rational cost = Rational.ZERO;
    for (Temptation open : temptations(player)) {
      Rational excess =
          open.excess(company.applyAsInt(open.target()), company.applyAsInt(open.rival()));
      cost = excess.signum() == 0 ? cost : cost.plus(excess);
    }
    return cost;
  }

  /** Returns what all open tolls come to in an order of the players. */
  Rational cost(IntList order) {
    int[] loads = facilities.values().stream().mapToInt(traffic -> traffic.load).toArray();
    List<Rational> costs = new ArrayList<>();
    for (int player : order) {
      costs.add(cost(player, view -> view.company(loads[view.traffic().index])));
      loads[start(player).index]--;
      loads[target(player).index]++;
    }
    return Rational.sum(costs);
  }

  /** Returns a cost that a player's open tolls never go below. */
  Rational leastCost(int player) {
    return Rational.sum(temptations(player).stream().map(Temptation::least).toList());
  }

  /** Returns a cost that all open tolls together never go below. */
  Rational leastCost() {
    return Rational.sum(IntStream.range(0, size()).mapToObj(this::leastCost).toList());
  }
}
