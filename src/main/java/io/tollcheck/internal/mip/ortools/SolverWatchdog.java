package io.tollcheck.internal.mip.ortools;

import io.tollcheck.result.Budget;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** Stops a native solver when the budget expires, and frees it afterwards. */
final class SolverWatchdog {
  private static final long POLL_MILLIS = 20;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private boolean freed;

  private SolverWatchdog() {}

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1, BasicThreadFactory.builder().namingPattern("cp-sat-watch").daemon(true).build());
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }

  /**
   * Returns the result of the work.
   *
   * @param stop called again and again, as a stop that comes before a search has begun can be lost
   * @param free called once, and last: the collector does not see native memory
   */
  static <T> T over(Budget budget, Supplier<T> work, Runnable stop, Runnable free) {
    SolverWatchdog watchdog = new SolverWatchdog();
    Future<?> watching =
        TIMER.scheduleWithFixedDelay(
            () -> watchdog.stopIfExpired(budget, stop),
            POLL_MILLIS,
            POLL_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      return work.get();
    } finally {
      watching.cancel(false);
      watchdog.free(free);
    }
  }

  private synchronized void stopIfExpired(Budget budget, Runnable stop) {
    if (!freed && budget.expired()) {
      stop.run();
    }
  }

  private synchronized void free(Runnable free) {
    freed = true;
    free.run();
  }
}
