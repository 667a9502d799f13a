package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.testing.Cli;
import io.tollcheck.testing.PublicData;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReduceCommandTest {
  private static final String EXAMPLES = "examples/reductions/";
  private static final String STAR = "src/test/resources/cases/mtp/star-3-2-2.json";
  private static final String NO_TIME = "--time-limit=1e-9";
  private static final String NO_HURRY = "--time-limit=900";

  private static JsonValue json(Cli run, int exit) {
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    return Json.read(SourceText.of("stdout", run.out()));
  }

  private static JsonValue solve(String kind, Object file) {
    return json(Cli.run("reduce", kind, file, "--solve", "--json", NO_HURRY), 0);
  }

  @Test
  void theReducedInstanceFeedsTheOtherCommands() {
    String reduced = Cli.run("reduce", "feedback-arc-set", EXAMPLES + "triangle.edges").out();
    JsonValue solution = json(Cli.withInput(reduced, "solve", "-", "--json"), 0);
    assertThat(solution.get("totalToll").text()).isEqualTo("4");
  }

  @Test
  void aGraphComesBackWithItsOrderAndItsFeedbackArcs() {
    JsonValue answer = solve("feedback-arc-set", EXAMPLES + "league.lop");
    assertThat(answer.get("status").text()).isEqualTo("optimal");
    // The lighter arcs of the six pairs weigh 6, but leave the cycle 1, 2, 3.
    assertThat(answer.get("value").text()).isEqualTo("7");
    assertThat(answer.get("order").map(JsonValue::text))
        .containsExactlyInAnyOrder("1", "2", "3", "4");
    assertThat(Rational.sum(answer.get("feedbackArcs").map(arc -> arc.get("weight").number())))
        .isEqualTo(Rational.of(7));
  }

  /** Returns cycles of three vertices each, as an edge list. */
  private static String triangles(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "a# b#\nb# c#\nc# a#\n".replace("#", String.valueOf(i)))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 20})
  void graphsGoToTheSearchFirst(int count) {
    Object[] args = {"reduce", "feedback-arc-set", "-", "--solve", "--json", NO_HURRY};
    JsonValue answer = json(Cli.withInput(triangles(count), args), 0);
    assertThat(answer.get("method").text()).isEqualTo("search");
    assertThat(answer.get("value").number()).isEqualTo(Rational.of(count));
  }

  @Test
  void whenNeitherMethodFinishesTheOptimumIsStillEnclosed() {
    Object[] args = {"reduce", "feedback-arc-set", "-", "--solve", "--json", NO_TIME};
    JsonValue answer = json(Cli.withInput(triangles(8), args), 3);
    assertThat(answer.get("method").text()).isEqualTo("cp-sat");
    assertThat(Rational.of(8))
        .isBetween(answer.get("lowerBound").number(), answer.get("value").number());
  }

  @Test
  void threePigeonsDoNotFitIntoTwoHoles() {
    assertThat(solve("sat", EXAMPLES + "pigeons.cnf").get("satisfiable").booleanValue()).isFalse();
  }

  @Test
  void chainsComeBackAsASchedule() {
    JsonValue answer =
        json(Cli.withInput("4 1\n1 4\n", "reduce", "tardiness", "-", "--solve", "--json"), 0);
    assertThat(answer.get("value").text()).isEqualTo("2");
    assertThat(answer.get("order").map(JsonValue::text))
        .containsSubsequence("c1j1", "c1j2")
        .containsSubsequence("c2j1", "c2j2");
  }

  @Test
  void aFormulaComesBackWithAnAssignmentOrAsUnsatisfiable() {
    String[] args = {"reduce", "sat", "-", "--solve", "--json"};
    JsonValue yes = json(Cli.withInput("p cnf 2 2\n-1 0\n1 2 0\n", (Object[]) args), 0);
    assertThat(yes.get("satisfiable").booleanValue()).isTrue();
    assertThat(yes.get("assignment").map(JsonValue::intValue)).containsExactly(-1, 2);
    JsonValue no = json(Cli.withInput("p cnf 1 2\n-1 0\n1 0\n", (Object[]) args), 0);
    assertThat(no.get("satisfiable").booleanValue()).isFalse();
    assertThat(no.find("assignment")).isEmpty();
  }

  private static Cli differences(String list, String flags) {
    return Cli.withInput(list, (Object[]) ("reduce differences - " + flags).split(" +"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--circle --goal reach"})
  void differencesComeBackAsAPermutation(String flags) {
    JsonValue answer = json(differences("1, 1\n-2\n", "--solve --json " + flags), 0);
    assertThat(answer.get("status").text()).isEqualTo("optimal");
    assertThat(answer.get("solvable").booleanValue()).isTrue();
    // Only p(0) = 2 gives the difference -2.
    assertThat(answer.get("permutation").map(JsonValue::intValue)).containsExactly(2, 0, 1);
  }

  @Test
  void differencesThatNoPermutationHasAreInfeasible() {
    // Only p(0) = 3 gives the difference -3, and it is asked for twice.
    JsonValue answer = json(differences("-3 -3 3 3", "--solve --json --threads 1 " + NO_HURRY), 0);
    assertThat(answer.get("status").text()).isEqualTo("infeasible");
    assertThat(answer.get("solvable").booleanValue()).isFalse();
    assertThat(answer.find("permutation")).isEmpty();
  }

  @Test
  void atALimitDifferencesAreCalledNeitherSolvableNorNot() {
    JsonValue answer = json(differences("1 -1", "--solve --json " + NO_TIME), 3);
    assertThat(answer.get("status").text()).isEqualTo("unknown");
    assertThat(answer.find("solvable")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1 0 -1", "1,0,-1", "+1, 0 -1", "1,\r\n0,\r\n-1,", "1;0;−1 # x", "1.0\t0 -1"})
  void differencesMayBeSeparatedInAnyWay(String list) {
    assertThat(differences(list, "--solve " + NO_TIME).out())
        .containsPattern("Differences +1 0 -1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 0                     | sum to 1
          2 -2                    | line 1: the difference 2 is out of range: in a list of 2, each lies from -1 to 1
          4294967296 0            | out of range
          1e30 0                  | far too large
          0.5 -0.5                | a whole number
          1,,-1                   | empty cell
          1,0;-1,0                | both commas and semicolons
          1,000 -1                | thousands separator
          1.000 -1                | thousands separator
          '# nothing'             | there is no difference
          0 0 0 0 0 0 0           | there are 7 differences
          """)
  void wrongDifferencesAreRefused(String list, String message) {
    Cli run = differences(list, "");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void aStarsMatchingWeighsItsMinimumToll() {
    Cli bruteForce = Cli.run("solve", STAR, "--method", "brute-force", "--json");
    String toll = json(bruteForce, 0).get("totalToll").text();
    assertThat(solve("star", STAR).get("value").text()).isEqualTo(toll);
    Cli matched = Cli.withInput(Cli.run("reduce", "star", STAR).out(), "solve", "-", "--json");
    assertThat(json(matched, 0).get("weight").text()).isEqualTo(toll);
  }

  @ParameterizedTest
  @CsvSource({
    "feedback-arc-set, " + EXAMPLES + "league.lop, brute-force",
    "tardiness, " + EXAMPLES + "workshop.chains, star",
    "star, " + STAR + ", dp"
  })
  void atALimitTheAnswerComesWithABoundAndIsNotCalledLeast(
      String kind, String file, String method) {
    Rational least = solve(kind, file).get("value").number();
    JsonValue answer =
        json(Cli.run("reduce", kind, file, "--solve", "--method", method, NO_TIME, "--json"), 3);
    assertThat(answer.get("status").text()).isEqualTo("feasible");
    assertThat(least).isBetween(answer.get("lowerBound").number(), answer.get("value").number());
    assertThat(Cli.run("reduce", kind, file, "--solve", "--method", method, NO_TIME).out())
        .contains("NOT proved optimal", "Lower bound")
        .doesNotContain("Least");
  }

  @Test
  void atALimitAFormulaIsCalledNeitherSatisfiableNorUnsatisfiable() {
    JsonValue answer =
        json(Cli.run("reduce", "sat", EXAMPLES + "figure-3.cnf", "--solve", NO_TIME, "--json"), 3);
    assertThat(answer.get("status").text()).isEqualTo("unknown");
    assertThat(answer.find("satisfiable")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feedback-arc-set examples/reductions/league.lop --optimal-target | league.lop: --optimal-target needs unit weights
          sat examples/reductions/figure-3.cnf --optimal-target            | feedback-arc-set only
          sat examples/reductions/figure-3.cnf --circle                    | differences only
          tardines examples/reductions/workshop.chains                     | Did you mean "tardiness"?
          sat examples/reductions/figure-3.cnf --method dp                 | Add --solve
          sat examples/reductions/figure-3.cnf --solve --method star       | Use --method dp
          star instances/figures/figure-1-n4.json                          | needs a star
          star instances/figures/figure-3.json                             | matching problem already
          """)
  void aMistakeIsExplained(String line, String message) {
    Cli run = Cli.run((Object[]) ("reduce " + line).split(" ", -1));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "graphs/flowsheet-1.edges, 15",
    "graphs/flowsheet-3.edges, 6",
    "graphs/flowsheet-8.edges, 5",
    "lolib/pal11, 20",
    "lolib/atp24, 25",
    "lolib/t65i11xx.lop, 2710042"
  })
  void publishedFeedbackWeightsAreReproduced(String file, String weight) {
    assertThat(solve("feedback-arc-set", PublicData.file(file)).get("value").text())
        .isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource({"sat/uf20-01.cnf, true", "sat/aim-50-1_6-no-1.cnf, false"})
  void publishedFormulasAreDecided(String file, boolean satisfiable) {
    assertThat(solve("sat", PublicData.file(file)).get("satisfiable").booleanValue())
        .isEqualTo(satisfiable);
  }
}
