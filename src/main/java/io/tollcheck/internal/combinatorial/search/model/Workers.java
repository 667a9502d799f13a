package io.tollcheck.internal.combinatorial.search.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Runs tasks side by side. No thread outlives the call. */
public final class Workers {
  private Workers() {}

  public static void run(int count, IntConsumer task) {
    run(count, task, () -> {});
  }

  /**
   * Runs task 0 on this thread and the others on new ones, and rethrows the first failure.
   *
   * @param release runs before the others are awaited, even if task 0 failed or never began
   */
  public static void run(int count, IntConsumer task, Runnable release) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Thread> threads = new ArrayList<>();
    try {
      for (int i = 1; i < count; i++) {
        int index = i;
        Thread thread = new Thread(() -> task.accept(index), "tollcheck-search-" + index);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((t, thrown) -> failure.compareAndSet(null, thrown));
        thread.start();
        threads.add(thread);
      }
      task.accept(0);
    } finally {
      release.run();
      threads.forEach(Workers::join);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw ExceptionUtils.asRuntimeException(thrown);
    }
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
