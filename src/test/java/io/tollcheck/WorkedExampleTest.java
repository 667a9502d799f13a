package io.tollcheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Toll;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Recomputes the example that opens the pages on the search and on the integer programs. */
class WorkedExampleTest {
  private static final Path VILLAGES = Path.of("docs/villages.csv");
  private static final Pattern LABEL = Pattern.compile("data-from=\"(\\d,\\d)\"[^>]*>(.*)</text>");

  @Test
  void thePageShowsTheFile() throws IOException {
    String table = Files.readString(Path.of("docs/search.md")).replaceAll(" *\\| *", ",");
    assertThat(Files.readAllLines(VILLAGES).subList(1, 6))
        .allSatisfy(row -> assertThat(table).contains("\n," + row + ",\n"));
  }

  @Test
  void bothPicturesShowTheTollOfEveryTurnUnderBothGoals() throws IOException {
    for (Goal goal : Goal.values()) {
      assertThat(labels("docs/lattice-bound.svg"))
          .isEqualTo(labels("docs/lattice-flow.svg"))
          .isEqualTo(tolls(goal));
    }
  }

  @Test
  void aMultiplierOfTwoRaisesTheBoundToTheOptimum() {
    Map<String, Integer> tolls = tolls(Goal.STABLE);
    assertThat(cost("CCAA", tolls, 0)).isZero();
    assertThat(cost("CCAA", tolls, 2)).isEqualTo(2);
    assertThat(cost("CABD", tolls, 0)).isEqualTo(2);
    assertThat(Collections.min(paths().stream().map(path -> cost(path, tolls, 2)).toList()))
        .isEqualTo(2);
    assertThat(Cli.run("solve", VILLAGES, "--json").out())
        .contains("\"totalToll\":\"2\"", "\"order\":[\"C\",\"A\",\"B\",\"D\"]");
  }

  @Test
  void theExportIsTheProgramOfThePage() throws IOException {
    String size = "34 variables, 23 rows";
    assertThat(Path.of("docs/integer-programs.md")).content().contains(size.replace(",", " and"));
    assertThat(Cli.run("export", VILLAGES, "--to", "lp").out().replaceAll("\\s+", " "))
        .contains(
            size,
            "+ 2 s1_t1_in_slot_3 + 6 s1_t2_in_slot_3",
            "+ s1_t1_in_slot_3 + s1_t2_in_slot_3 - s1_step_like_t1_from_3 = 0",
            "- s1_step_like_t1_from_4 - s1_step_like_t1_from_7 = 0");
  }

  /** Maps a node and a terminal, as in "0,1 A", to the toll that pricing whole orders gives. */
  private static Map<String, Integer> tolls(Goal goal) {
    TollProblem problem = Tollcheck.create().readTolls(VILLAGES, goal);
    Map<String, Integer> tolls = new TreeMap<>();
    for (String path : paths()) {
      List<Integer> order = path.chars().map(name -> name - 'A').distinct().boxed().toList();
      for (int turn = 0; order.size() == 4 && turn < 4; turn++) {
        int terminal = order.get(turn);
        List<Rational> own =
            Tollcheck.price(problem, order).tolls().stream()
                .filter(toll -> toll.terminal() == terminal)
                .map(Toll::amount)
                .toList();
        tolls.put(step(path, turn), Integer.valueOf(Rational.sum(own).toString()));
      }
    }
    return tolls;
  }

  private static Map<String, Integer> labels(String picture) throws IOException {
    Map<String, Integer> tolls = new TreeMap<>();
    for (MatchResult label : LABEL.matcher(Files.readString(Path.of(picture))).results().toList()) {
      for (String toll : label.group(2).replaceAll("<[^>]*>", "").split(", ", -1)) {
        tolls.put(label.group(1) + " " + toll.charAt(0), Integer.valueOf(toll.substring(2)));
      }
    }
    return tolls;
  }

  /** Returns all paths through the lattice, also those on which a terminal plays twice. */
  private static List<String> paths() {
    List<String> paths = new ArrayList<>();
    for (int code = 0; code < 256; code++) {
      StringBuilder path = new StringBuilder();
      for (int turn = 0; turn < 4; turn++) {
        path.append("ABCD".charAt((code >> (2 * turn)) & 3));
      }
      if (eastward(path) == 2) {
        paths.add(path.toString());
      }
    }
    return paths;
  }

  private static int cost(String path, Map<String, Integer> tolls, int multiplierOfD) {
    int cost = multiplierOfD;
    for (int turn = 0; turn < 4; turn++) {
      cost += tolls.get(step(path, turn)) - (path.charAt(turn) == 'D' ? multiplierOfD : 0);
    }
    return cost;
  }

  private static String step(String path, int turn) {
    long east = eastward(path.substring(0, turn));
    return east + "," + (turn - east) + " " + path.charAt(turn);
  }

  private static long eastward(CharSequence turns) {
    return turns.chars().filter(name -> name < 'C').count();
  }
}
