package io.tollcheck;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.solution.CertificateCheck;
import io.tollcheck.result.Fault;
import java.util.Optional;

/** What came of holding an answer against a certificate. */
public final class CertificateReport {
  private final Optional<Fault> fault;
  private final Optional<CertificateCheck> check;

  CertificateReport(Optional<Fault> fault, Optional<CertificateCheck> check) {
    this.fault = fault;
    this.check = check;
  }

  /** Tells whether the answer works, and the certificate proves that none is cheaper. */
  public boolean isOptimal() {
    return check.filter(CertificateCheck::isOptimal).isPresent();
  }

  /** Tells whether a limit ended the check, so that nothing is known of the certificate. */
  public boolean isUndecided() {
    return check.filter(CertificateCheck::isUndecided).isPresent();
  }

  /** Returns the bound, if the answer works and the certificate is valid. */
  public Optional<Rational> lowerBound() {
    return check.flatMap(CertificateCheck::lowerBound);
  }

  /**
   * Returns the answer's fault, the first step that fails, the limit, or the distance to the bound.
   */
  public Optional<String> reason() {
    return fault.map(Fault::message).or(() -> check.flatMap(CertificateCheck::reason));
  }

  @Override
  public String toString() {
    return reason().orElse("optimal");
  }
}
