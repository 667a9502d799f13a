package io.tollcheck.bench;

import io.tollcheck.internal.check.certificate.CertificateChecker;
import io.tollcheck.internal.check.certificate.CertificateVerdict;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a certificate costs: the search without one and with one, its check, and its size. */
final class CertificateSuite {
  private static final Pattern CHOSEN =
      Pattern.compile(
          "cap\\d+|(50|100|200|B1|D10|E5|E10)\\.1|MO[15]|scramble-(16x8|24x8|32x8|40x4|40x8|60x4)");

  private CertificateSuite() {}

  static void run(Predicate<String> wanted) throws IOException {
    List<Reference> rows = new ArrayList<>();
    for (String suite : List.of("methods", "search", "reach")) {
      rows.addAll(Reference.of(suite, wanted));
    }
    rows.removeIf(row -> !CHOSEN.matcher(row.name()).matches());
    Cells.header(
        List.of("Instance", "Goal", "Movers", "Without", "With", "Checking", "kB", "Certified"));
    Duration without = Duration.ZERO;
    Duration with = Duration.ZERO;
    Duration checking = Duration.ZERO;
    long bytes = 0;
    int certified = 0;
    for (Reference row : rows) {
      TollProblem problem = (TollProblem) row.load().problem();
      Run plain = SolverRunner.solve(problem, "search", Limits.defaults());
      row.requireFits("search", plain.result());
      Budget solving = Limits.defaults().start();
      SearchSolver.Certified found = SearchSolver.certify(problem, solving);
      Duration solved = solving.elapsed();
      row.requireFits("search with a certificate", found.result());
      Budget check = Limits.defaults().start();
      Optional<CertificateVerdict> verdict =
          found.certificate().map(text -> CertificateChecker.check(problem, text, check));
      Duration checked = check.elapsed();
      boolean decided =
          verdict.filter(it -> !(it instanceof CertificateVerdict.Undecided)).isPresent();
      if (decided
          && !verdict
              .get()
              .equals(new CertificateVerdict.Valid(found.result().value().orElseThrow()))) {
        throw new AssertionError(row.file() + ": " + verdict.get());
      }
      int size = found.certificate().map(String::length).orElse(0);
      Cells.row(
          List.of(
              row.name(),
              row.question(),
              Cells.movers(problem),
              Cells.outcome(plain),
              Cells.seconds(solved),
              Cells.seconds(checked),
              kilobytes(size),
              decided ? "yes" : "no"));
      without = without.plus(plain.time());
      with = with.plus(solved);
      checking = checking.plus(checked);
      bytes += size;
      certified += decided ? 1 : 0;
    }
    Cells.row(
        List.of(
            "total",
            "",
            "",
            Cells.seconds(without),
            Cells.seconds(with),
            Cells.seconds(checking),
            kilobytes(bytes),
            certified + " of " + rows.size()));
  }

  private static String kilobytes(long bytes) {
    return "%.1f".formatted((double) bytes / 1000);
  }
}
