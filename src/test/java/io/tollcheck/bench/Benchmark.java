package io.tollcheck.bench;

import io.tollcheck.internal.store.RunInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The entry of {@code bench/run}. Prints Markdown tables, and fails on a wrong answer only. */
public final class Benchmark {
  private static final String USAGE =
      "usage: bench/run methods|baseline|start-up|reach|search|open|ablation|certificates|special|models|small|optimum|reductions|differences|reading [REGEX], or open REGEX SECONDS";

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length < 1 || args.length > (args[0].equals("open") ? 3 : 2)) {
      exitWithUsage();
    }
    Locale.setDefault(Locale.ROOT);
    Predicate<String> wanted = Pattern.compile(args.length >= 2 ? args[1] : "").asPredicate();
    List<Reference> rows = Reference.of(args[0].equals("baseline") ? "methods" : args[0], wanted);
    System.out.printf(
        "%s, Java %s%n", RunInfo.Hardware.current().description(), Runtime.version().feature());
    switch (args[0]) {
      case "methods" ->
          new Comparison(List.of("search", "subset-dp", "cp-sat", "cp-sat-direct"))
              .run(rows, Path.of("target/bench/methods"));
      case "reach" ->
          new Comparison(List.of("search", "cp-sat")).run(rows, Path.of("target/bench/reach"));
      case "baseline" -> BaselineSuite.run(rows);
      case "start-up" -> StartUpSuite.run();
      case "search" -> SearchSuite.crossCheck(rows);
      case "open" ->
          SearchSuite.solve(
              rows, Duration.ofSeconds(args.length == 3 ? Long.parseLong(args[2]) : 60));
      case "ablation" -> AblationSuite.run(wanted);
      case "certificates" -> CertificateSuite.run(wanted);
      case "special" -> SpecialCaseSuite.run(rows);
      case "models" -> ModelSuite.run(wanted);
      case "small" -> SmallSuite.run();
      case "optimum" -> PublishedSuite.optima(rows);
      case "reductions" -> PublishedSuite.reductions(rows);
      case "differences" -> DifferenceSuite.run(wanted);
      case "reading" -> ReadingSuite.run();
      default -> exitWithUsage();
    }
  }

  private static void exitWithUsage() {
    System.err.println(USAGE);
    System.exit(2);
  }
}
