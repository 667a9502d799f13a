package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.HeuristicScore;
import io.tollcheck.internal.format.output.HeuristicScore.Outcome;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.verify.external.CommandCandidate;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.Objects;
import java.util.Optional;

/**
 * A candidate that claims no optimum. Its status and bound are dropped, and its answer is held
 * against what the sides prove. A valid answer is still a fact, and refutes a side that it beats.
 *
 * @param maxRatio its guarantee: no toll is more than so many times the optimum
 */
record Heuristic(Solver<Problem> candidate, Optional<Rational> maxRatio)
    implements Solver<Problem> {

  @Override
  public String name() {
    return candidate.name();
  }

  @Override
  public Optional<String> refusal(Problem problem, Limits limits) {
    return candidate.refusal(problem, limits);
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    Result result = Objects.requireNonNull(candidate.solve(problem, budget), "it returned null");
    if (result.answer().isEmpty()) {
      return Result.unknown(result.note().orElse("it found no answer"));
    }
    Result unclaimed =
        Result.of(
                Status.FEASIBLE,
                result.answer().get(),
                result.value().orElseThrow(),
                CommandCandidate.trivialBound(problem))
            .withBatchSizes(result.batchSizes());
    return result.note().map(unclaimed::withNote).orElse(unclaimed);
  }

  /** Throws {@link InputException} if the guarantee means nothing for a problem. */
  void requireApplies(Problem problem) {
    if (maxRatio.isPresent() && !(problem instanceof TollProblem)) {
      throw new InputException(
          "a matching has no ratio, since weights may be negative. Leave out the maximum ratio, and"
              + " the heuristic is scored by its difference from the optimum.");
    }
  }

  /** Scores its run, which is among those that were judged, and holds it to its guarantee. */
  CrossCheck score(Verification judged, Run run) {
    BestKnown known = BestKnown.of(judged.runs().stream().map(RunRecord::of).toList());
    Optional<Rational> value = run.result().value().filter(valid -> run.fault().isEmpty());
    Optional<OptimalityGap> gap =
        known
            .optimum()
            .filter(undisputed -> judged.verdict() != Verdict.DISAGREE)
            .flatMap(optimum -> value.map(own -> gap(judged.problem(), own, optimum)));
    Outcome outcome;
    if (run.fault().isPresent()) {
      outcome = Outcome.REJECTED;
    } else if (value.isEmpty()) {
      outcome = known.status() == Status.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.UNANSWERED;
    } else {
      outcome =
          gap.map(g -> g.isClosed() ? Outcome.OPTIMAL : Outcome.SUBOPTIMAL).orElse(Outcome.UNRATED);
    }
    return new CrossCheck(
        maxRatio.isEmpty() || judged.verdict() == Verdict.DISAGREE
            ? judged
            : holdTo(maxRatio.get(), judged, run, known),
        Optional.of(new HeuristicScore(outcome, gap, maxRatio)));
  }

  private static OptimalityGap gap(Problem problem, Rational value, Rational optimum) {
    return problem instanceof TollProblem
        ? OptimalityGap.ratio(value, optimum)
        : OptimalityGap.difference(value, optimum);
  }

  /** Any valid answer can break a guarantee, proved optimal or not. Silence never keeps one. */
  private static Verification holdTo(
      Rational limit, Verification judged, Run run, BestKnown known) {
    if (run.result().value().isEmpty()) {
      String why =
          "%s gave no answer to hold to its guarantee: %s"
              .formatted(run.method(), run.result().note().orElseThrow());
      return overruled(
          judged, Verdict.INCONCLUSIVE, judged.reason().map(r -> r + "; ").orElse("") + why);
    }
    Rational value = run.result().value().get();
    Rational best = known.value().orElseThrow();
    OptimalityGap ratio = OptimalityGap.ratio(value, best);
    if (!ratio.exceeds(limit)) {
      return judged;
    }
    return overruled(
        judged,
        Verdict.DISAGREE,
        Notation.line(
            "%s pays %s where %s %s: the ratio is %s, above the guarantee of %s",
            run.method(),
            value,
            known.optimum().isPresent() ? "the optimum is" : "a valid answer costs",
            best,
            ratio.finite().<Object>map(amount -> amount).orElse(ratio),
            limit));
  }

  private static Verification overruled(Verification judged, Verdict verdict, String reason) {
    return new Verification(judged.problem(), verdict, Optional.of(reason), judged.runs());
  }
}
