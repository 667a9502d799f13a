package io.tollcheck.internal.format.json;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.Reading;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.output.SolutionReader;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.MatchingProblem.Node;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JsonInstanceTest {
  private static final String GAME =
      """
      {"format": "mtp/1", "name": "two",
       "facilities": [{"name": "North", "openingCost": 0.1},
                      {"name": "South", "openingCost": "7/2"}],
       "terminals": [
        {"name": "a", "start": "North", "target": "South", "connectionCosts": {"North": 11, "South": 2e3}},
        {"name": "b", "start": "South", "target": "South", "connectionCosts": {"South": "0"}}]}""";
  private static final String MATCHING =
      """
      {"format": "pmc/1", "clusters": [
        {"name": "A", "nodes": [{"name": "a1", "weights": {"1": -4, "2": "3/4"}}]},
        {"name": "B", "nodes": [{"name": "b1", "weights": {}}]}]}""";
  private static final String COST = "line 5, at $.terminals[0].connectionCosts.North";

  @Test
  void numbersAreReadExactlyAndAMissingCostIsNoConnection() {
    GameFile file = Reading.game(GAME);
    assertThat(file.game())
        .isEqualTo(
            Game.builder()
                .facility("North", Rational.of(1, 10))
                .facility("South", Rational.of(7, 2))
                .terminal("a", Map.of("North", Rational.of(11), "South", Rational.of(2000)))
                .terminal("b", Map.of("South", Rational.ZERO))
                .build());
    assertThat(file.name()).isEqualTo("two");
    assertThat(file.start()).contains(Profile.of(0, 1));
    assertThat(file.target()).contains(Profile.of(1, 1));
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void weightsMayBeNegativeOrMissing() {
    assertThat(Reading.matching(MATCHING).nodes())
        .containsExactly(
            new Node("a1", Map.of(1, Rational.of(-4), 2, Rational.of(3, 4))),
            new Node("b1", Map.of()));
  }

  /** Arrays are read again from their offset, which must hold at the edge of a buffer too. */
  @Test
  void aLongDescriptionChangesNothing() {
    Game plain = Reading.game(GAME).game();
    for (int length = 3800; length < 4100; length++) {
      String padded = "{\"description\": \"" + "é".repeat(length) + "\"," + GAME.substring(1);
      assertThat(Reading.game(padded).game()).isEqualTo(plain);
    }
  }

  static Stream<Arguments> faultyGames() {
    return Stream.of(
        arguments("11", "-11", COST, "the cost \"-11\" is negative. Costs must be 0 or more."),
        arguments("11", "\"1/0\"", COST, "\"1/0\" divides by zero. Give it a positive"),
        arguments("11", "NaN", COST, "\"NaN\" is not a number. Write an integer"),
        arguments("11", "Infinity", COST, "\"Infinity\" is not a number. Write an integer"),
        arguments("11", "\"1,5\"", COST, "\"1,5\" is not a number. Write an integer"),
        arguments("11", "null", COST, "expected a number, but found null."),
        arguments("11", "11, \"North\": 3", COST, "the key \"North\" appears twice. Keep one."),
        arguments("11", "11,", "line 5", "not valid JSON, at column"),
        arguments("11", "5/2", "line 5", "A fraction takes quotes: write \"5/2\"."),
        arguments("11", "-15 / 2", "line 5", "A fraction takes quotes: write \"-15/2\"."),
        arguments("11", "11 // 1/2", "line 5", "Check the commas, quotes and brackets"),
        arguments("11", "eleven", "line 5", "takes quotes; this one starts with \"eleven\"."),
        arguments("11", "None", "line 5", "JSON spells None as null."),
        arguments(
            "\"North\": 11",
            "\"Nort\": 11",
            "line 5, at $.terminals[0].connectionCosts.Nort",
            "connects to \"Nort\", which is not a facility. Did you mean \"North\"?"),
        arguments(
            "\"start\": \"North\"",
            "\"start\": \"Norht\"",
            "line 5, at $.terminals[0].start",
            "starts at \"Norht\", which is not a facility. Did you mean \"North\"?"),
        arguments(
            "\"target\"",
            "\"taget\"",
            "line 5, at $.terminals[0].taget",
            "the key \"taget\" is unknown. Did you mean \"target\"?"),
        arguments(
            "openingCost",
            "opening_cost",
            "line 2, at $.facilities[0].opening_cost",
            "Did you mean \"openingCost\"?"),
        arguments(
            ", \"openingCost\": 0.1",
            "",
            "line 2, at $.facilities[0]",
            "the key \"openingCost\" is missing. Add it."),
        arguments(
            "0.1",
            "null",
            "line 2, at $.facilities[0]",
            "the key \"openingCost\" is null. Give it a value."),
        arguments(
            "\"name\": \"b\"",
            "\"name\": \"a\"",
            "line 6, at $.terminals[1]",
            "the terminal \"a\" appears twice. Give each its own name."),
        arguments(
            "\"name\": \"South\"",
            "\"name\": \"North\"",
            "line 3, at $.facilities[1]",
            "the facility \"North\" appears twice. Give each its own name."),
        arguments(
            "\"name\": \"b\"",
            "\"name\": \" \"",
            "line 6, at $.terminals[1]",
            "has no name. Give it one."),
        arguments(
            "\"name\": \"b\"",
            "\"name\": \"\\ud800\"",
            "line 6, at $.terminals[1]",
            "half of a character. Retype it."),
        arguments(
            "\"start\": \"South\"",
            "\"start\": \"North\"",
            "line 6, at $.terminals[1].start",
            "\"b\" starts at \"North\", but has no connection to it. Give that connection a cost"),
        arguments(
            ", \"South\": 2e3",
            "",
            "line 5, at $.terminals[0].target",
            "\"a\" has the target \"South\", but has no connection to it. Give that"),
        arguments(
            "\"start\": \"South\", ",
            "",
            "line 6, at $.terminals[1]",
            "\"b\" has no start, unlike those before it. Give every terminal a start, or none."),
        arguments(
            "{\"South\": \"0\"}",
            "{}",
            "line 6, at $.terminals[1]",
            "\"b\" has no connection. Give it a cost"),
        arguments(
            "mtp/1", "mtp/2", "line 1, at $.format", "\"mtp/2\" is unknown. This version reads"),
        arguments("\"name\": \"two\"", "\"goal\": \"reach\"", "line 1, at $.goal", "use --goal."),
        arguments("}}]}", "}}]} {}", "line 6", "Keep one value to a file."));
  }

  @ParameterizedTest
  @MethodSource("faultyGames")
  void aFaultInAGameIsToldWithItsPlaceAndRemedy(
      String right, String wrong, String place, String message) {
    assertRefused(Strings.CS.replaceOnce(GAME, right, wrong), "in, " + place, message);
  }

  static Stream<Arguments> faultyMatchings() {
    return Stream.of(
        arguments(
            "\"2\"",
            "\"3\"",
            "2, at $.clusters[0].nodes[0].weights.3",
            "no position 3. Positions run from 1 to 2"),
        arguments("\"2\"", "\"0\"", "2, at $.clusters[0].nodes[0].weights.0", "no position 0."),
        arguments(
            "\"2\"",
            "\"01\"",
            "2, at $.clusters[0].nodes[0].weights.01",
            "position 1 appears twice. Keep one."),
        arguments("b1", "a1", "3, at $.clusters[1].nodes[0]", "the node \"a1\" appears twice."),
        arguments(
            "weights",
            "weight",
            "2, at $.clusters[0].nodes[0].weight",
            "Did you mean \"weights\"?"),
        arguments(
            "{\"name\": \"b1\", \"weights\": {}}",
            "",
            "3, at $.clusters[1].nodes",
            "has no node. Add one"));
  }

  @ParameterizedTest
  @MethodSource("faultyMatchings")
  void aFaultInAMatchingIsToldWithItsPlaceAndRemedy(
      String right, String wrong, String place, String message) {
    assertRefused(Strings.CS.replaceOnce(MATCHING, right, wrong), "in, line " + place, message);
  }

  @Test
  void aFileThatIsCutOffAnywhereSaysSo() {
    for (int length = 1; length < GAME.length(); length++) {
      String cut = GAME.substring(0, length);
      assertRefused(cut, "in, line " + cut.split("\n", -1).length, "Is the file cut off?");
    }
  }

  @Test
  void otherKindsOfFileAreNamed() {
    assertRefused(
        "{\"format\": \"mtp-solution/1\"}",
        "in",
        "(mtp-solution/1), not an instance",
        "check INSTANCE SOLUTION");
    assertRefused(
        "{\"order\": [\"a\"]}", "in", "a solution, not an instance", "check INSTANCE SOLUTION");
    assertRefused(
        "{\"format\": \"verification/1\"}\n{}\n", "in", "(verification/1), not an instance");
    assertRefused("c comment\np cnf 1 1\n1 0\n", "in", "reduce sat FILE");
    assertRefused(" \n", "in", "the file is empty");
    assertRefused("Dear all,\n", "in", "no known format starts with \"Dear all,\"");
    assertRefused(
        () -> SolutionReader.read(SourceText.of("in", GAME)),
        "in, line 1, at $.format",
        "an instance, not a solution",
        "solve --json");
  }

  @Test
  void aMisspeltClaimOfASolutionIsNotPassedOver() {
    assertRefused(
        () -> SolutionReader.read(SourceText.of("in", "{\"order\": [], \"total_toll\": 1}")),
        "in, line 1, at $.total_toll",
        "Did you mean \"totalToll\"?");
  }
}
