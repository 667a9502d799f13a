package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.Claim.Term;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shortest walk of a {@link CountGraph} in exact integers of any length, for the ties that
 * {@code long}s cannot part. All numbers are in multiples of one over the denominator.
 */
final class ClosingRule {
  private final CountGraph graph;
  private final CountSpace space;
  private final Rational scale;
  private final BigInteger[][] shares;
  private final BigInteger[][] gaps;

  /** The denominator is a multiple of those of all shares and gaps. */
  ClosingRule(CountGraph graph, BigInteger denominator) {
    this.graph = graph;
    space = graph.setting.space();
    scale = Rational.of(denominator);
    shares =
        space.claim.shares.stream()
            .map(row -> whole(Arrays.stream(row)))
            .toArray(BigInteger[][]::new);
    gaps =
        space.claim.terms.stream()
            .map(row -> whole(row.stream().map(Term::gap)))
            .toArray(BigInteger[][]::new);
  }

  private BigInteger[] whole(Stream<Rational> values) {
    CheckEnded.ifExpired(graph.setting.budget());
    return values.map(value -> value.times(scale).floor()).toArray(BigInteger[]::new);
  }

  /** Tells whether each walk to an end is longer than the limit, at these multipliers. */
  boolean exceeds(BigInteger limit, BigInteger[] multipliers) {
    graph.forEachLoop(
        (box, members) -> {
          CheckEnded.ifExpired(graph.setting.budget());
          for (int member : members) {
            multipliers[member] = multipliers[member].min(excess(member, box));
          }
        });
    BigInteger charge = Arrays.stream(multipliers).reduce(BigInteger.ZERO, BigInteger::add);
    @Nullable BigInteger[] toGo = new BigInteger[graph.boxes.size()];
    for (int node = toGo.length - 1; node >= 0; node--) {
      CheckEnded.ifExpired(graph.setting.budget());
      short[] box = graph.boxes.get(node);
      BigInteger best = space.isEnd(box) ? charge : null;
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        // The node's own entry is still null, which passes over its loops.
        BigInteger onward = toGo[graph.heads.getInt(edge)];
        if (onward != null) {
          for (int member : graph.members(edge)) {
            BigInteger way = excess(member, box).subtract(multipliers[member]).add(onward);
            best = best == null ? way : best.min(way);
          }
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
