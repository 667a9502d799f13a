package io.tollcheck.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Keeps the entries that a page lists: the most urgent, and among equals the first. */
final class Listing {
  private final int capacity;
  private final NavigableMap<Integer, List<Entry>> byUrgency =
      new TreeMap<>(Comparator.reverseOrder());
  private long total;

  Listing(int capacity) {
    this.capacity = capacity;
  }

  void add(Entry entry) {
    byUrgency.computeIfAbsent(entry.urgency(), urgency -> new ArrayList<>()).add(entry);
    if (++total > capacity) {
      List<Entry> least = byUrgency.lastEntry().getValue();
      least.remove(least.size() - 1);
      if (least.isEmpty()) {
        byUrgency.pollLastEntry();
      }
    }
  }

  List<Entry> entries() {
    return byUrgency.values().stream().flatMap(List::stream).toList();
  }

  /** Returns how many were added, kept or not. */
  long total() {
    return total;
  }
}
