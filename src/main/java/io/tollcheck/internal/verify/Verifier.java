package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.CertificateOutcome;
import io.tollcheck.internal.verify.RegisteredSolver.Kind;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs the sides of a cross-check, one method after another, and has them judged. No method sees
 * another's result.
 */
public final class Verifier {
  private static final String WITHOUT_PRESOLVE = " (presolve off)";

  private Verifier() {}

  /**
   * Cross-checks one problem. The limits hold for each method.
   *
   * @throws InputException if there is one side only, or a method that was named cannot run
   */
  public static CrossCheck crossCheck(Problem problem, Lineup lineup, Limits limits) {
    List<Side> sides = lineup.sides(problem, limits);
    Optional<Heuristic> heuristic = lineup.heuristic();
    heuristic.ifPresent(candidate -> candidate.requireApplies(problem));
    Optional<Run> run =
        heuristic.map(
            candidate ->
                CandidateRun.run(candidate, problem, lineup.model(), limits, Rational.ZERO));
    Optional<Certifier.Attempt> attempt =
        lineup
            .certifier()
            .filter(asked -> problem instanceof TollProblem)
            .map(
                certifier ->
                    certifier.attempt(Certifier.requireApplies(problem, lineup.model()), limits));
    List<Judge.Testimony> testimonies =
        testimonies(problem, lineup.model(), sides, attempt.map(Certifier.Attempt::run), limits);
    List<Run> others = new ArrayList<>();
    if (sides.stream().flatMap(side -> side.methods().stream()).noneMatch(Verifier::isSearch)) {
      attempt.ifPresent(made -> others.add(made.run()));
    }
    run.ifPresent(others::add);
    Verification verification = judge(problem, lineup.model(), testimonies, others, limits);
    CrossCheck check =
        heuristic
            .map(candidate -> candidate.score(verification, run.orElseThrow()))
            .orElseGet(() -> new CrossCheck(verification, Optional.empty()));
    if (lineup.certifier().isEmpty()) {
      return check;
    }
    boolean guaranteeOpen =
        heuristic.flatMap(Heuristic::maxRatio).isPresent()
            && run.orElseThrow().result().value().isEmpty();
    boolean candidateOpen =
        guaranteeOpen || testimonies.stream().anyMatch(Verifier::isUnprovedCandidate);
    return attempt
        .map(made -> certified(check, made, candidateOpen))
        .orElseGet(
            () ->
                check.with(
                    CertificateOutcome.missing("it is a matching problem"), Optional.empty()));
  }

  /** Our certificate stands in for our own sides, never for what a candidate has left open. */
  private static CrossCheck certified(
      CrossCheck check, Certifier.Attempt attempt, boolean candidateOpen) {
    Verification verification = check.verification();
    if (attempt.certificate().isEmpty() || Judge.isDisputed(attempt.run(), verification.runs())) {
      return check.with(
          CertificateOutcome.missing(
              attempt.whyNot().orElse("a valid answer lies below its bound")),
          Optional.empty());
    }
    boolean settled = verification.verdict() == Verdict.INCONCLUSIVE && !candidateOpen;
    return check.with(
        new CertificateOutcome(true, settled, Optional.empty()), attempt.certificate());
  }

  private static boolean isUnprovedCandidate(Judge.Testimony testimony) {
    return testimony.side().methods().stream().anyMatch(method -> method.kind() == Kind.CANDIDATE)
        && testimony.runs().stream().noneMatch(run -> run.result().status().isProof());
  }

  private static boolean isSearch(RegisteredSolver<?> method) {
    return method.kind() != Kind.CANDIDATE && method.name().equals(Certifier.METHOD);
  }

  /** Returns the public part of a {@link #crossCheck}. */
  public static Verification verify(Problem problem, Lineup lineup, Limits limits) {
    return crossCheck(problem, lineup, limits).verification();
  }

  /** Runs the sides. A search that has run for its certificate is not run again. */
  static List<Judge.Testimony> testimonies(
      Problem problem, TollModel model, List<Side> sides, Optional<Run> search, Limits limits) {
    List<Judge.Testimony> testimonies = new ArrayList<>();
    for (Side side : sides) {
      List<Run> runs = new ArrayList<>();
      for (RegisteredSolver<?> method : side.methods()) {
        runs.add(
            method.kind() == Kind.CANDIDATE
                ? CandidateRun.run(method, problem, model, limits, side.tolerance())
                : search
                    .filter(made -> isSearch(method))
                    .orElseGet(() -> SolverRunner.run(method, problem, model, limits)));
      }
      testimonies.add(new Judge.Testimony(side, runs));
    }
    return testimonies;
  }

  /**
   * CP-SAT's presolve has known faults, so each CP-SAT run that is itself in doubt is repeated
   * without it. Both results are reported, and the verdict stands.
   */
  private static Verification withSecondOpinions(
      Verification first, TollModel model, List<Judge.Testimony> testimonies, Limits limits) {
    List<Run> runs = new ArrayList<>(first.runs());
    StringBuilder reason = new StringBuilder(first.reason().orElseThrow());
    for (Judge.Testimony testimony : testimonies) {
      for (int i = 0; i < testimony.runs().size(); i++) {
        Run run = testimony.runs().get(i);
        RegisteredSolver<?> again = testimony.side().methods().get(i).secondOpinion().orElse(null);
        if (again != null && Judge.isDisputed(run, first.runs())) {
          Run second = SolverRunner.run(again, first.problem(), model, limits);
          runs.add(
              new Run(
                  run.method() + WITHOUT_PRESOLVE, second.result(), second.time(), second.fault()));
          reason.append("; with presolve off, %s gives %s".formatted(run.method(), claim(second)));
        }
      }
    }
    return new Verification(first.problem(), first.verdict(), Optional.of(reason.toString()), runs);
  }

  private static String claim(Run run) {
    return run.fault().isPresent()
        ? "a result that fails the checker"
        : run.result().status() + run.result().value().map(v -> " " + v.display()).orElse("");
  }

  static Verification judge(
      Problem problem,
      TollModel model,
      List<Judge.Testimony> testimonies,
      List<Run> others,
      Limits limits) {
    Verification judged = Judge.judge(problem, testimonies, others);
    return judged.verdict() == Verdict.DISAGREE
        ? withSecondOpinions(judged, model, testimonies, limits)
        : judged;
  }
}
