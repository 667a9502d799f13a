package io.tollcheck.internal.format.table;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.Reading;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.ReadOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash between spaces stands for a line break. */
class TableLayoutsTest {
  private static final String ROWS = "A,9,14 / B,12,8 / C,10,11";
  private static final String PLAIN = "terminal,N,S / opening cost,20,25 / " + ROWS;
  private static final Game GAME =
      Reading.game(
              """
              {"facilities": [{"name": "N", "openingCost": 20}, {"name": "S", "openingCost": 25}],
               "terminals": [{"name": "A", "connectionCosts": {"N": 9, "S": 14}},
                             {"name": "B", "connectionCosts": {"N": 12, "S": 8}},
                             {"name": "C", "connectionCosts": {"N": 10, "S": 11}}]}""")
          .game();

  private static String lines(String table) {
    return table.replace(" / ", "\n") + "\n";
  }

  private static GameFile read(String table) {
    return Reading.game(lines(table));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",N,S / opening cost,20,25 / " + ROWS,
        "Town,N,S / " + ROWS + " / Setup costs [€],20,25",
        ",cost,cost / facility,N,S / customer,, / Warehouse fixed cost,20,25 / " + ROWS,
        "CLIENT,N,S / Fixed cost (EUR),20,25 / " + ROWS,
        "Kunde,N,S / Eröffnungskosten,20,25 / " + ROWS,
        "Customer,ACME / ,,N,S / ,opening cost,20,25 / ,A,9,14 / ,B,12,8 / ,C,10,11",
        "Customer,Facility, / ,N,S / opening cost,20,25 / " + ROWS,
        ",terminal,N,S / 0,opening cost,20,25 / 1,A,9,14 / 7,B,12,8 / 3,C,10,11",
        "terminal,N,S / 1,opening cost,20,25 / 2,A,9,14 / 3,B,12,8 / 4,C,10,11",
        "facility,opening cost,A,B,C / N,20,9,12,10 / S,25,14,8,11",
        ",A,B,C,Fixed cost / N,9,12,10,20 / S,14,8,11,25",
        ",Warehouse,Fixed cost,A,B,C / 0,N,20,9,12,10 / 1,S,25,14,8,11",
        "Player,Site,Cost,Fixed cost / A,N,9,20 / A,S,14,25 / B,S,8,25.0 / B,N,12, / C,N,10,20 / C,S,11,25",
        "depot,town,cost,opening cost / N,A,9,20 / N,B,12,20 / N,C,10,20 / S,A,14,25 / S,B,8,25 / S,C,11,25",
        "terminal,facility,cost / opening cost,N,20 / opening cost,S,25 / A,N,9 / A,S,14 / B,N,12 / B,S,8 / C,N,10 / C,S,11"
      })
  void everyLayoutIsTheSameGameUnderEveryDelimiterAndTitle(String table) {
    for (String title : List.of("", "Depot study, \"draft\nCustomer: ACME\n\n")) {
      for (char delimiter : ",;\t|".toCharArray()) {
        GameFile file = Reading.game(title + lines(table).replace(',', delimiter));
        assertThat(file.game()).isEqualTo(GAME);
        assertThat(file.warnings()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        PLAIN + " / CAPACITY (t),500,500 | CAPACITY",
        PLAIN + " / All,51,58 | All",
        PLAIN + " / Warehouse capacity per year,500,500 | Warehouse capacity",
        ",N,S,Demand_kg / opening cost,20,25,0 / A,9,14,1 / B,12,8,1 / C,10,11,1 | Demand_kg",
        ",N,S,All / A,9,14,11.5 / B,12,8,10 / C,10,11,10.5 / opening cost,20,25,22.5 / All,12.75,14.5,13.625 | All",
        PLAIN + " / Total,31,33 | Total",
        PLAIN + " / Yhteensä,31,33 | Yhteensä",
        PLAIN + " / Average,10.3,11 | Average",
        PLAIN + " / Min,9,8 / Max,12,14 | Max",
        "terminal,N,Demand,S / opening cost,20,,25 / A,9,1,14 / B,12,1,8 / C,10,1,11 | Demand",
        "terminal,N,S,Both / opening cost,20,25,45 / A,9,14,23 / B,12,8,20 / C,10,11,21 | Both",
        ",N,S,Sum / fixed cost,20,25, / A,9,14,23 / B,12,8,20 / C,10,11,21 / Sum,31,33,64 | Sum",
        "site,city,capacity,opening cost,A,B,C / N,Oslo,9,20,9,12,10 / S,Rome,9,25,14,8,11 / demand,,,,1,1,1 | city",
        "id,site,opening cost,A,B,C,all / 17,N,20,9,12,10,51 / 4,S,25,14,8,11,58 | all",
        "client,site,distance,cost,fixed cost / A,N,1,9,20 / A,S,1,14,25 / B,N,1,12,20 / B,S,1,8,25 / C,N,1,10,20 / C,S,1,11,25 | distance"
      })
  void whatIsNoPartOfTheGameIsLeftOutWithAWarning(String table, String name) {
    GameFile file = read(table);
    assertThat(file.game()).isEqualTo(GAME);
    assertThat(file.warnings()).anyMatch(line -> line.contains(name) && line.contains("left out"));
    assertThat(file.warnings()).noneMatch(line -> line.contains("could bind"));
  }

  @Test
  void aHeaderMayLackItsCornerAsRWritesIt() {
    GameFile file = read(PLAIN.replace("terminal,", "").replace(',', '\t'));
    assertThat(file.game()).isEqualTo(GAME);
    assertThat(file.warnings()).singleElement().asString().contains("one cell short");
  }

  @Test
  void spacesDelimitBelowAHeaderOfQuotedNames() {
    String table = "'N' 'S' / 'opening cost' 20 25 / 'A' 9 14 / 'B' 12 8 / 'C' 10 11";
    assertThat(read(table.replace('\'', '"')).game()).isEqualTo(GAME);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        PLAIN + " / Capacity 2024,50,40 | \"Capacity 2024\" was read as a terminal",
        ",N,S,Handling cost / fixed cost,1,2,0 / A,1,2,7 | \"Handling cost\" was read as a facility",
        "site,fixed cost,x,y,A / N,20,1,2,9 / S,25,3,4,14 | \"x\", \"y\" was read as a terminal",
        ",N,S / Fixed cost ($000s),20,25 / " + ROWS + " | was not applied",
        "site,Fixed cost [k€],A,B / N,20,9,12 | was not applied"
      })
  void whatMayBeNoCostOfTheGameGetsAWarning(String table, String warning) {
    assertThat(read(table).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource({"site,Hub,Plant", "name,Hub,Plant", "site,Demand 1,Demand 2"})
  void aTerminalMayBeNamedLikeALabel(String corner, String one, String other) {
    GameFile file =
        read("%s,fixed cost,%s,%s / N,20,9,12 / S,25,14,8".formatted(corner, one, other));
    assertThat(file.game())
        .isEqualTo(
            read(",N,S / opening cost,20,25 / %s,9,14 / %s,12,8".formatted(one, other)).game());
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void capacitiesThatCouldBindAreMentionedOnce() {
    assertThat(
            read(",N,S,Demand / fixed cost,1,1,0 / A,1,2,60 / B,4,1,70 / Capacity,100,90,")
                .warnings())
        .filteredOn(line -> line.contains("the game has none"))
        .hasSize(1);
  }

  @Test
  void anExportKeepsEveryName() {
    GameFile file =
        read(
            "terminal,start,target,Demand,Facility,Cost,id / opening cost,,,5,1,1,1 / Capacity,Cost,Cost,1,2,3,2"
                + " / Fixed cost,Cost,Cost,4,5,6,3 / 'Demand,Cost,Cost,1,1,1,4 / All,Cost,Cost,6,8,10,9");
    assertThat(file.game().facilityCount()).isEqualTo(4);
    assertThat(file.game().terminalCount()).isEqualTo(4);
    assertThat(file.game().terminalName(2)).isEqualTo("'Demand");
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Capacity,500", "All,31", "Rest,31"})
  void anApostropheMakesItAName(String name, int first) {
    GameFile file = read(PLAIN + " / '" + name + "," + first + ",33");
    assertThat(file.game().terminalName(3)).isEqualTo(name);
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aSumThatMayBeChanceStays() {
    GameFile file = read("terminal,N,S / opening cost,9,9 / A,1,2 / B,2,3 / C,3,5");
    assertThat(file.game().terminalCount()).isEqualTo(3);
    assertThat(file.warnings()).singleElement().asString().contains("\"C\" may be a row of sums");
    assertThat(
            read(",N,S,W / opening cost,1,1,2 / A,1,1,2 / B,1,1,2 / C,2,2,4")
                .game()
                .facilityCount())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inf", "Inf", "∞", "-", "–", "NA", "n/a", "None"})
  void aWordMaySayThatThereIsNoConnection(String word) {
    assertThat(read(PLAIN.replace("14", word)).game())
        .isEqualTo(read(PLAIN.replace("14", "")).game());
    assertRefused(lines(PLAIN.replace("25", word)), "in, line 2, column \"S\"", "is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "terminal,start,1,2 / opening cost,NA,20,25 / 7,2,9,14 / 8,1,12,8",
        ",7,8,opening cost / 1,9,12,20 / 2,14,8,25 / start,2,1,",
        ",opening cost,7,8 / 1,20,9,12 / 2,25,14,8 / start,,2,1",
        "terminal,facility,cost,opening cost,start / 7,1,9,20,2 / 7,2,14,25, / 8,1,12,20,1 / 8,2,8,25,1"
      })
  void numbersMayBeNamesAndEveryLayoutMayHaveAStart(String table) {
    GameFile file = read(table);
    assertThat(file.game()).isEqualTo(read(",1,2 / opening cost,20,25 / 7,9,14 / 8,12,8").game());
    assertThat(file.start()).contains(Profile.of(1, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          terminal,facility,cost,fixed cost / A,N,1,20 / B,N,1,21 | line 3, column "fixed cost" | "20" in line 2
          terminal,facility,cost,fixed cost / A,N,1,20 / A,N,2,20 | line 3 | is in line 2 too
          terminal,facility,cost,fixed cost / A,N,1,20 / B,n,2,20 | line 3, column "facility" | looks like "N"
          terminal,facility,cost / A,N,1                          | line 1 | no column has the opening costs
          terminal,facility,a,b,fixed cost / A,N,1,2,3            | line 1 | no column is called "cost"
          from,to,cost,fixed cost / A,N,1,20                      | line 1 | a row for each connection
          customer,N,S,fixed cost / A,1,2,3                       | line 1 | --from facility-rows
          A,B,C,fixed cost / 1,2,3,4                              | line 1 | no column has the facilities' names
          ,N,S / opening cost,1,2 / fixed cost,3,4 / A,1,2        | line 3 | a second row of opening costs
          A,1,2 / ,N,S / opening cost,1,2 / B,1,2                 | line 1 | above the header
          """)
  void aTableWithTwoReadingsIsRefused(String table, String place, String message) {
    assertRefused(lines(table), "in, " + place, message);
  }

  @Test
  void theUserMaySayThatTheRowsAreFacilities() {
    SourceText text =
        SourceText.of("in", lines("customer,fixed cost,A,B,C / N,20,9,12,10 / S,25,14,8,11"));
    GameFile file =
        (GameFile)
            InstanceReader.read(text.with(ReadOptions.defaults().withFormat("facility-rows")));
    assertThat(file.game()).isEqualTo(GAME);
  }
}
