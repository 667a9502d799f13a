package io.tollcheck.internal.verify.solution;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.CertificateChecker;
import io.tollcheck.internal.check.certificate.CertificateVerdict;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.util.Optional;

/**
 * Whether a valid answer is the least, as a certificate shows.
 *
 * @param value the total toll of the answer
 */
public record CertificateCheck(Rational value, CertificateVerdict verdict) {
  /** Throws {@link IllegalStateException} if the answer refutes a bound that was accepted. */
  public CertificateCheck {
    if (verdict instanceof CertificateVerdict.Valid valid
        && valid.lowerBound().compareTo(value) > 0) {
      throw new IllegalStateException(
          "the bound %s was accepted, but there is a valid answer of %s"
              .formatted(valid.lowerBound(), value));
    }
  }

  /** Throws {@link InputException} if the text is no certificate. */
  public static CertificateCheck of(
      TollProblem problem, Rational value, SourceText certificate, Limits limits) {
    String text = certificate.text();
    requireRoom(certificate.name(), text.length());
    try {
      return new CertificateCheck(value, CertificateChecker.check(problem, text, limits.start()));
    } catch (InputException e) {
      throw certificate.error(Messages.printable(String.valueOf(e.getMessage())));
    }
  }

  /** Refuses a certificate that would not fit the heap once it is parsed. */
  public static void requireRoom(String name, long characters) {
    if (characters > Runtime.getRuntime().maxMemory() / CertificateChecker.BYTES_PER_CHARACTER) {
      throw FileErrors.tooLarge(name);
    }
  }

  /** Returns the bound, if the certificate proves it. */
  public Optional<Rational> lowerBound() {
    return verdict instanceof CertificateVerdict.Valid valid
        ? Optional.of(valid.lowerBound())
        : Optional.empty();
  }

  public boolean isOptimal() {
    return lowerBound().equals(Optional.of(value));
  }

  public boolean isUndecided() {
    return verdict instanceof CertificateVerdict.Undecided;
  }

  /** Returns why the answer is not shown to be optimal. */
  public Optional<String> reason() {
    if (verdict instanceof CertificateVerdict.Rejected rejected) {
      return Optional.of("the certificate is rejected: " + rejected.reason());
    }
    if (verdict instanceof CertificateVerdict.Undecided undecided) {
      return Optional.of("the check of the certificate did not finish: " + undecided.reason());
    }
    return lowerBound()
        .filter(bound -> !isOptimal())
        .map(
            bound ->
                Notation.line(
                    "the certificate proves the lower bound %s, and the answer costs %s more",
                    bound, value.minus(bound)));
  }
}
