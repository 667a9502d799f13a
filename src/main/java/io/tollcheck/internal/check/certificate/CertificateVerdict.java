package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Rational;

/** What came of checking a certificate. */
public sealed interface CertificateVerdict {
  /** No answer to the problem costs less than the bound. */
  record Valid(Rational lowerBound) implements CertificateVerdict {}

  /** The certificate does not prove its bound. The reason names the first step that fails. */
  record Rejected(String reason) implements CertificateVerdict {}

  /** The time or the memory ran out first, or the user interrupted. Nothing is known. */
  record Undecided(String reason) implements CertificateVerdict {}
}
