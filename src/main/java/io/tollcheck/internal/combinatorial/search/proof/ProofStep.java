package io.tollcheck.internal.combinatorial.search.proof;

import java.math.BigInteger;
import java.util.List;

/** One step on a decision diagram, as a certificate lists it. docs/certificates.md proves each. */
public sealed interface ProofStep {
  /** Splits the nodes by a counter, up to a cap. */
  record Count(int counter, int cap) implements ProofStep {}

  /** Takes these multipliers, and drops the arcs that their bound rules out. */
  record Prune(List<Long> multipliers) implements ProofStep {}

  /** Drops the arcs that a trade within a group rules out. */
  record Exchange() implements ProofStep {}

  /** Keeps the orders in which one counter reaches its value no later than another its own. */
  record Precedence(int early, int earlyValue, int late, int lateValue) implements ProofStep {
    public Precedence reversed() {
      return new Precedence(late, lateValue, early, earlyValue);
    }
  }

  /** Shows in exact integers, which count one over the scale, that no cheaper order is left. */
  record Close(List<BigInteger> multipliers, BigInteger scale) implements ProofStep {}
}
