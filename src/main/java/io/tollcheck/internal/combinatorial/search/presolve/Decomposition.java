package io.tollcheck.internal.combinatorial.search.presolve;

import static io.tollcheck.internal.combinatorial.search.model.Player.NOWHERE;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.Player;
import io.tollcheck.internal.combinatorial.search.model.Player.Rival;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.model.Subproblem.Facility;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Cuts an instance into parts that can play one after the other, each ordered on its own.
 *
 * <p><b>Preferences.</b> A turn gets cheaper as the player's target fills and its rivals empty. So
 * draw an arc from t to u if t's move can help u, or u's move can hurt t. Sort any order, stably,
 * by the strong components of these arcs. Each player then has only more helpers and fewer hurters
 * before it, so nobody pays more: some optimal order plays the components in sequence.
 *
 * <p><b>Idle players</b> change no load. One that pays nothing before all others, or after them,
 * can go there.
 *
 * <p>Within a part the loads vary less, so it is tightened and cut again.
 *
 * @param parts the parts, in the order of play
 * @param base what every order pays; it includes the parts' own bases
 * @param root all players, tightened
 * @param cuts how each subproblem that is no part was cut, by identity
 */
public record Decomposition(
    List<Subproblem> parts, Rational base, Subproblem root, IdentityHashMap<Subproblem, Cut> cuts) {
  private static final int HUBS = 4;

  /**
   * The pieces of a subproblem, in the order of play.
   *
   * @param listed those that a certificate lists: all but the idle players at either end
   */
  public record Cut(List<Subproblem> pieces, List<Subproblem> listed) {}

  public static Decomposition of(Subproblem whole, Deadline deadline) {
    List<Subproblem> parts = new ArrayList<>();
    List<Rational> bases = new ArrayList<>(List.of(whole.base()));
    Deque<Subproblem> open = new ArrayDeque<>();
    IdentityHashMap<Subproblem, Cut> cuts = new IdentityHashMap<>();
    Subproblem root = BoundTightening.of(whole.players(), whole.facilities()::get, deadline);
    open.push(root);
    while (!open.isEmpty()) {
      Subproblem part = open.pop();
      bases.add(part.base());
      Optional<Cut> cut = part.isSettled() || deadline.passed() ? Optional.empty() : cut(part);
      cut.ifPresentOrElse(found -> cuts.put(part, found), () -> parts.add(part));
      List<Subproblem> pieces = cut.map(Cut::pieces).orElse(List.of());
      for (int i = pieces.size() - 1; i >= 0; i--) {
        open.push(pieces.get(i));
      }
    }
    return new Decomposition(parts, Rational.sum(bases), root, cuts);
  }

  private static Optional<Cut> cut(Subproblem part) {
    List<List<Player>> ends = byIdlePlayers(part);
    boolean byEnds = ends.get(1).size() < part.size();
    List<List<Player>> sequence = byEnds ? ends : byPreferences(part);
    if (sequence.size() < 2) {
      return Optional.empty();
    }
    int[] loads = part.loads();
    List<Subproblem> pieces = new ArrayList<>();
    for (List<Player> players : sequence) {
      pieces.add(BoundTightening.of(players, at(part, loads), Deadline.NEVER));
      play(players, loads);
    }
    return Optional.of(new Cut(pieces, byEnds ? List.of(pieces.get(1)) : pieces));
  }

  /** Returns who goes first, who is left between, and who goes last. */
  private static List<List<Player>> byIdlePlayers(Subproblem part) {
    int[] endLoads = part.loads();
    play(part.players(), endLoads);
    List<Player> first = new ArrayList<>();
    List<Player> between = new ArrayList<>();
    List<Player> last = new ArrayList<>();
    for (Player player : part.players()) {
      if (player.isIdle() && paysNothing(player, at(part, endLoads))) {
        last.add(player);
      } else if (player.isIdle() && paysNothing(player, part.facilities()::get)) {
        first.add(player);
      } else {
        between.add(player);
      }
    }
    return List.of(first, between, last);
  }

  /** Arcs pass through four hubs a facility, which keeps their number linear. */
  private static List<List<Player>> byPreferences(Subproblem part) {
    int k = part.size();
    StrongComponents graph = new StrongComponents(k + HUBS * part.facilities().size());
    for (int p = 0; p < k; p++) {
      Player player = part.players().get(p);
      link(graph, p, k, player.leaves(), 0, 3);
      link(graph, p, k, player.enters(), 1, 2);
      link(graph, p, k, Player.facility(player.seat()), 3, 1);
      for (Rival rival : player.rivals()) {
        link(graph, p, k, Player.facility(rival.seat()), 2, 0);
      }
    }
    return graph.inOrder().stream()
        .map(nodes -> nodes.intStream().filter(p -> p < k).sorted())
        .map(players -> players.mapToObj(part.players()::get).toList())
        .filter(players -> !players.isEmpty())
        .toList();
  }

  /**
   * Hub 0 leads from a facility's leavers to those it tempts, 1 from its arrivals to those who want
   * it, 2 from those it tempts to its arrivals, and 3 from those who want it to its leavers.
   */
  private static void link(
      StrongComponents graph, int player, int k, int facility, int toHub, int fromHub) {
    if (facility != NOWHERE) {
      graph.addArc(player, k + HUBS * facility + toHub);
      graph.addArc(k + HUBS * facility + fromHub, player);
    }
  }

  private static boolean paysNothing(Player player, IntFunction<Facility> facilities) {
    Rational own = share(player.seat(), facilities);
    return player.rivals().stream()
        .allMatch(rival -> own.plus(rival.gap()).compareTo(share(rival.seat(), facilities)) <= 0);
  }

  private static Rational share(int seat, IntFunction<Facility> facilities) {
    Facility facility = facilities.apply(Player.facility(seat));
    return facility.share(facility.load() + Player.joins(seat));
  }

  private static IntFunction<Facility> at(Subproblem part, int[] loads) {
    return f -> new Facility(part.facilities().get(f).openingCost(), loads[f]);
  }

  private static void play(List<Player> players, int[] loads) {
    for (Player player : players) {
      loads[player.leaves()]--;
      loads[player.enters()]++;
    }
  }
}
