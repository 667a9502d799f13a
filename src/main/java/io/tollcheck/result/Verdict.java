package io.tollcheck.result;

import java.util.Locale;

/** The outcome of a cross-check. */
public enum Verdict {
  /** Every side has an exact proof of the same answer, and nothing contradicts it. */
  AGREE,
  /** Every side has a proof, some side only a rounded one, and the enclosures overlap. */
  AGREE_ROUNDED,
  /** Some side has no proof, and nothing contradicts. */
  INCONCLUSIVE,
  /** An answer fails the checker, or two results contradict each other. */
  DISAGREE;

  /** Tells whether this is {@code agree} or {@code agree-rounded}. */
  public boolean agrees() {
    return this == AGREE || this == AGREE_ROUNDED;
  }

  /** Returns the word that files and tables use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
