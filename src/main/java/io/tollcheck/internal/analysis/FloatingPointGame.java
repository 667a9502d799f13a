package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.profile.EquilibriumProgram;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A game in doubles, to guide heuristics; nothing is ever concluded from these numbers.
 *
 * <p>It keeps the connections that cost no more than the terminal pays alone at its best facility.
 * That part is exact, and no optimum or equilibrium uses any other connection.
 */
final class FloatingPointGame {
  final Game game;

  /** The least that each terminal pays with a facility to itself. */
  final Rational[] alone;

  /** What 1.0 stands for: the most of {@link #alone}, so that costs of any size fit a double. */
  final Rational unit;

  /** The facilities of each terminal's kept connections, cheapest first, then in file order. */
  final int[][] facilities;

  final double[][] connectionCosts;
  final double[] openingCosts;
  final long connections;

  FloatingPointGame(Game game) {
    this.game = game;
    int n = game.terminalCount();
    alone = new Rational[n];
    Arrays.setAll(alone, t -> EquilibriumProgram.priceAlone(game, t));
    Rational most = Arrays.stream(alone).reduce(Rational.ZERO, Rational::max);
    unit = most.signum() == 0 ? Rational.ONE : most;
    facilities = new int[n][];
    Arrays.setAll(facilities, this::keptFacilities);
    connectionCosts = new double[n][];
    Arrays.setAll(
        connectionCosts,
        t ->
            Arrays.stream(facilities[t])
                .mapToDouble(f -> scaled(game.connectionCost(t, f)))
                .toArray());
    openingCosts = new double[game.facilityCount()];
    // A facility that costs more than all terminals pay alone is never opened, however much more.
    Arrays.setAll(openingCosts, f -> Math.min(scaled(game.openingCost(f)), n + 1.0));
    connections = Arrays.stream(facilities).mapToLong(kept -> kept.length).sum();
  }

  private int[] keptFacilities(int terminal) {
    return Arrays.stream(game.connections(terminal))
        .filter(f -> game.connectionCost(terminal, f).compareTo(alone[terminal]) <= 0)
        .boxed()
        .sorted(Comparator.comparing(f -> game.connectionCost(terminal, f)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  double scaled(Rational cost) {
    return cost.dividedBy(unit).toDouble();
  }

  /** Returns how many passes over the connections a heuristic may take: fewer on large games. */
  int passes(int wanted) {
    return (int) Math.min(wanted, Math.max(30, 200_000_000 / (connections + openingCosts.length)));
  }
}
