package io.tollcheck.internal.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the lines of a matrix that are the sum of the others; a line is a row or a column. It works
 * in doubles, as the spreadsheet did that made the sums.
 */
final class SumSearch {
  /** How unlikely it is that a line equals the sum by chance. */
  enum Fit {
    NONE,
    POSSIBLE,
    CERTAIN
  }

  /** The entries of a line, at their positions along it. */
  private record Entry(int position, double value) {}

  private static final double FLOATING_POINT = 1e-12;
  private static final double DISPLAYED = 1e-2;
  private static final int ADDENDS_FOR_DOUBT = 3;
  private static final int ADDENDS_FOR_CERTAINTY = 6;

  private final Map<Integer, List<Entry>> lines = new HashMap<>();
  private final Map<Integer, Double> totals = new HashMap<>();
  private final Map<Integer, Integer> addends = new HashMap<>();
  private final Map<Integer, Double> extras = new HashMap<>();
  private final Set<Integer> named;

  /** Takes the lines that are called sums. They are no part of any other sum. */
  SumSearch(Set<Integer> named) {
    this.named = named;
  }

  void add(int line, int position, double value) {
    lines.computeIfAbsent(line, unused -> new ArrayList<>()).add(new Entry(position, value));
    if (!named.contains(line) && value > 0) {
      totals.merge(position, value, Double::sum);
      addends.merge(position, 1, Integer::sum);
    }
  }

  /** Adds what a sum may or may not include, as a column's sum may the opening cost. */
  void addOptional(int position, double value) {
    extras.put(position, value);
  }

  Fit fit(int line) {
    Fit without = fit(line, false);
    return without == Fit.NONE && !extras.isEmpty() ? fit(line, true) : without;
  }

  private Fit fit(int line, boolean withExtras) {
    boolean called = named.contains(line);
    List<Entry> entries = lines.getOrDefault(line, List.of());
    Set<Double> sums = new HashSet<>();
    int evidence = 0;
    for (Entry entry : entries) {
      double extra = withExtras ? extras.getOrDefault(entry.position, 0.0) : 0;
      double own = called ? 0 : entry.value;
      double sum = totals.getOrDefault(entry.position, 0.0) - own + extra;
      double tolerance = entry.value * (called ? DISPLAYED : FLOATING_POINT);
      if (!Double.isFinite(sum) || Math.abs(sum - entry.value) > tolerance) {
        return Fit.NONE;
      }
      int terms = addends.getOrDefault(entry.position, 0) - (own > 0 ? 1 : 0) + (extra > 0 ? 1 : 0);
      // Made-up games repeat small numbers, so 1 + 1 = 2 counts once however often it holds.
      evidence += terms > 1 && sums.add(entry.value) ? terms : 0;
    }
    if (called) {
      return entries.isEmpty() ? Fit.NONE : Fit.CERTAIN;
    }
    if (evidence < ADDENDS_FOR_DOUBT || 2 * entries.size() < totals.size()) {
      return Fit.NONE;
    }
    return evidence >= ADDENDS_FOR_CERTAINTY && sums.size() > 1 ? Fit.CERTAIN : Fit.POSSIBLE;
  }
}
