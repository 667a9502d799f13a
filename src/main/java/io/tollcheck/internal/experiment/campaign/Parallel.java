package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.result.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Works through tasks on all threads, with nothing in memory but the tasks in hand. */
final class Parallel<T, R> {
  private final Iterator<T> tasks;
  private final BiFunction<T, Limits, R> work;
  private final Consumer<R> sink;
  private final Limits each;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Parallel(Iterator<T> tasks, BiFunction<T, Limits, R> work, Consumer<R> sink, Limits all) {
    this.tasks = tasks;
    this.work = work;
    this.sink = sink;
    each = share(all).withCancellation(() -> failure.get() != null);
  }

  /** Returns the limits of one task. */
  static Limits share(Limits all) {
    return all.withThreads(1).withMemoryBytes(all.memoryBytes() / all.threads());
  }

  /**
   * Gives each task one thread and its share of the memory, and hands each result to the sink as it
   * comes, one at a time. The first exception stops all threads, and is thrown once they have
   * ended. Work that was under way at a stop is dropped: it was cut short, and says nothing.
   */
  static <T, R> void run(
      Iterator<T> tasks, BiFunction<T, Limits, R> work, Consumer<R> sink, Limits limits) {
    new Parallel<>(tasks, work, sink, limits).run(limits.threads());
  }

  private void run(int threadCount) {
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < threadCount; i++) {
      Thread thread = new Thread(this::work, "campaign-" + i);
      thread.setUncaughtExceptionHandler((unused, thrown) -> failure.compareAndSet(null, thrown));
      thread.start();
      threads.add(thread);
    }
    threads.forEach(this::await);
    Throwable first = failure.get();
    if (first instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    } else if (first != null) {
      throw ExceptionUtils.asRuntimeException(first);
    }
  }

  private void await(Thread thread) {
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        failure.compareAndSet(null, e);
      }
    }
  }

  private void work() {
    for (Optional<T> task = next(); task.isPresent(); task = next()) {
      deliver(work.apply(task.get(), each));
    }
  }

  private synchronized Optional<T> next() {
    return !each.cancelled() && tasks.hasNext() ? Optional.of(tasks.next()) : Optional.empty();
  }

  private synchronized void deliver(R result) {
    try {
      if (!each.cancelled()) {
        sink.accept(result);
      }
    } catch (RuntimeException e) {
      // Noted under the lock, so that nothing is written after a write that failed halfway.
      failure.compareAndSet(null, e);
    }
  }
}
