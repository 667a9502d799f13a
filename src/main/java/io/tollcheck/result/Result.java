package io.tollcheck.result;

import io.tollcheck.game.Rational;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a solver claims: an answer, its value, and {@code lowerBound <= optimum <= value}. A false
 * claim can be built, so that the verifier can report it.
 */
public final class Result {
  private final Status status;
  private final @Nullable Answer answer;
  private final @Nullable Rational value;
  private final @Nullable Rational lowerBound;
  private final @Nullable String note;
  private final List<Integer> batchSizes;

  private Result(
      Status status,
      @Nullable Answer answer,
      @Nullable Rational value,
      @Nullable Rational lowerBound,
      @Nullable String note) {
    this(status, answer, value, lowerBound, note, List.of());
  }

  private Result(
      Status status,
      @Nullable Answer answer,
      @Nullable Rational value,
      @Nullable Rational lowerBound,
      @Nullable String note,
      List<Integer> batchSizes) {
    this.batchSizes = List.copyOf(batchSizes);
    this.status = status;
    this.answer = answer;
    this.value = value;
    this.lowerBound = lowerBound;
    this.note = note;
  }

  /**
   * Claims an answer with its value and a lower bound on the optimum.
   *
   * @throws IllegalArgumentException if the status is one that has no answer
   */
  public static Result of(Status status, Answer answer, Rational value, Rational lowerBound) {
    if (status == Status.INFEASIBLE || status == Status.UNKNOWN) {
      throw new IllegalArgumentException("a result that is " + status + " has no answer");
    }
    return new Result(
        Objects.requireNonNull(status, "status"),
        Objects.requireNonNull(answer, "answer"),
        Objects.requireNonNull(value, "value"),
        Objects.requireNonNull(lowerBound, "lowerBound"),
        null);
  }

  /** Claims that an answer with this value is optimal. */
  public static Result optimal(Answer answer, Rational value) {
    return of(Status.OPTIMAL, answer, value, value);
  }

  /** Claims that a toll scheme is optimal. */
  public static Result optimal(TollScheme scheme) {
    return optimal(scheme, scheme.total());
  }

  /**
   * Returns the result of a search that met a limit: {@code feasible} with the reason as its note,
   * or {@code optimal} if the bound has reached the value all the same.
   */
  public static Result stopped(Answer answer, Rational value, Rational lowerBound, String reason) {
    return value.equals(lowerBound)
        ? optimal(answer, value)
        : of(Status.FEASIBLE, answer, value, lowerBound).withNote(reason);
  }

  /** Claims that no matching exists. */
  public static Result infeasible() {
    return new Result(Status.INFEASIBLE, null, null, null, null);
  }

  /** Claims nothing, for the given reason. */
  public static Result unknown(String reason) {
    return new Result(Status.UNKNOWN, null, null, null, reason);
  }

  /** Returns the same claim with a remark for a person, such as the limit that was reached. */
  public Result withNote(String newNote) {
    return new Result(status, answer, value, lowerBound, newNote, batchSizes);
  }

  /**
   * Returns the same claim with its order cut into batches of these sizes, first batch first. The
   * model {@code rounds} needs them, and the others ignore them.
   */
  public Result withBatchSizes(List<Integer> sizes) {
    return new Result(status, answer, value, lowerBound, note, sizes);
  }

  /** Returns how many terminals of the order move in each round; empty if there are no batches. */
  public List<Integer> batchSizes() {
    return batchSizes;
  }

  /** Returns what kind of claim this is. */
  public Status status() {
    return status;
  }

  /** Returns the answer, unless the status is {@code infeasible} or {@code unknown}. */
  public Optional<Answer> answer() {
    return Optional.ofNullable(answer);
  }

  /** Returns the answer if it is a toll scheme. */
  public Optional<TollScheme> tollScheme() {
    return answer instanceof TollScheme scheme ? Optional.of(scheme) : Optional.empty();
  }

  /** Returns the answer if it is a matching. */
  public Optional<Matching> matching() {
    return answer instanceof Matching matching ? Optional.of(matching) : Optional.empty();
  }

  /** Returns the total toll or the weight, if there is an answer. */
  public Optional<Rational> value() {
    return Optional.ofNullable(value);
  }

  /** Returns the lower bound on the optimum, if there is an answer. */
  public Optional<Rational> lowerBound() {
    return Optional.ofNullable(lowerBound);
  }

  /** Returns the remark for a person, if there is one. */
  public Optional<String> note() {
    return Optional.ofNullable(note);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Result that
        && status == that.status
        && Objects.equals(answer, that.answer)
        && Objects.equals(value, that.value)
        && Objects.equals(lowerBound, that.lowerBound)
        && Objects.equals(note, that.note)
        && batchSizes.equals(that.batchSizes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(status, answer, value, lowerBound, note, batchSizes);
  }

  @Override
  public String toString() {
    return status
        + (answer == null ? "" : " [" + lowerBound + ", " + value + "]")
        + (note == null ? "" : ": " + note);
  }
}
