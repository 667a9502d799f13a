package io.tollcheck.internal.combinatorial.exhaustive;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a player's turn costs above its floors, as an integer over one common denominator.
 *
 * <p>There are two forms: exact {@link BigInteger}s, and their leading bits in a {@code long}.
 * Where all totals fit a {@code long}, the two are the same. Loads are counted from each facility's
 * lowest, and the object keeps the loads of one current set of players that have played.
 */
final class SubsetCosts implements TurnCosts {
  private static final int USABLE_BITS = 61;

  /** A connection whose toll exceeds its floor by max(0, target's share + gap - its share). */
  private record Rival(int facility, int joins, Rational gap) {}

  private final int[] starts;
  private final int[] targets;
  private final int[] loads;
  private final int[][] rivals;
  private final int[][] joins;
  private final BigInteger[][] exactGaps;
  private final BigInteger[][] exactShares;
  private final long[][] gaps;
  private final long[][] shares;
  private final int bits;
  private final int droppedBits;

  SubsetCosts(TollProblem problem, SubsetPlayers players) {
    Game game = problem.game();
    int k = players.count();
    starts = new int[k];
    targets = new int[k];
    rivals = new int[k][];
    joins = new int[k][];
    Rational[][] rationalGaps = new Rational[k][];
    boolean[] used = new boolean[game.facilityCount()];
    for (int p = 0; p < k; p++) {
      starts[p] = problem.start().facilityOf(players.terminal(p));
      targets[p] = problem.target().facilityOf(players.terminal(p));
      List<Rival> found = rivals(problem, players, players.terminal(p));
      rivals[p] = found.stream().mapToInt(Rival::facility).toArray();
      joins[p] = found.stream().mapToInt(Rival::joins).toArray();
      rationalGaps[p] = found.stream().map(Rival::gap).toArray(Rational[]::new);
      used[targets[p]] = true;
      found.forEach(rival -> used[rival.facility()] = true);
    }
    loads = game.loads(problem.start());
    Rational[][] rationalShares = new Rational[loads.length][];
    for (int f = 0; f < loads.length; f++) {
      int lowest = players.lowestLoad(f);
      loads[f] -= lowest;
      rationalShares[f] = new Rational[used[f] ? players.highestLoad(f) - lowest + 2 : 0];
      for (int x = 0; x < rationalShares[f].length; x++) {
        rationalShares[f][x] = game.openingCost(f).dividedBy(Math.max(1, lowest + x));
      }
    }
    CommonDenominator denominator =
        CommonDenominator.of(
            Stream.of(rationalGaps, rationalShares).flatMap(Stream::of).flatMap(Stream::of));
    exactGaps = scaled(rationalGaps, denominator);
    exactShares = scaled(rationalShares, denominator);
    BigInteger largest = BigInteger.ZERO;
    for (int p = 0; p < k; p++) {
      largest = largest.add(exactShares[targets[p]][0]);
      for (int r = 0; r < rivals[p].length; r++) {
        largest = largest.add(exactShares[targets[p]][0]).add(exactGaps[p][r].abs());
        largest = largest.add(exactShares[rivals[p][r]][0]);
      }
    }
    bits = largest.bitLength();
    droppedBits = Math.max(0, bits - USABLE_BITS);
    gaps = leadingBits(exactGaps, droppedBits);
    shares = leadingBits(exactShares, droppedBits);
  }

  /** Lists the connections that need more than their floor at the worst loads for the terminal. */
  private static List<Rival> rivals(TollProblem problem, SubsetPlayers players, int terminal) {
    Game game = problem.game();
    int start = problem.start().facilityOf(terminal);
    int target = problem.target().facilityOf(terminal);
    int[] endLoads = game.loads(problem.target());
    Rational atEnd = game.price(terminal, target, endLoads[target]);
    Rational dearest =
        game.price(terminal, target, players.lowestLoad(target) + (start == target ? 0 : 1));
    List<Rival> rivals = new ArrayList<>();
    for (int f : game.connections(terminal)) {
      Rational floor =
          problem.goal() == Goal.STABLE
              ? atEnd.minus(game.price(terminal, f, endLoads[f] + 1)).max(Rational.ZERO)
              : Rational.ZERO;
      int joins = f == start ? 0 : 1;
      Rational cheapest = game.price(terminal, f, players.highestLoad(f) + joins);
      if (f != target && dearest.minus(cheapest).compareTo(floor) > 0) {
        Rational gap =
            game.connectionCost(terminal, target).minus(game.connectionCost(terminal, f));
        rivals.add(new Rival(f, joins, gap.minus(floor)));
      }
    }
    return rivals;
  }

  private static BigInteger[][] scaled(Rational[][] table, CommonDenominator denominator) {
    return Arrays.stream(table)
        .map(row -> Arrays.stream(row).map(denominator::scale).toArray(BigInteger[]::new))
        .toArray(BigInteger[][]::new);
  }

  private static long[][] leadingBits(BigInteger[][] table, int dropped) {
    return Arrays.stream(table)
        .map(
            row ->
                Arrays.stream(row).mapToLong(v -> v.shiftRight(dropped).longValueExact()).toArray())
        .toArray(long[][]::new);
  }

  @Override
  public int playerCount() {
    return starts.length;
  }

  @Override
  public int bits() {
    return bits;
  }

  @Override
  public long error() {
    // Each rival adds two numbers and subtracts one, and each of them lost less than 1.
    return droppedBits == 0 ? 0 : 2L * Arrays.stream(rivals).mapToInt(row -> row.length).sum();
  }

  @Override
  public void play(int player) {
    loads[starts[player]]--;
    loads[targets[player]]++;
  }

  @Override
  public void undo(int player) {
    loads[starts[player]]++;
    loads[targets[player]]--;
  }

  @Override
  public long leadingCost(int player) {
    int target = targets[player];
    long own = shares[target][loads[target] + (starts[player] == target ? 0 : 1)];
    int[] facilities = rivals[player];
    int[] extra = joins[player];
    long[] gap = gaps[player];
    long cost = 0;
    for (int r = 0; r < facilities.length; r++) {
      long toll = own + gap[r] - shares[facilities[r]][loads[facilities[r]] + extra[r]];
      cost += toll & ~(toll >> 63); // max(0, toll) without a branch
    }
    return cost;
  }

  @Override
  public BigInteger exactCost(int player) {
    int target = targets[player];
    BigInteger own = exactShares[target][loads[target] + (starts[player] == target ? 0 : 1)];
    BigInteger cost = BigInteger.ZERO;
    for (int r = 0; r < rivals[player].length; r++) {
      int f = rivals[player][r];
      BigInteger other = exactShares[f][loads[f] + joins[player][r]];
      cost = cost.add(own.add(exactGaps[player][r]).subtract(other).max(BigInteger.ZERO));
    }
    return cost;
  }
}
