package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.Claim.Term;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The shortest walk of a {@link CountGraph} in exact integers of any length, for the ties that
 * {@code long}s cannot part. All numbers are in multiples of one over the denominator.
 */
final class ClosingRule {
  private final CountGraph graph;
  private final CountSpace space;
  private final BigInteger[][] shares;
  private final BigInteger[][] gaps;

  /** The denominator is a multiple of those of all shares and gaps. */
  ClosingRule(CountGraph graph, BigInteger denominator) {
    this.graph = graph;
    space = graph.setting.space();
    Rational scale = Rational.of(denominator);
    shares =
        space.claim.shares.stream()
            .map(
                row ->
                    Arrays.stream(row).map(s -> s.times(scale).floor()).toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    shares[0] = new BigInteger[] {BigInteger.ZERO};
    gaps =
        space.claim.terms.stream()
            .map(
                row ->
                    row.stream().map(t -> t.gap().times(scale).floor()).toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
  }

  /** Tells whether each walk to an end is longer than the limit, at these multipliers. */
  boolean exceeds(BigInteger limit, BigInteger[] multipliers) {
    int nodes = graph.boxes.size();
    for (int node = 0; node < nodes; node++) {
      graph.poll(node);
      for (int edge = graph.firstEdge.getInt(node);
          edge < graph.firstEdge.getInt(node + 1);
          edge++) {
        long rest = graph.heads.getInt(edge) == node ? graph.masks.getLong(edge) : 0;
        for (; rest != 0; rest &= rest - 1) {
          int member = graph.member(graph.blocks.getInt(edge), rest);
          multipliers[member] = multipliers[member].min(excess(member, graph.boxes.get(node)));
        }
      }
    }
    BigInteger charge = Arrays.stream(multipliers).reduce(BigInteger.ZERO, BigInteger::add);
    @Nullable BigInteger[] toGo = new BigInteger[nodes];
    for (int node = nodes - 1; node >= 0; node--) {
      CheckEnded.ifExpired(graph.setting.budget());
      BigInteger best = space.isEnd(graph.boxes.get(node)) ? charge : null;
      for (int edge = graph.firstEdge.getInt(node);
          edge < graph.firstEdge.getInt(node + 1);
          edge++) {
        // The node's own entry is still null, which passes over its loops.
        BigInteger onward = toGo[graph.heads.getInt(edge)];
        for (long rest = graph.masks.getLong(edge); onward != null && rest != 0; rest &= rest - 1) {
          int member = graph.member(graph.blocks.getInt(edge), rest);
          BigInteger way =
              excess(member, graph.boxes.get(node)).subtract(multipliers[member]).add(onward);
          best = best == null ? way : best.min(way);
        }
      }
      toGo[node] = best;
    }
    BigInteger shortest = toGo[0];
    return shortest == null || shortest.compareTo(limit) > 0;
  }

  private BigInteger excess(int member, short[] box) {
    BigInteger excess = BigInteger.ZERO;
    for (int i = 0; i < gaps[member].length; i++) {
      Term term = space.claim.terms.get(member).get(i);
      BigInteger own = shares[term.own() / 2][space.fullest(term.own(), box)].add(gaps[member][i]);
      BigInteger rival = shares[term.rival() / 2][space.emptiest(term.rival(), box)];
      excess = own.compareTo(rival) > 0 ? excess.add(own.subtract(rival)) : excess;
    }
    return excess;
  }
}
