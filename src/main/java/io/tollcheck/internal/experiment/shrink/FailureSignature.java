package io.tollcheck.internal.experiment.shrink;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The kind of a disagreement: who is wrong, and in what way. Shrinking keeps it, so that a wrong
 * optimum does not turn into a crash on an instance with one terminal.
 */
record FailureSignature(String method, String manner) {
  private static final Pattern NAMES_AND_NUMBERS = Pattern.compile("\"[^\"]*\"|[^\\p{L} ]");
  private static final Pattern SPACES = Pattern.compile(" +");

  /** A fault's message opens with words that tell its kind, such as "the target is no". */
  private static final int TELLING_WORDS = 3;

  /** Returns what is wrong with each run that is shown to be wrong. */
  static List<FailureSignature> of(Verification verification) {
    Optional<Rational> cheapest =
        verification.runs().stream()
            .filter(run -> run.fault().isEmpty())
            .flatMap(run -> run.result().value().stream())
            .min(Rational::compareTo);
    List<FailureSignature> signatures = new ArrayList<>();
    for (Run run : verification.runs()) {
      run.fault()
          .map(fault -> opening(fault.message()))
          .or(() -> cheapest.flatMap(value -> falseClaim(run, value)))
          .ifPresent(manner -> signatures.add(new FailureSignature(run.method(), manner)));
    }
    if (signatures.isEmpty() && verification.verdict() == Verdict.DISAGREE) {
      // No result is false, so a heuristic, whose run comes last, has broken its guarantee.
      Run heuristic = verification.runs().get(verification.runs().size() - 1);
      return List.of(new FailureSignature(heuristic.method(), "above its guarantee"));
    }
    return signatures;
  }

  private static Optional<String> falseClaim(Run run, Rational validValue) {
    return run.result().status() == Status.INFEASIBLE
        ? Optional.of("falsely infeasible")
        : run.result()
            .lowerBound()
            .filter(bound -> bound.compareTo(validValue) > 0)
            .map(bound -> "bound too high");
  }

  private static String opening(String message) {
    String words = NAMES_AND_NUMBERS.matcher(message).replaceAll("").strip();
    return SPACES.splitAsStream(words).limit(TELLING_WORDS).collect(joining(" "));
  }
}
