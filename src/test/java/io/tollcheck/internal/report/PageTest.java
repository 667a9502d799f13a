package io.tollcheck.internal.report;

import static io.tollcheck.internal.report.SampleFolders.HOSTILE;
import static io.tollcheck.internal.report.SampleFolders.agreement;
import static io.tollcheck.internal.report.SampleFolders.disagreement;
import static io.tollcheck.internal.report.SampleFolders.fileOrder;
import static io.tollcheck.internal.report.SampleFolders.lone;
import static io.tollcheck.internal.report.SampleFolders.pair;
import static io.tollcheck.internal.report.SampleFolders.store;
import static io.tollcheck.internal.report.SampleFolders.towns;
import static io.tollcheck.internal.report.SampleFolders.with;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.Tollcheck;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Counterexample;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages in a browser. After each test, the console is empty and nothing was fetched. */
class PageTest {
  private static final int WIDE = 1280;
  private static final int NARROW = 360;
  private static final String NAMES = "#rows td:first-child";

  private static Browser browser;

  @TempDir Path dir;

  @BeforeAll
  static void startBrowser() {
    browser = Browser.start();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void nothingWentWrongOrLeftThePage() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests()).singleElement().asString().matches("file:.*/index\\.html");
  }

  private void open(int width, Verification... verifications) {
    store(dir, List.of(verifications));
    browser.open(dir, width);
  }

  private void openMixedRun(int width) {
    open(
        width,
        agreement(lone("n10", Rational.parse("1.00000000000000000002"))),
        with(Verdict.INCONCLUSIVE, lone("slow", Rational.ONE)),
        agreement(lone("n9", Rational.of(10))),
        agreement(lone("n2", Rational.parse("1.00000000000000000001"))),
        with(Verdict.DISAGREE, lone("wrong", Rational.ONE)));
  }

  private static void openInstance(int index) {
    browser.find("a[href='#instance-" + index + "']").click();
    browser.find("#instance[data-index='" + index + "']");
  }

  private static void backToOverview() {
    browser.find("#to-overview").click();
    browser.find("#overview:not([hidden])");
  }

  private static void sortBy(int column) {
    browser.find("#rows th:nth-child(" + column + ") button").click();
  }

  private static void assertFits(int width) {
    assertThat(browser.run("return document.documentElement.scrollWidth")).isEqualTo((long) width);
  }

  @Test
  void aRunOpensWithItsVerdictAndTheDisagreementsOnTop() {
    openMixedRun(WIDE);
    assertThat(browser.texts("h1")).containsExactly("Disagreement on 1 of 5 instances");
    assertThat(browser.texts(NAMES)).containsExactly("wrong", "slow", "n10", "n9", "n2");
    assertThat(browser.texts(".chart .key text"))
        .containsExactly("first", "second", "first", "second");
    assertThat(browser.texts("#setup dt")).contains("Java", "Hardware", "Time limit", "Threads");
  }

  @Test
  void theTableFiltersByTextAndByOutcome() {
    openMixedRun(NARROW);
    browser.find("#outcome option[value=agree]").click();
    assertThat(browser.texts(NAMES)).containsExactly("n10", "n9", "n2");
    browser.find("#search").sendKeys("N1");
    assertThat(browser.texts(NAMES)).containsExactly("n10");
    openInstance(2);
    assertFits(NARROW);
    backToOverview();
    assertThat(browser.texts(NAMES)).containsExactly("n10");
    browser.find("#search").sendKeys("x");
    assertThat(browser.texts("#shown")).containsExactly("No instance matches.");
    assertFits(NARROW);
  }

  @Test
  void theTableSortsNamesNaturallyAndValuesExactly() {
    openMixedRun(WIDE);
    sortBy(1);
    assertThat(browser.texts(NAMES)).containsExactly("n2", "n9", "n10", "slow", "wrong");
    sortBy(5);
    assertThat(browser.texts(NAMES)).endsWith("n2", "n10", "n9");
    sortBy(5);
    assertThat(browser.texts(NAMES)).startsWith("n9", "n10", "n2");
  }

  /** Arnhem pays 20/6 + 12 at Rotterdam, and would pay 12 + 4 at Utrecht and 18 + 10 at Zwolle. */
  @Test
  void theRoundStepsThroughLoadsPricesAndTolls() {
    String order = "--order=Arnhem,Kampen,Gouda,Amersfoort,Delft,Deventer";
    Cli.run("solve", SampleFolders.TOWNS, order, "--out", dir);
    browser.open(dir, NARROW);
    assertThat(currentRow())
        .containsExactly("1", "Arnhem", "6", "1", "46/3", "+ toll 2/3", "16", "28");
    assertFits(NARROW);

    browser.find(".forward").click();
    assertThat(browser.find(".story").getText()).contains("Turn 2 of 6", "Kampen", "to Zwolle");
    assertThat(currentRow()).containsExactly("2", "Kampen", "5", "1", "18", "+ toll 1", "19", "19");

    IntStream.range(0, 5).forEach(turn -> browser.find(".forward").click());
    assertThat(currentRow()).containsExactly("Load at the target", "0", "4", "2");
    assertThat(browser.find(".forward").isEnabled()).isFalse();
    browser.find(".back").click();
    assertThat(browser.find(".story").getText()).startsWith("Turn 6 of 6");
    browser.find(".step[data-step='3']").click();
    assertThat(browser.find(".story").getText()).startsWith("Turn 3 of 6");
  }

  private static List<String> currentRow() {
    return browser.texts(".step.current text");
  }

  /** On its turn t2 pays 4 at its start and 5 at its target; after the round, 2 and 7. */
  @Test
  void aTurnSaysWhichPartOfATollKeepsTheTargetStable() {
    Cli.run("solve", "instances/errata/goals-differ.json", "--order=t2,t1", "--out", dir);
    browser.open(dir, WIDE);
    assertThat(currentRow()).contains("+ toll 5", "(4 stable)");
    assertThat(browser.texts(".purpose"))
        .containsExactly(
            "Of the toll of 5 on f2, this turn needs 1, and 4 keeps the target stable after the round.");
  }

  @Test
  void aPictureIsSavedWithItsStyle() {
    Cli.run("solve", SampleFolders.TOWNS, "--out", dir);
    browser.open(dir, WIDE);
    browser.run("HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }");
    browser.find(".save").click();
    assertThat(String.valueOf(browser.run("return decodeURIComponent(window.saved)")))
        .contains("<svg xmlns=\"http://www.w3.org/2000/svg\"", ".destination", ">Arnhem<");
  }

  @Test
  void anInconclusiveRowShowsWhatIsKnown() {
    open(WIDE, SampleFolders.halfProved(), SampleFolders.unproved());
    assertThat(browser.texts("#rows td:nth-child(5)"))
        .containsExactly("5 proved by first", " best 7, lower bound 3");
    assertThat(browser.find(".about").getText())
        .contains("each of 2 games of 1 terminal and 2 facilities", "some side has no proof");
  }

  @Test
  void aHeuristicIsSummedUpAndPlotted() {
    SampleFolders.heuristic(dir);
    browser.open(dir, WIDE);
    assertThat(browser.find("#heuristic").getText())
        .contains("optimal on 1 of 4", "worst ratio is infinite", "0.json");
    assertThat(browser.texts("#heuristic .key text"))
        .containsExactly("an instance", "mean", "infinite, at the top");
    sortBy(6);
    assertThat(browser.texts("#rows td:nth-child(6)"))
        .containsExactly("1", "3/2 (1.5)", "2", "infinite");
    openInstance(1);
    assertThat(browser.texts(".answer option:checked"))
        .containsExactly("candidate: 6", "brute-force: 4");
  }

  @Test
  void noTableIsCutOffByLongNumbersOrNames() {
    Rational huge = Rational.parse("7".repeat(120));
    TollProblem wide = lone("W".repeat(150), huge);
    TollScheme free = new TollScheme(List.of(0), List.of());
    open(
        WIDE,
        disagreement(wide, free, huge.dividedBy(13)),
        agreement(wide),
        with(Verdict.INCONCLUSIVE, wide),
        agreement(lone("a", Rational.of(12345678, 7))),
        SampleFolders.unproved());
    String cutOff =
        "return [...document.querySelectorAll('.scroll')]"
            + ".filter(e => e.scrollWidth > e.clientWidth).map(e => e.textContent)";
    assertThat((List<?>) browser.run(cutOff)).isEmpty();
    openInstance(0);
    assertThat((List<?>) browser.run(cutOff)).isEmpty();
    assertFits(WIDE);
  }

  /** The toll moves Delft. Then Gouda pays 20/5 + 6 where it is, and would pay 12/2 + 5. */
  @Test
  void aDisagreementShowsBothAnswersAtTheTurnThatBreaks() {
    TollScheme wrong = new TollScheme(fileOrder(towns()), List.of(new Toll(0, 0, Rational.of(16))));
    open(WIDE, disagreement(towns(), wrong, wrong.total()));
    assertThat(browser.texts(".answer option:checked"))
        .containsExactly("candidate: 16, rejected", "first: 5/3 (1.666667)");
    assertThat(browser.texts(".answer .callout"))
        .singleElement()
        .asString()
        .contains("breaks on turn 2: Gouda");
    assertThat(browser.texts(".story")).hasSize(2).allMatch(text -> text.startsWith("Turn 2"));
    assertThat(browser.texts("tr.cheaper td"))
        .containsExactly("Rotterdam", "5", "10", "–", "10", "✗ cheaper");
    browser.find(".answer option").click();
    assertThat(browser.texts(".answer .callout")).isEmpty();
  }

  @Test
  void aValidButDearerAnswerShowsWhereTheOrdersPart() {
    TollScheme dear = Tollcheck.price(towns(), fileOrder(towns()));
    open(WIDE, disagreement(towns(), dear, dear.total()));
    assertThat(browser.find("#instance").getText())
        .contains("The orders of candidate and first first differ on turn 1");
    assertThat(browser.texts(".answer .callout")).isEmpty();
  }

  @Test
  void aMatchingShowsItsEdgesAndItsCrossing() {
    open(WIDE, disagreement(pair("a"), new Matching(List.of(2, 1)), Rational.of(3)));
    assertThat(browser.texts(".answer:first-child .tag")).containsExactly("1", "× crossing");
    assertThat(browser.texts(".answer:last-child .tag")).containsExactly("3", "4");
    assertThat(browser.texts(".answer:last-child .matched")).hasSize(2);
  }

  @Test
  void aCampaignShowsItsShrunkFindingsApartFromItsInstances() {
    SampleFolders.campaign(dir, "--seed=7");
    store(dir.resolve("shrunk"), List.of(with(Verdict.DISAGREE, lone("tiny", Rational.ONE))));
    Reports.build(List.of(dir), dir);
    browser.open(dir, WIDE);
    assertThat(browser.texts(NAMES)).hasSize(10).doesNotContain("tiny");
    assertThat(browser.texts("#findings a")).containsExactly("tiny");
    assertThat(browser.find("#setup").getText()).containsPattern("Seed\\s+7");
    openInstance(0);
    assertThat(browser.texts(".current .terminal")).containsOnly("tiny");
  }

  @Test
  void aLargeInstanceGetsASummary() {
    String instance = Cli.run("generate", "two-facility", "--terminals=60").out();
    Cli.withInput(instance, "solve", "-", "--out", dir);
    browser.open(dir, NARROW);
    assertThat(browser.find(".summary").getText()).contains("Too large to draw");
    assertThat(browser.texts("h3")).contains("The largest tolls");
    assertThat(browser.texts(".picture")).isEmpty();
    assertFits(NARROW);
  }

  @Test
  void namesStayText() {
    List<Verification> results = new ArrayList<>();
    TollScheme free = new TollScheme(List.of(0), List.of());
    HOSTILE.forEach(n -> results.add(disagreement(lone(n, Rational.ONE), free, Rational.ZERO)));
    HOSTILE.forEach(name -> results.add(agreement(pair(name))));
    store(dir, results);
    new BatchManifest(BatchManifest.Command.VERIFY, 0, HOSTILE).write(ResultFolder.at(dir));
    Reports.build(List.of(dir), dir);
    browser.open(dir, NARROW);
    assertThat(browser.texts(".gap"))
        .isEqualTo(HOSTILE.stream().map(name -> "Not verified: " + name).toList());
    assertThat(browser.texts(NAMES)).startsWith(HOSTILE.toArray(String[]::new));
    for (int index = 0; index < results.size(); index++) {
      String name = results.get(index).problem().name();
      browser.run("location.hash = arguments[0]", "instance-" + index);
      browser.find("#instance[data-index='" + index + "']");
      assertThat(browser.texts(".picture text, .picture title")).contains(name);
      assertFits(NARROW);
    }
    assertThat(browser.run("return window.ran")).isNull();
    assertThat(browser.texts("script, img")).hasSize(2);
  }

  @Test
  void aProbePutsItsAlarmFirstAndKeepsItsTextAsText() {
    String text = HOSTILE.get(0);
    Optional<Counterexample> example =
        Optional.of(new Counterexample("counterexamples/c.json", text, text + "\n"));
    List<Finding> findings =
        List.of(
            new Finding("a", "true", Outcome.HOLDS, false, 9, 0, text, Optional.empty()),
            new Finding("b", "erratum", Outcome.FAILS, true, 9, 2, text, example),
            new Finding("c", text, Outcome.FAILS, false, 9, 1, text, example));
    ProbeRecord.Table table =
        new ProbeRecord.Table(text, List.of("n", text), List.of(List.of("-1", "=1")), text);
    ProbeRecord probe = new ProbeRecord("claims", text, text, 1, findings, List.of(table));
    AtomicFiles.write(dir.resolve(ProbeRecord.FILE), probe.toJson());
    Reports.build(List.of(dir), dir);
    browser.open(dir, NARROW);
    assertThat(browser.find(".banner.bad h1").getText()).contains("1 fails unexpectedly");
    assertThat(browser.texts(".statement .badge"))
        .containsExactly("fails unexpectedly", "holds", "fails as expected");
    assertThat(browser.texts("pre")).containsOnly(text + "\n");
    assertThat(browser.texts("script")).hasSize(1);
    assertThat(dir.resolve("measurements-1.csv")).content().endsWith(",-1,'=1\n");
    assertFits(NARROW);
  }

  @Test
  void aHundredThousandResultsMakeOnePageOfRows() throws IOException {
    String line =
        """
        {"format":"verification/1","instance":"i%d","goal":"stable","verdict":"%s","results":\
        [{"method":"m","status":"optimal","value":"%d"}]}""";
    Files.write(
        dir.resolve("results.jsonl"),
        IntStream.range(0, 100_000)
            .mapToObj(i -> line.formatted(i, i == 99_999 ? "disagree" : "agree", i % 1000))
            .toList());
    Reports.build(List.of(dir), dir);
    browser.open(dir, WIDE);
    assertThat(browser.texts(NAMES)).hasSize(25).startsWith("i99999", "i0");
    browser.find("#next-page").click();
    assertThat(browser.texts("#shown")).containsExactly("26 to 50 of 100,000 instances.");
    sortBy(5);
    sortBy(5);
    assertThat(browser.texts(NAMES)).startsWith("i999", "i1999");
    browser.find("#search").sendKeys("i87654");
    assertThat(browser.texts(NAMES)).containsExactly("i87654");
  }
}
