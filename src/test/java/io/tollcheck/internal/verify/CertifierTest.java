package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.Campaign;
import io.tollcheck.CampaignReport;
import io.tollcheck.CertifiedResult;
import io.tollcheck.Tollcheck;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.CertificateOutcome;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CertifierTest {
  private static final Limits LIMITS = Limits.defaults().withThreads(1);
  private static final Tollcheck TOLLCHECK = Tollcheck.create(LIMITS);
  private static final TollProblem TOWNS =
      TOLLCHECK.readTolls(Path.of("instances/examples/towns.json"), Goal.STABLE);
  private static final Lineup LINEUP = Lineup.of(List.of("subset-dp", "brute-force"));
  private static final TollScheme DEAR = Tollcheck.price(TOWNS, List.of(0, 1, 2, 3, 4, 5));
  private static final Solver<Problem> UNPROVED =
      (problem, budget) -> Result.of(Status.FEASIBLE, DEAR, DEAR.total(), Rational.ZERO);

  private static Certifier editing(UnaryOperator<String> edit) {
    return new Certifier(
        (problem, budget) -> {
          SearchSolver.Certified found = SearchSolver.certify(problem, budget);
          return new SearchSolver.Certified(found.result(), found.certificate().map(edit));
        });
  }

  private static VerificationRecord record(Lineup lineup, Limits limits) {
    return VerificationRecord.parse(
        Verifier.crossCheck(TOWNS, lineup, limits).record(Instance.of(TOWNS)).toJson());
  }

  @Test
  void aCertificateOfOursThatIsFalseWeakOrUnreadableNeverPasses() {
    for (String bound : List.of("\"2\"", "\"1\"", "[")) {
      Certifier faulty = editing(text -> text.replaceFirst("\"5/3\"", bound));
      VerificationRecord record = record(LINEUP.withCertifier(faulty), LIMITS);
      assertThat(record.verdict()).isEqualTo(Verdict.DISAGREE);
      assertThat(record.isCertified()).isFalse();
      assertThatThrownBy(() -> faulty.solve(TOWNS, "subset-dp", LIMITS))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("its certificate");
    }
  }

  @Test
  void theSearchRunsOnceWhereItIsASide() {
    AtomicInteger runs = new AtomicInteger();
    Certifier counting =
        editing(
            text -> {
              runs.incrementAndGet();
              return text;
            });
    VerificationRecord record =
        record(Lineup.of(List.of("subset-dp", "search")).withCertifier(counting), LIMITS);
    assertThat(record.results())
        .extracting(RunRecord::method)
        .containsExactly("subset-dp", "search");
    assertThat(runs).hasValue(1);
  }

  @Test
  void theAnswerOutlivesAMissingCertificate() {
    Certifier.Attempt attempt =
        new Certifier(
                (problem, budget) ->
                    new SearchSolver.Certified(
                        Result.stopped(DEAR, DEAR.total(), Rational.ZERO, "time limit reached"),
                        Optional.empty()))
            .solve(TOWNS, "subset-dp", LIMITS);
    assertThat(attempt.run().result().value()).contains(Rational.parse("5/3"));
    assertThat(attempt.whyNot()).contains("time limit reached");
  }

  @Test
  void aCertificateSettlesOurSidesButNotACandidate() {
    // The memory is too little for the integer programs, and enough for the certificate.
    Limits tight = LIMITS.withMemoryBytes(32 << 10);
    Lineup ours = Lineup.standard().withCertifier(Certifier.SEARCH);
    VerificationRecord settled = record(ours, tight);
    assertThat(settled.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(settled.isSettled()).isTrue();
    Lineup theirs = ours.withCandidate(UNPROVED, Rational.ZERO);
    assertThat(record(theirs, tight).certificate())
        .contains(new CertificateOutcome(true, false, Optional.empty()));
    assertThat(record(theirs.withHeuristic(Optional.empty()), tight).gap())
        .contains(OptimalityGap.ratio(DEAR.total(), Rational.parse("5/3")));
    Lineup silent = ours.withCandidate((problem, budget) -> Result.unknown("none"), Rational.ZERO);
    assertThat(record(silent.withHeuristic(Optional.of(Rational.ONE)), tight).isSettled())
        .isFalse();
  }

  @Test
  void theLibraryWritesAndChecksCertificates() {
    CertifiedResult found = TOLLCHECK.certify(TOWNS);
    String text = found.certificate().orElseThrow();
    TollScheme best = found.result().tollScheme().orElseThrow();
    assertThat(TOLLCHECK.checkCertificate(TOWNS, best, text).isOptimal()).isTrue();
    assertThat(TOLLCHECK.checkCertificate(TOWNS, DEAR, text).toString())
        .contains("lower bound 5/3", "more");
    assertThat(
            TOLLCHECK
                .checkCertificate(TOWNS, new TollScheme(best.order(), List.of()), text)
                .isOptimal())
        .isFalse();
    assertThat(
            Tollcheck.create(LIMITS.withCancellation(() -> true))
                .checkCertificate(TOWNS, best, text)
                .isUndecided())
        .isTrue();
    CampaignReport report =
        TOLLCHECK.campaign(
            Campaign.of("mixed")
                .withCount(10)
                .withMethods("search", "subset-dp")
                .withCertificates());
    assertThat(report.certified()).isEqualTo(10);
    assertThat(report.allSettled()).isTrue();
  }
}
