package io.tollcheck.internal.report.html;

import io.tollcheck.internal.report.data.ReportEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Keeps so many entries, in some form: the most urgent, and among equals the first. */
final class TopEntries<T> {
  private final int capacity;
  private final Function<ReportEntry, T> form;
  private final NavigableMap<Integer, List<T>> byUrgency = new TreeMap<>(Comparator.reverseOrder());
  private long total;

  TopEntries(int capacity, Function<ReportEntry, T> form) {
    this.capacity = capacity;
    this.form = form;
  }

  void add(ReportEntry entry) {
    if (++total > capacity) {
      if (entry.urgency() <= byUrgency.lastKey()) {
        return;
      }
      List<T> least = byUrgency.lastEntry().getValue();
      least.remove(least.size() - 1);
      if (least.isEmpty()) {
        byUrgency.pollLastEntry();
      }
    }
    byUrgency.computeIfAbsent(entry.urgency(), urgency -> new ArrayList<>()).add(form.apply(entry));
  }

  List<T> kept() {
    return byUrgency.values().stream().flatMap(List::stream).toList();
  }

  /** Returns how many were added, kept or not. */
  long total() {
    return total;
  }
}
