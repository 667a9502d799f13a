package io.tollcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.Campaign;
import io.tollcheck.Tollcheck;
import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.probe.Probe;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The models as a user meets them: in commands, candidates, stored folders and the library. */
class ModelCommandsTest {
  private static final Path GAME = Cases.FOLDER.resolve("mtp/mixed-4x3.json");

  @TempDir private Path dir;

  private static Cli run(String words, Object... more) {
    return Cli.run(Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toArray());
  }

  private static ObjectNode solve(String model) throws IOException {
    return (ObjectNode) new JsonMapper().readTree(run("solve --json --model " + model, GAME).out());
  }

  private Path write(ObjectNode solution) throws IOException {
    return Files.writeString(dir.resolve("solution.json"), solution.toString());
  }

  private Cli verify(String flags, ObjectNode solution) throws IOException {
    return run(
        "verify --json --model " + flags, GAME, "--candidate", "cat '" + write(solution) + "'");
  }

  @Test
  void aRateIsNotOverlookedWhereTheModelIsLeftOut() throws IOException {
    ObjectNode solution = solve("subsidy --rate 1/2");
    solution.remove(List.of("model", "totalToll", "lowerBound", "status"));
    assertThat(run("check --model subsidy --rate 1/2", GAME, write(solution)).out())
        .contains("valid: total cost");
    assertThat(run("check --model subsidy", GAME, write(solution)).err())
        .contains("for the model subsidy (rate 1/2), not subsidy (rate 1)");
  }

  @Test
  void aWrongSumOfTheWitnessIsStale() throws IOException {
    assertThat(run("check", GAME, write(solve("unique").put("witnessToll", 1000))).out())
        .contains("stale", "\"witnessToll\" is 1000");
  }

  @Test
  void aLargeReportListsOnlyTheTerminalsThatHaveAChoice() throws IOException {
    Path crowd = dir.resolve("crowd.json");
    Path list = Files.writeString(dir.resolve("list"), "-1 1");
    Files.writeString(crowd, run("reduce differences", list).out());
    run("solve", crowd, "--out", dir.resolve("out"));
    assertThat(Files.readString(dir.resolve("out/solution.tex")))
        .contains("p1w0", "q4w11", "r16w19", "with one connection and no toll are left out")
        .doesNotContain("s1 ");
    assertThat(dir.resolve("out/round.svg")).content().contains("24 of 3,222 turns");
  }

  @Test
  void aLongAnswerShowsTheSubsidyEvenIfItComesLast() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 30)
            .mapToObj(
                t ->
                    "{'name':'t%d','start':'a','target':'b','connectionCosts':{'a':0,'b':%d}}"
                        .formatted(t, t == 30 ? 7 : 0))
            .collect(Collectors.joining(","));
    String game =
        "{'format':'mtp/1','terminals':[%s],'facilities':[{'name':'a','openingCost':0},{'name':'b','openingCost':0}]}";
    Path file =
        Files.writeString(dir.resolve("late.json"), game.formatted(rows).replace('\'', '"'));
    assertThat(run("solve --model subsidy", file).out())
        .containsPattern("30 +t30 +a -> b +7 +none")
        .contains("20 of 30 terminals");
  }

  @Test
  void theTimesOfOneGameSayWhichModelTheyAreFor() throws IOException {
    run("verify --model robust", GAME, "--out", dir.resolve("a"));
    run("verify --model dominant", GAME, "--out", dir.resolve("b"));
    run("report", dir.resolve("a"), dir.resolve("b"), "--out", dir.resolve("both"));
    assertThat(dir.resolve("both/results.tex")).content().contains(": robust &", ": dominant &");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"subsidy --rate 3/2", "rounds --rounds 2", "robust", "dominant", "unique"})
  void anInvalidAnswerAndADearOneDisagree(String model) throws IOException {
    ObjectNode right = solve(model);
    assertThat(verify(model, right).out())
        .contains("\"verdict\":\"agree\"", "\"model\":\"" + model.split(" ", -1)[0]);
    assertThat(run("check --optimal", GAME, write(right)).exit()).isZero();

    ObjectNode invalid = right.deepCopy().remove(List.of("totalToll", "lowerBound"));
    invalid.putArray("tolls");
    assertThat(verify(model, invalid).out()).contains("\"verdict\":\"disagree\"", "\"fault\"");
    assertThat(run("check", GAME, write(invalid)).out()).contains("invalid: ");

    // The same toll on all of a terminal's connections changes none of its choices.
    ObjectNode dear = right.deepCopy().remove(List.of("totalToll", "lowerBound", "witnessToll"));
    Game game = Cases.tolls("mixed-4x3", Goal.STABLE).game();
    Map<String, Rational> amounts = new HashMap<>();
    IntStream.of(game.connections(0))
        .forEach(f -> amounts.put(game.facilityName(f), Rational.of(100)));
    ArrayNode tolls = dear.putArray("tolls");
    for (JsonNode toll : right.get("tolls")) {
      if (toll.get("terminal").asString().equals(game.terminalName(0))) {
        amounts.merge(
            toll.get("facility").asString(),
            Rational.parse(toll.get("amount").asString()),
            Rational::plus);
      } else {
        tolls.add(toll);
      }
    }
    amounts.forEach(
        (facility, amount) ->
            tolls
                .addObject()
                .put("terminal", game.terminalName(0))
                .put("facility", facility)
                .put("amount", amount.toString()));
    assertThat(verify(model, dear).out())
        .contains("\"verdict\":\"disagree\"", "optimal, but")
        .doesNotContain("\"fault\"");
    assertThat(verify(model + " --heuristic", dear).out())
        .contains("\"verdict\":\"agree\"", "\"ratio\"")
        .doesNotContain("\"ratio\":\"1\"");
    Cli check = run("check --optimal", GAME, write(dear));
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out()).contains("valid: ", "not optimal: ");
  }

  @Test
  void aSolutionOfOneModelIsNotTakenForAnother() throws IOException {
    ObjectNode subsidy = solve("subsidy");
    assertThat(run("check --model tolls", GAME, write(subsidy)).err())
        .contains("for the model subsidy (rate 1), not tolls");
    assertThat(verify("tolls", subsidy).out()).contains("it solved the model subsidy (rate 1)");
    assertThat(verify("subsidy --rate 2", subsidy).exit()).isEqualTo(1);
    assertThat(run("check", GAME, write(subsidy.put("model", "subsidey"))).exit()).isEqualTo(2);
    assertThat(run("check", GAME, write(subsidy.put("model", "my-own-milp"))).out())
        .contains("is negative");
  }

  @Test
  void batchesAreReplayedAsTheyAreGiven() throws IOException {
    ObjectNode solution = solve("rounds --rounds 2");
    assertThat(solution.get("batches")).hasSize(2);
    solution.remove(List.of("order", "tolls"));
    assertThat(run("check", GAME, write(solution)).exit()).isZero();
    assertThat(run("check", GAME, write(solution.put("rounds", 1))).out())
        .contains("it takes 2 rounds, and the model allows 1");
  }

  @Test
  void aCandidateIsToldTheModel() {
    String echo = "echo \"<$TOLLCHECK_MODEL $TOLLCHECK_RATE $TOLLCHECK_ROUNDS>\" >&2; exit 1";
    assertThat(run("verify --json --model subsidy --rate 1.5", GAME, "--candidate", echo).out())
        .contains("<subsidy 3/2 >");
    assertThat(run("verify --json --model rounds --rounds 2", GAME, "--candidate", echo).out())
        .contains("<rounds  2>");
  }

  @Test
  void whatDoesNotApplyIsRefusedWithWhatDoes() {
    Map.of(
            "solve --rate 2", "--model subsidy",
            "solve --model subsidy --rate 0", "above 0",
            "solve --model rounds", "--rounds 2",
            "solve --model robust --method search", "--method closed-form",
            "solve --model robust --order t1", "no order",
            "export --to lp --model unique", "--model dominant",
            "export --to lp --model robust --method cp-sat-direct", "Use cp-sat",
            "verify --model unique --candidate true --tolerance 1e-9", "exact fractions")
        .forEach(
            (words, hint) -> {
              Cli refused = run(words, GAME);
              assertThat(refused.exit()).as(words).isEqualTo(2);
              assertThat(refused.err()).contains(hint);
            });
    assertThat(run("campaign --family pmc --model robust").err()).contains("Leave out --model");
  }

  @Test
  void foldersOfDifferentModelsAreNeitherResumedNorMerged() throws IOException {
    String campaign = "campaign --count 3 --terminals 3";
    assertThat(run(campaign + " --model rounds --rounds 1 --out", dir.resolve("a")).exit())
        .isZero();
    assertThat(run(campaign + " --out", dir.resolve("a")).err())
        .contains("--model was rounds and is now not given");
    assertThat(run(campaign + " --model rounds --rounds 2 --out", dir.resolve("a")).exit())
        .isEqualTo(2);
    assertThat(run(campaign + " --out", dir.resolve("b")).exit()).isZero();
    run("verify --model subsidy", GAME, "--out", dir.resolve("c"));
    run("verify", GAME, "--out", dir.resolve("d"));
    Cli report =
        run(
            "report",
            dir.resolve("a"),
            dir.resolve("b"),
            dir.resolve("c"),
            dir.resolve("d"),
            "--out",
            dir.resolve("all"));
    assertThat(report.exit()).isZero();
    assertThat(Files.readString(dir.resolve("all/index.html")))
        .contains("each of 8 games", "in the model subsidy (rate 1)");
    assertThat(Files.readString(dir.resolve("all/results.csv")))
        .contains(",rounds,,1,,\n", ",subsidy,1,,,\n", ",tolls,,,,\n");
  }

  @Test
  void shrinkingKeepsTheModel() {
    // Plain tolls are valid subsidies, so they are wrong in this model alone.
    Tollcheck plain = Tollcheck.create();
    Tollcheck subsidy = plain.withModel(TollModel.subsidy(Rational.ONE));
    Campaign campaign =
        Campaign.of("scramble")
            .withCount(2)
            .withTerminals(3)
            .withMethods("subset-dp")
            .withTollSolver((problem, budget) -> plain.solve(problem, "brute-force"));
    assertThat(plain.campaign(campaign).allAgree()).isTrue();
    assertThat(subsidy.campaign(campaign).findings())
        .isNotEmpty()
        .allSatisfy(
            finding -> {
              assertThat(finding.problem().size()).isEqualTo(1);
              assertThat(subsidy.solve(finding.problem()).value().orElseThrow())
                  .isLessThan(plain.solve(finding.problem()).value().orElseThrow());
            });
  }

  @Test
  void analyzeSetsTheModelsSideBySide() throws IOException {
    JsonNode rows =
        new JsonMapper().readTree(run("analyze --tolls --json", GAME).out()).get("tolls");
    assertThat(rows.findValuesAsString("model"))
        .containsOnly("tolls", "subsidy", "rounds", "robust", "dominant", "unique");
    for (List<String> row : Cases.table("models.tsv")) {
      if (row.get(0).equals("mixed-4x3") && row.get(3).equals("both")) {
        assertThat(rows)
            .anyMatch(
                own ->
                    own.get("model").asString().equals(row.get(1))
                        && own.get("value").asString().equals(row.get(4)));
      }
    }
  }

  @Test
  void theProbeConfirmsTheTheoremsAndRefutesTheRest() {
    ProbeRecord probe = Probe.MODELS.run(1, Rational.of(1, 20), Limits.defaults(), step -> {});
    assertThat(probe.findings())
        .allSatisfy(
            finding ->
                assertThat(finding.outcome())
                    .as(finding.id())
                    .isEqualTo(
                        finding.mayFail() ? ProbeRecord.Outcome.FAILS : ProbeRecord.Outcome.HOLDS));
  }
}
