package io.tollcheck.internal.format.output;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.result.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the runs on one instance establish together, whether or not a second side confirms it. It
 * means nothing where they contradict each other.
 *
 * @param status {@code optimal}, {@code rounded} or {@code infeasible} if some method proved that;
 *     else {@code feasible} if there is an answer, and {@code unknown} if there is none
 * @param value the cheapest valid answer
 * @param lowerBound the highest bound
 * @param provedBy the methods whose own status is that proof
 */
public record BestKnown(
    Status status, Optional<Rational> value, Optional<Rational> lowerBound, List<String> provedBy) {

  /** Puts together the runs that the checker has accepted. */
  public static BestKnown of(List<RunRecord> runs) {
    List<RunRecord> valid = runs.stream().filter(run -> run.fault().isEmpty()).toList();
    Optional<Rational> value =
        valid.stream().flatMap(run -> run.value().stream()).min(Comparator.naturalOrder());
    Optional<Rational> bound =
        valid.stream().flatMap(run -> run.lowerBound().stream()).max(Comparator.naturalOrder());
    Status status =
        Stream.of(Status.OPTIMAL, Status.ROUNDED, Status.INFEASIBLE)
            .filter(proof -> valid.stream().anyMatch(run -> run.status() == proof))
            .findFirst()
            .orElse(value.isPresent() ? Status.FEASIBLE : Status.UNKNOWN);
    List<String> provers =
        valid.stream()
            .filter(run -> status.isProof() && run.status() == status)
            .map(RunRecord::method)
            .toList();
    return new BestKnown(status, value, bound, provers);
  }

  /** Returns the optimum, if it is proved exactly. */
  public Optional<Rational> optimum() {
    return value.filter(proved -> status == Status.OPTIMAL);
  }

  /** Returns a phrase for a person, such as "optimum 5, proved by search". */
  public String description() {
    String by = " by " + String.join(", ", provedBy);
    String best = value.map(Rational::display).orElse("");
    return switch (status) {
      case OPTIMAL -> "optimum " + best + ", proved" + by;
      case ROUNDED -> "optimum " + best + ", proved up to rounding" + by;
      case INFEASIBLE -> "infeasible, proved" + by;
      case FEASIBLE, PRICED ->
          lowerBound
              .map(b -> Notation.line("best %s, lower bound %s", value.orElseThrow(), b))
              .orElse("best " + best);
      case UNKNOWN -> "no answer";
    };
  }
}
