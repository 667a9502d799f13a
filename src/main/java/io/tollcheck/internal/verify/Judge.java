package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns checked runs into a verdict, by exact comparisons alone.
 *
 * <p>A valid answer is a fact, and a lower bound or {@code infeasible} is a claim. So the only way
 * for two runs to contradict each other is that one's answer refutes the other's claim. Where none
 * does, all enclosures overlap, and all exact proofs are of the same value.
 */
final class Judge {
  /** What one side's methods gave, in their order. */
  record Testimony(Side side, List<Run> runs) {}

  private Judge() {}

  /** Runs of no side need prove nothing, but have to be valid, and may refute or be refuted. */
  static Verification judge(Problem problem, List<Testimony> testimonies, List<Run> others) {
    List<Run> runs =
        Stream.concat(testimonies.stream().flatMap(side -> side.runs().stream()), others.stream())
            .toList();
    List<String> contradictions = contradictions(runs);
    if (!contradictions.isEmpty()) {
      return verdict(problem, Verdict.DISAGREE, contradictions, runs);
    }
    List<String> unproved = new ArrayList<>();
    List<String> rounded = new ArrayList<>();
    for (Testimony testimony : testimonies) {
      List<Run> proofs =
          testimony.runs().stream().filter(run -> run.result().status().isProof()).toList();
      if (proofs.isEmpty()) {
        unproved.add(whyUnproved(testimony));
      } else if (testimony.side().tolerance().signum() > 0) {
        rounded.add(proofs.get(0).method() + " was compared with a tolerance");
      } else if (proofs.stream().allMatch(run -> run.result().status() == Status.ROUNDED)) {
        rounded.add(proofs.get(0).method() + " has a proof on rounded costs only");
      }
    }
    if (!unproved.isEmpty()) {
      return verdict(problem, Verdict.INCONCLUSIVE, unproved, runs);
    }
    return rounded.isEmpty()
        ? new Verification(problem, Verdict.AGREE, Optional.empty(), runs)
        : verdict(problem, Verdict.AGREE_ROUNDED, rounded, runs);
  }

  /** Tells whether a run failed the checker or is refuted. One that only refutes is in no doubt. */
  static boolean isDisputed(Run run, List<Run> runs) {
    return run.fault().isPresent() || runs.stream().anyMatch(other -> refutes(other, run));
  }

  /** Throws {@link IllegalStateException} if a run is rejected, or one refutes another. */
  static void requireConsistent(List<Run> runs) {
    List<String> contradictions = contradictions(runs);
    if (!contradictions.isEmpty()) {
      throw new IllegalStateException(String.join("; ", contradictions));
    }
  }

  private static List<String> contradictions(List<Run> runs) {
    Optional<Run> cheapest =
        runs.stream()
            .filter(Judge::hasValidAnswer)
            .min(Comparator.comparing(run -> run.result().value().orElseThrow()));
    Notation notation =
        Notation.ofLine(cheapest.stream().flatMap(witness -> numbers(witness, runs)).toList());
    List<String> contradictions = new ArrayList<>();
    for (Run run : runs) {
      run.fault().ifPresent(fault -> contradictions.add(run.method() + ": " + fault.message()));
      cheapest
          .filter(witness -> refutes(witness, run))
          .ifPresent(witness -> contradictions.add(refutation(witness, run, notation)));
    }
    return contradictions;
  }

  /** Returns the numbers of all refutations, which share a line. */
  private static Stream<Rational> numbers(Run witness, List<Run> runs) {
    Rational value = witness.result().value().orElseThrow();
    return Stream.concat(
        Stream.of(value),
        runs.stream()
            .filter(run -> refutes(witness, run))
            .flatMap(run -> run.result().lowerBound().stream())
            .flatMap(bound -> Stream.of(bound, bound.minus(value))));
  }

  private static boolean hasValidAnswer(Run run) {
    return run.fault().isEmpty() && run.result().answer().isPresent();
  }

  private static boolean refutes(Run witness, Run claimant) {
    if (!hasValidAnswer(witness) || claimant.fault().isPresent()) {
      return false;
    }
    Rational value = witness.result().value().orElseThrow();
    return claimant.result().status() == Status.INFEASIBLE
        || claimant.result().lowerBound().filter(bound -> bound.compareTo(value) > 0).isPresent();
  }

  private static String refutation(Run witness, Run claimant, Notation notation) {
    Rational value = witness.result().value().orElseThrow();
    Result claim = claimant.result();
    if (claim.status() == Status.INFEASIBLE) {
      return "%s claims that no matching exists, but %s has a valid one of weight %s"
          .formatted(claimant.method(), witness.method(), notation.show(value));
    }
    Rational bound = claim.lowerBound().orElseThrow();
    return "%s %s, but %s has a valid answer of %s, which is %s less"
        .formatted(
            claimant.method(),
            claim.status() == Status.OPTIMAL
                ? "calls " + notation.show(bound) + " optimal"
                : "claims the lower bound " + notation.show(bound),
            witness.method(),
            notation.show(value),
            notation.show(bound.minus(value)));
  }

  private static String whyUnproved(Testimony testimony) {
    if (testimony.runs().isEmpty()) {
      return String.join("; ", testimony.side().refusals());
    }
    List<String> reasons = new ArrayList<>();
    for (Run run : testimony.runs()) {
      String why = run.result().note().orElse("its status is " + run.result().status());
      reasons.add(run.method() + " has no proof: " + why);
    }
    return String.join("; ", reasons);
  }

  private static Verification verdict(
      Problem problem, Verdict verdict, List<String> reasons, List<Run> runs) {
    return new Verification(problem, verdict, Optional.of(String.join("; ", reasons)), runs);
  }
}
