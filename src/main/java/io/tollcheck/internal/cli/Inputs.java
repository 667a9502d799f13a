package io.tollcheck.internal.cli;

import io.tollcheck.internal.format.Instance;
import io.tollcheck.internal.format.Source;
import io.tollcheck.internal.verify.Instances;
import io.tollcheck.problem.Goal;
import io.tollcheck.result.Limits;
import java.nio.file.Path;

/** Opens the files that a command line names, where {@code -} is stdin. */
final class Inputs {
  static final String INSTANCE_HELP =
      "An instance: JSON, CSV, TSV, or an OR-Library or UflLib file. - reads stdin.";

  private Inputs() {}

  static boolean isStdin(Path path) {
    return path.toString().equals("-");
  }

  static Source source(Path path, Console console) {
    return isStdin(path) ? Source.of("stdin", console.in()) : Source.of(path);
  }

  /** Reads and completes an instance, and prints its warnings. */
  static Instance instance(Path path, Goal goal, Limits limits, Console console) {
    Instance instance = Instances.load(source(path, console), goal, limits);
    instance.warnings().forEach(console::warn);
    return instance;
  }
}
