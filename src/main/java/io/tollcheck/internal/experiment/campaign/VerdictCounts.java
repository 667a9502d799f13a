package io.tollcheck.internal.experiment.campaign;

import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.CertificateCounts;
import io.tollcheck.internal.format.output.HeuristicSummary;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.result.Verdict;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * Which steps of a campaign are done, and with what verdicts. Steps finish nearly in order, so it
 * holds the first open step and the few done beyond it, however long the campaign is.
 */
public final class VerdictCounts {
  private final long steps;
  private final int keptDisagreements;
  private final Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
  private final NavigableSet<Long> firstDisagreements = new TreeSet<>();
  private final LongSet doneAhead = new LongOpenHashSet();
  private final HeuristicSummary heuristic = new HeuristicSummary();
  private final CertificateCounts certificates = new CertificateCounts();
  private long firstOpen;
  private long failures;
  private Optional<String> whyInconclusive = Optional.empty();

  VerdictCounts(long steps, int keptDisagreements) {
    this.steps = steps;
    this.keptDisagreements = keptDisagreements;
  }

  /** Counts a verdict, and tells whether it is the first for its step. */
  boolean add(long step, VerificationRecord record) {
    if (!close(step)) {
      return false;
    }
    Verdict verdict = record.verdict();
    heuristic.add(record);
    certificates.add(record.certificate());
    counts.merge(verdict, 1L, Long::sum);
    if (verdict == Verdict.INCONCLUSIVE && !record.isSettled() && whyInconclusive.isEmpty()) {
      String known = BestKnown.of(record.results()).description();
      whyInconclusive =
          record.reason().map(why -> "%s (%s): %s".formatted(record.instance(), known, why));
    }
    if (verdict == Verdict.DISAGREE) {
      firstDisagreements.add(step);
      if (firstDisagreements.size() > keptDisagreements) {
        firstDisagreements.pollLast();
      }
    }
    return true;
  }

  /** Counts a step on which one of Tollcheck's own methods threw. */
  void addFailure(long step) {
    failures += close(step) ? 1 : 0;
  }

  private boolean close(long step) {
    if (step < firstOpen || !doneAhead.add(step)) {
      return false;
    }
    while (doneAhead.remove(firstOpen)) {
      firstOpen++;
    }
    return true;
  }

  /** Returns the steps that are open now, in order. */
  Iterator<Long> openSteps() {
    LongSet done = new LongOpenHashSet(doneAhead);
    return LongStream.range(firstOpen, steps).filter(step -> !done.contains(step)).iterator();
  }

  /** Returns the lowest steps that disagree: the same, in whatever order they finished. */
  List<Long> firstDisagreements() {
    return List.copyOf(firstDisagreements);
  }

  /** Returns the reason of one inconclusive instance. */
  Optional<String> whyInconclusive() {
    return whyInconclusive;
  }

  public HeuristicSummary heuristic() {
    return heuristic;
  }

  public CertificateCounts certificates() {
    return certificates;
  }

  public long steps() {
    return steps;
  }

  public long count(Verdict verdict) {
    return counts.getOrDefault(verdict, 0L);
  }

  /** Returns the number of verdicts. */
  public long verified() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  public long failures() {
    return failures;
  }

  /** Returns the counts, such as "997 agree, 3 disagree". */
  public String verdicts() {
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(joining(", "));
  }

  @Override
  public String toString() {
    return (verified() == steps ? "" : verified() + " of ")
        + (steps + (steps == 1 ? " instance" : " instances"))
        + (counts.isEmpty() ? "" : ": " + verdicts());
  }
}
