package io.tollcheck.internal.check.certificate;

import static io.tollcheck.internal.check.certificate.Forgery.LIMITS;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.Tollcheck;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.CertificateVerdict.Rejected;
import io.tollcheck.internal.check.certificate.CertificateVerdict.Undecided;
import io.tollcheck.internal.check.certificate.CertificateVerdict.Valid;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The certificate of docs/certificates.md, each way to spoil it, and absurd ones. */
class CertificateCheckerTest {
  private static final TollProblem VILLAGES =
      Tollcheck.create(LIMITS).readTolls(Path.of("docs/villages.csv"), Goal.STABLE);
  private static final String BY_HAND = fromThePage();
  private static final String PRUNE = "{\"prune\": [0, 0, 0, 10]}";
  private static final Valid TWO = new Valid(Rational.of(2));

  private static String fromThePage() {
    try {
      String page = Files.readString(Path.of("docs/certificates.md"));
      return StringUtils.substringBetween(page, "```json", "```");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CertificateVerdict check(String text) {
    return CertificateChecker.check(VILLAGES, text, LIMITS.start());
  }

  private static String edited(String old, String replacement) {
    String part = old.equals("PRUNE") ? PRUNE : old;
    assertThat(BY_HAND).containsOnlyOnce(part);
    return BY_HAND.replace(part, replacement.replace("PRUNE", PRUNE));
  }

  private static String withProof(String bound, String proof) {
    return "{\"format\": \"certificate/1\", \"goal\": \"stable\", \"lowerBound\": \"%s\", \"proof\": %s}"
        .formatted(bound, proof);
  }

  private static void assertRejected(CertificateVerdict verdict, String reason) {
    assertThat(verdict).isInstanceOf(Rejected.class);
    assertThat(((Rejected) verdict).reason()).contains(reason);
  }

  @Test
  void theCertificateByHandProvesTheOptimumOfTheVillages() {
    assertThat(check(BY_HAND)).isEqualTo(TWO);
    assertThat(Forgery.optimum(VILLAGES)).isEqualTo(TWO.lowerBound());
    assertThat(Tollcheck.price(VILLAGES, List.of(2, 0, 1, 3)).total()).isEqualTo(TWO.lowerBound());
    assertRejected(check(withProof("2", "{}")), "the proof gives only 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "edges": 40 | "edges": 12, "comment": [1.5]
          PRUNE       | PRUNE, {"nonsense": 1}
          PRUNE       | {"close": ["0", "0", "0", "2"], "scale": "1"}, 7
          PRUNE       | {"close": ["0", "0", "0", "14"], "scale": "7"}
          PRUNE       | {"exchange": [0, 1, 1]}, PRUNE
          PRUNE       | {"prune": [-3, -3, 0, 10]}
          "scale": "5" | "scale": "010/02"
          """)
  void theseEditsAreHarmless(String old, String replacement) {
    assertThat(check(edited(old, replacement))).isEqualTo(TWO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "stable"          | "reach"                 | the certificate's goal fails: the problem's goal is stable
          "lowerBound": "2" | "lowerBound": "201/100" | lowerBound fails: the proof gives only 2
          "bound": "2"      | "bound": "201/100"      | proof.lattice.steps fails: an order below the bound is still
          "bound": "2"      | "bound": "-1"           | the proof gives only -1
          "bound": "2"      | "bound": "999999999999999999" | lattice fails: a number is too large
          "scale": "5"      | "scale": "0"            | scale fails: it is not positive
          "scale": "5"      | "scale": "-5"           | scale fails: it is not positive
          "scale": "5"      | "scale": "99999999999999999" | lattice fails: a number is too large
          "scale": "5"      | "scale": "50000000000000000" | lattice fails: a number is too large
          "edges": 40       | "edges": 11             | steps[1] fails: the graph has more edges than the lattice declares
          "edges": 40       | "edges": 0              | lattice fails: the graph has more edges
          "edges": 40       | "edges": -1             | -1 is not between 0 and
          "edges": 40       | "edges": 4294967336     | 4294967336 is not between 0 and
          [[0, 1], [2, 3]]  | [[0, 1], [2]]           | a terminal is in no group
          [[0, 1], [2, 3]]  | [[0, 1], [2, 3], []]    | group 2 is empty
          [[0, 1], [2, 3]]  | [[0, 1, 0], [2, 3]]     | terminal 0 occurs twice
          [[0, 1], [2, 3]]  | [[0, 1], [2, 3], [3]]   | terminal 3 occurs twice
          [[0, 1], [2, 3]]  | [[0, 2], [1, 3]]        | group 0 do not change the loads alike
          [[0, 1], [2, 3]]  | [[0, 1], [2, 3, 4]]     | groups[1][2] fails: 4 is not between 0 and 3
          0}, "cap": 2      | 0}, "cap": 0            | steps[0].cap fails: 0 is not between 1 and 2
          0}, "cap": 2      | 0}, "cap": 65538        | 65538 is not between 1 and 2
          {"group": 0}      | {"arrivals": -1}        | -1 is not between 0 and 3
          PRUNE | {"prune": [0, 0, 0, 9]}                  | still possible
          PRUNE | {"prune": [0, 0, 10]}                    | it has 3 entries, not 4
          PRUNE | {"prune": [0, 0, 0, 576460752303423489]} | 576460752303423489 is not between
          PRUNE | {"prune": [0, 576460752303423488, 576460752303423488, 1]} | steps[2] fails: a number is too large
          PRUNE | {"prune": [576460752303423488, 576460752303423488, 576460752303423488, 576460752303423488]} | a number is too large
          PRUNE | {"exchange": [2]}                        | 2 is not between 0 and 1
          PRUNE | {"close": ["0", "0", "0", "1"], "scale": "1"}    | a walk is shorter than the bound
          PRUNE | {"close": ["0", "0", "0", "2"], "scale": "0"}    | it is not positive
          PRUNE | {"close": ["0", "0", "0", "-2"], "scale": "-1"}  | it is not positive
          PRUNE | {"close": ["0", "0", "0", "3"], "scale": "3/2"}  | it is not a whole number
          PRUNE | {"close": ["0", "0", "0", "5/2"], "scale": "1"}  | it is not a whole number
          PRUNE | {"branch": []} | it has 0 entries, not 2
          PRUNE | {"branch": [{"first": {"group": 0}, "reaches": 1, "steps": [PRUNE]}]} | it has 1 entries, not 2
          """)
  void eachFaultIsNamed(String old, String replacement, String reason) {
    assertRejected(check(edited(old, replacement)), reason);
  }

  @Test
  void bothCasesOfABranchHaveToEndAndTheirValuesToBeReached() {
    String branch =
        """
        {"branch": [{"first": {"group": 0}, "reaches": %d, "steps": [%s]},
                    {"first": {"group": 2}, "reaches": %d, "steps": [%s]}]}, PRUNE""";
    assertThat(check(edited(PRUNE, branch.formatted(1, PRUNE, 2, PRUNE)))).isEqualTo(TWO);
    assertRejected(
        check(edited(PRUNE, branch.formatted(1, "", 1, PRUNE))), "branch[0].steps fails");
    assertRejected(
        check(edited(PRUNE, branch.formatted(1, PRUNE, 1, ""))), "branch[1].steps fails");
    assertRejected(check(edited(PRUNE, branch.formatted(0, PRUNE, 1, PRUNE))), "0 is not between");
    assertRejected(check(edited(PRUNE, branch.formatted(1, PRUNE, 3, PRUNE))), "3 is not between");
  }

  /** No counter reaches 2 before it reaches 1, but it may reach 1 as soon as it reaches 1. */
  @Test
  void aCaseLosesJustTheNodesThatContradictIt() {
    String branch =
        """
        {"branch": [{"first": {"group": 0}, "reaches": %d, "steps": []},
                    {"first": {"group": 0}, "reaches": 1, "steps": [PRUNE]}]}""";
    assertThat(check(edited(PRUNE, branch.formatted(2)))).isEqualTo(TWO);
    assertRejected(check(edited(PRUNE, branch.formatted(1))), "branch[0].steps fails");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"terminals": [0, 1, 2, 3, 3]}                  | terminal 3 is listed twice
          {"terminals": [0, 1, 2, 3]}, {"terminals": [0]} | sequence[1] fails: terminal 0 is listed twice
          {"terminals": [0, 1, 2]}                        | terminal 3 is left out
          {"terminals": [0]}, {"terminals": [1, 2, 3]}    | terminal 1 can help an earlier part
          {"terminals": [], "sequence": [{"terminals": [0]}]}, {"terminals": [0, 1, 2, 3]} | terminal 0 is not part of the claim
          """)
  void eachFaultOfASequenceIsNamed(String parts, String reason) {
    assertRejected(check(withProof("0", "{\"sequence\": [" + parts + "]}")), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          certificate/1     | certificate/2                        | format has to be "certificate/1"
          "stable"          | "Stable"                             | goal has to be "stable" or "reach"
          "goal"            | "aim"                                | the certificate has to be an object with the key "goal"
          "lowerBound": "2" | "lowerBound": "3", "lowerBound": "2" | Duplicate
          "lowerBound": "2" | "lowerBound": 2                      | has to be a string
          "lowerBound": "2" | "lowerBound": "2/0"                  | such as "7"
          "lowerBound": "2" | "lowerBound": "2/-1"                 | such as "7"
          "lowerBound": "2" | "lowerBound": "1e999999999"          | such as "7"
          "proof":          | "proof": null, "other":              | proof has to be an object
          "edges": 40       | "edges": 40.0                        | a whole number
          "edges": 40       | "edges": 18446744073709551656        | a whole number
          [[0, 1], [2, 3]]  | {}                                   | groups has to be a list
          PRUNE             | {"trust": true}                      | steps[2] has to be a step
          PRUNE             | PRUNE]}}} [                          | not usable JSON at line 6
          """)
  void whatIsNoCertificateIsBadInput(String old, String replacement, String complaint) {
    assertThatThrownBy(() -> check(edited(old, replacement)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void nestingAndNumbersAreFollowedUpToTheirLimitsAndThenRefused() {
    assertThat(check(nested(498, ""))).isEqualTo(new Valid(Rational.ZERO));
    assertThat(check(branching(240))).isEqualTo(TWO);
    assertThat(check(withProof("0".repeat(20_000), "{}"))).isEqualTo(new Valid(Rational.ZERO));
    for (String absurd :
        List.of(
            nested(501, ""),
            branching(250),
            "[".repeat(100_000),
            withProof("0".repeat(20_001), "{}"),
            edited("40", "9".repeat(100_000)))) {
      assertThatThrownBy(() -> check(absurd))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*(over 1000 deep|at most 20000 characters).*");
    }
  }

  /** The paths of these values, each written out, would take 6 GB. */
  @Test
  void aLongListDeepDownTakesNoMoreRoomThanAtTheTop() {
    String wide = "{\"terminals\": [" + "0,".repeat(1_000_000) + "0]}";
    assertRejected(check(nested(490, wide)), "listed twice");
  }

  private static String nested(int depth, String innermost) {
    String part = "{\"terminals\": [0, 1, 2, 3], \"sequence\": [";
    String last = innermost.isEmpty() ? "{\"terminals\": [0, 1, 2, 3]}" : innermost;
    return withProof("0", part.repeat(depth) + last + "]}".repeat(depth));
  }

  private static String branching(int depth) {
    String opening = "{\"first\": {\"group\": 0}, \"reaches\": 1, \"steps\": [";
    String branch = "{\"branch\": [" + opening + "PRUNE]}, " + opening;
    return edited(PRUNE, branch.repeat(depth) + PRUNE + "]}]}".repeat(depth));
  }

  @Test
  void aCheckThatIsStoppedAnywhereDecidesNothing() {
    for (String step :
        List.of(
            "{\"exchange\": [0]}, PRUNE",
            "{\"close\": [\"0\", \"0\", \"0\", \"2\"], \"scale\": \"1\"}")) {
      String text = edited(PRUNE, step);
      AtomicInteger polls = new AtomicInteger();
      Limits counting = LIMITS.withCancellation(() -> polls.incrementAndGet() < 0);
      assertThat(CertificateChecker.check(VILLAGES, text, counting.start())).isEqualTo(TWO);
      assertThat(polls).hasValueGreaterThan(20);
      for (int stop = 0; stop < polls.get(); stop++) {
        AtomicInteger left = new AtomicInteger(stop);
        Limits limits = LIMITS.withCancellation(() -> left.getAndDecrement() <= 0);
        assertThat(CertificateChecker.check(VILLAGES, text, limits.start()))
            .isEqualTo(new Undecided("interrupted"));
      }
    }
    assertThat(CertificateChecker.check(VILLAGES, BY_HAND, LIMITS.withTime(Duration.ZERO).start()))
        .isEqualTo(new Undecided("time limit reached"));
  }

  @Test
  void whatExceedsTheMemoryIsNotBegun() {
    Limits small = LIMITS.withMemoryBytes(8 << 20);
    assertNeedsMemory(VILLAGES, edited("40", "1073741824"), small, "32769 MB");
    assertNeedsMemory(VILLAGES, BY_HAND + " ".repeat(1 << 20), small, "65 MB");
    // The edges are few, but each node has a range for each of 200 groups.
    assertNeedsMemory(crowd(200), allSets(200, 200_000), small, "9 MB");
  }

  private static void assertNeedsMemory(
      TollProblem problem, String text, Limits limits, String need) {
    assertThat(CertificateChecker.check(problem, text, limits.start()))
        .isEqualTo(
            new Undecided("the certificate needs at least " + need + "; give Java more with -Xmx"));
  }

  @Test
  void anExhaustedHeapDecidesNothing() {
    Limits limits =
        LIMITS.withCancellation(
            () -> {
              throw new OutOfMemoryError("planted");
            });
    assertThat(CertificateChecker.check(VILLAGES, BY_HAND, limits.start()))
        .isEqualTo(new Undecided("out of memory; give Java more with -Xmx"));
  }

  @Test
  void anAbsurdLatticeEndsAtItsDeclaredEdgesOrItsTerminals() {
    assertRejected(
        CertificateChecker.check(crowd(2000), allSets(2000, 1000), LIMITS.start()), "more edges");
    assertRejected(
        CertificateChecker.check(crowd(2001), allSets(2001, 1000), LIMITS.start()),
        "over 2000 terminals");
  }

  /** Returns terminals that all move from one facility to another. */
  private static TollProblem crowd(int n) {
    Game.Builder game = Game.builder().facility("a", Rational.ONE).facility("b", Rational.ONE);
    for (int t = 0; t < n; t++) {
      game.terminal("t" + t, Map.of("a", Rational.ZERO, "b", Rational.ZERO));
    }
    Profile target = Profile.of(IntStream.range(0, n).map(t -> 1).toArray());
    return new TollProblem("crowd", game.build(), Profile.of(new int[n]), target, Goal.STABLE);
  }

  /** Returns a certificate that asks for a node for each set of terminals. */
  private static String allSets(int n, int edges) {
    return withProof(
        "99",
        """
        {"lattice": {"bound": "99", "scale": "1", "edges": %d, "groups": %s, "steps": [%s]}}"""
            .formatted(
                edges,
                IntStream.range(0, n).mapToObj(List::of).toList(),
                IntStream.range(0, n)
                    .mapToObj(t -> "{\"count\": {\"group\": " + t + "}, \"cap\": 1}")
                    .collect(joining(", "))));
  }
}
