package io.tollcheck.internal.format.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the lines of a matrix that are the sum of the others; a line is a row or a column. It works
 * in doubles, as the spreadsheet did that made the sums. It keeps no entry, so each is given twice:
 * all to {@link #add}, and then all to {@link #compare}.
 */
final class SumSearch {
  /** How unlikely it is that a line equals the sum by chance. */
  enum Fit {
    NONE,
    POSSIBLE,
    CERTAIN
  }

  /** What a line may hold. The margins that pandas calls "All" are means unless told otherwise. */
  private enum Summary {
    SUM,
    SUM_WITH_OPTIONAL,
    MEAN,
    MEAN_WITH_OPTIONAL
  }

  /** What the lines have at one position. */
  private static final class Totals {
    double sum;
    int entries;
    int positive;
    double optional;
  }

  /** How far a line has been some summary of the others. */
  private static final class Match {
    final Set<Double> sums = new HashSet<>();
    int entries;
    int evidence;
  }

  private static final double FLOATING_POINT = 1e-12;
  private static final double DISPLAYED = 1e-2;
  private static final Map<Summary, Match> RULED_OUT = Map.of();
  private static final int ADDENDS_FOR_DOUBT = 3;
  private static final int ADDENDS_FOR_CERTAINTY = 6;

  private final Map<Integer, Totals> totals = new HashMap<>();
  private final Map<Integer, Map<Summary, Match>> matches = new HashMap<>();
  private final Set<Integer> named;
  private int positions;

  /** Takes the lines that are called sums. They are no part of any other sum. */
  SumSearch(Set<Integer> named) {
    this.named = named;
  }

  private Totals at(int position) {
    return totals.computeIfAbsent(position, unused -> new Totals());
  }

  void add(int line, int position, double value) {
    if (!named.contains(line)) {
      Totals others = at(position);
      others.sum += value;
      others.entries++;
      positions += value > 0 && others.positive++ == 0 ? 1 : 0;
    }
  }

  /** Adds what a sum may or may not include, as a column's sum may the opening cost. */
  void addOptional(int position, double value) {
    at(position).optional = value;
  }

  /** Tells whether a line may still be a sum. Most are ruled out by their first entry. */
  boolean isOpen(int line) {
    Map<Summary, Match> open = matches.get(line);
    return open == null || !open.isEmpty();
  }

  void compare(int line, int position, double value) {
    boolean called = named.contains(line);
    Map<Summary, Match> open = matches.computeIfAbsent(line, unused -> candidates(called));
    open.entrySet().removeIf(e -> !extend(e.getValue(), e.getKey(), called, at(position), value));
    if (open.isEmpty()) {
      matches.put(line, RULED_OUT);
    }
  }

  private static Map<Summary, Match> candidates(boolean called) {
    Map<Summary, Match> candidates = new EnumMap<>(Summary.class);
    EnumSet.range(Summary.SUM, called ? Summary.MEAN_WITH_OPTIONAL : Summary.SUM_WITH_OPTIONAL)
        .forEach(summary -> candidates.put(summary, new Match()));
    return candidates;
  }

  private static boolean extend(
      Match match, Summary summary, boolean called, Totals others, double value) {
    double extra = summary == Summary.SUM || summary == Summary.MEAN ? 0 : others.optional;
    double own = called ? 0 : value;
    double sum = others.sum - own + extra;
    int terms = others.positive - (own > 0 ? 1 : 0) + (extra > 0 ? 1 : 0);
    boolean mean = summary == Summary.MEAN || summary == Summary.MEAN_WITH_OPTIONAL;
    double expected = mean ? sum / (others.entries + (extra > 0 ? 1 : 0)) : sum;
    double tolerance = value * (called ? DISPLAYED : FLOATING_POINT);
    match.entries++;
    // Made-up games repeat small numbers, so 1 + 1 = 2 counts once however often it holds.
    match.evidence += terms > 1 && match.sums.add(value) ? terms : 0;
    return Double.isFinite(expected) && Math.abs(expected - value) <= tolerance;
  }

  Fit fit(int line) {
    return matches.getOrDefault(line, RULED_OUT).values().stream()
        .map(match -> named.contains(line) ? Fit.CERTAIN : fit(match))
        .max(Comparator.naturalOrder())
        .orElse(Fit.NONE);
  }

  private Fit fit(Match match) {
    if (match.evidence < ADDENDS_FOR_DOUBT || 2 * match.entries < positions) {
      return Fit.NONE;
    }
    return match.evidence >= ADDENDS_FOR_CERTAINTY && match.sums.size() > 1
        ? Fit.CERTAIN
        : Fit.POSSIBLE;
  }
}
