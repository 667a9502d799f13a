package io.tollcheck.problem;

import io.tollcheck.game.Rational;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * What the tolls of a {@link TollProblem} may be, and what they have to achieve. Besides the
 * paper's own problem there are five models, for the questions that its conclusion leaves open.
 */
public final class TollModel {
  /** The models, without their parameters. */
  public enum Kind {
    TOLLS,
    SUBSIDY,
    ROUNDS,
    ROBUST,
    DOMINANT,
    UNIQUE;

    /** Returns the word that files and flags use. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The Minimum Toll Problem itself. */
  public static final TollModel TOLLS = new TollModel(Kind.TOLLS, Rational.ONE, 0);

  /** The same tolls have to work in every order. */
  public static final TollModel ROBUST = new TollModel(Kind.ROBUST, Rational.ONE, 0);

  /** On each turn the target has to be a best response wherever the later terminals are. */
  public static final TollModel DOMINANT = new TollModel(Kind.DOMINANT, Rational.ONE, 0);

  /**
   * The target has to be the only equilibrium. A result's value is the infimum, and its tolls are a
   * witness that costs a little more.
   */
  public static final TollModel UNIQUE = new TollModel(Kind.UNIQUE, Rational.ONE, 0);

  private final Kind kind;
  private final Rational rate;
  private final int maxRounds;

  private TollModel(Kind kind, Rational rate, int maxRounds) {
    this.kind = kind;
    this.rate = rate;
    this.maxRounds = maxRounds;
  }

  /**
   * Returns the model in which a toll may be negative, and then counts {@code rate} times.
   *
   * @throws IllegalArgumentException unless the rate is above 0
   */
  public static TollModel subsidy(Rational rate) {
    Validate.isTrue(rate.signum() > 0, "the rate must be above 0, not %s", rate);
    return new TollModel(Kind.SUBSIDY, rate, 0);
  }

  /**
   * Returns the model in which the terminals move in at most this many batches.
   *
   * @throws IllegalArgumentException unless there is at least one round
   */
  public static TollModel rounds(int maxRounds) {
    Validate.isTrue(maxRounds > 0, "there must be at least 1 round, not %d", maxRounds);
    return new TollModel(Kind.ROUNDS, Rational.ONE, maxRounds);
  }

  /** Returns which model this is. */
  public Kind kind() {
    return kind;
  }

  /** Returns what a subsidy of 1 costs; 1 in the models that have none. */
  public Rational rate() {
    return rate;
  }

  /** Returns the most batches that {@code rounds} allows; 0 in the other models. */
  public int maxRounds() {
    return maxRounds;
  }

  /** Tells whether this is the Minimum Toll Problem itself. */
  public boolean isPlain() {
    return kind == Kind.TOLLS;
  }

  /** Tells whether the order is part of an answer. Where it is not, any order will do, or none. */
  public boolean hasOrder() {
    return kind != Kind.ROBUST && kind != Kind.UNIQUE;
  }

  /** Tells whether the two goals can have different answers. */
  public boolean hasGoal() {
    return hasOrder() && kind != Kind.DOMINANT;
  }

  /** Returns the name and the parameter, as in {@code subsidy (rate 3/2)}. */
  @Override
  public String toString() {
    return switch (kind) {
      case SUBSIDY -> kind + " (rate " + rate + ")";
      case ROUNDS -> kind + " (at most " + maxRounds + ")";
      default -> kind.toString();
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TollModel that
        && kind == that.kind
        && rate.equals(that.rate)
        && maxRounds == that.maxRounds;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, rate, maxRounds);
  }
}
