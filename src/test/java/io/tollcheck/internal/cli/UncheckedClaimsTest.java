package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No number or status that a solution states may slip past on the way to valid or agree. */
@DisabledOnOs(OS.WINDOWS)
class UncheckedClaimsTest {
  @TempDir Path folder;

  /** One terminal between two equally dear facilities, so the minimum toll is its Δ. */
  private Path instance(int delta) throws IOException {
    String table = "terminal,start,target,f,g\nopening cost,,,1e20,1e20\nt,f,g,0," + delta + "\n";
    return Files.writeString(folder.resolve("dear.csv"), table);
  }

  private static String solution(String members) {
    return ("{'order': ['t'], " + members + "}").replace('\'', '"');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          5 | 1e-9  | 'totalToll': 5.000000005                         | agree-rounded
          5 | 1e-9  | 'totalToll': 5.000000006                         | disagree
          5 | 1e-9  | 'totalToll': 90000                               | disagree
          5 | 1e-9  | 'tolls': []                                      | disagree
          5 | 1e-9  | 'lowerBound': 6                                  | disagree
          0 | 1e-9  | 'totalToll': 1e-9                                | agree-rounded
          0 | 1e-9  | 'totalToll': 2e-9                                | disagree
          5 | 1e-12 | 'status': 'rounded', 'lowerBound': 4.999999995   | agree-rounded
          5 | 1e-12 | 'status': 'rounded', 'lowerBound': 4.999999994   | disagree
          5 | 1e-12 | 'status': 'rounded', 'lowerBound': 5.000000001   | disagree
          5 | 1e-12 | 'status': 'optimal', 'lowerBound': 4.999999995   | disagree
          5 | 0     | 'totalToll': 5, 'weight': 7                      | disagree
          5 | 0     | 'totalToll': 5, 'weight': 5                      | agree
          5 | 0     | 'Status': 'feasible'                             | disagree
          5 | 0     | 'staus': 'feasible'                              | disagree
          5 | 0     | 'stats': {'nodes': 3}                            | agree
          """)
  void aCandidateIsHeldToAllThatItStates(
      int delta, String tolerance, String members, String verdict) throws IOException {
    String candidate = "--candidate=echo '" + solution(members) + "'";
    Cli run =
        Cli.run(
            "verify",
            instance(delta),
            "--json",
            "--method=auto",
            candidate,
            "--tolerance",
            tolerance);
    assertThat(run.out()).contains("\"verdict\":\"" + verdict + "\"");
  }

  @Test
  void checkRefusesTwoDifferentValues() throws IOException {
    Cli run = Cli.withInput(solution("'totalToll': 5, 'weight': 7"), "check", instance(5), "-");
    assertThat(run.err()).contains("\"totalToll\" is 5, but \"weight\" is 7");
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void checkSaysWhenTheTollsThatPassedAreItsOwn() throws IOException {
    Cli priced = Cli.withInput(solution("'charges': []"), "check", instance(5), "-");
    assertThat(priced.err()).contains("warning: stdin: it has no \"tolls\"");
    assertThat(priced.exit()).isZero();
    String tolls = "'tolls': [{'terminal': 't', 'facility': 'f', 'amount': 5}]";
    Cli given = Cli.withInput(solution(tolls), "check", instance(5), "-");
    assertThat(given.err()).isEmpty();
    assertThat(given.exit()).isZero();
  }
}
