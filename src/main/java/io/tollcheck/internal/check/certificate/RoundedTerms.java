package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.Claim.Term;
import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The terms of a claim times a scale, as {@code long}s, with each number rounded both down and up.
 * Each result uses the rounding that makes it smaller, so it never exceeds the exact one.
 *
 * <p>The least share of each facility, rounded down, is moved from its shares into the gaps. That
 * changes no term, and keeps the numbers as small as what varies.
 */
final class RoundedTerms {
  /** No number is larger, nor all numbers of one member together. */
  static final long LIMIT = 1L << 59;

  private static final long NO_TERM = -4 * LIMIT;

  /** A {@link Term} with its gap rounded. */
  record Rounded(int own, int rival, long down, long up, Rational exact) {}

  private final CountSpace space;
  private final long[][] down;
  private final long[][] up;
  private final Rounded[][] terms;

  /** Throws {@link ArithmeticException} if the scale is too large. */
  RoundedTerms(CountSpace space, Rational scale, Budget budget) {
    this.space = space;
    Claim claim = space.claim;
    Rational[] offsets = new Rational[claim.shares.size()];
    down = new long[offsets.length][];
    up = new long[offsets.length][];
    for (int f = 0; f < offsets.length; f++) {
      Rational[] row = claim.shares.get(f);
      offsets[f] = Rational.of(row[row.length - 1].times(scale).floor());
      down[f] = new long[row.length];
      up[f] = new long[row.length];
      for (int level = 0; level < row.length; level++) {
        CheckEnded.ifExpired(budget);
        Rational share = row[level].times(scale).minus(offsets[f]);
        down[f][level] = small(share.floor());
        up[f][level] = small(share.ceil());
      }
    }
    terms = new Rounded[claim.terms.size()][];
    for (int member = 0; member < terms.length; member++) {
      List<Rounded> row = new ArrayList<>();
      long size = 0;
      for (Term term : claim.terms.get(member)) {
        CheckEnded.ifExpired(budget);
        int own = term.own() / 2;
        int rival = term.rival() / 2;
        Rational gap = term.gap().times(scale).plus(offsets[own]).minus(offsets[rival]);
        row.add(new Rounded(term.own(), term.rival(), small(gap.floor()), small(gap.ceil()), gap));
        size = small(BigInteger.valueOf(size + up[own][0] + up[rival][0]).add(gap.abs().ceil()));
      }
      row.sort((a, b) -> b.exact().compareTo(a.exact()));
      terms[member] = row.toArray(Rounded[]::new);
    }
  }

  static long small(BigInteger value) {
    if (value.abs().compareTo(BigInteger.valueOf(LIMIT)) > 0) {
      throw new ArithmeticException("a number is too large for 64 bits");
    }
    return value.longValue();
  }

  /** The least and the greatest share of each seat within a box. */
  final class Shares {
    private final long[] least = new long[2 * down.length];
    private final long[] most = new long[least.length];

    Shares in(short[] box) {
      for (int seat = 2; seat < least.length; seat++) {
        least[seat] = down[seat / 2][space.fullest(seat, box)];
        most[seat] = up[seat / 2][space.emptiest(seat, box)];
      }
      return this;
    }

    /** Returns no more than the excess of a member's turn anywhere in the box. */
    long excess(int member) {
      long excess = 0;
      for (Rounded term : terms[member]) {
        long margin = least[term.own()] + term.down();
        if (margin <= 0) {
          break; // a shortcut: leaving out terms can only lower the result
        }
        excess += Math.max(0, margin - most[term.rival()]);
      }
      return excess;
    }
  }

  /**
   * One member's excess less another's. Terms with the same seats are taken in pairs, because their
   * difference moves in one direction with the shares, and is often the same in the whole box.
   */
  final class Difference {
    private final Rounded[] pairs;

    /** A pair has the first member's gap as {@code down}, and the other's as {@code up}. */
    Difference(int member, int other) {
      List<Rounded> found = new ArrayList<>();
      List<Rounded> unpaired = new ArrayList<>(Arrays.asList(terms[other]));
      for (Rounded term : terms[member]) {
        int i = 0;
        while (i < unpaired.size()
            && (unpaired.get(i).own() != term.own() || unpaired.get(i).rival() != term.rival())) {
          i++;
        }
        if (i == unpaired.size()) {
          found.add(pair(term, term.down(), NO_TERM));
        } else if (!unpaired.get(i).exact().equals(term.exact())) {
          found.add(pair(term, term.down(), unpaired.remove(i).up()));
        } else {
          unpaired.remove(i);
        }
      }
      unpaired.forEach(term -> found.add(pair(term, NO_TERM, term.up())));
      pairs = found.toArray(Rounded[]::new);
    }

    private static Rounded pair(Rounded seats, long gap, long otherGap) {
      return new Rounded(seats.own(), seats.rival(), gap, otherGap, Rational.ZERO);
    }

    /** Returns no more than the difference anywhere in the box. */
    long least(Shares shares) {
      long sum = 0;
      for (Rounded pair : pairs) {
        long lead =
            pair.down() >= pair.up()
                ? shares.least[pair.own()] - shares.most[pair.rival()]
                : shares.most[pair.own()] - shares.least[pair.rival()];
        sum += Math.max(0, lead + pair.down()) - Math.max(0, lead + pair.up());
      }
      return sum;
    }
  }
}
