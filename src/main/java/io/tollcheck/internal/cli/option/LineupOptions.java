package io.tollcheck.internal.cli.option;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.external.CommandCandidate;
import io.tollcheck.problem.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say who is compared. */
public final class LineupOptions {
  private static final int FINEST_TOLERANCE_PLACES = 1000;

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description =
          "Compare these methods, each as a side of its own: ${COMPLETION-CANDIDATES}"
              + " (default: the combinatorial methods against the integer programs).")
  private @Nullable List<String> methods;

  @Option(
      names = "--candidate",
      paramLabel = "CMD",
      description =
          "Add your own program as a side. It reads the instance as JSON on stdin, finds the goal"
              + " in TOLLCHECK_GOAL, and prints a solution.")
  private @Nullable String candidate;

  @Option(
      names = "--tolerance",
      paramLabel = "R",
      description =
          "Let the candidate's numbers be off by R relative, such as 1e-9. The verdict is then at"
              + " best agree-rounded.")
  private @Nullable BigDecimal tolerance;

  /** Returns the methods that were named; none for the standard lineup. */
  public List<String> methods() {
    if (methods != null && methods.isEmpty()) {
      throw new InputException("--method names no method. Write, say, --method search,cp-sat.");
    }
    return methods == null ? List.of() : methods.stream().map(String::strip).toList();
  }

  /** Returns the candidate's command line. */
  public Optional<String> candidate() {
    if (candidate != null && candidate.isBlank()) {
      throw new InputException(
          "--candidate is empty. Give a command, such as \"python3 mine.py\".");
    }
    return Optional.ofNullable(candidate);
  }

  /** Returns the candidate's tolerance; 0 for an exact comparison. */
  public Rational tolerance() {
    if (tolerance == null) {
      return Rational.ZERO;
    }
    if (candidate == null) {
      throw new InputException("--tolerance applies to a candidate only. Add --candidate CMD.");
    }
    if (tolerance.signum() < 0
        || tolerance.compareTo(BigDecimal.ONE) >= 0
        || tolerance.scale() > FINEST_TOLERANCE_PLACES) {
      throw new InputException(
          "--tolerance is " + tolerance + ". Give a number from 0 to below 1, such as 1e-9.");
    }
    return Rational.of(tolerance);
  }

  public Lineup lineup() {
    Lineup named = Lineup.of(methods());
    Rational relative = tolerance();
    return candidate()
        .map(command -> named.withCandidate(new CommandCandidate(command, relative), relative))
        .orElse(named)
        .requireTwoSides();
  }
}
