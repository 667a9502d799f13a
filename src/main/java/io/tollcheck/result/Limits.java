package io.tollcheck.result;

import io.tollcheck.game.Rational;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.apache.commons.lang3.Validate;

/** What each method may use on each instance. Immutable: the {@code with} methods copy. */
public final class Limits {
  private final Duration time;
  private final int threads;
  private final long memoryBytes;
  private final BooleanSupplier cancellation;
  private final Progress progress;

  private Limits(
      Duration time,
      int threads,
      long memoryBytes,
      BooleanSupplier cancellation,
      Progress progress) {
    Validate.isTrue(!time.isNegative(), "the time limit is negative: %s", time);
    Validate.isTrue(threads >= 1, "at least one thread is needed, not %d", threads);
    Validate.isTrue(memoryBytes >= 0, "the memory limit is negative: %d", memoryBytes);
    this.time = time;
    this.threads = threads;
    this.memoryBytes = memoryBytes;
    this.cancellation = cancellation;
    this.progress = progress;
  }

  /** Returns 60 seconds, all cores and the whole heap. */
  public static Limits defaults() {
    Runtime runtime = Runtime.getRuntime();
    return new Limits(
        Duration.ofSeconds(60),
        runtime.availableProcessors(),
        runtime.maxMemory(),
        () -> false,
        (value, lowerBound) -> {});
  }

  /** Sets the time for one method on one instance, model building included. */
  public Limits withTime(Duration newTime) {
    return new Limits(newTime, threads, memoryBytes, cancellation, progress);
  }

  /** Sets the number of threads. */
  public Limits withThreads(int newThreads) {
    return new Limits(time, newThreads, memoryBytes, cancellation, progress);
  }

  /** Sets the memory that a method may plan with. */
  public Limits withMemoryBytes(long newMemoryBytes) {
    return new Limits(time, threads, newMemoryBytes, cancellation, progress);
  }

  /** Adds a signal to stop early, which is polled from any thread. Earlier signals still count. */
  public Limits withCancellation(BooleanSupplier signal) {
    BooleanSupplier either = () -> cancellation.getAsBoolean() || signal.getAsBoolean();
    return new Limits(time, threads, memoryBytes, either, progress);
  }

  /** Sets who hears of better answers and bounds, from any thread. */
  public Limits withProgress(Progress listener) {
    return new Limits(time, threads, memoryBytes, cancellation, listener);
  }

  /** Returns the time for one method on one instance. */
  public Duration time() {
    return time;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the memory that a method may plan with. */
  public long memoryBytes() {
    return memoryBytes;
  }

  /** Tells whether the caller has asked to stop. */
  public boolean cancelled() {
    return cancellation.getAsBoolean();
  }

  /** Starts the clock for one run of one method. */
  public Budget start() {
    return new Budget(this, progress);
  }

  /** Hears of a running method's state, for display only: neither number has been checked. */
  @FunctionalInterface
  public interface Progress {
    /** Receives the best value and the best lower bound so far. */
    void update(Rational value, Rational lowerBound);
  }
}
