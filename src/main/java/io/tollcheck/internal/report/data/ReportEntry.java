package io.tollcheck.internal.report.data;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.output.VerificationRecord.Shape;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.StoredSolve;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * One instance of a report, verified or only solved.
 *
 * @param verdict empty if it was only solved
 * @param remarks its warnings, and where a start or target came from that its file lacked
 * @param problem reads the instance, if that is stored
 * @param solutions reads the solution of the run at an index, if that is stored
 */
public record ReportEntry(
    String name,
    Optional<String> file,
    Shape shape,
    Optional<Goal> goal,
    Optional<Verdict> verdict,
    Optional<String> reason,
    List<RunRecord> runs,
    List<String> remarks,
    Supplier<Optional<Problem>> problem,
    IntFunction<Optional<SolutionFile>> solutions) {

  public static ReportEntry of(ResultFolder folder, VerificationRecord record) {
    return new ReportEntry(
        record.instance(),
        record.file(),
        record.shape(),
        record.goal(),
        Optional.of(record.verdict()),
        record.reason(),
        record.results(),
        remarks(record.startSource(), record.targetSource(), record.warnings()),
        () -> folder.instance(record),
        run -> folder.solution(record, run));
  }

  public static ReportEntry of(StoredSolve solve) {
    Problem problem = solve.problem();
    SolutionFile solution = solve.solution();
    return new ReportEntry(
        problem.name(),
        Optional.empty(),
        Shape.of(problem),
        solution.goal(),
        Optional.empty(),
        Optional.empty(),
        List.of(solve.claim()),
        remarks(
            solution.startSource().orElse(ProfileOrigin.GIVEN),
            solution.targetSource().orElse(ProfileOrigin.GIVEN),
            List.of()),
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

  public boolean disagrees() {
    return verdict.equals(Optional.of(Verdict.DISAGREE));
  }

  /** Returns the verdict, or the status where nothing was compared. */
  public String outcome() {
    return verdict.map(Verdict::toString).orElseGet(() -> runs.get(0).status().toString());
  }

  /** Returns how much it needs the reader's attention: the higher, the sooner it is shown. */
  public int urgency() {
    return verdict.map(Verdict::ordinal).orElse(0);
  }

  /** Returns the agreed optimum, or the value of a lone answer. An open question has none. */
  public Optional<Rational> value() {
    return isSettled()
        ? runs.stream().flatMap(run -> run.value().stream()).min(Comparator.naturalOrder())
        : Optional.empty();
  }

  /** Tells whether it is known to have no matching. */
  public boolean isInfeasible() {
    return isSettled() && runs.stream().anyMatch(run -> run.status() == Status.INFEASIBLE);
  }

  private boolean isSettled() {
    return verdict.map(Verdict::agrees).orElse(true);
  }

  public Duration time() {
    return runs.stream().map(RunRecord::time).reduce(Duration.ZERO, Duration::plus);
  }
}
