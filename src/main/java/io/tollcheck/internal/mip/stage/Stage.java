package io.tollcheck.internal.mip.stage;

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
 * favourable loads that the stage allows: the toll is monotone in both, so it is that constant in
 * every order. Most pairs go this way.
 */
public final class Stage {
  /** A terminal with the rivals that may still cost it more than the floor. */
  record Entrant(int terminal, List<Rival> rivals) {}

  /** A rival facility with its {@link TollTerm#handicap}. */
  record Rival(int facility, Rational handicap) {}

  private final TollRule rule;
  private final int[] terminals;
  private final Map<Integer, FacilityLoad> facilities = new LinkedHashMap<>();
  private final List<List<TollTerm>> terms = new ArrayList<>();
  private final List<List<OtherUsersRange>> ranges = new ArrayList<>();
  private final Rational settled;

  /** Reads the loads at once, and does not keep the array. */
  Stage(TollRule rule, List<Entrant> entrants, int[] loads) {
    this.rule = rule;
    terminals = entrants.stream().mapToInt(Entrant::terminal).toArray();
    for (int player = 0; player < size(); player++) {
      FacilityLoad from = load(rule.start(terminals[player]), loads);
      FacilityLoad to = load(rule.target(terminals[player]), loads);
      if (from.facility != to.facility) {
        from.leaving.add(player);
        to.arriving.add(player);
      }
    }
    List<Rational> constants = new ArrayList<>();
    for (int player = 0; player < size(); player++) {
      List<TollTerm> open = new ArrayList<>();
      OtherUsersRange target = range(player, target(player));
      for (Rival rival : entrants.get(player).rivals()) {
        OtherUsersRange seen = range(player, load(rival.facility(), loads));
        TollTerm term = new TollTerm(target, seen, rival.handicap());
        Rational most = term.most();
        if (most.signum() > 0 && (target.varies() || seen.varies())) {
          open.add(term);
          watch(target, seen);
        } else if (most.signum() > 0) {
          constants.add(most);
        }
      }
      terms.add(open);
      ranges.add(
          Stream.concat(Stream.of(target).limit(open.size()), open.stream().map(TollTerm::rival))
              .filter(OtherUsersRange::varies)
              .toList());
    }
    settled = Rational.sum(constants);
  }

  /**
   * Returns the stage of the whole round. Under {@code stable} it leaves out the stayers, to play
   * last: there they need exactly their floors, and their turns change no load. Under {@code reach}
   * it leaves out those that nothing tempts.
   */
  static Stage whole(TollRule rule) {
    TollProblem problem = rule.problem();
    List<Entrant> entrants = new ArrayList<>();
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      if (problem.moves(terminal)
          || (problem.goal() == Goal.REACH && !rule.isUntempted(terminal))) {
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

  private FacilityLoad load(int facility, int[] loads) {
    return facilities.computeIfAbsent(
        facility,
        f ->
            new FacilityLoad(f, facilities.size(), rule.problem().game().openingCost(f), loads[f]));
  }

  private static void watch(OtherUsersRange target, OtherUsersRange rival) {
    if (target.varies()) {
      target.load().wanting.add(target.player());
    }
    if (rival.varies()) {
      rival.load().tempted.add(rival.player());
    }
  }

  public int size() {
    return terminals.length;
  }

  public int terminal(int player) {
    return terminals[player];
  }

  public String name(int player) {
    return VariableNames.terminal(terminals[player]);
  }

  public FacilityLoad start(int player) {
    return Objects.requireNonNull(facilities.get(rule.start(terminals[player])));
  }

  public FacilityLoad target(int player) {
    return Objects.requireNonNull(facilities.get(rule.target(terminals[player])));
  }

  public boolean moves(int player) {
    return rule.problem().moves(terminals[player]);
  }

  public OtherUsersRange range(int player, FacilityLoad load) {
    int terminal = terminals[player];
    int facility = load.facility;
    return new OtherUsersRange(
        load, player, rule.start(terminal) == facility, rule.target(terminal) == facility);
  }

  /** Returns the loads when the stage begins, by {@link FacilityLoad#index}, in a new array. */
  public int[] initialLoads() {
    return facilities.values().stream().mapToInt(load -> load.initial).toArray();
  }

  /** Returns the number of players and open tolls: the work of pricing one order. */
  public long work() {
    return size() + terms.stream().mapToLong(List::size).sum();
  }

  /** Returns the facilities whose loads matter. */
  public List<FacilityLoad> watched() {
    return facilities.values().stream().filter(FacilityLoad::isWatched).toList();
  }

  /** Returns a player's tolls that depend on the order. */
  public List<TollTerm> terms(int player) {
    return terms.get(player);
  }

  /** Returns the ranges that those tolls depend on. */
  public List<OtherUsersRange> ranges(int player) {
    return ranges.get(player);
  }

  /** Returns the total of the tolls that are the same in every order. */
  public Rational settled() {
    return settled;
  }

  /** Returns a player as it enters a smaller stage, without the tolls that are settled here. */
  Entrant entrant(int player) {
    return new Entrant(
        terminals[player],
        terms(player).stream()
            .map(open -> new Rival(open.rival().load().facility, open.handicap()))
            .toList());
  }

  /**
   * Returns what a player's open tolls come to, given the number of other users at each facility.
   */
  public Rational cost(int player, ToIntFunction<OtherUsersRange> otherUsers) {
    Rational cost = Rational.ZERO;
    for (TollTerm open : terms(player)) {
      Rational excess =
          open.excess(otherUsers.applyAsInt(open.target()), otherUsers.applyAsInt(open.rival()));
      cost = excess.signum() == 0 ? cost : cost.plus(excess);
    }
    return cost;
  }

  /** Returns what all open tolls come to in an order of the players. */
  public Rational cost(IntList order) {
    int[] loads = initialLoads();
    List<Rational> costs = new ArrayList<>();
    for (int player : order) {
      costs.add(cost(player, range -> range.otherUsers(loads[range.load().index])));
      loads[start(player).index]--;
      loads[target(player).index]++;
    }
    return Rational.sum(costs);
  }

  /** Returns a cost that a player's open tolls never go below. */
  Rational leastCost(int player) {
    return Rational.sum(terms(player).stream().map(TollTerm::least).toList());
  }

  /** Returns a cost that all open tolls together never go below. */
  public Rational leastCost() {
    return Rational.sum(IntStream.range(0, size()).mapToObj(this::leastCost).toList());
  }
}
