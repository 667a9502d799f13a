package io.tollcheck.internal.combinatorial.search.model;

import io.tollcheck.result.Budget;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The moment at which a piece of work has to stop. Safe to use from any thread. */
public final class Deadline {
  public static final Deadline NEVER = new Deadline(() -> false);

  private final BooleanSupplier passed;

  Deadline(BooleanSupplier passed) {
    this.passed = passed;
  }

  /** Returns the moment when no more than the given time is left of a budget. */
  public static Deadline leaving(Budget budget, Duration reserve) {
    return new Deadline(() -> budget.remaining().compareTo(reserve) <= 0);
  }

  /** Returns the earlier of this deadline and the given time from now. */
  public Deadline within(Duration time) {
    long start = System.nanoTime();
    return or(() -> Duration.ofNanos(System.nanoTime() - start).compareTo(time) >= 0);
  }

  /** Returns the earlier of this deadline and a signal. */
  public Deadline or(BooleanSupplier signal) {
    return new Deadline(() -> signal.getAsBoolean() || passed());
  }

  public boolean passed() {
    return passed.getAsBoolean();
  }

  /** Abandons the work at hand if the deadline has passed. */
  public void check() {
    if (passed()) {
      throw new Passed();
    }
  }

  /** Unwinds work that is of no use unless finished. What it had recorded stays valid. */
  public static final class Passed extends RuntimeException {
    private Passed() {
      super(null, null, false, false);
    }
  }
}
