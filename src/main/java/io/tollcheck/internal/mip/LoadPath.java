package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Size;
import io.tollcheck.internal.mip.program.Sum;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One facility's part of the {@link LoadPathProgram}. */
final class LoadPath {
  private final Stage stage;
  private final Traffic traffic;
  private final Precedence precedence;
  private final LinearProgram.Builder builder;
  private final int arrivals;
  private final int departures;
  private final Map<Integer, int[][]> places = new HashMap<>();
  private final Map<Integer, int[]> thresholds = new HashMap<>();
  private final Sum[][] visits;

  LoadPath(Stage stage, Traffic traffic, Precedence precedence, LinearProgram.Builder builder) {
    this.stage = stage;
    this.traffic = traffic;
    this.precedence = precedence;
    this.builder = builder;
    arrivals = traffic.arriving.size();
    departures = traffic.leaving.size();
    visits = new Sum[arrivals + 1][departures + 1];
    if (arrivals + departures > 2 || (arrivals + departures == 2 && hasOnlookers())) {
      flow();
    }
  }

  private boolean hasOnlookers() {
    return IntStream.concat(traffic.wanting.intStream(), traffic.tempted.intStream())
        .mapToObj(player -> stage.view(player, traffic))
        .anyMatch(view -> !view.arrives() && !view.leaves());
  }

  static Size size(Traffic traffic) {
    double movers = traffic.arriving.size() + traffic.leaving.size();
    double players = movers + traffic.wanting.size() + traffic.tempted.size();
    double nodes = (traffic.arriving.size() + 1.0) * (traffic.leaving.size() + 1.0);
    return new Size(
        players * (nodes + movers),
        players * (nodes + 3 * movers),
        players * (7 * nodes + 8 * movers));
  }

  private void flow() {
    Sum[][] entering = new Sum[arrivals + 1][departures + 1];
    for (int a = 0; a <= arrivals; a++) {
      for (int d = 0; d <= departures; d++) {
        entering[a][d] = Sum.constant(a + d == 0 ? 1 : 0);
        visits[a][d] = new Sum();
      }
    }
    for (IntList movers : List.of(traffic.arriving, traffic.leaving)) {
      for (int mover : movers) {
        View view = stage.view(mover, traffic);
        int[][] at = place(view);
        for (int a = 0; a < at.length; a++) {
          for (int d = 0; d < at[a].length; d++) {
            visits[a][d].plus(at[a][d]);
            entering[view.arrives() ? a + 1 : a][view.leaves() ? d + 1 : d].plus(at[a][d]);
          }
        }
      }
    }
    visits[arrivals][departures] = Sum.constant(1);
    for (int a = 0; a <= arrivals; a++) {
      for (int d = 0; d <= departures; d++) {
        if (arrivals == 0 || departures == 0 || a + d == 0 || a + d == arrivals + departures) {
          builder.equal("flow", visits[a][d], 1);
          visits[a][d] = Sum.constant(1);
        } else {
          int visited = builder.binary(Names.facility(traffic.facility) + "_passes_" + a + "_" + d);
          builder.equal("flow", visits[a][d].minus(visited), 0);
          builder.equal("flow", entering[a][d].minus(visited), 0);
          visits[a][d] = Sum.of(visited);
        }
      }
    }
  }

  private int[][] place(View view) {
    int player = view.player();
    int[][] at = new int[view.otherArrivals() + 1][view.otherDepartures() + 1];
    Sum[] byArrivals = sums(at.length);
    Sum[] byDepartures = sums(at[0].length);
    Sum once = new Sum();
    for (int a = 0; a < at.length; a++) {
      for (int d = 0; d < at[a].length; d++) {
        at[a][d] = builder.binary(name(player) + "_after_" + a + "_in_" + d + "_out");
        once.plus(at[a][d]);
        byArrivals[a].plus(at[a][d]);
        byDepartures[d].plus(at[a][d]);
        if (!view.arrives() && !view.leaves() && !visits[a][d].isConstant()) {
          builder.atMost("on_path", Sum.of(at[a][d]).minus(visits[a][d]), 0);
        }
      }
    }
    builder.equal("one_place", once, 1);
    count(player, traffic.arriving, byArrivals);
    count(player, traffic.leaving, byDepartures);
    places.put(player, at);
    return at;
  }

  private static Sum[] sums(int count) {
    Sum[] sums = new Sum[count];
    Arrays.setAll(sums, i -> new Sum());
    return sums;
  }

  private void count(int player, IntList movers, Sum[] exactly) {
    Sum balance = new Sum();
    for (int k = 1; k < exactly.length; k++) {
      balance.plus(Rational.of(k), exactly[k]);
    }
    for (int mover : movers) {
      if (mover != player) {
        Sum before = precedence.before(mover, player);
        balance.minus(before);
        if (exactly.length > 2) {
          builder.atMost("none_yet", new Sum().plus(exactly[0]).plus(before), 1);
          builder.atMost("all_done", new Sum().plus(exactly[exactly.length - 1]).minus(before), 0);
        }
      }
    }
    builder.equal("count", balance, 0);
  }

  /** Returns a new sum that is 1 if a player finds at least this company here, and else 0. */
  Sum atLeast(View view, int company) {
    if (company <= view.least() || company > view.most()) {
      return Sum.constant(company <= view.least() ? 1 : 0);
    }
    int player = view.player();
    if (view.most() - view.least() == 1) {
      boolean joins = view.otherArrivals() == 1;
      IntList movers = joins ? traffic.arriving : traffic.leaving;
      int other = movers.getInt(movers.getInt(0) == player ? 1 : 0);
      return joins ? precedence.before(other, player) : precedence.before(player, other);
    }
    return Sum.of(
        thresholds.computeIfAbsent(player, p -> thresholds(view))[company - view.least()]);
  }

  private int[] thresholds(View view) {
    int[][] at =
        places.containsKey(view.player())
            ? Objects.requireNonNull(places.get(view.player()))
            : place(view);
    Sum[] exactly = sums(view.most() - view.least() + 1);
    for (int a = 0; a < at.length; a++) {
      for (int d = 0; d < at[a].length; d++) {
        exactly[view.otherDepartures() + a - d].plus(at[a][d]);
      }
    }
    int[] atLeast = new int[exactly.length];
    for (int level = exactly.length - 1; level > 0; level--) {
      atLeast[level] = builder.binary(name(view.player()) + "_finds_" + (view.least() + level));
      builder.equal("company", exactly[level].minus(atLeast[level]), 0);
      exactly[level - 1].plus(atLeast[level]);
    }
    return atLeast;
  }

  private String name(int player) {
    return stage.name(player) + "_" + Names.facility(traffic.facility);
  }
}
