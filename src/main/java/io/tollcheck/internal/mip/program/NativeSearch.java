package io.tollcheck.internal.mip.program;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import io.tollcheck.result.Budget;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** One call of the native solver, which stops when the budget expires and frees its memory. */
final class NativeSearch {
  private static final long POLL_MILLIS = 20;
  private static final ScheduledThreadPoolExecutor WATCH = watch();

  private final SolveWrapper solver = new SolveWrapper();
  private boolean closed;

  private NativeSearch() {}

  private static ScheduledThreadPoolExecutor watch() {
    ScheduledThreadPoolExecutor watch =
        new ScheduledThreadPoolExecutor(
            1, BasicThreadFactory.builder().namingPattern("cp-sat-watch").daemon(true).build());
    watch.setRemoveOnCancelPolicy(true);
    watch.setKeepAliveTime(1, TimeUnit.SECONDS);
    watch.allowCoreThreadTimeOut(true);
    return watch;
  }

  static CpSolverResponse run(CpModelProto model, SatParameters parameters, Budget budget) {
    NativeSearch search = new NativeSearch();
    // The stop is repeated, because one that comes before the search has begun can be lost.
    Future<?> watching =
        WATCH.scheduleWithFixedDelay(
            () -> search.stopIfExpired(budget), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    try {
      search.solver.setParameters(parameters);
      return search.solver.solve(model);
    } finally {
      watching.cancel(false);
      search.close();
    }
  }

  private synchronized void stopIfExpired(Budget budget) {
    if (!closed && budget.expired()) {
      solver.stopSearch();
    }
  }

  /** The collector does not see native memory, so a campaign cannot wait for it. */
  private synchronized void close() {
    closed = true;
    solver.delete();
  }
}
