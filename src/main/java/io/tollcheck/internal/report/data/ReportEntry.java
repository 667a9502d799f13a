package io.tollcheck.internal.report.data;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.CertificateOutcome;
import io.tollcheck.internal.format.output.HeuristicScore;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.output.VerificationRecord.Shape;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.StoredSolve;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Verdict;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One instance of a report, verified or only solved.
 *
 * @param verdict empty if it was only solved
 * @param remarks its warnings, and where a start or target came from that its file lacked
 * @param record empty if it was only solved
 * @param problem reads the instance, if that is stored
 * @param solutions reads the solution of the run at an index, if that is stored
 */
public record ReportEntry(
    String name,
    Optional<String> file,
    Shape shape,
    Optional<Goal> goal,
    TollModel model,
    Optional<Verdict> verdict,
    Optional<String> reason,
    List<RunRecord> runs,
    List<String> remarks,
    Optional<VerificationRecord> record,
    Supplier<Optional<Problem>> problem,
    IntFunction<Optional<SolutionFile>> solutions) {

  public static ReportEntry of(ResultFolder folder, VerificationRecord record) {
    return new ReportEntry(
        record.instance(),
        record.file(),
        record.shape(),
        record.goal(),
        record.model(),
        Optional.of(record.verdict()),
        record.reason(),
        record.results(),
        remarks(record.startSource(), record.targetSource(), record.warnings()),
        Optional.of(record),
        cached(() -> folder.instance(record)),
        run -> folder.solution(record, run));
  }

  /** The page and each table ask for the instance, which may be slow to read and large to keep. */
  private static <T> Supplier<T> cached(Supplier<T> read) {
    return new Supplier<>() {
      private SoftReference<T> kept = new SoftReference<>(null);

      @Override
      public T get() {
        T value = Objects.requireNonNullElseGet(kept.get(), read);
        kept = new SoftReference<>(value);
        return value;
      }
    };
  }

  public static ReportEntry of(StoredSolve solve) {
    Problem problem = solve.problem();
    SolutionFile solution = solve.solution();
    return new ReportEntry(
        problem.name(),
        Optional.empty(),
        Shape.of(problem),
        solution.goal(),
        solution.storedModel(),
        Optional.empty(),
        Optional.empty(),
        List.of(solve.claim()),
        remarks(
            solution.startSource().orElse(ProfileOrigin.GIVEN),
            solution.targetSource().orElse(ProfileOrigin.GIVEN),
            List.of()),
        Optional.empty(),
        () -> Optional.of(problem),
        run -> Optional.of(solution));
  }

  private static List<String> remarks(
      ProfileOrigin start, ProfileOrigin target, List<String> warnings) {
    List<String> remarks = new ArrayList<>();
    if (start != ProfileOrigin.GIVEN) {
      remarks.add("The start is " + start.description() + ".");
    }
    if (target != ProfileOrigin.GIVEN) {
      remarks.add("The target is " + target.description() + ".");
    }
    warnings.forEach(warning -> remarks.add("Warning: " + warning));
    return remarks;
  }

  /** Returns the goal and the model, as one cell of a table; nothing for a matching. */
  public Optional<String> goalAndModel() {
    return goal.map(chosen -> ModelFields.cell(chosen, model));
  }

  public boolean disagrees() {
    return verdict.equals(Optional.of(Verdict.DISAGREE));
  }

  /** Returns the verdict, or the status where nothing was compared. */
  public String outcome() {
    return verdict.map(Verdict::toString).orElseGet(() -> runs.get(0).status().toString());
  }

  /** Returns how much it needs the reader's attention: the higher, the sooner it is shown. */
  public int urgency() {
    return verdict
        .map(it -> isSettled() ? Verdict.AGREE_ROUNDED : it)
        .map(Verdict::ordinal)
        .orElse(0);
  }

  public boolean isInconclusive() {
    return verdict.equals(Optional.of(Verdict.INCONCLUSIVE));
  }

  public Optional<CertificateOutcome> certificate() {
    return record.flatMap(VerificationRecord::certificate);
  }

  public boolean isSettled() {
    return record.filter(VerificationRecord::isSettled).isPresent();
  }

  public Optional<HeuristicScore> heuristic() {
    return record.flatMap(VerificationRecord::heuristic);
  }

  public Optional<OptimalityGap> gap() {
    return record.flatMap(VerificationRecord::gap);
  }

  /** Tells whether the optimum is in dispute. A heuristic above its guarantee disputes none. */
  public boolean isDisputed() {
    return disagrees() && gap().isEmpty();
  }

  /** Returns what its runs establish together, unless that is in dispute. */
  public Optional<BestKnown> known() {
    return isDisputed() ? Optional.empty() : Optional.of(BestKnown.of(runs));
  }

  /** Returns the optimum, or else the best answer. */
  public Optional<Rational> value() {
    return known().flatMap(BestKnown::value);
  }

  /**
   * Returns the run with the cheapest accepted answer. Before it comes the one to hold against it,
   * if any: a heuristic that pays more, a rejected run, or else the one that claims the most.
   */
  public List<Integer> shownRuns() {
    Comparator<Optional<Rational>> noneLast =
        Comparator.comparing(it -> it.orElse(null), Comparator.nullsLast(Rational::compareTo));
    Comparator<Integer> byFault = Comparator.comparing(run -> runs.get(run).fault().isPresent());
    Comparator<Integer> byProof = Comparator.comparing(run -> runs.get(run).status().isProof());
    List<Integer> all = IntStream.range(0, runs.size()).boxed().toList();
    Optional<Integer> best =
        all.stream()
            .min(
                byFault
                    .thenComparing(run -> runs.get(run).value(), noneLast)
                    .thenComparing(byProof.reversed()));
    Stream<Integer> others = all.stream().filter(run -> !best.equals(Optional.of(run)));
    Optional<Integer> rival =
        isDisputed()
            ? others.max(
                byFault
                    .thenComparing(byProof)
                    .thenComparing(run -> runs.get(run).lowerBound(), noneLast))
            : others.filter(run -> hasTheGap(runs.get(run))).reduce((earlier, later) -> later);
    return Stream.concat(rival.stream(), best.stream()).toList();
  }

  private boolean hasTheGap(RunRecord run) {
    if (gap().filter(gap -> !gap.isClosed()).isEmpty()
        || run.value().isEmpty()
        || value().isEmpty()) {
      return false;
    }
    Rational own = run.value().get();
    Rational optimum = value().get();
    return gap()
        .get()
        .equals(
            shape.kind() == VerificationRecord.Kind.MTP
                ? OptimalityGap.ratio(own, optimum)
                : OptimalityGap.difference(own, optimum));
  }

  public Duration time() {
    return runs.stream().map(RunRecord::time).reduce(Duration.ZERO, Duration::plus);
  }
}
