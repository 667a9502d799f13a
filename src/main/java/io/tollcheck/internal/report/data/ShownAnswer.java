package io.tollcheck.internal.report.data;

import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An answer that is written out for a paper: the best of an instance, or the one that it is set
 * against.
 *
 * @param round present for tolls, and absent for a matching
 */
public record ShownAnswer(
    ReportEntry entry,
    RunRecord run,
    boolean best,
    Problem problem,
    Optional<PlayedRound> round,
    Optional<Matching> matching) {

  /** Returns those that can be read. The page says what is wrong with the others. */
  public static List<ShownAnswer> of(ReportEntry entry) {
    List<ShownAnswer> answers = new ArrayList<>();
    List<Integer> runs = entry.shownRuns();
    for (int run : runs) {
      try {
        read(entry, run, run == runs.get(runs.size() - 1)).ifPresent(answers::add);
      } catch (InputException damaged) {
        // A damaged file costs its picture, and not the report.
      }
    }
    return answers;
  }

  private static Optional<ShownAnswer> read(ReportEntry entry, int index, boolean best) {
    Optional<SolutionFile> solution =
        entry.solutions().apply(index).filter(SolutionFile::hasAnswer);
    Optional<Problem> problem = solution.flatMap(stored -> entry.problem().get());
    RunRecord run = entry.runs().get(index);
    if (solution.isEmpty() || problem.isEmpty()) {
      return Optional.empty();
    }
    if (problem.get() instanceof TollProblem tolls) {
      return PlayedRound.of(tolls, entry.model(), solution.get())
          .map(
              round ->
                  new ShownAnswer(entry, run, best, tolls, Optional.of(round), Optional.empty()));
    }
    Optional<Matching> matching = solution.get().matching((MatchingProblem) problem.get());
    return Optional.of(
        new ShownAnswer(entry, run, best, problem.get(), Optional.empty(), matching));
  }
}
