package io.tollcheck.internal.combinatorial.search.pairwise;

import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.pairwise.CyclePacking.Cycle;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Looks for the best {@link CyclePacking}, a linear program, by the method of multipliers.
 *
 * <p>Each arc has a <em>length</em>, which grows while the cycles claim more than its weight and
 * shrinks to 0 while they claim less. Each cycle in turn changes its claim so that its length comes
 * to 1, and shortest paths supply the cycles that are still shorter. This runs in doubles and
 * proves nothing: the packing grants only what the arcs can give.
 */
public final class CycleSearch {
  private static final int STEPS_PER_ROUND = 10;
  private static final int SWEEPS_PER_STEP = 3;
  private static final double STIFFNESS = 1;

  /** Makes the cycle of fewer arcs the shorter one. */
  private static final double LEAST_LENGTH = 1e-9;

  /** A round counts as progress if it closes this fraction of the gap. */
  private static final double PROGRESS = 0.05;

  private final ProofContext proof;
  private LinearOrderingModel preferences;
  private final int size;

  /** The arcs of some weight, as tail times size plus head. The other arrays use that index too. */
  final int[] arcs;

  /** How much an arc's length grows with each unit that is claimed of it. */
  private final double[] rates;

  /** Below 0 these count as 0. */
  private final double[] lengths;

  private final double[] excess;
  private final Map<IntList, Claim> claims = new LinkedHashMap<>();

  private static final class Claim {
    final int[] arcs;
    final double rate;
    double amount;

    Claim(int[] arcs, double rate) {
      this.arcs = arcs;
      this.rate = rate;
    }
  }

  public CycleSearch(ProofContext proof, LinearOrderingModel preferences) {
    this.proof = proof;
    this.preferences = preferences;
    size = proof.costs.size;
    arcs = IntStream.range(0, size * size).filter(arc -> weight(arc) > 0).toArray();
    rates = new double[size * size];
    lengths = new double[size * size];
    excess = new double[size * size];
    for (int arc : arcs) {
      rates[arc] = STIFFNESS / (double) weight(arc);
      excess[arc] = (double) -weight(arc);
      lengths[arc] = rates[arc] * excess[arc];
    }
  }

  /** Returns an estimate of how far the arc points backward in a best order, from 0 to 1. */
  double length(int arc) {
    return Math.max(0, lengths[arc]);
  }

  /** Goes on from the present claims with other weights on the same arcs. */
  void reweigh(LinearOrderingModel changed) {
    preferences = changed;
    claims.values().removeIf(claim -> Arrays.stream(claim.arcs).anyMatch(arc -> weight(arc) == 0));
    for (int arc : arcs) {
      excess[arc] = (double) -weight(arc);
      lengths[arc] = weight(arc) == 0 ? 1 : Math.min(1, lengths[arc]);
    }
    for (Claim claim : claims.values()) {
      Arrays.stream(claim.arcs).forEach(arc -> excess[arc] += claim.amount);
    }
  }

  /** Returns the best packing once it beats the threshold, or so many rounds bring no progress. */
  public CyclePacking best(int patience) {
    CyclePacking best = improve();
    long milestone = best.bound();
    for (int stalls = 0; stalls < patience && best.bound() <= proof.incumbent.threshold(); ) {
      CyclePacking packing = improve();
      best = packing.bound() > best.bound() ? packing : best;
      double gap = (double) (proof.incumbent.threshold() - milestone);
      stalls = (double) (best.bound() - milestone) > PROGRESS * gap ? 0 : stalls + 1;
      milestone = stalls == 0 ? best.bound() : milestone;
    }
    return best;
  }

  /** Adds cycles, adjusts the claims, and returns their packing. */
  private CyclePacking improve() {
    claims.values().removeIf(claim -> claim.amount == 0);
    addShortCycles();
    Claim[] all = claims.values().toArray(Claim[]::new);
    for (int step = 0; step < STEPS_PER_ROUND; step++) {
      proof.deadline.check();
      for (int arc : arcs) {
        lengths[arc] = Math.max(0, lengths[arc]) + rates[arc] * excess[arc];
      }
      for (int sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
        Arrays.stream(all).forEach(this::adjust);
      }
    }
    proof.states.add(all.length);
    return new CyclePacking(
        preferences,
        proof.costs.error,
        claims.entrySet().stream()
            .map(entry -> new Cycle(entry.getKey().toIntArray(), (long) entry.getValue().amount))
            .toList());
  }

  private void adjust(Claim claim) {
    double length = 0;
    for (int arc : claim.arcs) {
      length += Math.max(0, lengths[arc]);
    }
    double change = Math.max(-claim.amount, (1 - length) / claim.rate);
    if (change != 0) {
      claim.amount += change;
      for (int arc : claim.arcs) {
        excess[arc] += change;
        lengths[arc] += rates[arc] * change;
      }
    }
  }

  /** Finds the shortest cycle through each arc, from the shortest paths of Floyd and Warshall. */
  private void addShortCycles() {
    double[][] distances = new double[size][size];
    int[][] next = new int[size][size];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, 1));
    for (int arc : arcs) {
      distances[arc / size][arc % size] = Math.max(0, lengths[arc]) + LEAST_LENGTH;
      next[arc / size][arc % size] = arc % size;
    }
    for (int via = 0; via < size; via++) {
      proof.deadline.check();
      for (int from = 0; from < size; from++) {
        double[] row = distances[from];
        for (int to = 0; to < size && row[via] < 1; to++) {
          if (row[via] + distances[via][to] < row[to]) {
            row[to] = row[via] + distances[via][to];
            next[from][to] = next[from][via];
          }
        }
      }
    }
    for (int arc : arcs) {
      int tail = arc / size;
      if (Math.max(0, lengths[arc]) + distances[arc % size][tail] < 1) {
        IntList players = IntArrayList.of(tail);
        int player = arc % size;
        for (; !players.contains(player); player = next[player][tail]) {
          players.add(player);
        }
        if (player == tail) {
          Collections.rotate(players, -players.indexOf(players.intStream().min().orElseThrow()));
          claims.computeIfAbsent(players, this::claim);
        }
      }
    }
  }

  private Claim claim(IntList players) {
    int[] own = new int[players.size()];
    Arrays.setAll(own, i -> players.getInt(i) * size + players.getInt((i + 1) % own.length));
    return new Claim(own, Arrays.stream(own).mapToDouble(arc -> rates[arc]).sum());
  }

  private long weight(int arc) {
    return preferences.weights[arc / size][arc % size];
  }
}
