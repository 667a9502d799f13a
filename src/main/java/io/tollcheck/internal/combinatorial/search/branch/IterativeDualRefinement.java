package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.FloatDualFunction;
import io.tollcheck.internal.combinatorial.search.relaxation.StateAggregation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Closes a gap that is too small for fixed point, however many orders tie within it.
 *
 * <p>It computes a graph's bound in exact integers, tunes the multipliers on the slacks that
 * remain, magnified, and repeats; each round gains some digits. All orders cost whole multiples of
 * the unit of {@code ExactCosts}. So once the bound is less than one unit below the best order, the
 * graph holds no cheaper one. A path is as much longer than the bound as its slacks add up to, so
 * an arc whose own slack exceeds the gap is of no interest either.
 */
public final class IterativeDualRefinement {
  /** Multipliers are finer than the unit by so many bits. */
  private static final int FRACTION_BITS = 40;

  /** The gap has so many bits once it is magnified; fewer than the fraction's. */
  private static final int GAP_BITS = 30;

  /** A round has to take so many bits off the gap. */
  private static final int PROGRESS_BITS = 3;

  private static final int CLIMBS_PER_ROUND = 6;
  private static final int LEAST_LINES = 30;

  private final ProofContext proof;
  private final DecisionDiagram graph;
  private final BigInteger[] arcCosts;
  private final BigInteger[] multipliers;

  /** Holds null for a node from which only dropped arcs lead on. */
  private final BigInteger[] toGo;

  private final BitSet dropped = new BitSet();

  private IterativeDualRefinement(ProofContext proof, DecisionDiagram graph) {
    this.proof = proof;
    this.graph = graph;
    multipliers =
        Arrays.stream(graph.multipliers())
            .mapToObj(multiplier -> proof.exact.inUnits(multiplier, FRACTION_BITS))
            .toArray(BigInteger[]::new);
    toGo = new BigInteger[graph.nodes];
    arcCosts = new BigInteger[graph.arcs()];
    Loads loads = new Loads(graph.costs);
    for (int node = 0; node < graph.nodes; node++) {
      proof.deadline.check();
      loads.moveTo(graph.sets, node);
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        arcCosts[arc] = proof.exact.cost(graph.players[arc], loads).shiftLeft(FRACTION_BITS);
      }
    }
  }

  /** Tries to show that a graph that is not empty has no order cheaper than the proof's best. */
  public static boolean settles(ProofContext proof, DecisionDiagram graph) {
    return new IterativeDualRefinement(proof, graph).run();
  }

  private boolean run() {
    for (int bits = Integer.MAX_VALUE; ; ) {
      measure();
      if (toGo[0] == null) {
        return true;
      }
      BigInteger gap = proof.bestCost().shiftLeft(FRACTION_BITS).subtract(toGo[0]);
      if (gap.compareTo(BigInteger.ONE.shiftLeft(FRACTION_BITS)) < 0) {
        return true;
      }
      if (gap.bitLength() > bits - PROGRESS_BITS) {
        return false;
      }
      bits = gap.bitLength();
      tune(gap, bits - GAP_BITS);
    }
  }

  private void measure() {
    toGo[graph.nodes - 1] = Arrays.stream(multipliers).reduce(BigInteger.ZERO, BigInteger::add);
    for (int node = graph.nodes - 2; node >= 0; node--) {
      proof.deadline.check();
      BigInteger best = null;
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (isOpen(arc)) {
          best = best == null ? via(arc) : best.min(via(arc));
        }
      }
      toGo[node] = best;
    }
  }

  private void tune(BigInteger gap, int shift) {
    int size = graph.costs.size;
    FloatDualFunction dual =
        new FloatDualFunction(StateAggregation.finest(graph.costs), graph.nodes, new long[size], 0);
    for (int node = 0; node < graph.nodes; node++) {
      proof.deadline.check();
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        if (isOpen(arc)) {
          BigInteger slack = via(arc).subtract(toGo[node]);
          if (slack.compareTo(gap) > 0) {
            dropped.set(arc);
          } else {
            dual.addArc(
                node, graph.heads[arc], graph.players[arc], slack.shiftRight(shift).floatValue());
          }
        }
      }
    }
    long aim = gap.shiftRight(shift).longValueExact();
    ShorRAlgorithm ascent = new ShorRAlgorithm(proof, dual, aim);
    for (int climb = 0; climb < CLIMBS_PER_ROUND && ascent.bound() < aim - (aim >> 12); climb++) {
      ascent.climb(Math.max(LEAST_LINES, size));
    }
    long[] steps = ascent.best();
    Arrays.setAll(
        multipliers, i -> multipliers[i].add(BigInteger.valueOf(steps[i]).shiftLeft(shift)));
    ascent.recentPaths().stream()
        .filter(path -> Arrays.stream(path).distinct().count() == size)
        .forEach(proof::challenge);
  }

  private boolean isOpen(int arc) {
    return !dropped.get(arc) && toGo[graph.heads[arc]] != null;
  }

  private BigInteger via(int arc) {
    return arcCosts[arc].subtract(multipliers[graph.players[arc]]).add(toGo[graph.heads[arc]]);
  }
}
