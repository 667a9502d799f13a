package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cli;
import org.junit.jupiter.api.Test;

class AnalyzeCommandTest {
  /** Both at f cost 4, both at g cost 2, and both are equilibria. Apart, a would rather join b. */
  private static final String TABLE = "terminal,start,f,g\nopening cost,,4,2\na,f,0,0\nb,g,0,0\n";

  /** Each terminal reaches two of three facilities, so no simple bound meets the optimum of 2. */
  private static final String TRIANGLE =
      "terminal,f,g,h\nopening cost,1,1,1\na,0,0,\nb,,0,0\nc,0,,0\n";

  private static final String NO_TIME = "0.000000001";

  @Test
  void aPersonSeesTheFiguresAndWhoWouldDeviate() {
    Cli run = Cli.withInput(TABLE, "analyze", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll(" +", " "))
        .contains(
            "stdin: 2 terminals, 2 facilities",
            "Social optimum 2, with 1 facility open",
            "Worst equilibrium 4,",
            "Price of stability 1\n",
            "Price of anarchy 2\n",
            "an enumeration of all profiles agrees",
            "It costs 6 and is no equilibrium: 1 terminal would deviate.",
            "a f -> g 3\n",
            "The target is a social optimum",
            "It costs 2 and is an equilibrium.");
  }

  @Test
  void aScriptGetsProvedFiguresAsStrings() {
    assertThat(Cli.withInput(TABLE, "analyze", "-", "--json").out())
        .hasLineCount(1)
        .contains(
            "\"status\":\"optimal\",\"socialOptimum\":\"2\",\"bestEquilibrium\":\"2\"",
            "\"worstEquilibrium\":\"4\",\"priceOfAnarchy\":\"2\",\"priceOfStability\":\"1\"",
            "\"crossCheck\":\"agree\"",
            "{\"terminal\":\"a\",\"from\":\"f\",\"to\":\"g\",\"saving\":\"3\"}");
  }

  @Test
  void aZeroOptimumIsExplained() {
    Cli run = Cli.withInput("terminal,f\nopening cost,0\na,0\n", "analyze", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("The optimum is 0", "both prices count as 1");
  }

  @Test
  void whatALimitLeavesOpenIsMarkedAsBounds() {
    Cli text = Cli.withInput(TRIANGLE, "analyze", "-", "--time-limit", NO_TIME);
    assertThat(text.exit()).isEqualTo(3);
    assertThat(text.out())
        .contains("bounds only: at least", "NOT proved (time limit reached; raise --time-limit)");
    assertThat(Cli.withInput(TRIANGLE, "analyze", "-", "--time-limit", NO_TIME, "--json").out())
        .contains(
            "\"socialOptimum\":{\"status\":\"bounded\",\"lowerBound\":",
            "\"source\":\"best-found\"");
  }

  @Test
  void solveSaysPlainlyThatATargetIsNotProvedOptimal() {
    Cli run = Cli.withInput(TRIANGLE, "solve", "-", "--time-limit", NO_TIME);
    assertThat(run.out()).contains("NOT proved to be a social optimum");
    assertThat(run.err()).contains("NOT proved to be a social optimum");
  }

  @Test
  void badInputOnStdinGetsOneMessage() {
    Cli run = Cli.withInput(TABLE.replace("a,f", "a,h"), "analyze", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("stdin, line 3: terminal \"a\" starts at \"h\"");
  }

  @Test
  void aMatchingProblemHasNoGame() {
    Cli run = Cli.run("analyze", "instances/pmc/pmc-4x2-s1-i0.json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no game to analyze. Use solve.");
  }
}
