package io.tollcheck.bench;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A row of {@code bench/references.tsv}: a file with the answer that is known for it. */
record Reference(String suite, String file, String question, String answer, String status) {
  /** Tabled tolls have six places, and their proofs were in floating point. */
  private static final double PRECISION = 3e-7;

  /** Returns the rows of a suite whose files are here, and names the others on stderr. */
  static List<Reference> of(String suite, Predicate<String> wanted) throws IOException {
    return Files.readAllLines(Path.of("bench/references.tsv")).stream()
        .skip(1)
        .map(line -> List.of(line.split("\t", -1)))
        .map(c -> new Reference(c.get(0), c.get(1), c.get(2), c.get(3), c.get(4)))
        .filter(row -> row.suite.equals(suite) && wanted.test(row.file))
        .filter(Reference::isHere)
        .toList();
  }

  private boolean isHere() {
    if (!Files.exists(path())) {
      System.err.println("skipped: " + file + " is not under TOLLCHECK_DATA");
      return false;
    }
    return true;
  }

  boolean isPublic() {
    return !file.startsWith("bench/");
  }

  Path path() {
    return Path.of(isPublic() ? System.getenv().getOrDefault("TOLLCHECK_DATA", "") : "", file);
  }

  String name() {
    return Path.of(file).getFileName().toString().replaceFirst("\\.(json|txt|edges|cnf|lop)$", "");
  }

  Instance load() {
    return InstanceLoader.load(
        path(), Goal.valueOf(question.toUpperCase(Locale.ROOT)), Limits.defaults());
  }

  /** Returns by what fraction a value lies above the tabled one. */
  double excess(Rational value) {
    return value.toDouble() / Double.parseDouble(answer) - 1;
  }

  /** Cross-checks, and throws if a method contradicts another or the row. */
  Verification verify(Problem problem, Lineup lineup, Limits limits) {
    Verification verification = Verifier.verify(problem, lineup, limits);
    if (verification.verdict() == Verdict.DISAGREE) {
      throw new AssertionError(file + ": " + verification.reason().orElseThrow());
    }
    verification.runs().forEach(run -> requireFits(run.method(), run.result()));
    return verification;
  }

  /** Throws if a result's enclosure rules out what the table says. */
  void requireFits(String method, Result result) {
    boolean boundTooHigh = excess(result.lowerBound().orElseThrow()) > PRECISION;
    boolean beatsProof =
        status.equals("proved") && excess(result.value().orElseThrow()) < -PRECISION;
    if (boundTooHigh || beatsProof) {
      throw new AssertionError("%s gives %s on %s, not %s".formatted(method, result, file, answer));
    }
  }
}
