package io.tollcheck.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.RandomProblems;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  /** What has a meaning to some reader, or to a spreadsheet. */
  private static final List<String> NAME_PARTS =
      List.of(
          "a",
          "A",
          "é",
          "e\u0301",
          "東",
          "😀",
          " ",
          "\u00a0",
          "\u200b",
          "\t",
          "\n",
          "\u0085",
          ",",
          ";",
          "|",
          "\"",
          "'",
          "\\",
          "=",
          "-",
          "#",
          "{",
          "1",
          "1.000",
          "sep=",
          "start",
          "terminal",
          "Total",
          "Capacity",
          "All",
          "Customer",
          "Facility",
          "Fixed cost",
          "NA",
          "id",
          "＝",
          ";=",
          ";'=",
          "guarded names",
          "opening cost");

  @Test
  void aGameWithAwkwardNamesAndNumbersComesBackExactlyFromJsonAndFromCsv() {
    Random random = new Random(7);
    for (int i = 0; i < 1500; i++) {
      TollProblem problem = disguised(RandomProblems.tolls(random, 4, 4), random);
      for (String text : List.of(InstanceWriter.json(problem), InstanceWriter.csv(problem))) {
        GameFile file = Reading.game(text);
        assertThat(file.game()).as(text).isEqualTo(problem.game());
        assertThat(file.start()).as(text).contains(problem.start());
        assertThat(file.target()).as(text).contains(problem.target());
        assertThat(file.warnings()).as(text).isEmpty();
      }
    }
  }

  @Test
  void aMatchingProblemComesBackExactly() {
    Random random = new Random(8);
    for (int i = 0; i < 300; i++) {
      MatchingProblem problem = RandomProblems.matching(random, 8);
      assertThat(Reading.matching(InstanceWriter.json(problem))).isEqualTo(problem);
    }
  }

  @Test
  void aTableHoldsNoNameThatASpreadsheetWouldRun() {
    GameFile file =
        Reading.game("terminal,start,target,'@f\nopening cost,,,1/2\n'=1+1,'@f,'@f,1/3\n");
    assertThat(file.game().terminalName(0)).isEqualTo("=1+1");
    TollProblem problem =
        new TollProblem(
            "in",
            file.game(),
            file.start().orElseThrow(),
            file.target().orElseThrow(),
            Goal.STABLE);
    assertThat(InstanceWriter.csv(problem))
        .isEqualTo("terminal,start,target,'@f\nopening cost,,,0.5\n'=1+1,'@f,'@f,1/3\n");
  }

  @Test
  void aFormulaAfterASemicolonIsGuardedToo() {
    GameFile file = Reading.game("terminal,start,target,f\nopening cost,,,1\nx;=1+1,f,f,1\n");
    TollProblem problem =
        new TollProblem(
            "in",
            file.game(),
            file.start().orElseThrow(),
            file.target().orElseThrow(),
            Goal.STABLE);
    String table = InstanceWriter.csv(problem);
    assertThat(table).endsWith("\nx;'=1+1,f,f,1\n");
    assertThat(table).contains("\nopening cost,guarded names,,1\n");
    assertThat(Reading.game(table).game().terminalName(0)).isEqualTo("x;=1+1");
  }

  /** Release 0.1.0 wrote each of these names as it is. */
  @ParameterizedTest
  @ValueSource(strings = {"x;'=1", "x;''-1", "x\t'@y", "x;' +1", "'＝1", "''＋1"})
  void anApostropheInATableWithoutTheNoticeBelongsToTheName(String name) {
    Game game =
        Reading.game("terminal,start,target,N\nopening cost,,,1\nN,N,N,1\n".replace("N", name))
            .game();
    assertThat(game.terminalName(0)).isEqualTo(name);
    assertThat(game.facilityName(0)).isEqualTo(name);
  }

  /** The fuzzer's seeds and finds, as they are and with bytes changed, dropped and added. */
  @Test
  void damagedFilesAreReadOrProperlyRefused() throws IOException {
    List<Path> seeds;
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz"))) {
      seeds = files.sorted().toList();
    }
    assertThat(seeds).isNotEmpty();
    for (Path seed : seeds) {
      Random random = new Random(9);
      byte[] original = Files.readAllBytes(seed);
      ReaderFuzzer.fuzzerTestOneInput(original);
      for (int i = 0; i < 150; i++) {
        ReaderFuzzer.fuzzerTestOneInput(damaged(original, random));
      }
    }
  }

  private static byte[] damaged(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    byte other =
        random.nextBoolean() ? bytes[random.nextInt(bytes.length)] : (byte) random.nextInt(256);
    byte[] rest = random.nextBoolean() ? bytes : ArrayUtils.remove(bytes, at);
    return random.nextInt(4) == 0 ? rest : ArrayUtils.insert(at, rest, other);
  }

  private static TollProblem disguised(TollProblem plain, Random random) {
    Game game = plain.game();
    List<String> facilities = names(game.facilityCount(), random);
    List<String> terminals = names(game.terminalCount(), random);
    Game.Builder builder = Game.builder();
    facilities.forEach(name -> builder.facility(name, number(random)));
    for (int t = 0; t < terminals.size(); t++) {
      Map<String, Rational> costs = new HashMap<>();
      for (int f : game.connections(t)) {
        costs.put(facilities.get(f), number(random));
      }
      builder.terminal(terminals.get(t), costs);
    }
    return new TollProblem("in", builder.build(), plain.start(), plain.target(), plain.goal());
  }

  private static List<String> names(int count, Random random) {
    Set<String> names = new LinkedHashSet<>();
    while (names.size() < count) {
      StringBuilder name = new StringBuilder();
      random
          .ints(1 + random.nextInt(3), 0, NAME_PARTS.size())
          .forEach(part -> name.append(NAME_PARTS.get(part)));
      if (!name.toString().isBlank()) {
        names.add(name.toString());
      }
    }
    return new ArrayList<>(names);
  }

  private static Rational number(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> Rational.of(random.nextInt(3000));
      case 1 -> Rational.of(random.nextInt(1_000_000), 1000);
      case 2 -> Rational.of(random.nextInt(100), 1 + random.nextInt(100));
      default -> Rational.of(new BigInteger(200, random), BigInteger.TWO.pow(random.nextInt(50)));
    };
  }
}
