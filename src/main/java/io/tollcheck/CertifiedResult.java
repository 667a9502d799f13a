package io.tollcheck;

import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.result.Result;
import java.util.Optional;

/** An answer, with the proof that none is cheaper unless a limit came first. */
public final class CertifiedResult {
  private final Certifier.Attempt attempt;

  CertifiedResult(Certifier.Attempt attempt) {
    this.attempt = attempt;
  }

  /** Returns the best answer, which the checker has accepted. */
  public Result result() {
    return attempt.run().result();
  }

  /** Returns the text of a {@code certificate/1} file, which has been checked. */
  public Optional<String> certificate() {
    return attempt.certificate();
  }

  /** Returns why there is no certificate. */
  public Optional<String> reason() {
    return attempt.whyNot();
  }

  @Override
  public String toString() {
    return result() + reason().map(why -> "; not certified: " + why).orElse("; certified");
  }
}
