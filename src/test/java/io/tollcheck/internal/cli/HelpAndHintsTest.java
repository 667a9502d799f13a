package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.solution.LimitHint;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.testing.Cli;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line tells a user who is stuck. */
class HelpAndHintsTest {
  private static List<String> commands() {
    String list = StringUtils.substringBetween(Cli.run("help").out(), "Commands:", "Exit codes:");
    return Pattern.compile("(?m)^  (\\w+)").matcher(list).results().map(m -> m.group(1)).toList();
  }

  @Test
  void eachCommandHasItsHelpWithAnExampleOfRealFlagsAndFiles() {
    assertThat(commands()).contains("solve", "verify", "help");
    for (String command : commands()) {
      Cli help = Cli.run("help", command);
      assertThat(help).isEqualTo(Cli.run(command, "--help"));
      assertThat(help.exit()).isZero();
      List<String> examples =
          help.out().lines().filter(line -> line.startsWith("  tollcheck " + command)).toList();
      assertThat(examples).as("the examples of " + command).isNotEmpty();
      for (String word : StringUtils.split(String.join(" ", examples), " \"")) {
        if (word.startsWith("--")) {
          assertThat(StringUtils.substringBefore(help.out(), "Examples:")).contains(word);
        } else if (word.contains("/")) {
          assertThat(Path.of(word)).exists();
        }
      }
    }
  }

  @Test
  void theHelpOfSolveExplainsEveryMethod() {
    String help = Cli.run("help", "solve").out();
    assertThat(SolverRegistry.names()).allMatch(name -> help.contains("\n  " + name + "  "));
  }

  @Test
  void helpOnAMistypedCommandNamesTheRightOne() {
    Cli cli = Cli.run("help", "verfy");
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("Did you mean \"verify\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time limit reached      | raise --time-limit, or try --method search",
        "memory limit reached    | give Java more memory, as in JAVA_OPTS=-Xmx8g, or try --method search",
        "precision limit reached | try --method search",
        "interrupted             | let it run to its end, or try --method search"
      })
  void theHintFitsTheLimitThatWasReached(String note, String hint) {
    Run run = new Run("cp-sat", Result.unknown(note), Duration.ZERO, Optional.empty());
    Problem problem = Family.SCRAMBLE.generate(3, 3, 1, 0);
    assertThat(LimitHint.advice(problem, run)).isEqualTo(hint);
  }

  @Test
  void aLineOfSolveHasOneNotation() {
    String game =
        """
        {"format":"mtp/1","facilities":[{"name":"a","openingCost":0},{"name":"b","openingCost":0}],
        "terminals":[{"name":"t","start":"a","target":"b","connectionCosts":{"a":4e-7,"b":9e-7}}]}""";
    assertThat(Cli.withInput(game, "solve", "-").out())
        .contains("0.0000004 before, 0.0000009 after")
        .containsPattern("a -> b +0.0000009 +0.0000005 on a");
  }
}
