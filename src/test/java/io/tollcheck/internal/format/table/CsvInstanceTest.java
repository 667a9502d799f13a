package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.Reading;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvInstanceTest {
  private static final String CLEAN =
      """
      terminal,start,target,Zürich,Bern
      opening cost,,,1200.5,3
      Köln,Zürich,Bern,2000,0.25
      Linz,Bern,Bern,,7
      """;
  private static final Game GAME =
      Game.builder()
          .facility("Zürich", Rational.of(2401, 2))
          .facility("Bern", Rational.of(3))
          .terminal("Köln", Map.of("Zürich", Rational.of(2000), "Bern", Rational.of(1, 4)))
          .terminal("Linz", Map.of("Bern", Rational.of(7)))
          .build();

  private static void assertSameAsClean(GameFile file) {
    assertThat(file.game()).isEqualTo(GAME);
    assertThat(file.start()).contains(Profile.of(0, 1));
    assertThat(file.target()).contains(Profile.of(1, 1));
  }

  static Stream<String> savedTables() {
    return Stream.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(',', ';').replace('.', ','),
        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(',', '\t'),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n,,,,,,\n\n"),
        "sep=:\n" + CLEAN.replace(',', ':'),
        "Terminal, \"costs\" of 2024\nterminal,overview\n\nYear,2024\n" + CLEAN,
        CLEAN.replace("1200.5", "\"1,200.50\"").replace("0.25", "1/4"),
        CLEAN.replace("1200.5", "1'200.5").replace("2000", "2\u00a0000"),
        CLEAN.replace("1200.5", "€ 1200.5").replace("2000", "2E+03 €"),
        CLEAN
            .replace("terminal,start,target", " Terminals , START,Target")
            .replace("opening cost", "Opening_Costs"),
        CLEAN.replace("Köln,Zürich,Bern", "Köln,ZU\u0308RICH,bern"),
        """
        Zürich,target,Bern,terminal,start
        2000,Bern,0.25,Köln,Zürich
        ,Bern,7,Linz,Bern
        1200.5,,3,opening cost,
        """);
  }

  @ParameterizedTest
  @MethodSource("savedTables")
  void aTableAsPeopleSaveItIsTheCleanOne(String text) {
    GameFile file = Reading.game(text);
    assertSameAsClean(file);
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void startAndTargetMayBeLeftOutOrEmpty() {
    GameFile file = Reading.game("terminal,target,f\nopening cost,,1\nt,,2\n");
    assertThat(file.start()).isEmpty();
    assertThat(file.target()).isEmpty();
  }

  @Test
  void aColumnOfRemarksIsLeftOutWithAWarning() {
    GameFile file =
        Reading.game(CLEAN.replace("\n", ",see above\n").replaceFirst("see above", "Notes"));
    assertSameAsClean(file);
    assertThat(file.warnings()).singleElement().asString().contains("line 1", "\"Notes\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"12 km", "#REF!"})
  void aColumnOfFaultyCostsIsNoColumnOfRemarks(String cell) {
    assertRefused(
        "terminal,f,g\nopening cost,1,%s\nt,2,%s\n".formatted(cell, cell),
        "in, line 2, column \"g\"",
        '"' + cell + "\" is not a number");
  }

  private static String table(char delimiter, String cell, String other) {
    return "terminal,f\nopening cost,\"%s\"\nt,\"%s\"\n"
        .replace(',', delimiter)
        .formatted(cell, other);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ,    | 1.234       | 1   | 617/500 | false
          ,    | 1.200       | 0.5 | 6/5     | false
          ,    | 1.200       | 1   | 6/5     | true
          ,    | 1,234       | 1   | 1234    | true
          ,    | 1,234       | 0,5 | 617/500 | false
          ,    | 12,34,567   | 1   | 1234567 | false
          ;    | 1,234       | 1   | 617/500 | true
          ;    | 1.234       | 0,5 | 1234    | true
          ;    | 1.234       | 0.5 | 617/500 | false
          ;    | 1.234.567,5 | 1   | 2469135/2 | false
          '\t' | 1.2340      | 1   | 617/500 | false
          '\t' | 0,125       | 1   | 1/8     | false
          """)
  void aSeparatorFollowsTheOtherCostsAndAnyDoubtGetsAWarning(
      char delimiter, String cell, String other, String value, boolean warned) {
    GameFile file = Reading.game(table(delimiter, cell, other));
    assertThat(file.game().openingCost(0)).hasToString(value);
    assertThat(file.warnings()).hasSize(warned ? 1 : 0).allMatch(line -> line.contains(cell));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {";|2.000", "'\t'|2.000", "'\t'|2,000"})
  void aSeparatorThatNothingSettlesIsRefused(char delimiter, String cell) {
    assertRefused(
        table(delimiter, cell, "1"),
        "in, line 2, column \"f\"",
        '"' + cell + "\" is ambiguous",
        "Remove the thousands separators");
  }

  @Test
  void rowsOfAnotherLengthGetAWarning() {
    String head = "terminal,f,g\nopening cost,1,1\n";
    assertThat(Reading.game(head + "t,1\n").warnings())
        .singleElement()
        .asString()
        .startsWith("in, line 3, column \"g\": the row ends");
    assertThat(Reading.game(head + "t,1,234,\n").warnings())
        .singleElement()
        .asString()
        .startsWith("in, line 3: this row has more cells");
  }

  static Stream<Arguments> faults() {
    String cost = "line 3, column \"Zürich\"";
    return Stream.of(
        arguments("2000", "-2", cost, "the cost \"-2\" is negative. Costs must be 0 or more."),
        arguments("2000", "1/0", cost, "\"1/0\" divides by zero. Give it"),
        arguments(
            "2000",
            "NaN",
            cost,
            "\"NaN\" is not a number. Write a number such as 2.5 or 5/2, or leave the cell empty"),
        arguments("2000", "50%", cost, "\"50%\" is not a number."),
        arguments("2000", "02-Jan", cost, "made a date of it?"),
        arguments("2000,0.25", "$2,€3", "line 3, column \"Bern\"", "Use one currency."),
        arguments(
            "2000", "2,000", "line 3, column 6", "\"0.25\" stands in a column without a heading."),
        arguments(
            "Köln,Zürich",
            "Köln,Zurich",
            "line 3",
            "\"Köln\" starts at \"Zurich\", which is not a facility. Did you mean \"Zürich\"?"),
        arguments(
            "Linz,Bern",
            "Linz,Zürich",
            "line 4",
            "\"Linz\" starts at \"Zürich\", but has no connection to it. Give"),
        arguments(
            "Linz,Bern,Bern",
            "Linz,Bern,",
            "line 4",
            "\"Linz\" has no target, unlike those before it."),
        arguments("Linz", "Köln", "line 4", "the terminal \"Köln\" appears twice. Give each"),
        arguments("Linz", "", "line 4", "a terminal has no name."),
        arguments("Linz", "Total", "line 4", "\"Total\" looks like a row of sums. Remove it"),
        arguments("Linz", "Total cost", "line 4", "looks like a row of sums."),
        arguments("Linz", "Average", "line 4", "looks like a row of sums."),
        arguments("Linz", "opening cost", "line 4", "a second row of opening costs. Keep one."),
        arguments("Linz", "\"Linz", "line 4", "not closed"),
        arguments(",,7\n", ",", "line 4", "has no connection"),
        arguments(
            "Bern\n", "Zürich\n", "line 1, column 5", "the facility \"Zürich\" appears twice."),
        arguments("Bern\n", "Sum\n", "line 1, column 5", "looks like a column of sums."),
        arguments("target", "Start", "line 1, column 3", "the column \"Start\" appears twice."),
        arguments(
            "target", "taget", "line 2, column \"taget\"", "Did you mean the column \"target\"?"),
        arguments(
            "1200.5",
            "",
            "line 2, column \"Zürich\"",
            "has no opening cost. Enter one (0 if it is free)."),
        arguments(
            "cost,,,",
            "cost,5,,",
            "line 2, column \"start\"",
            "has \"5\" here. Leave this cell empty"),
        arguments(
            "opening cost",
            "openng cost",
            "line 2",
            "Did you mean \"opening cost\" for \"openng cost\"?"),
        arguments(
            "opening cost",
            "Cost to open",
            "line 2",
            "Did you mean \"opening cost\" for \"Cost to open\"?"),
        arguments(
            "opening cost,,,1200.5,3\n",
            "",
            "line 1",
            "no row below this header has the opening costs. Add one"),
        arguments(
            "terminal",
            "Graz,Bern,Bern,1,2\nterminal",
            "line 1",
            "\"Graz\" has costs, but stands above the header"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsToldWithItsPlaceAndRemedy(String right, String wrong, String place, String message) {
    assertRefused(Strings.CS.replaceOnce(CLEAN, right, wrong), "in, " + place, message);
  }

  @Test
  void aTableThatEndsWithinARowIsCutOff() {
    assertRefused("terminal,f,g\nopening cost,1,1\nt,1", "in, line 3", "Is it cut off?");
  }

  @Test
  void aRepeatedHeaderIsNotTakenForATerminal() {
    assertRefused(
        "terminal,1,2\nopening cost,2,3\nt,1,2\nTerminal,1,2\n",
        "in, line 4",
        "repeats the header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ID", "#", "No.", "Unnamed: 0"})
  void aColumnOfRowNumbersIsLeftOutWithAWarning(String heading) {
    GameFile file = Reading.game(heading + ",terminal,f\n0,opening cost,2\n1,t,1\n");
    assertThat(file.game().facilityCount()).isOne();
    assertThat(file.warnings()).singleElement().asString().contains(heading, "left out");
  }

  @Test
  void aColumnThatOnlySoundsLikeRowNumbersIsAFacility() {
    GameFile file = Reading.game("ID,terminal,f\n70,opening cost,2\n4,t,1\n");
    assertThat(file.game().facilityCount()).isEqualTo(2);
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .contains("line 1, column 1", "was read as a facility");
  }

  @Test
  void aTableWithoutAHeaderIsToldToAddOne() {
    assertRefused("s,3,4\nopening cost,1,2\nt,1,2\n", "in", "no header", "\"terminal\"");
  }

  @Test
  void linesAreCountedThroughTitlesGapsAndQuotedLineEnds() {
    assertRefused(
        "sep=,\nTitle\n\nterminal,f\n\nopening cost,1\n\"a\nb\",1\nc,x\n",
        "in, line 9, column \"f\"",
        "\"x\"");
  }
}
