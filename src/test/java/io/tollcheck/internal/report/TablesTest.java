package io.tollcheck.internal.report;

import static io.tollcheck.internal.report.SampleFolders.agreement;
import static io.tollcheck.internal.report.SampleFolders.lone;
import static io.tollcheck.internal.report.SampleFolders.store;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.report.table.Latex;
import io.tollcheck.internal.report.table.TextTable;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        .contains("\\midrule\n" + tex + " & 1 & 2 & stable & agree & 1 & 0.010 \\\\\n\\bottomrule");
  }

  @Test
  void aLongLatexTableIsSplitIntoFloatsThatFitAPage() {
    TextTable grid = TextTable.of("T", List.of("x"), Collections.nCopies(89, List.of("cell")), "");
    String tex = Latex.document(List.of(grid));
    assertThat(StringUtils.countMatches(tex, "\\begin{table}")).isEqualTo(3);
    assertThat(StringUtils.countMatches(tex, "cell")).isEqualTo(89);

    List<List<String>> paragraphs = Collections.nCopies(20, List.of("word ".repeat(20)));
    tex = Latex.document(List.of(TextTable.of("T", List.of("x"), paragraphs, "")));
    assertThat(StringUtils.countMatches(tex, "\\begin{table}")).isEqualTo(2);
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
        .contains("\\midrule\nb & 1 & 2 & stable & disagree & -- &");
    assertThat(dir.resolve("summary.tex"))
        .content()
        .contains("first & 2 & 1 & 0 & 0 & 1 & 0.005 & 0.005");
  }

  @Test
  void anInconclusiveRowHasTheOptimumOrTheBestTollAndBound() throws IOException {
    store(dir, List.of(SampleFolders.halfProved(), SampleFolders.unproved()));
    assertThat(dir.resolve("results.csv"))
        .content()
        .startsWith(
            "instance,file,problem,size,groups,goal,verdict,reason,method,status,value,"
                + "lower_bound,value_decimal,lower_bound_decimal,seconds,note,fault,");
    assertThat(rows()).allMatch(CSVRecord::isConsistent);
    assertThat(rows())
        .map(
            row ->
                Stream.of("value", "optimum", "proved_by", "best_value", "best_lower_bound")
                    .map(row::get)
                    .collect(joining("|")))
        .containsExactly("5|5|first|5|5", "6|5|first|5|5", "7|||7|3", "8|||7|3");
    assertThat(dir.resolve("results.tex"))
        .content()
        .contains(
            "}5\\\\by first\\end",
            "}best 7\\\\bound 3\\end",
            "Instance & first & second \\\\",
            "half & 5 & 6$^\\dagger$")
        .contains(
            "\\label{tab:results-half}", "\\label{tab:times-half}", "\\label{tab:values-half}");
  }

  @Test
  void aHeuristicHasItsRatiosInEveryTable() throws IOException {
    SampleFolders.heuristic(dir);
    assertThat(rows())
        .filteredOn(row -> row.get("method").equals("candidate"))
        .map(row -> row.get("ratio"))
        .containsExactly("1", "3/2", "2", "infinite");
    assertThat(dir.resolve("results.tex"))
        .content()
        .contains("pays-4 & 1 & 2 & stable & agree & 4 & 3/2");
    assertThat(dir.resolve("summary.tex"))
        .content()
        .contains("optimal on 1 of 4", "ratio & 3/2 & infinite & free");
    assertThat(dir.resolve("ratio-against-size.svg")).isNotEmptyFile();
    assertThat(Cli.run("report", dir).out()).contains("optimal on 1 of 4");
  }

  @Test
  void aSolutionHasItsOrderAndTolls() {
    Cli.run("solve", "instances/errata/goals-differ.json", "--order=t2,t1", "--out", dir);
    assertThat(dir.resolve("solution.tex"))
        .content()
        .contains(
            "The total toll is 10, the least for this order", "\\label{tab:solution-goals-differ}")
        .contains("1 & t2 & f2 & f1 & f2 & 5 & 4 \\\\\n2 & t1 & f1 & f2 & f1 & 5 &  \\\\");
  }

  @Test
  void latexCompilesAndFitsThePageWhateverTheNamesAndNumbers() throws Exception {
    assumeTrue(Browser.onPath("pdflatex").isPresent(), "this needs pdflatex on the PATH");
    List<Verification> results =
        new ArrayList<>(List.of(SampleFolders.halfProved(), SampleFolders.unproved()));
    for (String name :
        Stream.concat(
                Stream.of("W".repeat(90), "東京都".repeat(5), "a\nb"), SampleFolders.HOSTILE.stream())
            .toList()) {
      results.add(agreement(lone(name, Rational.parse("1e40").dividedBy(3))));
      results.add(agreement(SampleFolders.pair(name)));
    }
    store(dir, results);
    List<String> columns = IntStream.range(0, 12).mapToObj(c -> "method-" + c).toList();
    TextTable large =
        TextTable.of(
            "T", columns, Collections.nCopies(900, Collections.nCopies(12, "-1.5E-7")), "");
    Files.writeString(dir.resolve("large.tex"), Latex.document(List.of(large)));
    Files.writeString(
        dir.resolve("paper.tex"),
        """
        \\documentclass{article}\\usepackage{booktabs}\\begin{document}
        \\input{results}\\input{summary}\\input{solution}\\input{large}\\end{document}""");
    Process latex =
        new ProcessBuilder(
                "pdflatex", "-interaction=batchmode", "-no-shell-escape", "-draftmode", "paper.tex")
            .directory(dir.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    int exit = latex.waitFor();
    assertThat(Files.readAllLines(dir.resolve("paper.log"), StandardCharsets.ISO_8859_1))
        .filteredOn(Pattern.compile("^!|Overfull|too large").asPredicate())
        .isEmpty();
    assertThat(exit).isZero();
  }
}
