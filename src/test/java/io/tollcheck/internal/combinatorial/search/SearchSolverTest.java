package io.tollcheck.internal.combinatorial.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.check.certificate.CertificateChecker;
import io.tollcheck.internal.check.certificate.CertificateVerdict;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.testing.Cli;
import io.tollcheck.testing.NearTies;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SearchSolverTest {
  private static final int SCALE = TiedProblems.EFFORT;
  private static final Limits ONE_THREAD = Limits.defaults().withThreads(1);

  /**
   * The default; diagrams with and without heuristics, trades and branches; tuning on samples; the
   * assignment bound.
   */
  static Stream<SearchParameters> tactics() {
    return Stream.of(
        SearchParameters.DEFAULT,
        new SearchParameters(true, true, true, true, 0, 150, 1e9, 1000),
        new SearchParameters(false, true, true, true, 0, 150, 1e9, 1001),
        new SearchParameters(false, false, true, true, 0, 150, 1e9, 1002),
        new SearchParameters(false, true, false, true, 0, 150, 1e9, 1003),
        new SearchParameters(false, true, true, true, 0, 150, 1e9, 0),
        new SearchParameters(false, true, true, false, 0, 0, 0, 1006));
  }

  @ParameterizedTest
  @MethodSource("tactics")
  void provesTheOptimumOfSubsetDp(SearchParameters parameters) {
    for (TollProblem problem : TiedProblems.sample(parameters.coreArcs(), 120 * SCALE, 11)) {
      assertProved(problem, new SearchRun(problem, ONE_THREAD.start(), parameters, false).solve());
    }
  }

  @ParameterizedTest
  @MethodSource("tactics")
  void writesACertificateOfTheOptimumThatTheCheckerAccepts(SearchParameters parameters) {
    List<TollProblem> problems =
        new ArrayList<>(TiedProblems.sample(parameters.coreArcs() + 100, 120 * SCALE, 11));
    problems.addAll(TiedProblems.pairwise(parameters.coreArcs(), 4 * SCALE, 9));
    problems.forEach(problem -> assertCertified(problem, ONE_THREAD, parameters));
  }

  private static void assertCertified(
      TollProblem problem, Limits limits, SearchParameters parameters) {
    SearchRun run = new SearchRun(problem, limits.start(), parameters, true);
    Result result = run.solve();
    assertProved(problem, result);
    assertThat(
            CertificateChecker.check(
                problem, run.certificate(result).orElseThrow(), ONE_THREAD.start()))
        .as("%s", problem)
        .isEqualTo(new CertificateVerdict.Valid(result.value().orElseThrow()));
  }

  @ParameterizedTest
  @MethodSource("tactics")
  void provesPairwiseInstances(SearchParameters parameters) {
    for (TollProblem problem : TiedProblems.pairwise(parameters.coreArcs(), 24 * SCALE, 13)) {
      assertProved(problem, new SearchRun(problem, ONE_THREAD.start(), parameters, false).solve());
    }
  }

  /** Both subset-dp and cp-sat prove that 64 of its 171 arcs have to point backward. */
  @Test
  void provesAPaleyTournamentWhereCyclesBoundBadly() {
    int n = 19;
    StringBuilder arcs = new StringBuilder();
    for (int from = 0; from < n; from++) {
      for (int root = 1; root <= n / 2; root++) {
        arcs.append("v%d v%d%n".formatted(from, (from + root * root) % n));
      }
    }
    Cli run =
        Cli.withInput(
            arcs.toString(),
            "reduce",
            "feedback-arc-set",
            "-",
            "--solve",
            "--method",
            "search",
            "--json");
    assertThat(run.out()).contains("\"status\":\"optimal\"", "\"value\":\"64\"");
  }

  @Test
  void threadsShareTheBranches() {
    SearchParameters branching = new SearchParameters(false, false, true, true, 0, 150, 1e9, 1000);
    for (TollProblem problem : TiedProblems.sample(1, 60 * SCALE, 10)) {
      Limits limits = Limits.defaults().withThreads(3);
      assertProved(problem, new SearchRun(problem, limits.start(), branching, false).solve());
      assertCertified(problem, limits, branching);
    }
  }

  @Test
  void costsMayLieBeyondTheRangeOfDoubles() {
    Rational huge = Rational.of(BigInteger.TEN.pow(400));
    for (TollProblem problem : TiedProblems.sample(2, 24, 12)) {
      for (TollProblem extreme :
          List.of(
              NearTies.withCosts(problem, cost -> cost.times(huge)),
              NearTies.withCosts(problem, cost -> cost.dividedBy(huge)),
              NearTies.withCosts(problem, c -> c.floor().testBit(1) ? c.times(huge) : c))) {
        assertProved(extreme, new SearchSolver().solve(extreme, ONE_THREAD.start()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tactics")
  void enclosesTheOptimumWheneverItIsInterrupted(SearchParameters parameters) {
    int interrupted = 0;
    for (TollProblem problem : TiedProblems.sample(3, 24 * SCALE, 10)) {
      Rational optimum = TiedProblems.optimum(problem);
      Status status = Status.FEASIBLE;
      for (int polls = 0; status != Status.OPTIMAL && polls < 5000; polls += 7 + polls / 2) {
        AtomicInteger left = new AtomicInteger(polls);
        Limits limits = ONE_THREAD.withCancellation(() -> left.getAndDecrement() <= 0);
        Result result = new SearchRun(problem, limits.start(), parameters, false).solve();
        assertEncloses(problem, result, optimum);
        status = result.status();
        interrupted += result.note().filter("interrupted"::equals).isPresent() ? 1 : 0;
      }
    }
    assertThat(interrupted).isGreaterThan(50);
  }

  @Test
  void theResultSoFarEnclosesTheOptimumWhileTheSearchGoesOn() {
    SearchParameters unaided = new SearchParameters(false, true, true, true, 0, 150, 1e9, 1000);
    for (TollProblem problem : TiedProblems.sample(5, 120 * SCALE, 8)) {
      Rational optimum = TiedProblems.optimum(problem);
      AtomicReference<Optional<Supplier<Result>>> source = new AtomicReference<>(Optional.empty());
      AtomicBoolean over = new AtomicBoolean();
      Workers.run(
          2,
          worker -> {
            if (worker == 0) {
              new SearchRun(problem, ONE_THREAD.start(), unaided, false)
                  .solve(
                      sofar -> {
                        source.set(Optional.of(sofar));
                        return false;
                      });
            }
            while (worker > 0 && !over.get()) {
              source
                  .get()
                  .flatMap(sofar -> sofar.get().lowerBound())
                  .ifPresent(bound -> assertThat(bound).isLessThanOrEqualTo(optimum));
            }
          },
          () -> over.set(true));
    }
  }

  @Test
  void enclosesTheOptimumInAnyAmountOfMemory() {
    for (TollProblem problem : TiedProblems.sample(4, 12, 13)) {
      Rational optimum = TiedProblems.optimum(problem);
      for (long bytes = 0; bytes < 1_000_000; bytes = 8 * bytes + 1000) {
        AtomicInteger left = new AtomicInteger(2000);
        Limits limits =
            ONE_THREAD.withMemoryBytes(bytes).withCancellation(() -> left.getAndDecrement() <= 0);
        assertEncloses(problem, new SearchSolver().solve(problem, limits.start()), optimum);
      }
    }
  }

  @Test
  void aProofWithoutRoomIsNotTakenForOneWithoutTime() {
    TollProblem problem = (TollProblem) Family.SCRAMBLE.generate(24, 8, 1, 0);
    AtomicInteger left = new AtomicInteger(20_000);
    Limits limits =
        ONE_THREAD.withMemoryBytes(0).withCancellation(() -> left.getAndDecrement() <= 0);
    assertThat(new SearchSolver().solve(problem, limits.start()).note())
        .hasValueSatisfying(note -> assertThat(note).contains("out of memory"));
  }

  @Test
  void anExhaustedHeapIsNotTakenForTheTimeLimit() {
    TollProblem problem = TiedProblems.pairwise(5, 1, 12).get(0);
    AtomicInteger polls = new AtomicInteger();
    Limits limits =
        ONE_THREAD.withCancellation(
            () -> {
              if (polls.incrementAndGet() == 3) {
                throw new OutOfMemoryError("planted");
              }
              return false;
            });
    Result result = new SearchSolver().solve(problem, limits.start());
    assertEncloses(problem, result, TiedProblems.optimum(problem));
    assertThat(result.note()).hasValueSatisfying(note -> assertThat(note).contains("-Xmx"));
  }

  private static void assertProved(TollProblem problem, Result result) {
    assertThat(result.status()).as("%s", problem).isEqualTo(Status.OPTIMAL);
    assertEncloses(problem, result, TiedProblems.optimum(problem));
  }

  private static void assertEncloses(TollProblem problem, Result result, Rational optimum) {
    assertThat(Checker.check(problem, result)).isEmpty();
    assertThat(optimum)
        .as("%s", problem)
        .isBetween(result.lowerBound().orElseThrow(), result.value().orElseThrow());
  }
}
