package io.tollcheck.internal.experiment.probe;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.combinatorial.search.SearchSolver.Effort;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.format.output.ProbeRecord.Table;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.reduction.FeedbackArcReduction;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/**
 * Counts the states that {@code search} expands as n grows. It runs on one thread, where that count
 * is the same on every machine; only how far a series gets depends on the clock.
 */
final class EffortProbe {
  static final List<Integer> SIZES = List.of(8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 96, 128);

  private static final int INSTANCES = 7;

  /** Sizes up to this have the whole time limit, so that a cold or busy machine has rows too. */
  private static final int UNHURRIED_UP_TO = 12;

  /** The rest of a series gets one of this many parts of it. */
  private static final int PARTS = 10;

  /** The most terminals on which the search is compared with all sets of terminals. */
  private static final int COMPARED_UP_TO = 16;

  private final TrialRunner trials;
  private final List<Integer> sizes;
  private final List<Measurement> measurements = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  /** Instances by n and index. */
  private record Series(String family, String m, BiFunction<Integer, Integer, TollProblem> draw) {}

  private record Measurement(TollProblem problem, Effort effort, Duration time) {
    boolean isProved() {
      return effort.result().status() == Status.OPTIMAL;
    }
  }

  EffortProbe(TrialRunner trials, List<Integer> sizes) {
    this.trials = trials;
    this.sizes = sizes;
  }

  void run() {
    for (int m = 2; m <= 4; m++) {
      int facilities = m;
      measure(scramble(String.valueOf(m), n -> facilities));
    }
    measure(scramble("n", n -> n));
    measure(
        new Series(
            "tournaments",
            "n + 1",
            (n, index) ->
                new FeedbackArcReduction(SourceProblems.tournament(n, trials.seed(), index))
                    .problem()));
    trials.add(
        new Table(
            "The effort of the search as n grows, under stable",
            List.of(
                "Family",
                "m",
                "n",
                "Proved",
                "Median states",
                "Most states",
                "Exponent",
                "Seconds"),
            rows,
            "States are the sets of terminals, and the counts of groups, that the method search"
                + " visits on one thread, each time anew. The exponent is the k for which n^k grows as the median"
                + " did from n/2 to n: it levels off under polynomial growth, and keeps rising"
                + " under exponential growth. Seconds are the median, and alone depend on the"
                + " machine. The tournaments are random, and reduced as feedback arc sets. A series"
                + " ends when its share of the time limit is spent; raise that to go further."));
    compare();
  }

  private Series scramble(String m, IntUnaryOperator facilities) {
    return new Series(
        Family.SCRAMBLE.toString(),
        m,
        (n, index) ->
            (TollProblem)
                Family.SCRAMBLE.generate(n, facilities.applyAsInt(n), trials.seed(), index));
  }

  private void measure(Series series) {
    Limits limits = trials.limits().withThreads(1);
    Map<Integer, Long> medians = new HashMap<>();
    Budget clock = limits.start();
    for (int n : sizes) {
      if (!addRow(series, n, clock, medians)) {
        return;
      }
      if (n == UNHURRIED_UP_TO) {
        clock = limits.withTime(limits.time().dividedBy(PARTS)).start();
      }
    }
  }

  /** Measures one size, notes its median, and tells whether every instance was proved. */
  private boolean addRow(Series series, int n, Budget clock, Map<Integer, Long> medians) {
    trials.announce("search on %s, m = %s, n = %d".formatted(series.family(), series.m(), n));
    List<TollProblem> problems = trials.draw(INSTANCES, i -> series.draw().apply(n, i)).toList();
    List<Measurement> proved =
        problems.stream()
            .takeWhile(problem -> !clock.expired())
            .map(problem -> measure(problem, clock.limits().withTime(clock.remaining()).start()))
            .filter(Measurement::isProved)
            .toList();
    List<String> row = new ArrayList<>(List.of(series.family(), series.m(), String.valueOf(n)));
    row.add(proved.size() + " of " + problems.size());
    rows.add(row);
    if (proved.size() < problems.size()) {
      // The instances that were proved are the easy ones, so their median would flatter.
      row.addAll(List.of("limit reached", "", "", ""));
      return false;
    }
    List<Long> states = proved.stream().map(one -> one.effort().states()).sorted().toList();
    medians.put(n, median(states));
    Duration time = median(proved.stream().map(Measurement::time).sorted().toList());
    row.add(Messages.count(median(states)));
    row.add(Messages.count(states.get(states.size() - 1)));
    row.add(exponent(medians.getOrDefault(n / 2, 0L), median(states)));
    row.add(String.format(Locale.ROOT, "%.3f", time.toNanos() / 1e9));
    return true;
  }

  private Measurement measure(TollProblem problem, Budget budget) {
    Effort effort = SearchSolver.measure(problem, budget);
    Measurement measurement = new Measurement(problem, effort, budget.elapsed());
    measurements.add(measurement);
    return measurement;
  }

  /**
   * Returns the k for which n^k grows from one count to the other as n doubles, if there is one.
   */
  static String exponent(long atHalf, long states) {
    return atHalf == 0 || states == 0
        ? ""
        : String.format(Locale.ROOT, "%.1f", Math.log((double) states / atHalf) / Math.log(2));
  }

  private static <T> T median(List<T> sorted) {
    return sorted.get(sorted.size() / 2);
  }

  /** A count of states means nothing if the search got there by a mistake. */
  private void compare() {
    trials.test(
        Hypothesis.theorem(
            "search-is-right",
            "Each answer behind the table of effort passes the replay, and encloses the optimum of"
                + " another method where one is quick.",
            "those instances, against two-facility for m = 2 and subset-dp for n up to "
                + COMPARED_UP_TO),
        measurements.stream(),
        CounterexampleKind.FIXED_GAMES.of(Measurement::problem),
        one -> flaw(one.problem(), one.effort().result()));
  }

  Optional<String> flaw(TollProblem problem, Result result) {
    Optional<String> fault = Checker.check(problem, result).map(Fault::message);
    boolean two = problem.game().facilityCount() == 2;
    if (fault.isPresent() || (!two && problem.size() > COMPARED_UP_TO)) {
      return fault;
    }
    String method = two ? "two-facility" : "subset-dp";
    Rational least = trials.prove(problem, method).value().orElseThrow();
    return TrialRunner.unless(
        result.lowerBound().orElseThrow().compareTo(least) <= 0
            && least.compareTo(result.value().orElseThrow()) <= 0,
        () ->
            Notation.line(
                "search says between %s and %s, but %s %s",
                result.lowerBound().orElseThrow(), result.value().orElseThrow(), method, least));
  }
}
