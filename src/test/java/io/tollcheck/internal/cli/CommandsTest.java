package io.tollcheck.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cases;
import io.tollcheck.testing.Cli;
import io.tollcheck.testing.PublicData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final Path FIGURE_1 = Cases.FOLDER.resolve("mtp/figure-1-n4.json");
  private static final Path SWAP = Cases.FOLDER.resolve("mtp/swap.json");
  private static final Path HARD = Path.of("bench/instances/scramble-40x4.json");

  @TempDir Path folder;

  @Test
  void everyShippedInstanceAgrees() {
    Cli run = Cli.run("verify", "instances", "--json");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .hasSizeGreaterThanOrEqualTo(40)
        .allMatch(line -> line.contains("\"verdict\":\"agree\""));
    assertThat(run.exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "cap104.txt,44382.017262",
    "cap134.txt,36892.850595",
    "50.1,2627.833333",
    "100.1,11233.566667"
  })
  void publishedFilesAgreeAtTheReferenceToll(String name, String toll) {
    Cli run = Cli.run("verify", PublicData.file("uflp/" + name));
    assertThat(run.out()).contains("The target is the assignment in the .opt file");
    assertThat(run.out().lines().filter(line -> line.startsWith("agree: ")))
        .singleElement()
        .asString()
        .contains(toll);
  }

  @Test
  void solveTellsTheCostsAndEachTurn() {
    Cli run = Cli.run("solve", "instances/examples/towns.json");
    assertThat(run.out())
        .contains("78 before, 60 after", "5/3 (1.666667)", "proved exactly")
        .containsPattern("Kampen +Rotterdam -> Zwolle");
    assertThat(run.exit()).isZero();
  }

  /** On its turn t1 pays 5 at f2, against 4 at f1. At the end it pays 7, against 2. */
  @Test
  void aTollIsSplitIntoWhatTheTurnNeedsAndWhatKeepsTheTargetStable() {
    String file = "instances/errata/goals-differ.json";
    assertThat(Cli.run("solve", file, "--order", "t1,t2").out())
        .containsPattern("t1 +f1 -> f2 +5 +1 on f1 +4 on f1")
        .containsPattern("t2 +f2 -> f1 +7 +5 on f2 +none");
    assertThat(Cli.run("solve", file, "--goal", "reach").out()).doesNotContain("stable");
  }

  @Test
  void aLongAnswerIsCutAndSaysHowToGetTheRest() {
    String file = "bench/instances/two-facility-40.json";
    assertThat(Cli.run("solve", file).out()).contains("20 of 40 turns", "--all");
    assertThat(Cli.run("solve", file, "--all").out()).contains("\n40 ").doesNotContain("--all");
  }

  @Test
  void aGivenOrderIsPricedAndNeverCalledOptimal() {
    Cli run = Cli.run("solve", FIGURE_1, "--order", "t1,t2,t3,t4", "--json");
    assertThat(run.out()).contains("\"status\":\"priced\"", "\"totalToll\":\"1/2\"");
    assertThat(run.exit()).isZero();
  }

  @Test
  void aLimitGivesAValidAnswerAndExitThree() {
    Cli solved = Cli.run("solve", HARD, "--time-limit", "0.01", "--json");
    assertThat(solved.out()).contains("\"status\":\"feasible\"");
    assertThat(solved.exit()).isEqualTo(3);
    assertThat(Cli.withInput(solved.out(), "check", HARD, "-").exit()).isZero();
    assertThat(Cli.run("verify", HARD, "--time-limit", "0.01").exit()).isEqualTo(3);
  }

  @Test
  void aLimitPointsToTheOtherGeneralMethod() {
    assertThat(Cli.run("solve", HARD, "--time-limit", "0.01").out())
        .contains("try --method cp-sat");
    assertThat(Cli.run("solve", HARD, "--time-limit", "0.01", "--method", "cp-sat").out())
        .contains("try --method search");
    assertThat(Cli.run("solve", FIGURE_1).out()).doesNotContain("try --method");
  }

  @Test
  void anInterruptedSolveStillPrintsItsBestOrder() {
    Cli run = Cli.cancelledWhen(() -> true, "solve", HARD);
    assertThat(run.out()).contains("NOT proved optimal (interrupted)");
    assertThat(run.exit()).isEqualTo(130);
  }

  @Test
  @Timeout(value = 20, threadMode = ThreadMode.SEPARATE_THREAD)
  void anInterruptEndsTheWaitForStdin() throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (PipedOutputStream silent = new PipedOutputStream()) {
      String[] args = {"solve", "-"};
      int exit =
          Main.run(
              args, new PipedInputStream(silent), OutputStream.nullOutputStream(), err, () -> true);
      assertThat(exit).isEqualTo(130);
    }
    assertThat(err.toString(UTF_8)).contains("stdin: interrupted");
  }

  @Test
  void aClosedStdoutDoesNotHideADisagreement() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args = {"verify", SWAP.toString(), "--method", "auto", "--candidate", "exit 7"};
    assertThat(Main.run(args, InputStream.nullInputStream(), closed, err, () -> false)).isOne();
    assertThat(err.toString(UTF_8)).contains("cannot write the output");
  }

  @Test
  void anEmptyPathIsNotTheCurrentFolder() {
    Cli run = Cli.run("solve", SWAP, "--out", "");
    assertThat(run.err()).contains("the path is empty");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(Cli.run("verify", "").err()).contains("the path is empty");
  }

  @Test
  void checkUsesTheGoalThatTheSolutionNames() {
    String solution = Cli.run("solve", SWAP, "--goal", "reach", "--json").out();
    assertThat(Cli.withInput(solution, "check", SWAP, "-").out()).contains("valid: total toll 8");
    Cli stable = Cli.withInput(solution.replace("reach", "stable"), "check", SWAP, "-");
    assertThat(stable.out()).contains("invalid: the target is no equilibrium");
    assertThat(stable.exit()).isEqualTo(1);
  }

  @Test
  void checkNamesTheDeviationInJson() {
    String solution = "{\"order\": [\"t3\", \"t4\", \"t1\", \"t2\"], \"tolls\": []}";
    assertThat(Cli.withInput(solution, "check", FIGURE_1, "-", "--json").out())
        .contains(
            "\"valid\":false",
            "{\"terminal\":\"t3\",\"target\":\"f2\",\"prefers\":\"f1\",\"saving\":\"1/2\",\"turn\":1}");
  }

  @Test
  void checkRejectsAFalseTotalAndAFalseClaimOfInfeasible() {
    String solution = "{\"order\": [\"t3\", \"t4\", \"t1\", \"t2\"], \"totalToll\": \"1/3\"}";
    assertThat(Cli.withInput(solution, "check", FIGURE_1, "-").exit()).isEqualTo(1);
    String infeasible = "{\"format\": \"pmc-solution/1\", \"status\": \"infeasible\"}";
    Path matchings = Cases.FOLDER.resolve("pmc");
    assertThat(Cli.withInput(infeasible, "check", matchings.resolve("pmc-3.json"), "-").exit())
        .isEqualTo(1);
    assertThat(Cli.withInput(infeasible, "check", matchings.resolve("pmc-1.json"), "-").exit())
        .isZero();
  }

  @Test
  void aSolutionCarriesTheTargetThatItsInstanceLacksButCannotOverruleOne() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.txt"), "2 1\n0 4\n0 1\n1 0 2\n");
    String solution =
        "{\"order\": [\"t1\"], \"start\": {\"t1\": \"f2\"}, \"target\": {\"t1\": \"f1\"}}";
    assertThat(Cli.withInput(solution, "check", bare, "-").out())
        .contains("The target is recorded in the solution file", "valid: total toll 1 ");
    String lazy = "{\"order\": [\"t1\", \"t2\"], \"target\": {\"t1\": \"f1\", \"t2\": \"f2\"}}";
    Cli run = Cli.withInput(lazy, "check", SWAP, "-");
    assertThat(run.err()).contains("its target differs");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void oneBadFileDoesNotStopTheRest() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.json"), "{\"format\": \"mtp/1\",");
    Cli run = Cli.run("verify", broken, SWAP, HARD, "--time-limit", "0.2");
    assertThat(run.err()).contains("broken.json").doesNotContain("\tat ");
    assertThat(run.out()).contains("swap.json", "scramble-40x4.json", "1 error");
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve --method star | Use --method two-facility",
        "solve --method quick | there is no method",
        "solve --method fixed-order | --order",
        "solve --order t1,t3 | is not a terminal",
        "solve --order t1,t1 | twice",
        "solve --order t1 | leaves out \"t2\"",
        "solve --time-limit -1 | above 0",
        "solve --time-limit 1d | without a unit",
        "solve --time-limit NaN | not a number",
        "verify --method , | names no method",
        "verify --method star,search | swap.json: star cannot run",
        "solve --threads 0 | --threads",
        "solve --goal stabel | stabel",
        "verify --method cp-sat | two sides",
        "verify --tolerance 0.1 | --candidate",
        "verify --jsno | Did you mean --json?"
      })
  void badUsageGetsOneMessageAndExitTwo(String command, String message) {
    Cli run = Cli.run((Object[]) (command + " " + SWAP).split(" ", -1));
    assertThat(run.err()).startsWith("error: ").contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aStartThatIsNoEquilibriumGetsAWarningAndHostileNamesStayText() {
    String instance =
        """
        {"format": "mtp/1", "name": "x\\nagree",
         "facilities": [{"name": "a\\u001b[2J", "openingCost": 5}, {"name": "b", "openingCost": 1}],
         "terminals": [{"name": "t%s", "start": "a\\u001b[2J", "target": "b",
                        "connectionCosts": {"a\\u001b[2J": 0, "b": 0}}]}
        """;
    Cli run = Cli.withInput(instance, "solve", "-");
    assertThat(run.err()).contains("warning: stdin: the start is no equilibrium", "save 4");
    assertThat(run.out()).contains("x\\nagree", "a\\u001b[2J", "t%s").doesNotContain("\033");
    assertThat(run.exit()).isZero();
  }

  @Test
  void everyCommandHasHelpAndCompletion() {
    String script = Cli.run("completion").out();
    List<String> commands =
        Cli.run("--help")
            .out()
            .lines()
            .dropWhile(line -> !line.equals("Commands:"))
            .filter(line -> line.matches("  [a-z]+ .*"))
            .map(line -> line.strip().replaceFirst(" .*", ""))
            .toList();
    assertThat(commands).contains("solve", "verify", "check");
    for (String command : commands) {
      Cli help = Cli.run(command, "--help");
      assertThat(help.out()).startsWith("Usage: tollcheck " + command);
      assertThat(help.exit()).isZero();
      assertThat(script).contains("_picocli_tollcheck_" + command);
    }
  }
}
