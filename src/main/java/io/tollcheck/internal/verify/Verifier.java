package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.RegisteredSolver.Kind;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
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
    Verification verification = verify(problem, lineup.model(), sides, run, limits);
    return heuristic
        .map(candidate -> candidate.score(verification, run.orElseThrow()))
        .orElseGet(() -> new CrossCheck(verification, Optional.empty()));
  }

  /** Returns the public part of a {@link #crossCheck}. */
  public static Verification verify(Problem problem, Lineup lineup, Limits limits) {
    return crossCheck(problem, lineup, limits).verification();
  }

  static Verification verify(
      Problem problem, TollModel model, List<Side> sides, Optional<Run> heuristic, Limits limits) {
    List<Judge.Testimony> testimonies = new ArrayList<>();
    for (Side side : sides) {
      List<Run> runs = new ArrayList<>();
      for (RegisteredSolver<?> method : side.methods()) {
        runs.add(
            method.kind() == Kind.CANDIDATE
                ? CandidateRun.run(method, problem, model, limits, side.tolerance())
                : SolverRunner.run(method, problem, model, limits));
      }
      testimonies.add(new Judge.Testimony(side, runs));
    }
    Verification verification = Judge.judge(problem, testimonies, heuristic);
    return verification.verdict() == Verdict.DISAGREE
        ? withSecondOpinions(verification, model, testimonies, limits)
        : verification;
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
}
