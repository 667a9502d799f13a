package io.tollcheck.internal.combinatorial.search.dual;

import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.TurnCostBound;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Closes a gap that is too small for fixed point, however many orders tie within it: iterative
 * refinement, as for exact linear programs.
 *
 * <p>It computes a diagram's bound in exact integers, tunes the multipliers on the slacks that
 * remain, magnified, and repeats; each round gains some digits. All orders cost whole multiples of
 * the unit of {@code ExactCosts}. So once the bound is less than one unit below the best order, the
 * diagram holds no cheaper one.
 */
public final class IterativeDualRefinement {
  /** Multipliers are finer than the unit by so many bits. */
  private static final int FRACTION_BITS = 40;

  /** The gap has so many bits once it is magnified; fewer than the fraction's. */
  private static final int GAP_BITS = 30;

  /** An arc whose slack is so many bits longer than the gap plays no part in the tuning. */
  private static final int FAR_BITS = 12;

  /** A round has to take so many bits off the gap, or be one of the few that need not. */
  private static final int PROGRESS_BITS = 2;

  private static final int PATIENCE = 2;

  private final ProofContext proof;
  private final DecisionDiagram diagram;
  private final TurnCostBound view;
  private final BigInteger[] multipliers;

  /** Null for a player without loops. */
  private final @Nullable BigInteger[] loopCosts;

  /** Null for a node from which no way leads to an end. */
  private final @Nullable BigInteger[] toGo;

  private BigInteger charge = BigInteger.ZERO;
  private List<int[]> paths = List.of();

  /** Starts from the multipliers of a diagram that is not empty. */
  public IterativeDualRefinement(ProofContext proof, DecisionDiagram diagram) {
    this.proof = proof;
    this.diagram = diagram;
    view = new TurnCostBound(diagram.counters);
    multipliers =
        Arrays.stream(diagram.multipliers())
            .mapToObj(multiplier -> proof.exact.inUnits(multiplier, FRACTION_BITS))
            .toArray(BigInteger[]::new);
    toGo = new BigInteger[diagram.nodes];
    loopCosts = new BigInteger[multipliers.length];
    for (int node = 0; node < diagram.nodes; node++) {
      for (int edge = diagram.firstEdge[node]; edge < diagram.firstEdge[node + 1]; edge++) {
        if (diagram.heads[edge] == node) {
          proof.deadline.check();
          view.moveTo(diagram.boxes, node * diagram.width);
          for (long rest = diagram.masks[edge]; rest != 0; rest &= rest - 1) {
            int player = diagram.player(edge, rest);
            loopCosts[player] = least(loopCosts[player], cost(player));
          }
        }
      }
    }
  }

  /** Returns the multipliers, in multiples of one over the {@link #scale}. */
  public List<BigInteger> multipliers() {
    return List.of(multipliers);
  }

  public BigInteger scale() {
    return proof.exact.unitsInOne.shiftLeft(FRACTION_BITS);
  }

  /** Returns the shortest paths of the last round. */
  public List<int[]> recentPaths() {
    return paths;
  }

  /**
   * Tries to show that the diagram has no order cheaper than the proof's best.
   *
   * @param shortPaths hears of paths from which a cheaper order might be made
   */
  public boolean settles(Consumer<int[]> shortPaths) {
    for (int bits = Integer.MAX_VALUE, stalls = 0; ; ) {
      BigInteger bound = measure();
      if (bound == null || isClosed(bound)) {
        return true;
      }
      BigInteger gap = gap(bound);
      if (gap.bitLength() > bits - PROGRESS_BITS && ++stalls > PATIENCE) {
        return false;
      }
      bits = Math.min(bits, gap.bitLength());
      tune(gap);
      paths.forEach(shortPaths);
    }
  }

  private BigInteger gap(BigInteger bound) {
    return proof.bestCost().shiftLeft(FRACTION_BITS).subtract(bound);
  }

  private boolean isClosed(BigInteger bound) {
    return gap(bound).compareTo(BigInteger.ONE.shiftLeft(FRACTION_BITS)) < 0;
  }

  private @Nullable BigInteger measure() {
    Arrays.setAll(multipliers, player -> least(loopCosts[player], multipliers[player]));
    charge = Arrays.stream(multipliers).reduce(BigInteger.ZERO, BigInteger::add);
    proof.states.add(diagram.arcs());
    for (int node = diagram.nodes - 1; node >= 0; node--) {
      proof.deadline.check();
      view.moveTo(diagram.boxes, node * diagram.width);
      BigInteger best = diagram.isEnd(node) ? charge : null;
      for (int edge = diagram.firstEdge[node]; edge < diagram.firstEdge[node + 1]; edge++) {
        BigInteger onward = diagram.heads[edge] == node ? null : toGo[diagram.heads[edge]];
        for (long rest = diagram.masks[edge]; onward != null && rest != 0; rest &= rest - 1) {
          best = least(best, price(diagram.player(edge, rest)).add(onward));
        }
      }
      toGo[node] = best;
    }
    return toGo[0];
  }

  private void tune(BigInteger gap) {
    int shift = gap.bitLength() - GAP_BITS;
    int far = gap.bitLength() + FAR_BITS;
    FloatDualFunction dual = new FloatDualFunction(diagram.counters, diagram.nodes);
    for (int player = 0; player < multipliers.length; player++) {
      BigInteger loop = loopCosts[player];
      if (loop != null) {
        dual.loopSlacks[player] =
            loop.subtract(multipliers[player]).shiftRight(shift).doubleValue();
      }
    }
    boolean[] reached = new boolean[diagram.nodes];
    reached[0] = true;
    for (int node = 0; node < diagram.nodes; node++) {
      BigInteger here = toGo[node];
      if (here == null || !reached[node]) {
        continue;
      }
      proof.deadline.check();
      view.moveTo(diagram.boxes, node * diagram.width);
      if (diagram.isEnd(node)) {
        dual.addEnd(node, charge.subtract(here).shiftRight(shift).doubleValue());
      }
      for (int edge = diagram.firstEdge[node]; edge < diagram.firstEdge[node + 1]; edge++) {
        int head = diagram.heads[edge];
        BigInteger onward = head == node ? null : toGo[head];
        for (long rest = diagram.masks[edge]; onward != null && rest != 0; rest &= rest - 1) {
          int player = diagram.player(edge, rest);
          BigInteger slack = price(player).add(onward).subtract(here);
          if (slack.bitLength() <= far) {
            reached[head] = true;
            dual.addArc(
                node, head, diagram.blocks[edge], player, slack.shiftRight(shift).floatValue());
          }
        }
      }
    }
    double aim = gap.shiftRight(shift).doubleValue();
    ShorRAlgorithm ascent = new ShorRAlgorithm(dual, new double[multipliers.length], aim);
    ascent.climb(proof.deadline);
    double[] rise = ascent.best();
    Arrays.setAll(
        multipliers, i -> multipliers[i].add(BigInteger.valueOf((long) rise[i]).shiftLeft(shift)));
    paths = ascent.recentPaths();
  }

  private BigInteger cost(int player) {
    return view.cost(player, proof.exact).shiftLeft(FRACTION_BITS);
  }

  private BigInteger price(int player) {
    return cost(player).subtract(multipliers[player]);
  }

  private static BigInteger least(@Nullable BigInteger known, BigInteger value) {
    return known == null ? value : known.min(value);
  }
}
