package io.tollcheck.internal.combinatorial.search;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.presolve.Decomposition;
import io.tollcheck.internal.combinatorial.search.proof.CertificateWriter;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One run on one instance: cuts it into parts, shares the time among them, and adds them up. */
final class SearchRun {
  private static final long NANOS_BETWEEN_REPORTS = 300_000_000;
  private static final Duration LEAST_SLICE = Duration.ofMillis(50);

  private final TollProblem problem;
  private final Budget budget;
  private final SearchParameters parameters;
  private final LongAdder states = new LongAdder();
  private final IdentityHashMap<Subproblem, SubproblemSearch> searches = new IdentityHashMap<>();
  private final AtomicLong nextReport = new AtomicLong(System.nanoTime() + NANOS_BETWEEN_REPORTS);

  private final boolean certifying;

  /** Stays without parts if the time runs out before the instance has been read. */
  private Decomposition decomposition =
      Decomposition.of(new Subproblem(List.of(), List.of(), Rational.ZERO), Deadline.NEVER);

  private boolean allPartsKnown;

  SearchRun(TollProblem problem, Budget budget, SearchParameters parameters, boolean certifying) {
    this.certifying = certifying;
    this.problem = problem;
    this.budget = budget;
    this.parameters = parameters;
  }

  /** Returns how many nodes, of counts or of true sets, have been expanded. */
  long states() {
    return states.sum();
  }

  Result solve() {
    return solve(sofar -> false);
  }

  /** Takes a signal to stop, which all threads poll, and which may ask for the result so far. */
  Result solve(Predicate<Supplier<Result>> stop) {
    Supplier<Result> sofar = () -> result(stopReason());
    // Each incumbent is valid at every step, and a part without one has the bound 0.
    try {
      search(prepare(), () -> stop.test(sofar));
    } catch (Deadline.Passed e) {
      return result(stopReason());
    } catch (OutOfMemoryError e) {
      return result("out of memory; give Java more with -Xmx");
    }
    return result(stopReason());
  }

  /** Local search uses up the time that a proof without memory leaves, which must not hide that. */
  private String stopReason() {
    boolean lacksMemory = searches.values().stream().anyMatch(SubproblemSearch::lacksMemory);
    return budget.stopReason() + (lacksMemory ? ", after the proof had run out of memory" : "");
  }

  /** Returns the certificate of the result, if this run was to make one and got that far. */
  Optional<String> certificate(Result result) {
    if (!certifying
        || !allPartsKnown
        || !searches.values().stream().allMatch(SubproblemSearch::isDone)) {
      return Optional.empty();
    }
    return CertificateWriter.write(
        problem,
        result.tollScheme().orElseThrow(),
        decomposition,
        part -> Optional.ofNullable(searches.get(part)).flatMap(SubproblemSearch::steps));
  }

  /** Returns the parts that need a search, smallest first. */
  private List<Subproblem> prepare() {
    Deadline deadline = Deadline.leaving(budget, Duration.ZERO);
    decomposition = Decomposition.of(Subproblem.of(problem, deadline), deadline);
    List<Subproblem> open =
        decomposition.parts().stream()
            .filter(part -> !part.isSettled())
            .sorted(Comparator.comparingInt(Subproblem::size))
            .toList();
    int threads = budget.limits().threads();
    long memory = Math.min(budget.limits().memoryBytes(), Runtime.getRuntime().maxMemory()) / 2;
    for (Subproblem part : open) {
      deadline.check();
      searches.put(
          part, new SubproblemSearch(part, parameters, threads, memory, states, certifying));
    }
    allPartsKnown = true;
    return open;
  }

  /** Gives each open part an equal share of the time left, and goes round until none is left. */
  private void search(List<Subproblem> parts, BooleanSupplier stop) {
    // Pricing the final order exactly takes about as long as preparing did.
    Duration reserve = budget.elapsed();
    Deadline deadline = Deadline.leaving(budget, reserve).or(this::reportIfDue).or(stop);
    List<SubproblemSearch> open = new ArrayList<>(parts.stream().map(searches::get).toList());
    while (!open.isEmpty()) {
      for (int i = 0; i < open.size(); i++) {
        deadline.check();
        Duration share = budget.remaining().minus(reserve).dividedBy(open.size() - i);
        open.get(i).run(share.compareTo(LEAST_SLICE) < 0 ? LEAST_SLICE : share, deadline);
      }
      open.removeIf(SubproblemSearch::isOver);
    }
  }

  /** Rides on the polling of the deadline, and never ends the search. */
  private boolean reportIfDue() {
    long due = nextReport.get();
    long now = System.nanoTime();
    if (now - due >= 0 && nextReport.compareAndSet(due, now + NANOS_BETWEEN_REPORTS)) {
      budget.report(total(Incumbent::estimate), total(Incumbent::lowerBound));
    }
    return false;
  }

  /**
   * Other threads may still be at work, so this reads what is proved before it reads the orders: a
   * proof holds for every later order of its part, and not for an earlier one.
   */
  private Result result(String reason) {
    List<Incumbent> incumbents =
        searches.values().stream().map(SubproblemSearch::incumbent).toList();
    boolean proved = allPartsKnown && incumbents.stream().allMatch(Incumbent::isProved);
    boolean closed =
        allPartsKnown
            && incumbents.stream().allMatch(i -> i.isProved() || i.isProvedButForRounding());
    List<Integer> order = new ArrayList<>();
    for (Subproblem part : decomposition.parts()) {
      SubproblemSearch search = searches.get(part);
      IntStream players =
          search == null
              ? IntStream.range(0, part.size())
              : IntStream.of(search.incumbent().order());
      players.forEach(player -> order.add(part.players().get(player).terminal()));
    }
    BitSet placed = new BitSet();
    order.forEach(placed::set);
    IntStream.range(0, problem.size()).filter(t -> !placed.get(t)).forEach(order::add);
    TollScheme scheme = new Pricing(problem).scheme(order);
    Rational value = scheme.total();
    if (proved) {
      return Result.optimal(scheme, value);
    }
    Rational bound = total(Incumbent::lowerBound);
    boolean rounded =
        closed
            && !bound.equals(value)
            && value.minus(bound).times(Incumbent.ROUNDED_RATIO).compareTo(bound) <= 0;
    return rounded
        ? Result.of(Status.ROUNDED, scheme, value, bound)
        : Result.stopped(scheme, value, bound, reason);
  }

  private Rational total(Function<Incumbent, Rational> ofPart) {
    return Rational.sum(
            searches.values().stream().map(SubproblemSearch::incumbent).map(ofPart).toList())
        .plus(decomposition.base());
  }
}
