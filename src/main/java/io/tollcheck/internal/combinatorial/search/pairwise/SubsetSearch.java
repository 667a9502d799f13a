package io.tollcheck.internal.combinatorial.search.pairwise;

import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A beam search over the sets of players that have played, turn by turn. It keeps the cheapest way
 * to each set, unless that exceeds the best order under a {@link CyclePacking}. If no layer was too
 * wide for the beam, this is the whole dynamic program, and a proof.
 */
public final class SubsetSearch {
  /** What a set takes in a layer, in the hash table of the next, and in the ways back. */
  public static final int BYTES_PER_SET = 2000;

  private static final int POLL_MASK = (1 << 8) - 1;

  /** A way to a set, by its last turn. */
  private static final class Way {
    final @Nullable Way before;
    final int player;
    final long cost;
    @Nullable BigInteger exact;

    Way(@Nullable Way before, int player, long cost) {
      this.before = before;
      this.player = player;
      this.cost = cost;
    }

    int[] turns(int count) {
      int[] turns = new int[count];
      for (Way way = this; way.before != null; way = way.before) {
        turns[--count] = way.player;
      }
      return turns;
    }
  }

  private final ProofContext proof;
  private final FixedPointCosts costs;
  private final CyclePacking packing;

  public SubsetSearch(ProofContext proof, CyclePacking packing) {
    this.proof = proof;
    this.packing = packing;
    costs = proof.costs;
  }

  /** Searches with a beam of this width, and tells whether that proved an order optimal. */
  public boolean settles(int width) {
    Comparator<Way> byCost = Comparator.comparingLong(way -> way.cost);
    List<Map.Entry<BitSet, Way>> layer =
        List.of(Map.entry(new BitSet(), new Way(null, -1, packing.bound())));
    long lost = Long.MAX_VALUE;
    for (int turn = 1; turn <= costs.size; turn++) {
      layer = expanded(layer, turn).entrySet().stream().toList();
      if (layer.size() > width) {
        layer = layer.stream().sorted(Map.Entry.comparingByValue(byCost)).toList();
        Way firstLost = layer.get(width).getValue();
        lost = Math.min(lost, firstLost.cost);
        layer = layer.subList(0, width);
      }
    }
    layer.forEach(end -> proof.challenge(end.getValue().turns(costs.size)));
    if (lost > proof.incumbent.threshold()) {
      proof.conclude();
    } else {
      proof.incumbent.raiseBound(Math.min(lost, proof.incumbent.cost()));
    }
    return proof.incumbent.isProved();
  }

  private Map<BitSet, Way> expanded(List<Map.Entry<BitSet, Way>> layer, int turn) {
    Map<BitSet, Way> next = new HashMap<>();
    Loads loads = new Loads(costs);
    long threshold = proof.incumbent.threshold();
    int seen = 0;
    for (Map.Entry<BitSet, Way> entry : layer) {
      if ((seen++ & POLL_MASK) == 0) {
        proof.deadline.check();
      }
      proof.states.increment();
      Way way = entry.getValue();
      loads.moveTo(Arrays.copyOf(entry.getKey().toLongArray(), costs.words()), 0);
      packing.turns(
          loads,
          (player, cost) -> {
            if (way.cost + cost <= threshold) {
              BitSet set = (BitSet) entry.getKey().clone();
              set.set(player);
              next.merge(set, new Way(way, player, way.cost + cost), (a, b) -> cheaper(a, b, turn));
            }
          });
    }
    return next;
  }

  private Way cheaper(Way one, Way other, int turns) {
    if (costs.error == 0 || Math.abs(one.cost - other.cost) > 2 * costs.error) {
      return one.cost <= other.cost ? one : other;
    }
    return exact(one, turns).compareTo(exact(other, turns)) <= 0 ? one : other;
  }

  private BigInteger exact(Way way, int turns) {
    if (way.exact == null) {
      way.exact = proof.exact.cost(way.turns(turns));
    }
    return way.exact;
  }
}
