package io.tollcheck.internal.report.html;

import io.tollcheck.internal.report.data.NumberText;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Many times, in seconds. It counts them at the digits that are shown, so it stays small. */
final class TimeHistogram {
  private final NavigableMap<Double, Long> counts = new TreeMap<>();
  private long size;

  void add(double seconds) {
    counts.merge(NumberText.roundSeconds(seconds).doubleValue(), 1L, Long::sum);
    size++;
  }

  long size() {
    return size;
  }

  /** Returns the time with this rank, from 1 for the shortest to {@link #size}. */
  double ranked(long rank) {
    long passed = 0;
    for (var count : counts.entrySet()) {
      passed += count.getValue();
      if (passed >= rank) {
        return count.getKey();
      }
    }
    throw new IllegalArgumentException("rank " + rank + " of " + size);
  }

  double median() {
    return (ranked((size + 1) / 2) + ranked(size / 2 + 1)) / 2;
  }
}
