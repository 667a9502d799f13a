package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.Claim.Term;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a {@code certificate/1} against a problem. A certificate is a tree of {@link Claim}s, each
 * proved by one of three rules: a {@code sequence} of smaller claims, a {@link LatticeProof}, or no
 * rule at all, which leaves the least of each toll as the bound.
 */
public final class CertificateChecker {
  public static final String FORMAT = "certificate/1";

  /** The most memory that one character of JSON takes once it is parsed. */
  public static final int BYTES_PER_CHARACTER = 64;

  private final TollProblem problem;
  private final Budget budget;
  private final int[] endLoads;

  private CertificateChecker(TollProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    endLoads = new int[problem.game().facilityCount()];
    IntStream.range(0, problem.size()).forEach(t -> endLoads[problem.target().facilityOf(t)]++);
  }

  /**
   * Tells whether the certificate proves its bound for this problem.
   *
   * @throws InputException if the text is not a certificate at all
   */
  public static CertificateVerdict check(TollProblem problem, String text, Budget budget) {
    try {
      CheckEnded.ifNoRoom((long) BYTES_PER_CHARACTER * text.length(), budget);
      return new CertificateChecker(problem, budget).check(CertificateNode.parse(text));
    } catch (CheckEnded e) {
      return e.verdict;
    } catch (OutOfMemoryError e) {
      return new CertificateVerdict.Undecided("out of memory; give Java more with -Xmx");
    }
  }

  private CertificateVerdict check(CertificateNode top) {
    top.get("format").expect(top.get("format").text().equals(FORMAT), "\"" + FORMAT + "\"");
    CertificateNode goal = top.get("goal");
    goal.expect(List.of("stable", "reach").contains(goal.text()), "\"stable\" or \"reach\"");
    goal.require(
        goal.text().equals(problem.goal().toString()), "the problem's goal is " + problem.goal());
    Rational claimed = top.get("lowerBound").fraction();
    int[] all = IntStream.range(0, problem.size()).toArray();
    int[] loads = new int[endLoads.length];
    Arrays.stream(all).forEach(t -> loads[problem.start().facilityOf(t)]++);
    Rational proved = bound(top.get("proof"), all, loads);
    top.get("lowerBound").require(claimed.compareTo(proved) <= 0, "the proof gives only " + proved);
    return new CertificateVerdict.Valid(claimed);
  }

  /** Returns what these terminals pay at least, in any order, when they meet these loads. */
  private Rational bound(CertificateNode proof, int[] terminals, int[] loads) {
    CheckEnded.ifExpired(budget);
    proof.expect(proof.json().isObject(), "an object");
    Claim claim = new Claim(problem, terminals, loads, endLoads, budget);
    if (proof.has("sequence")) {
      return sequence(proof.get("sequence"), claim, loads.clone());
    }
    return proof.has("lattice")
        ? LatticeProof.bound(proof.get("lattice"), claim, budget)
        : claim.least();
  }

  /** Adds up the bounds of the parts, and the least tolls of those whom no part lists. */
  private Rational sequence(CertificateNode sequence, Claim claim, int[] loads) {
    List<CertificateNode> parts = sequence.items();
    List<int[]> members = parts.stream().map(part -> claim.members(part.get("terminals"))).toList();
    BitSet listed = requireSortable(parts, members, claim);
    List<Rational> leasts = new ArrayList<>();
    for (int member = 0; member < claim.terminals.length; member++) {
      if (!listed.get(member)) {
        sequence.require(
            claim.leaves[member] == 0 && claim.enters[member] == 0,
            "terminal " + claim.terminals[member] + " is left out, but changes a watched load");
        leasts.add(claim.least[member]);
      }
    }
    // One by one, so that a limit is seen however long the parts' fractions are.
    Rational sum = Rational.sum(leasts);
    for (int i = 0; i < parts.size(); i++) {
      int[] terminals =
          Arrays.stream(members.get(i)).map(m -> claim.terminals[m]).sorted().toArray();
      sum = sum.plus(bound(parts.get(i), terminals, loads));
      for (int t : terminals) {
        loads[problem.start().facilityOf(t)]--;
        loads[problem.target().facilityOf(t)]++;
      }
    }
    return sum;
  }

  /** Requires that nobody helps an earlier part or hurts a later one, and returns all members. */
  private static BitSet requireSortable(
      List<CertificateNode> parts, List<int[]> members, Claim claim) {
    BitSet listed = new BitSet();
    // The watched facilities that earlier parts want full or empty, and those they filled or left.
    BitSet wantedFull = new BitSet();
    BitSet wantedEmpty = new BitSet();
    BitSet entered = new BitSet();
    BitSet left = new BitSet();
    for (int i = 0; i < parts.size(); i++) {
      for (int member : members.get(i)) {
        String name = "terminal " + claim.terminals[member];
        parts.get(i).require(!listed.get(member), name + " is listed twice");
        listed.set(member);
        boolean helps =
            wantedFull.get(claim.enters[member]) || wantedEmpty.get(claim.leaves[member]);
        parts.get(i).require(!helps, name + " can help an earlier part");
        for (Term term : claim.terms.get(member)) {
          boolean hurt = left.get(term.own() / 2) || entered.get(term.rival() / 2);
          parts.get(i).require(!hurt, "an earlier part can hurt " + name);
        }
      }
      for (int member : members.get(i)) {
        entered.set(claim.enters[member]);
        left.set(claim.leaves[member]);
        for (Term term : claim.terms.get(member)) {
          wantedFull.set(term.own() / 2);
          wantedEmpty.set(term.rival() / 2);
        }
      }
      List.of(wantedFull, wantedEmpty, entered, left).forEach(set -> set.clear(0));
    }
    return listed;
  }
}
