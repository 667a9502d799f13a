package io.tollcheck.internal.format.instance;

import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A complete problem, with where its parts came from.
 *
 * @param file the path as the user gave it; empty for a generated instance
 * @param start where the start came from; {@code GIVEN} for a matching problem
 * @param target where the target came from; {@code GIVEN} for a matching problem
 * @param warnings what the user should know, one sentence each
 * @param model under which it is solved, and its answers are to be read
 */
public record Instance(
    Problem problem,
    Optional<String> file,
    ProfileOrigin start,
    ProfileOrigin target,
    List<String> warnings,
    TollModel model) {
  public Instance {
    warnings = List.copyOf(warnings);
  }

  /** Makes an instance of plain tolls, or of a matching. */
  public Instance(
      Problem problem,
      Optional<String> file,
      ProfileOrigin start,
      ProfileOrigin target,
      List<String> warnings) {
    this(problem, file, start, target, warnings, TollModel.TOLLS);
  }

  public Instance withModel(TollModel newModel) {
    return new Instance(problem, file, start, target, warnings, newModel);
  }

  /** Returns the same instance with one more warning. */
  public Instance withWarning(String warning) {
    List<String> more = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new Instance(problem, file, start, target, more, model);
  }

  /** Wraps a problem that came from no file. */
  public static Instance of(Problem problem) {
    return new Instance(
        problem, Optional.empty(), ProfileOrigin.GIVEN, ProfileOrigin.GIVEN, List.of());
  }
}
