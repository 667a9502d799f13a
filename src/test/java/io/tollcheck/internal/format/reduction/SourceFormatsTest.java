package io.tollcheck.internal.format.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.JobChains;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFormatsTest {
  private final List<String> warnings = new ArrayList<>();

  /** A slash with spaces around it stands for a line break. */
  private static SourceText source(String text) {
    return SourceText.of("file", text.replace(" / ", "\n"));
  }

  private List<String> arcs(String text) {
    FeedbackArcProblem graph = GraphFormat.read(source(text), warnings::add);
    List<String> names = graph.vertices();
    return graph.arcs().stream()
        .map(arc -> names.get(arc.from()) + ">" + names.get(arc.to()) + "=" + arc.weight())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3 / 2 1 -0.5",
        "# comment / % comment /  / 1\t2\t1 # one / 1 2 2\r\n2 1 -1/2\r\n",
        "from,to,weight / \"1\", \"2\", 3 / 2,1,-0.5,, / ,,",
        "Source;Target / 1;2;3 / 2;1;-.5",
        "2 / 9 3 / -0.5 7",
        "ITALY, 1965; \"x / 2 / 0000 0003 -0.5 / 0000",
        "1965 / 2 / 0 3 / -0.5 0",
        "2 2 / 2 / 0,3 / -0.5,0",
        "2 0 3 -0.5 0"
      })
  void everySpellingGivesTheSameGraph(String text) {
    assertThat(arcs(text)).containsExactly("1>2=3", "2>1=-1/2");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLoopCountsInAnEdgeListButNotOnADiagonal() {
    assertThat(arcs("a a")).containsExactly("a>a=1");
    assertThat(arcs("1 / 5")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,weight\na,b,",
        "from to weight\na b",
        "b,c,2\na,b,",
        "b;c;2\na;b; #N/A",
        "b,c,2\na,b,#DIV/0!",
        "b\tc\t2\na\tb\t",
        "b\tc\t2\na\t\t3",
        "b\tc\t2\n\tb\t3"
      })
  void aSpreadsheetsEmptyOrFaultyWeightIsNotTakenFor1(String text) {
    assertThatThrownBy(() -> GraphFormat.read(SourceText.of("g", text), warning -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2");
  }

  @Test
  void aThousandIsNotTakenForTwoDueDates() {
    assertThatThrownBy(() -> ChainFormat.read(SourceText.of("jobs", "1,000")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1,000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 3 / 1 2 / 2 3 / 3 1         | 4 | counts the vertices
          3 3 3 / 1 2 5 / 2 3 5 / 3 1 5 | 4 | counts the vertices
          u,v / 1,2 / 2,1               | 3 | a header
          Winner Loser / a b            | 2 | a header
          0 1 0 / 0 0 1 / 1 0 0         | 1 | a matrix
          """)
  void aFirstLineThatMayBeNoArcGetsAWarning(String text, int count, String doubt) {
    assertThat(arcs(text)).hasSize(count);
    assertThat(warnings).singleElement().asString().contains("line 1", "read as an arc", doubt);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b / c d", "start end / end start", "s t / 1 s", "0 1 / 1 2", "1 1 2"})
  void anOrdinaryFirstArcGetsNoWarning(String text) {
    assertThat(arcs(text)).isNotEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void theEndOfANameBetweenTabsIsNotTakenForAWeight() {
    assertThatThrownBy(() -> arcs("Ajax\tSchalke 04"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("both tabs and spaces");
    assertThat(arcs("Ajax\t\"Schalke 04\"")).containsExactly("Ajax>Schalke 04=1");
    assertThat(arcs("1 2\t3")).containsExactly("1>2=3");
    assertThat(arcs("a\t\tb / b\ta\t")).containsExactly("a>b=1", "b>a=1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                      | no graph
          a b / c                 | line 2: "c" is not an arc
          a b c d                 | line 1: "a b c d" is not an arc
          a b heavy               | "heavy" is not a number
          a b 1,5                 | mixes separators
          a;b;1,500               | "1,500" is ambiguous
          a;b;1.200               | "1.200" is ambiguous
          2 / 0;1.200 / 1;0       | line 2: "1.200" is ambiguous
          a,b 3                   | mixes separators
          a,,3                    | empty cell
          from to                 | no arc
          3 / 0 1 0 / 0 0 1       | matrix of 9 entries, but 6 follow
          2 / 0 1 / 1 0 / 5       | matrix of 4 entries, but 5 follow
          999999999 / 0 1         | but 2 follow
          0                       | at least one vertex
          """)
  void aBadGraphIsExplained(String text, String message) {
    assertThatThrownBy(() -> arcs(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 1 / 0", "# due /  / 3,1 / 0,", "3.0;01 / 0 # last"})
  void everySpellingGivesTheSameChains(String text) {
    assertThat(ChainFormat.read(source(text)).dueDates()).hasToString("[[3, 1], [0]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''        | no job
          1 / 2 -1  | line 2: "-1" is not a due date
          1.5       | "1.5" is not a due date
          1.000     | "1.000" may have a thousands separator
          soon      | "soon" is not a due date
          3 1,000   | mixes separators
          """)
  void badChainsAreExplained(String text, String message) {
    assertThatThrownBy(() -> ChainFormat.read(source(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 3 2 / 1 -2 0 / 2 0",
        "c one / c / p  cnf 3  2  / 1 / c between / -2 0 2 / 0 / % / 0 / ",
        "p cnf 3 2\r\n1 -2 0\r\n2"
      })
  void everySpellingGivesTheSameFormula(String text) {
    assertThat(DimacsFormat.read(source(text)))
        .isEqualTo(new CnfFormula("file", 3, List.of(List.of(1, -2), List.of(2))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c nothing                | no formula
          1 2 0                    | expected the line p cnf
          p wcnf 1 1               | found "wcnf"
          p cnf 2 / 1 0            | number of clauses is missing
          p cnf -1 0               | cannot be -1 variables
          p cnf 99999999999 0      | more than the limit
          p cnf 2 1 / 1 -3 0       | line 2: the literal -3 is beyond
          p cnf 2 1 / 1 x 0        | found "x"
          p cnf 2 2 / 1 2 0        | cut off
          p cnf 2 1 / 1 2 0 / 0    | counts as an empty clause
          """)
  void aBadFormulaIsExplained(String text, String message) {
    assertThatThrownBy(() -> DimacsFormat.read(source(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsWrittenReadsBack() {
    for (int index = 0; index < 50; index++) {
      FeedbackArcProblem graph = SourceProblems.graph(5, true, 1, index);
      FeedbackArcProblem read =
          GraphFormat.read(SourceText.of(graph.name(), GraphFormat.write(graph)), warnings::add);
      assertThat(read.vertices()).isEqualTo(graph.vertices());
      assertThat(read.arcs()).containsExactlyInAnyOrderElementsOf(graph.arcs());
      JobChains chains = SourceProblems.chains(5, 1, index);
      assertThat(ChainFormat.read(SourceText.of(chains.name(), ChainFormat.write(chains))))
          .isEqualTo(chains);
      CnfFormula formula = SourceProblems.formula(false, 1, index);
      assertThat(DimacsFormat.read(SourceText.of(formula.name(), DimacsFormat.write(formula))))
          .isEqualTo(formula);
    }
  }
}
