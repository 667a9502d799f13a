package io.tollcheck.internal.report;

import static io.tollcheck.internal.report.SampleFolders.agreement;
import static io.tollcheck.internal.report.SampleFolders.lone;
import static io.tollcheck.internal.report.SampleFolders.store;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.internal.report.html.TimeHistogram;
import io.tollcheck.internal.report.html.TopEntries;
import io.tollcheck.internal.report.table.Latex;
import io.tollcheck.internal.report.table.TextTable;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CSV, the LaTeX, and the figures in them. */
class TablesTest {
  @TempDir Path dir;

  private List<CSVRecord> rows() throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser csv = CSVParser.parse(Files.readString(dir.resolve("results.csv")), format)) {
      return csv.getRecords();
    }
  }

  @Test
  void csvHasARowForEachMethodWithExactAndDecimalValues() throws IOException {
    store(dir, List.of(agreement(lone("a", Rational.of(1, 3)))));
    assertThat(rows()).map(row -> row.get("method")).containsExactly("first", "second");
    assertThat(rows().get(0).isConsistent()).isTrue();
    assertThat(rows().get(0).toMap())
        .containsEntry("verdict", "agree")
        .containsEntry("value", "1/3")
        .containsEntry("value_decimal", "0.3333333333333333")
        .containsEntry("seconds", "0.005000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1      | '=1+1",
        "+1        | '+1",
        "-1+2      | '-1+2",
        "@SUM(A1)  | '@SUM(A1)",
        "` =1`     | ' =1",
        "＝1       | '＝1",
        "a;=1+1    | a;'=1+1",
        "`\t=1`    | \\u0009=1",
        "`a\n=1`   | a\\u000a=1",
        "a,\"b\"-c | a,\"b\"-c"
      })
  void noNameStartsAFormula(String name, String cell) throws IOException {
    store(dir, List.of(agreement(lone(name, Rational.ONE))));
    assertThat(rows()).map(row -> row.get("instance")).containsExactly(cell, cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "\\input{x} \\textbackslash{}input\\{x\\}",
        "a#$%&_ a\\#\\$\\%\\&\\_",
        "^^5c \\textasciicircum{}\\textasciicircum{}5c",
        "[1]* {[}1{]}{*}",
        "a--b a-{}-b",
        "Zürich Z\\\"{u}rich",
        "東 {[U+6771]}"
      })
  void latexPrintsNamesAsTheyRead(String name, String tex) {
    store(dir, List.of(agreement(lone(name, Rational.ONE))));
    assertThat(dir.resolve("results.tex"))
        .content()
        .contains("\\midrule\n" + tex + " & 1 & 2 & stable & agree & 1 & 0.01 \\\\\n\\bottomrule");
  }

  @Test
  void aLongLatexTableIsSplitIntoFloatsThatFitAPage() {
    TextTable grid = TextTable.of("T", List.of("x"), Collections.nCopies(73, List.of("cell")), "");
    String tex = Latex.document(List.of(grid));
    assertThat(StringUtils.countMatches(tex, "\\begin{table}")).isEqualTo(3);
    assertThat(StringUtils.countMatches(tex, "cell")).isEqualTo(73);

    List<List<String>> paragraphs = Collections.nCopies(20, List.of("word ".repeat(20)));
    tex = Latex.document(List.of(TextTable.of("T", List.of("x"), paragraphs, "")));
    assertThat(StringUtils.countMatches(tex, "\\begin{table}")).isEqualTo(2);
  }

  @Test
  void aRoundedNumberIsMarked() {
    assertThat(NumberText.number(Rational.of(3, 2))).isEqualTo("3/2");
    assertThat(NumberText.number(Rational.parse("2.99999999999999999999"))).isEqualTo("≈3.000000");
    assertThat(NumberText.number(Rational.parse("2e40"))).isEqualTo("2E+40");
    assertThat(NumberText.number(Rational.parse("2e40").plus(Rational.ONE))).isEqualTo("≈2E+40");
  }

  @Test
  void aDisputedInstanceHasNoOptimumAndCountsAsNoProof() {
    store(
        dir,
        List.of(
            agreement(lone("a", Rational.ONE)),
            SampleFolders.with(Verdict.DISAGREE, lone("b", Rational.ONE))));
    assertThat(dir.resolve("results.tex"))
        .content()
        .contains("\\midrule\nb & 1 & 2 & stable & disagree & - &");
    assertThat(dir.resolve("summary.tex"))
        .content()
        .contains("first & 2 & 1 & 0 & 0 & 1 & 0.005 & 0.005");
  }

  @Test
  void timesKeepTheirRanks() {
    TimeHistogram times = new TimeHistogram();
    DoubleStream.of(4, 0, 1, 1, 0.012345, 9).forEach(times::add);
    assertThat(IntStream.rangeClosed(1, 6).mapToObj(times::ranked))
        .containsExactly(0.0, 0.0123, 1.0, 1.0, 4.0, 9.0);
    times.add(5);
    times.add(6);
    assertThat(times.median()).isEqualTo(2.5);
  }

  @Test
  void aFullListingDropsAgreementsFirst() {
    TopEntries<String> listing = new TopEntries<>(2, ReportEntry::outcome);
    for (Verdict verdict :
        List.of(
            Verdict.AGREE, Verdict.AGREE, Verdict.INCONCLUSIVE, Verdict.DISAGREE, Verdict.AGREE)) {
      Verification verification = SampleFolders.with(verdict, lone("a", Rational.ONE));
      Instance instance = Instance.of(verification.problem());
      listing.add(
          ReportEntry.of(ResultFolder.at(dir), VerificationRecord.of(instance, verification)));
    }
    assertThat(listing.kept()).containsExactly("disagree", "inconclusive");
    assertThat(listing.total()).isEqualTo(5);
  }
}
