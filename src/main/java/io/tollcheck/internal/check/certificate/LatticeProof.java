package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.Claim.Term;
import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Refutes that some order of a claim costs less than a bound. If one did, the best would be a walk
 * in the first {@link CountGraph}. Each step keeps it a walk, in one of the cases if the step is a
 * branch. So once every case has an empty graph, there is no such order.
 */
final class LatticeProof {
  private static final int MOST_TERMINALS = 2000;
  private static final int MOST_EDGES = 1 << 30;
  private static final int BYTES_PER_EDGE = 32;

  private final CountSpace space;

  /** Every order's excess is a whole multiple of one over this. */
  private final BigInteger denominator;

  /** The largest such multiple that is below the bound. */
  private final Rational limit;

  private LatticeProof(CountSpace space, Rational excess, Budget budget) {
    this.space = space;
    BigInteger common = BigInteger.ONE;
    for (Rational value :
        Stream.concat(
                space.claim.shares.stream().flatMap(Arrays::stream),
                space.claim.terms.stream().flatMap(List::stream).map(Term::gap))
            .toList()) {
      CheckEnded.ifExpired(budget);
      BigInteger own = value.denominator();
      common = common.multiply(own.divide(common.mod(own).gcd(own)));
    }
    denominator = common;
    limit = Rational.of(excess.times(Rational.of(common)).ceil().subtract(BigInteger.ONE), common);
  }

  /** Returns the bound of a lattice, once its steps have proved it. */
  static Rational bound(CertificateNode lattice, Claim claim, Budget budget) {
    lattice.require(
        claim.terminals.length <= MOST_TERMINALS, "it has over " + MOST_TERMINALS + " terminals");
    Rational bound = lattice.get("bound").fraction();
    Rational scale = lattice.get("scale").fraction();
    lattice.get("scale").require(scale.signum() > 0, "it is not positive");
    int mostEdges = (int) lattice.get("edges").integer(0, MOST_EDGES);
    CheckEnded.ifNoRoom((long) BYTES_PER_EDGE * mostEdges, budget);
    CountSpace space = new CountSpace(claim, lattice.get("groups"));
    LatticeProof proof = new LatticeProof(space, bound.minus(claim.least()), budget);
    if (proof.limit.signum() >= 0) {
      CountGraph first;
      try {
        long limit = RoundedTerms.small(proof.limit.times(scale).floor());
        RoundedTerms terms = new RoundedTerms(space, scale, budget);
        first = CountGraph.first(new CountGraph.Setting(space, terms, limit, mostEdges, budget));
      } catch (ArithmeticException e) {
        throw lattice.rejected(String.valueOf(e.getMessage()));
      }
      proof.refute(first, lattice.get("steps"));
    }
    return bound;
  }

  private void refute(CountGraph first, CertificateNode steps) {
    CountGraph graph = first;
    for (CertificateNode step : steps.items()) {
      if (graph.isEmpty()) {
        return;
      }
      try {
        if (step.has("branch")) {
          branch(graph, step);
          return;
        } else if (step.has("close")) {
          close(graph, step);
          return;
        }
        graph = narrow(graph, step);
      } catch (ArithmeticException e) {
        throw step.rejected(String.valueOf(e.getMessage()));
      }
    }
    steps.require(graph.isEmpty(), "an order below the bound is still possible after them");
  }

  private CountGraph narrow(CountGraph graph, CertificateNode step) {
    if (step.has("prune")) {
      return graph.prune(
          step.get("prune").items(space.claim.terminals.length).stream()
              .mapToLong(value -> value.integer(-RoundedTerms.LIMIT, RoundedTerms.LIMIT))
              .toArray());
    }
    if (step.has("count")) {
      int counter = space.counter(step.get("count"));
      return graph.count(counter, (int) step.get("cap").integer(1, space.totals[counter]));
    }
    step.expect(step.has("exchange"), "a step: count, prune, exchange, branch or close");
    int[] groups =
        step.get("exchange").items().stream()
            .mapToInt(group -> group.index(space.groups.length))
            .distinct()
            .toArray();
    ExchangeRule rule = new ExchangeRule(graph);
    graph.setting.forEach(groups.length, i -> rule.examine(space.groups[groups[i]]));
    return graph.without(box -> false);
  }

  /**
   * Counts only grow, so no order has one counter at its value while the other is below its own,
   * and at another time the reverse. Each case does without one of these two kinds of node.
   */
  private void branch(CountGraph graph, CertificateNode step) {
    List<CertificateNode> cases = step.get("branch").items(2);
    for (int i = 0; i < 2; i++) {
      int early = space.counter(cases.get(i).get("first"));
      int late = space.counter(cases.get(1 - i).get("first"));
      long earlyValue = cases.get(i).get("reaches").integer(1, space.totals[early]);
      long lateValue = cases.get(1 - i).get("reaches").integer(1, space.totals[late]);
      refute(
          graph.without(box -> box[2 * late] >= lateValue && box[2 * early + 1] < earlyValue),
          cases.get(i).get("steps"));
    }
  }

  private void close(CountGraph graph, CertificateNode step) {
    BigInteger scale = step.get("scale").whole();
    step.get("scale").require(scale.signum() > 0, "it is not positive");
    BigInteger factor = denominator.divide(denominator.gcd(scale));
    List<CertificateNode> given = step.get("close").items(space.claim.terminals.length);
    BigInteger[] multipliers = new BigInteger[given.size()];
    for (int member = 0; member < multipliers.length; member++) {
      CheckEnded.ifExpired(graph.setting.budget());
      multipliers[member] = given.get(member).whole().multiply(factor);
    }
    BigInteger common = scale.multiply(factor);
    step.require(
        new ClosingRule(graph, common)
            .exceeds(limit.times(Rational.of(common)).floor(), multipliers),
        "at these multipliers a walk is shorter than the bound");
  }
}
