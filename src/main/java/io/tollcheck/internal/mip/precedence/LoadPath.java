package io.tollcheck.internal.mip.precedence;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.FacilityLoad;
import io.tollcheck.internal.mip.stage.OtherUsersRange;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.internal.mip.stage.TurnGroups.Group;
import io.tollcheck.internal.mip.stage.VariableNames;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Derives the number of other users that each turn finds at one facility from the precedences.
 *
 * <p>Where one other group changes the load, a single precedence says whether they reach a number.
 * Otherwise (arrivals so far, departures so far) follows a path through a grid, with a turn on each
 * step. Any other turn stands at a node that the path visits. Both coordinates of a turn's place
 * equal the number of such moves that precede it.
 */
final class LoadPath {
  /** A turn's variables for each number of arrivals and departures beyond those that are sure. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Place(int sureArrivals, int sureDepartures, int[][] at) {}

  private final Stage stage;
  private final TurnGroups turns;
  private final FacilityLoad load;
  private final PrecedenceVariables precedence;
  private final LinearProgram.Builder builder;
  private final List<Group> groups;
  private final Map<Integer, Place> places = new HashMap<>();
  private final Map<Integer, int[]> thresholds = new HashMap<>();
  private LinearExpr[][] visits = {};

  LoadPath(
      Stage stage,
      TurnGroups turns,
      FacilityLoad load,
      PrecedenceVariables precedence,
      LinearProgram.Builder builder) {
    this.stage = stage;
    this.turns = turns;
    this.load = load;
    this.precedence = precedence;
    this.builder = builder;
    groups = turns.at(load);
  }

  /** Estimates the size from above. */
  static ProgramSize size(TurnGroups turns, FacilityLoad load) {
    List<Group> groups = turns.at(load);
    if (groups.size() < 2) {
      return ProgramSize.NONE;
    }
    double movers = load.arriving.size() + load.leaving.size();
    double viewers =
        IntStream.concat(load.wanting.intStream(), load.tempted.intStream())
            .filter(player -> turns.group(player).change(load) == 0)
            .map(player -> turns.group(player).first())
            .distinct()
            .mapToDouble(first -> turns.group(first).size())
            .sum();
    if (groups.size() == 2 && viewers == 0) {
      return ProgramSize.NONE;
    }
    double nodes = (load.arriving.size() + 1.0) * (load.leaving.size() + 1.0);
    double implied =
        groups.stream().mapToDouble(group -> group.size() * (group.size() + 1.0)).sum();
    double width = Math.min(load.arriving.size(), load.leaving.size()) + 1.0;
    double places = movers + viewers;
    return new ProgramSize(
        places * (nodes + movers),
        viewers * nodes + places * 3 * movers + 2 * nodes,
        places * (6 * nodes + 5 * movers + implied * width));
  }

  /** Returns a turn's other users. The variables are added when they are first asked for. */
  OtherUsersExpr otherUsers(int turn) {
    OtherUsersRange range = stage.range(turn, load);
    int first = range.whenFirst() + turns.group(turn).change(load) * turns.rank(turn);
    int least = first - count(others(turn, -1));
    int most = first + count(others(turn, 1));
    List<Group> others = groups.stream().filter(g -> !turns.sameGroup(g.first(), turn)).toList();
    if (others.size() != 1) {
      return new OtherUsersExpr(
          least, most, otherUsers -> LinearExpr.of(thresholds(turn)[otherUsers - least]));
    }
    IntList moves = others.get(0).members();
    return new OtherUsersExpr(
        least,
        most,
        otherUsers ->
            most > first
                ? precedence.before(moves.getInt(otherUsers - first - 1), turn)
                : precedence.before(turn, moves.getInt(first - otherUsers)));
  }

  private List<Group> others(int turn, int change) {
    return groups.stream()
        .filter(group -> group.change(load) == change && !turns.sameGroup(group.first(), turn))
        .toList();
  }

  private static int count(List<Group> groups) {
    return groups.stream().mapToInt(Group::size).sum();
  }

  private int[] thresholds(int turn) {
    int[] known = thresholds.get(turn);
    if (known != null) {
      return known;
    }
    if (visits.length == 0) {
      flow();
    }
    int[][] at = place(turn).at();
    int departures = at[0].length - 1;
    LinearExpr[] exactly = sums(at.length + departures);
    for (int a = 0; a < at.length; a++) {
      for (int d = 0; d <= departures; d++) {
        exactly[departures + a - d].plus(at[a][d]);
      }
    }
    int least = otherUsers(turn).least();
    int[] atLeast = new int[exactly.length];
    for (int level = exactly.length - 1; level > 0; level--) {
      atLeast[level] = builder.binary(name(turn) + "_finds_" + (least + level));
      builder.equal("company", exactly[level].minus(atLeast[level]), 0);
      exactly[level - 1].plus(atLeast[level]);
    }
    thresholds.put(turn, atLeast);
    return atLeast;
  }

  private void flow() {
    int arrivals = load.arriving.size();
    int departures = load.leaving.size();
    visits = new LinearExpr[arrivals + 1][];
    LinearExpr[][] entering = new LinearExpr[arrivals + 1][];
    Arrays.setAll(visits, a -> sums(departures + 1));
    Arrays.setAll(entering, a -> sums(departures + 1));
    for (Group group : groups) {
      int in = group.change(load) > 0 ? 1 : 0;
      for (int turn : group.members()) {
        Place place = place(turn);
        for (int i = 0; i < place.at().length; i++) {
          for (int j = 0; j < place.at()[i].length; j++) {
            int a = place.sureArrivals() + i;
            int d = place.sureDepartures() + j;
            visits[a][d].plus(place.at()[i][j]);
            entering[a + in][d + 1 - in].plus(place.at()[i][j]);
          }
        }
      }
    }
    visits[arrivals][departures] = LinearExpr.constant(1);
    for (int a = 0; a <= arrivals; a++) {
      for (int d = 0; d <= departures; d++) {
        if (arrivals == 0 || departures == 0 || a + d == 0 || a + d == arrivals + departures) {
          builder.equal("flow", visits[a][d], 1);
          visits[a][d] = LinearExpr.constant(1);
        } else {
          int visited =
              builder.binary(VariableNames.facility(load.facility) + "_passes_" + a + "_" + d);
          builder.equal("flow", visits[a][d].minus(visited), 0);
          builder.equal("flow", entering[a][d].minus(visited), 0);
          visits[a][d] = LinearExpr.of(visited);
        }
      }
    }
  }

  private Place place(int turn) {
    Place known = places.get(turn);
    if (known != null) {
      return known;
    }
    int change = turns.group(turn).change(load);
    int[][] at = new int[count(others(turn, 1)) + 1][count(others(turn, -1)) + 1];
    Place place =
        new Place(change > 0 ? turns.rank(turn) : 0, change < 0 ? turns.rank(turn) : 0, at);
    LinearExpr[] byArrivals = sums(at.length);
    LinearExpr[] byDepartures = sums(at[0].length);
    LinearExpr once = new LinearExpr();
    for (int i = 0; i < at.length; i++) {
      for (int j = 0; j < at[i].length; j++) {
        int a = place.sureArrivals() + i;
        int d = place.sureDepartures() + j;
        at[i][j] = builder.binary(name(turn) + "_after_" + a + "_in_" + d + "_out");
        once.plus(at[i][j]);
        byArrivals[i].plus(at[i][j]);
        byDepartures[j].plus(at[i][j]);
        if (change == 0 && !visits[a][d].isConstant()) {
          builder.atMost("on_path", LinearExpr.of(at[i][j]).minus(visits[a][d]), 0);
        }
      }
    }
    builder.equal("one_place", once, 1);
    count(turn, others(turn, 1), byArrivals);
    count(turn, others(turn, -1), byDepartures);
    places.put(turn, place);
    return place;
  }

  private static LinearExpr[] sums(int count) {
    LinearExpr[] sums = new LinearExpr[count];
    Arrays.setAll(sums, i -> new LinearExpr());
    return sums;
  }

  /** Ties "exactly k of these moves are over" to the precedences. */
  private void count(int turn, List<Group> movers, LinearExpr[] exactly) {
    LinearExpr balance = new LinearExpr();
    for (int k = 1; k < exactly.length; k++) {
      balance.plus(Rational.of(k), exactly[k]);
    }
    for (Group group : movers) {
      LinearExpr few = new LinearExpr();
      LinearExpr many = new LinearExpr();
      for (int rank = 0; rank < group.size(); rank++) {
        LinearExpr early = precedence.before(group.members().getInt(rank), turn);
        balance.minus(early);
        // Implied for integers, but not in the relaxation.
        LinearExpr late = precedence.before(turn, group.members().getInt(group.size() - 1 - rank));
        builder.atMost("not_yet", early.plus(few.plus(exactly[rank])), 1);
        builder.atMost("already", late.plus(many.plus(exactly[exactly.length - 1 - rank])), 1);
      }
    }
    builder.equal("count", balance, 0);
  }

  private String name(int turn) {
    return turns.name(turn, stage) + "_" + VariableNames.facility(load.facility);
  }
}
