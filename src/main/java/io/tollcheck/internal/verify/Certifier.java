package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.CertificateChecker;
import io.tollcheck.internal.check.certificate.CertificateVerdict;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Has the search write a certificate, and lets none out that its checker has not accepted. */
public record Certifier(BiFunction<TollProblem, Budget, SearchSolver.Certified> prover) {
  public static final Certifier SEARCH = new Certifier(SearchSolver::certify);
  static final String METHOD = new SearchSolver().name();

  /**
   * A run with a checked certificate of its value, or else the reason why there is none.
   *
   * @param run it has a fault if its answer or its certificate was rejected
   */
  public record Attempt(Run run, Optional<String> certificate, Optional<String> whyNot) {
    static Attempt without(Run run, String why) {
      return new Attempt(run, Optional.empty(), Optional.of(why));
    }
  }

  /** Throws {@link InputException} unless this is a toll problem under plain tolls. */
  public static TollProblem requireApplies(Problem problem, TollModel model) {
    requireApplies(model);
    if (problem instanceof TollProblem tolls) {
      return tolls;
    }
    throw new InputException(
        "certificates are for toll problems, and %s is a matching problem. Cross-check it without one."
            .formatted(Messages.quote(problem.name())));
  }

  /** Throws {@link InputException} unless the model is plain tolls. */
  public static void requireApplies(TollModel model) {
    if (!model.isPlain()) {
      throw new InputException(
          "certificates are for plain tolls, and the model is %s. Cross-check it without one."
              .formatted(model.kind()));
    }
  }

  /**
   * Solves with a named method, and certifies with the search. The answer is the method's, unless
   * only the search has proved its own. Each of them, and the check, has the whole time limit.
   *
   * @throws IllegalStateException if an answer or the certificate is rejected or refuted
   */
  public Attempt solve(TollProblem problem, String method, Limits limits) {
    boolean isSearch = SolverRegistry.named(method, problem, limits).name().equals(METHOD);
    Optional<Run> named =
        isSearch ? Optional.empty() : Optional.of(SolverRunner.solve(problem, method, limits));
    Attempt attempt = attempt(problem, limits);
    Run search = attempt.run();
    Run own = named.orElse(search);
    Judge.requireConsistent(Stream.concat(named.stream(), Stream.of(search)).toList());
    boolean onlySearch =
        own.result().status() != Status.OPTIMAL && search.result().status() == Status.OPTIMAL;
    return new Attempt(onlySearch ? search : own, attempt.certificate(), attempt.whyNot());
  }

  /** Runs the search once, and checks its answer and its certificate. */
  Attempt attempt(TollProblem problem, Limits limits) {
    Budget budget = limits.start();
    SearchSolver.Certified found = prover.apply(problem, budget);
    Duration time = budget.elapsed();
    Result result = found.result();
    String limit =
        budget.expired()
            ? budget.stopReason()
            : result.note().orElse("the search has no proof that a certificate can list");
    Run run = SolverRunner.checked(METHOD, result, time, problem, TollModel.TOLLS);
    if (run.fault().isPresent()) {
      return Attempt.without(run, "the answer of the search is rejected");
    }
    return found
        .certificate()
        .map(text -> checked(problem, run, text, limits))
        .orElseGet(() -> Attempt.without(run, limit));
  }

  private static Attempt checked(TollProblem problem, Run run, String text, Limits limits) {
    CertificateVerdict verdict;
    try {
      verdict = CertificateChecker.check(problem, text, limits.start());
    } catch (InputException e) {
      return rejected(run, "its certificate is unreadable: " + e.getMessage());
    }
    if (verdict instanceof CertificateVerdict.Undecided undecided) {
      return Attempt.without(run, "its check did not finish: " + undecided.reason());
    }
    if (verdict instanceof CertificateVerdict.Rejected rejected) {
      return rejected(run, "its certificate is rejected: " + rejected.reason());
    }
    Rational bound = ((CertificateVerdict.Valid) verdict).lowerBound();
    Rational value = run.result().value().orElseThrow();
    if (!bound.equals(value)) {
      return rejected(
          run, Notation.line("its certificate proves %s, but its answer costs %s", bound, value));
    }
    Result proved = Result.optimal(run.result().answer().orElseThrow(), value);
    return new Attempt(
        new Run(METHOD, proved, run.time(), Optional.empty()), Optional.of(text), Optional.empty());
  }

  private static Attempt rejected(Run run, String why) {
    return Attempt.without(
        new Run(METHOD, run.result(), run.time(), Optional.of(Fault.of(why))),
        "the certificate of the search is rejected");
  }
}
