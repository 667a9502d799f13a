package io.tollcheck.internal.verify.external;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.campaign.CampaignSpec;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(50)
class CommandCandidateTest {
  /** Whoever leaves f1 first pays its Δ + 2 - 4/3, so 2/3 or 1. The second pays nothing. */
  private static final TollProblem TOLLS =
      new TollProblem(
          "$(touch injected) `id` '\"",
          Game.builder()
              .facility("f1", Rational.of(8, 3))
              .facility("f2", Rational.of(2))
              .terminal("t1", Map.of("f1", Rational.ZERO, "f2", Rational.ZERO))
              .terminal("t2", Map.of("f1", Rational.ZERO, "f2", Rational.of(1, 3)))
              .build(),
          Profile.of(0, 0),
          Profile.of(1, 1),
          Goal.REACH);

  /** The two matchings weigh -3 and 5. */
  private static final MatchingProblem MATCHING =
      new MatchingProblem(
          "pair",
          List.of(
              new Cluster(
                  "A", List.of(new Node("a", Map.of(1, Rational.of(-4), 2, Rational.of(5))))),
              new Cluster("B", List.of(new Node("b", Map.of(1, Rational.ZERO, 2, Rational.ONE))))));

  private static final String RIGHT = "echo '{\"order\": [\"t1\", \"t2\"]}'";

  @TempDir Path folder;

  private static Verification verify(Problem problem, String command, String slack, Limits limits) {
    Rational tolerance = Rational.parse(slack);
    Lineup lineup =
        Lineup.of(List.of("auto"))
            .withCandidate(new CommandCandidate(command, tolerance), tolerance);
    return Verifier.verify(problem, lineup, limits);
  }

  private static Verification verify(Problem problem, String command) {
    return verify(problem, command, "0", Limits.defaults());
  }

  private static void assertVerdict(Verification verification, String verdict, String reason) {
    assertThat(verification.verdict()).as(verification.reason().orElse("")).hasToString(verdict);
    assertThat(verification.reason().orElse("")).contains(reason);
  }

  private static String printing(String members) {
    return "echo " + CampaignSpec.quote("{" + members.replace('\'', '"') + "}");
  }

  private String file(String name) {
    return CampaignSpec.quote(folder.resolve(name).toString());
  }

  @Test
  void getsTheInstanceOnStdinAndTheGoalInAVariable() {
    String command = "cat >%s; echo $TOLLCHECK_GOAL >%s; ".formatted(file("in"), file("goal"));
    assertThat(verify(TOLLS, command + RIGHT).verdict()).isEqualTo(Verdict.AGREE);
    assertThat(folder.resolve("in")).hasContent(InstanceWriter.json(TOLLS));
    assertThat(folder.resolve("goal")).hasContent("reach");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0    | ['t1','t2'], 'totalToll': '2/3'     | agree         | ""
          0    | ['t2','t1']                         | disagree      | calls 1 optimal
          0    | ['t2','t1'], 'status': 'feasible'   | inconclusive  | feasible
          0    | ['t1']                              | disagree      | leaves out
          0    | ['t1','t1']                         | disagree      | two turns
          0    | ['t1','t3']                         | disagree      | not a terminal
          0    | ['t1','t2'], 'tolls': []            | disagree      | on turn 1
          0    | ['t1','t2'], 'goal': 'stable'       | disagree      | TOLLCHECK_GOAL is reach
          0    | ['t1','t2'], 'status': 'unknown'    | disagree      | also gives an answer
          0    | ['t1','t2'], 'totalToll': 0.6666667 | disagree      | claims a total
          1e-6 | ['t1','t2'], 'totalToll': 0.6666667 | agree-rounded | tolerance
          1e-6 | ['t1','t2'], 'totalToll': 0.666666  | agree-rounded | tolerance
          1e-6 | ['t1','t2'], 'totalToll': 0.6666659 | disagree      | beyond the tolerance
          1e-6 | ['t1','t2'], 'lowerBound': 0.5      | disagree      | its lower bound
          1e-6 | ['t2','t1'], 'totalToll': 0.6666667 | disagree      | beyond the tolerance
          1e-6 | ['t2','t1']                         | disagree      | has a valid answer
          1e-6 | ['t2','t1'], 'status': 'feasible'   | inconclusive  | feasible
          1e-6 | ['t2']                              | disagree      | leaves out
          1e-6 | ['t1','t2'], 'tolls': []            | disagree      | its toll for terminal
          1e-6 | ['t1','t2'], 'tolls': [{'terminal':'t1','facility':'f1','amount':0.6666666}] | agree-rounded | tolerance
          1e-6 | ['t1','t2'], 'tolls': [{'terminal':'t2','facility':'f1','amount':0.6666666}] | disagree | its toll
          """)
  void ordersAreJudged(String tolerance, String order, String verdict, String reason) {
    String command = printing("'order': " + order);
    assertVerdict(verify(TOLLS, command, tolerance, Limits.defaults()), verdict, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0    | 'matching': {'a':1,'b':2}                       | agree         | ""
          0    | 'matching': {'a':2,'b':1}                       | disagree      | calls 5 optimal
          0    | 'matching': {'a':2,'b':1}, 'status': 'feasible' | inconclusive  | feasible
          0    | 'matching': {'a':1}                             | disagree      | no position
          0    | 'status': 'infeasible'                          | disagree      | no matching exists
          0    | 'status': 'unknown'                             | inconclusive  | unknown
          1e-6 | 'matching': {'a':1,'b':2}, 'weight': -3.000001  | agree-rounded | tolerance
          1e-6 | 'matching': {'a':1,'b':2}, 'weight': -3.00001   | disagree      | beyond
          1e-6 | 'matching': {'a':1,'b':1}                       | disagree      | share
          """)
  void matchingsAreJudged(String tolerance, String members, String verdict, String reason) {
    assertVerdict(
        verify(MATCHING, printing(members), tolerance, Limits.defaults()), verdict, reason);
  }

  @Test
  void theNoiseOfDoublesIsToleratedAroundZero() {
    TollProblem home =
        new TollProblem("h", TOLLS.game(), TOLLS.target(), TOLLS.target(), Goal.REACH);
    String claim = "'order': ['t1','t2'], 'totalToll': ";
    Limits limits = Limits.defaults();
    assertVerdict(verify(home, printing(claim + "4e-16"), "1e-6", limits), "agree-rounded", "");
    assertVerdict(verify(home, printing(claim + "1e-9"), "1e-6", limits), "disagree", "beyond");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          exit 7        # exit code 7
          kill -9 $$    # signal 9
          true          # printed nothing
          echo hello    # unreadable
          yes           # flooded its output with more than 16 MB on stdout
          """)
  void aFailureComesWithTheEndOfStderr(String command, String reason) {
    Verification failed = verify(TOLLS, "seq 50000 >&2; echo last words >&2; " + command);
    assertVerdict(failed, "disagree", reason);
    assertThat(failed.reason().orElseThrow()).endsWith("50000 | last words]").hasSizeLessThan(500);
  }

  @Test
  void aFloodOfStderrIsStopped() {
    assertVerdict(verify(TOLLS, "yes >&2"), "disagree", "MB on stderr");
  }

  @Test
  void aProgramThatNeitherReadsNorEndsRunsOutOfTime() {
    Problem beyondAnyPipe = Family.TWO_FACILITY.generate(3000, 2, 1, 0);
    Result result =
        new CommandCandidate("echo thinking >&2; trap '' TERM; sleep 100", Rational.ZERO)
            .solve(beyondAnyPipe, Limits.defaults().withTime(Duration.ofSeconds(1)).start());
    assertThat(result).isEqualTo(Result.unknown("time limit reached [end of stderr: thinking]"));
  }

  @Test
  void cancellingEndsTheProgramAndItsChildren() throws Exception {
    Limits limits = Limits.defaults().withCancellation(() -> Files.exists(folder.resolve("up")));
    String command = "sleep 100 & echo $! >%s; touch %s; wait".formatted(file("pid"), file("up"));
    assertVerdict(verify(TOLLS, command, "0", limits), "inconclusive", "interrupted");
    assertEnds(folder.resolve("pid"));
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"", "setsid", "env -i"})
  void childrenThatDetachAndKeepThePipesAreEndedAndOthersAreNot(String detach) throws Exception {
    Process bystander = new ProcessBuilder("sleep", "100").start();
    try {
      String command = "(%s sleep 100 & echo $! >%s); %s".formatted(detach, file("pid"), RIGHT);
      Verification verification = verify(TOLLS, command);
      assertThat(verification.verdict()).isEqualTo(Verdict.AGREE);
      assertThat(verification.runs().get(1).result().note().orElseThrow()).contains("behind");
      assertEnds(folder.resolve("pid"));
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      bystander.destroyForcibly();
    }
  }

  /** A process that has ended has no command, even while it waits to be reaped. */
  private static void assertEnds(Path pidFile) throws IOException, InterruptedException {
    long pid = Long.parseLong(Files.readString(pidFile).strip());
    for (int tries = 0; tries < 500 && runs(pid); tries++) {
      Thread.sleep(10);
    }
    assertThat(runs(pid)).isFalse();
  }

  private static boolean runs(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }
}
