package io.tollcheck.internal.mip;

import io.tollcheck.internal.mip.stage.FacilityLoad;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.result.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) finds a good order for CP-SAT to start
 * from, as that proves far better than it finds. It goes over "take one player out and put it back"
 * and swaps, in doubles and with a fixed seed. No bound depends on it.
 */
final class AnnealingWarmStart {
  private static final double MOST_WORK = 1e8;

  /** Unless the stage is tiny, as a poor first order makes the proof far longer. */
  private static final double LEAST_WORK = 1e7;

  /**
   * Each cooling is half as long again as the last, until this many in a row find nothing better.
   */
  private static final int IDLE_COOLINGS = 3;

  private static final double IMPROVEMENT = 1e-12;

  /** A typical first temperature, as a part of what a player pays on average. */
  private static final double HEAT = 0.2;

  private record Rival(int facility, double opening, double handicap, int self) {}

  private record Player(int from, int to, double opening, int self, List<Rival> rivals) {}

  private final Player[] players;
  private final int[] firstLoads;
  private final IntList order;
  private final Random random = new Random(0);
  private final double[] costs;

  private AnnealingWarmStart(Stage stage) {
    firstLoads = stage.initialLoads();
    players = new Player[stage.size()];
    for (int p = 0; p < players.length; p++) {
      List<Rival> rivals =
          stage.terms(p).stream()
              .map(
                  open ->
                      new Rival(
                          open.rival().load().index,
                          open.rival().load().openingCost.toDouble(),
                          open.handicap().toDouble(),
                          open.rival().startsHere() ? 0 : 1))
              .toList();
      FacilityLoad target = stage.target(p);
      players[p] =
          new Player(
              stage.start(p).index,
              target.index,
              target.openingCost.toDouble(),
              stage.moves(p) ? 1 : 0,
              rivals);
    }
    order = IntArrayList.toList(IntStream.range(0, players.length));
    costs = new double[players.length];
  }

  static IntList order(Stage stage, Budget budget) {
    double fewest = Math.min(Math.pow(stage.size(), 4) / 2, LEAST_WORK / stage.work());
    long most = (long) (MOST_WORK / stage.work()) + 1;
    return new AnnealingWarmStart(stage).anneal((long) fewest, most, budget);
  }

  private IntList anneal(long fewest, long allowance, Budget budget) {
    double least = reinsert(0);
    IntList best = new IntArrayList(order);
    long left = allowance;
    long steps = Math.min((long) players.length * players.length, 1 + allowance / 4);
    int idle = 0;
    while (left > 0 && (idle++ < IDLE_COOLINGS || allowance - left < fewest) && !budget.expired()) {
      double heat = HEAT * Math.exp(random.nextDouble(-1, 1));
      for (long step = 1; step <= steps && !budget.expired(); step++) {
        double cooled = 1 - (double) step / steps;
        double temperature = heat * least / players.length * cooled * cooled;
        if ((steps - step) % players.length == 0) {
          swapAlike(temperature);
        }
        double cost = reinsert(temperature);
        if (cost < least * (1 - IMPROVEMENT)) {
          least = cost;
          best = new IntArrayList(order);
          idle = 0;
        }
      }
      left -= steps;
      steps = Math.min(left, steps + steps / 2);
    }
    return best;
  }

  /** Swaps players with the same start and target, which changes no load, where that pays. */
  private void swapAlike(double temperature) {
    int[][] loads = new int[players.length][];
    int[] current = firstLoads.clone();
    for (int late = 0; late < players.length; late++) {
      loads[late] = current.clone();
      play(players[order.getInt(late)], current, 1);
      for (int early = 0; early < late; early++) {
        Player a = players[order.getInt(early)];
        Player b = players[order.getInt(late)];
        if (a.from() == b.from() && a.to() == b.to()) {
          double now = cost(a, loads[early]) + cost(b, loads[late]);
          double swapped = cost(b, loads[early]) + cost(a, loads[late]);
          if (swapped - now < temperature * random.nextExponential()) {
            order.set(late, order.set(early, order.getInt(late)));
          }
        }
      }
    }
  }

  /** Moves a random player to a cheap place, pricing all places in one pass; returns the cost. */
  private double reinsert(double temperature) {
    int moved = order.removeInt(random.nextInt(players.length));
    Player mover = players[moved];
    int[] loads = firstLoads.clone();
    // Running sums: what the others pay behind the mover, and how much more ahead of it.
    double behind = 0;
    double change = 0;
    for (int place = 0; place < order.size(); place++) {
      costs[place] = change + cost(mover, loads);
      Player other = players[order.getInt(place)];
      change += cost(other, loads);
      play(mover, loads, 1);
      double late = cost(other, loads);
      play(mover, loads, -1);
      behind += late;
      change -= late;
      play(other, loads, 1);
    }
    costs[order.size()] = change + cost(mover, loads);
    int chosen = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int place = 0; place < costs.length; place++) {
      double score = costs[place] - temperature * random.nextExponential();
      if (score < lowest) {
        lowest = score;
        chosen = place;
      }
    }
    order.add(chosen, moved);
    return behind + costs[chosen];
  }

  private static void play(Player player, int[] loads, int times) {
    loads[player.from()] -= times;
    loads[player.to()] += times;
  }

  private static double cost(Player player, int[] loads) {
    double share = player.opening() / (loads[player.to()] + player.self());
    double cost = 0;
    for (Rival rival : player.rivals()) {
      double there = rival.opening() / (loads[rival.facility()] + rival.self());
      cost += Math.max(0, share + rival.handicap() - there);
    }
    return cost;
  }
}
