package io.tollcheck.internal.mip.ortools;

import com.google.ortools.sat.CpObjectiveProto;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Integers;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Variable;
import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bit scaling, as for network problems (Gabow, 1985): an exact objective, split into leading digits
 * that fit CP-SAT and a remainder.
 *
 * <p>The objective is {@code offset + grain * sum(weight * x)} with integer weights. Each weight is
 * {@code unit * leading + remainder} with a remainder of at least 0, and no variable is negative.
 * So a lower bound on {@code sum(leading * x)} is one on the objective, whatever was rounded.
 */
public final class ObjectiveScaling {
  /** An objective whose terms add up to no more bits than this is not rounded. */
  private static final int EXACT_BITS = 61;

  /** Leading digits become a row in the next round, so they have to fit one. */
  private static final int ROUNDED_BITS = CpModelTranslator.ROW_BITS - 1;

  private static final int POLL_INTERVAL = 256;

  private record Term(int variable, BigInteger weight, BigInteger range) {}

  private final List<Term> terms;
  private final Rational offset;
  private final Rational grain;
  private final BigInteger unit;

  private ObjectiveScaling(List<Term> raw, Rational offset, Rational grain) {
    BigInteger common = BigInteger.ZERO;
    BigInteger total = BigInteger.ZERO;
    for (Term term : raw) {
      common = common.equals(BigInteger.ONE) ? common : common.gcd(term.weight());
      total = total.add(term.weight().abs().multiply(term.range()));
    }
    BigInteger divisor = common.max(BigInteger.ONE);
    this.terms =
        raw.stream()
            .filter(term -> term.weight().signum() != 0 && term.range().signum() != 0)
            .map(term -> new Term(term.variable(), term.weight().divide(divisor), term.range()))
            .toList();
    this.offset = offset;
    this.grain = grain.times(Rational.of(divisor));
    int bits = total.divide(divisor).bitLength();
    unit = BigInteger.ONE.shiftLeft(bits <= EXACT_BITS ? 0 : bits - ROUNDED_BITS);
  }

  /** Takes a program's objective; throws {@link LimitExceededException} at a limit. */
  public static ObjectiveScaling of(LinearProgram program, Budget budget) {
    List<Integer> paying = new ArrayList<>();
    List<Rational> costs = new ArrayList<>();
    BigInteger denominator = BigInteger.ONE;
    for (int v = 0; v < program.variables().size(); v++) {
      if (program.cost(v).signum() != 0) {
        Variable variable = program.variables().get(v);
        Rational cost =
            variable.continuous() ? program.cost(v).times(variable.step()) : program.cost(v);
        poll(paying.size(), budget);
        paying.add(v);
        costs.add(cost);
        denominator = Integers.lcm(denominator, cost.denominator());
      }
    }
    // Up to four copies of the weights are alive at once, at eight bits a byte.
    if ((long) denominator.bitLength() * costs.size() / 2 > budget.limits().memoryBytes()) {
      throw new LimitExceededException("memory limit reached");
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < costs.size(); i++) {
      poll(i, budget);
      BigInteger range = CpModelTranslator.range(program.variables().get(paying.get(i)));
      terms.add(new Term(paying.get(i), Integers.numeratorOver(denominator, costs.get(i)), range));
    }
    return new ObjectiveScaling(
        terms, program.constant(), Rational.of(BigInteger.ONE, denominator));
  }

  private static void poll(int done, Budget budget) {
    if (done % POLL_INTERVAL == POLL_INTERVAL - 1) {
      LimitExceededException.ifExpired(budget);
    }
  }

  /** Returns the face of all solutions of a Boolean program that cost no more than a known one. */
  OptimalFaceReduction face(int variables, Rational known) {
    BigInteger[] weights = new BigInteger[variables];
    Arrays.fill(weights, BigInteger.ZERO);
    terms.forEach(term -> weights[term.variable()] = term.weight());
    return new OptimalFaceReduction(weights, Integers.exact(known.minus(offset).dividedBy(grain)));
  }

  /** Returns the same objective for the solutions on a face that came from {@link #face}. */
  ObjectiveScaling on(OptimalFaceReduction reduction, int variables) {
    List<Term> shorter =
        IntStream.range(0, variables)
            .mapToObj(v -> new Term(v, reduction.weight(v), BigInteger.ONE))
            .toList();
    return new ObjectiveScaling(shorter, value(reduction.constant()), grain);
  }

  /** Returns the exact objective at a total of the whole weights. */
  Rational value(BigInteger total) {
    return offset.plus(grain.times(Rational.of(total)));
  }

  /** Tells whether the leading digits are all there is. */
  public boolean isExact() {
    return unit.equals(BigInteger.ONE);
  }

  /** Returns the leading digits as an objective for CP-SAT. */
  public CpObjectiveProto.Builder leading() {
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    for (Term term : terms) {
      long leading = leading(term);
      if (leading != 0) {
        objective.addVars(term.variable()).addCoeffs(leading);
      }
    }
    return objective;
  }

  private long leading(Term term) {
    return term.weight().shiftRight(unit.bitLength() - 1).longValueExact();
  }

  /** Returns the exact objective that a total of the leading digits guarantees. */
  Rational atLeast(long leadingTotal) {
    return offset.plus(worth().times(leadingTotal));
  }

  /** Returns what one unit of the leading digits costs. */
  public Rational worth() {
    return grain.times(Rational.of(unit));
  }

  /**
   * Returns by how much the leading digits may exceed their least total in a solution that beats a
   * given objective. That is negative if none can: two objectives differ by a whole grain.
   */
  long room(long leastTotal, Rational toBeat) {
    BigInteger grains = toBeat.minus(atLeast(leastTotal)).dividedBy(grain).ceil();
    return grains.subtract(BigInteger.ONE).shiftRight(unit.bitLength() - 1).longValueExact();
  }

  /**
   * Returns the same objective in smaller numbers: the remainders, and a new variable for the
   * amount, at most {@code room}, by which the leading digits exceed their least total.
   */
  ObjectiveScaling next(long leastTotal, int excess, long room) {
    List<Term> rest = new ArrayList<>();
    for (Term term : terms) {
      rest.add(new Term(term.variable(), term.weight().mod(unit), term.range()));
    }
    rest.add(new Term(excess, unit, BigInteger.valueOf(room)));
    return new ObjectiveScaling(rest, atLeast(leastTotal), grain);
  }
}
