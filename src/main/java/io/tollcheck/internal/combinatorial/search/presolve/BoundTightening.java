package io.tollcheck.internal.combinatorial.search.presolve;

import static io.tollcheck.internal.combinatorial.search.model.Player.NOWHERE;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.Player;
import io.tollcheck.internal.combinatorial.search.model.Player.Rival;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.model.Subproblem.Facility;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Strips players of all that does not depend on their order, in time linear in their rivals.
 *
 * <p>A load stays between "all have left, none has arrived" and the reverse, so each toll has a
 * least and a greatest value. The least moves into the base. If the two are equal the rival goes. A
 * share that cannot vary becomes part of the gap, and a facility whose share nobody looks at any
 * more becomes {@link Player#NOWHERE}. Every order costs what it did before.
 */
public final class BoundTightening {
  private record Range(Rational least, Rational most) {
    boolean isFixed() {
      return least.equals(most);
    }
  }

  private final IntFunction<Facility> facilities;
  private final Map<Integer, Integer> leaving = new HashMap<>();
  private final Map<Integer, Integer> entering = new HashMap<>();
  private final Map<Integer, Range> ranges = new HashMap<>();
  private final Map<Integer, Integer> numbers = new HashMap<>(Map.of(NOWHERE, NOWHERE));
  private final List<Facility> kept = new ArrayList<>(List.of(Facility.NONE));
  private final List<Rational> base = new ArrayList<>();

  private BoundTightening(IntFunction<Facility> facilities) {
    this.facilities = facilities;
  }

  /** Returns the part of these players alone, who meet the facilities at the given loads. */
  public static Subproblem of(
      List<Player> players, IntFunction<Facility> facilities, Deadline deadline) {
    return new BoundTightening(facilities).part(players, deadline);
  }

  private Subproblem part(List<Player> players, Deadline deadline) {
    for (Player player : players) {
      leaving.merge(player.leaves(), 1, Integer::sum);
      entering.merge(player.enters(), 1, Integer::sum);
    }
    List<Player> tight = new ArrayList<>();
    for (Player player : players) {
      deadline.check();
      tight.add(withTightRivals(player));
    }
    tight.replaceAll(
        player ->
            new Player(
                player.terminal(),
                numbers.getOrDefault(player.leaves(), NOWHERE),
                numbers.getOrDefault(player.enters(), NOWHERE),
                player.seat(),
                player.rivals()));
    return new Subproblem(tight, kept, Rational.sum(base));
  }

  private Player withTightRivals(Player player) {
    Range own = range(player, player.seat());
    List<Rival> rivals = new ArrayList<>();
    for (Rival rival : player.rivals()) {
      Range other = range(player, rival.seat());
      Rational most = own.most().plus(rival.gap()).minus(other.least());
      if (most.signum() <= 0) {
        continue;
      }
      Rational least = own.least().plus(rival.gap()).minus(other.most());
      Rational gap = rival.gap();
      if (least.signum() > 0) {
        base.add(least);
        gap = gap.minus(least);
      }
      if (!least.equals(most)) {
        gap = own.isFixed() ? gap.plus(own.least()) : gap;
        gap = other.isFixed() ? gap.minus(other.least()) : gap;
        rivals.add(new Rival(other.isFixed() ? NOWHERE : keep(rival.seat()), gap));
      }
    }
    int seat = rivals.isEmpty() || own.isFixed() ? NOWHERE : keep(player.seat());
    return new Player(player.terminal(), player.leaves(), player.enters(), seat, rivals);
  }

  /** Returns the shares that a seat can have on the player's turn, when it has not moved yet. */
  private Range range(Player player, int seat) {
    int f = Player.facility(seat);
    int stillThere = player.leaves() == f ? 1 : 0;
    int stillAway = player.enters() == f ? 1 : 0;
    return ranges.computeIfAbsent(
        4 * seat + 2 * stillThere + stillAway,
        key -> {
          Facility facility = facilities.apply(f);
          int users = facility.load() + Player.joins(seat);
          return new Range(
              facility.share(users + entering.getOrDefault(f, 0) - stillAway),
              facility.share(users - leaving.getOrDefault(f, 0) + stillThere));
        });
  }

  /** Returns the new number of a seat whose facility is still needed. */
  private int keep(int seat) {
    int f = Player.facility(seat);
    if (numbers.putIfAbsent(f, kept.size()) == null) {
      kept.add(facilities.apply(f));
    }
    return Player.seat(numbers.getOrDefault(f, NOWHERE), Player.joins(seat) == 1);
  }
}
