package io.tollcheck.internal.experiment.probe.trial;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Counterexample;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.format.output.ProbeRecord.Table;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the trials of one probe, and collects what they show. */
public final class TrialRunner {
  /** Shrinking ends in a local minimum, so it is tried from several failures. */
  private static final int SHRUNK_FAILURES = 5;

  private final long seed;
  private final Rational effort;
  private final Limits limits;
  private final Consumer<String> progress;
  private final List<Finding> findings = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();

  /** A limit came before a trial was decided, or its method cannot run on this machine. */
  private static final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Undecided(String reason) {
      super(reason);
    }
  }

  /** Makes {@code effort} times the usual number of random trials. */
  public TrialRunner(long seed, Rational effort, Limits limits, Consumer<String> progress) {
    this.seed = seed;
    this.effort = effort;
    this.limits = limits;
    this.progress = progress;
  }

  public Rational effort() {
    return effort;
  }

  public long seed() {
    return seed;
  }

  public Limits limits() {
    return limits;
  }

  public void announce(String work) {
    progress.accept(work);
  }

  /** Draws the cases of a claim, by index: the usual number, scaled by the effort. */
  public <T> Stream<T> draw(int usual, IntFunction<T> caseAt) {
    return IntStream.range(0, effort.times(usual).ceil().intValueExact()).mapToObj(caseAt);
  }

  /** Returns a method's checked and exact proof. Without one, the running trial is undecided. */
  public Result prove(Problem problem, String method) {
    return prove(problem, TollModel.TOLLS, method);
  }

  /** The same under a model. */
  public Result prove(Problem problem, TollModel model, String method) {
    Result result;
    try {
      result = SolverRunner.solve(problem, model, method, limits).result();
    } catch (InputException refusal) {
      throw new Undecided(String.valueOf(refusal.getMessage()));
    }
    if (result.status() != Status.OPTIMAL && result.status() != Status.INFEASIBLE) {
      throw new Undecided(result.note().orElse("no exact proof"));
    }
    return result;
  }

  /**
   * Tries a claim on each case, and notes the outcome with the smallest counterexample.
   *
   * @param flaw says how a case contradicts the claim, or nothing
   */
  public <T> void test(
      Hypothesis claim,
      Stream<T> cases,
      CounterexampleKind<T> kind,
      Function<T, Optional<String>> flaw) {
    announce(claim.id());
    long trials = 0;
    long failures = 0;
    Optional<String> stop = interruption();
    List<Failure<T>> smallest = new ArrayList<>();
    Iterator<T> rest = cases.iterator();
    while (stop.isEmpty() && failures < claim.enough() && rest.hasNext()) {
      T next = rest.next();
      try {
        Optional<String> found = flaw.apply(next);
        trials++;
        if (found.isPresent()) {
          failures++;
          smallest.add(new Failure<>(next, found.get()));
          smallest.sort((a, b) -> kind.simplestFirst().compare(a.example(), b.example()));
          smallest.subList(Math.min(SHRUNK_FAILURES, smallest.size()), smallest.size()).clear();
        }
        stop = interruption();
      } catch (Undecided limit) {
        stop = Optional.ofNullable(limit.getMessage());
      }
    }
    Optional<Counterexample> counterexample =
        smallest.stream()
            .map(failure -> shrunk(failure, kind, flaw))
            .min((a, b) -> kind.simplestFirst().compare(a.example(), b.example()))
            .map(
                failure ->
                    new Counterexample(
                        "counterexamples/" + claim.id() + "." + kind.extension(),
                        failure.explanation(),
                        kind.write().apply(failure.example(), claim.id())));
    boolean undecided = stop.isPresent() || trials == 0;
    findings.add(
        new Finding(
            claim.id(),
            claim.statement(),
            failures > 0 ? Outcome.FAILS : undecided ? Outcome.OPEN : Outcome.HOLDS,
            claim.mayFail(),
            trials,
            failures,
            claim.cases() + stop.map(reason -> "; the trials ended early: " + reason).orElse(""),
            counterexample));
  }

  private Optional<String> interruption() {
    return unless(!limits.cancelled(), () -> "interrupted");
  }

  private record Failure<T>(T example, String explanation) {}

  private <T> Failure<T> shrunk(
      Failure<T> failure, CounterexampleKind<T> kind, Function<T, Optional<String>> flaw) {
    try {
      T small =
          kind.shrink()
              .apply(
                  failure.example(), next -> !limits.cancelled() && flaw.apply(next).isPresent());
      return new Failure<>(small, flaw.apply(small).orElseThrow());
    } catch (Undecided limit) {
      return failure;
    }
  }

  /** Returns a flaw, in words, unless a condition holds. */
  public static Optional<String> unless(boolean holds, Supplier<String> flaw) {
    return holds ? Optional.empty() : Optional.of(flaw.get());
  }

  public void add(Table table) {
    tables.add(table);
  }

  public ProbeRecord close(String probe, String title, String summary) {
    return new ProbeRecord(probe, title, summary, seed, findings, tables);
  }
}
