package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.Tollcheck;
import io.tollcheck.internal.format.sheet.WorkbookTest;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.ReadOptions;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputOptionsTest {
  private static final String STAR = "terminal,start,target,c,f\nopening cost,,,1,2\nt,c,f,0,3\n";
  private static final String HOLMBERG_ON_ONE_LINE = "2 4 9 20 9 25 3 4 5 6 9 12 10 30 14 8 11 2";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve @",
        "verify @",
        "analyze @",
        "export @ --to csv",
        "check @ -",
        "reduce star @",
        "reduce feedback-arc-set @"
      })
  void everyCommandThatReadsTakesASheet(String command) throws IOException {
    String sheet = WorkbookTest.sheetOf(command.contains("feedback") ? "a,b,1\nb,a,2" : STAR);
    Path book = Files.write(folder.resolve("two.xlsx"), WorkbookTest.book(sheet, sheet));
    List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.set(words.indexOf("@"), book);
    Cli refused = Cli.withInput("{\"order\": [\"t\"]}", words.toArray());
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--sheet: \"s1\", \"s2\"");
    words.addAll(List.of("--sheet", "s2", "--from", "xlsx"));
    Cli run = Cli.withInput("{\"order\": [\"t\"]}", words.toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.err()).contains("note: " + book + ": read the sheet \"s2\".");
  }

  @Test
  void fromSettlesTheLayoutAndTheLayoutIsTold() {
    Cli run = Cli.withInput(HOLMBERG_ON_ONE_LINE, "analyze", "-", "--json", "--from", "holmberg");
    assertThat(run.out()).contains("\"socialOptimum\":\"60\"");
    assertThat(run.err()).startsWith("note: stdin: read in Holmberg's layout");
    assertThat(Cli.withInput("", "solve", "-", "--from", "homberg").err())
        .contains("no format", "holmberg");
  }

  @Test
  void theLibraryTakesTheSameOptionsAndHearsTheMessages() throws IOException {
    Path file = Files.writeString(folder.resolve("p"), HOLMBERG_ON_ONE_LINE);
    List<String> messages = new ArrayList<>();
    ReadOptions options = ReadOptions.defaults().withFormat("holmberg").withMessages(messages::add);
    TollProblem problem = Tollcheck.create().readTolls(file, Goal.STABLE, options);
    assertThat(problem.game().socialCost(problem.target())).hasToString("60");
    assertThat(messages)
        .satisfiesExactly(
            note -> assertThat(note).contains("Holmberg"),
            warning -> assertThat(warning).contains("could bind"));
  }
}
