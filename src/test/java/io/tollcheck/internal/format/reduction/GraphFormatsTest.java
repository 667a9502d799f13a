package io.tollcheck.internal.format.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files a slash between spaces stands for a line break, and ~ for a tab. */
class GraphFormatsTest {
  private final List<String> warnings = new ArrayList<>();

  private String arcs(String text, ReadOptions options) {
    String lines =
        text.replace(" / ", "\n")
            .replace('~', '\t')
            .replace("MM", "%%MatrixMarket matrix")
            .replace("\\", "");
    FeedbackArcProblem graph =
        GraphFormat.read(SourceText.of("g", lines).with(options), warnings::add);
    List<String> names = graph.vertices();
    return graph.arcs().stream()
        .map(arc -> names.get(arc.from()) + ">" + names.get(arc.to()) + "=" + arc.weight())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          from,to,weight / a,#b,4 / #b,a,5                         | #b>a=5 a>#b=4 |
          \\#a;#b / #b;#a                                          | #a>#b=1 #b>#a=1 |
          a,Room # 5,3 / Room # 5,a,4                              | Room # 5>a=4 a>Room # 5=3 |
          a,##b,3 / ##b,# 1,4 / # 1,a,5 / # c,a,6                  | # 1>a=5 ##b># 1=4 a>##b=3 |
          "from" "to" / "1" 5 6 / "2" 6 5                          | 5>6=1 6>5=1 | left out as its number
          "V1" "V2" / "1" 5 6 / "2" 6 5                            | 5>6=1 6>5=1 | left out as its number
          from to weight / 1 a b 3 / 2 b a 4                       | a>b=3 b>a=4 | left out as its number
          from to / 1 5 6 / 2 6 5                                  | 1>5=6 2>6=5 | one cell short
          ,u,v / 0,5,6 / 1,6,5                                     | 5>6=1 6>5=1 |
          \\#a.py / # GMT Thu Dec 24 12:00:00 2026 / # / 0 1 2 / 1 2 0 | 0>1=1 0>2=1 1>0=1 1>2=1 |
          MM coordinate unsigned-integer general / 2 2 1 / 2 1 3   | 2>1=3 |
          a~%b~4 / %b~a~5                                          | %b>a=5 a>%b=4 |
          \\#from,to,weight / # a,c,9 / a,b,4 # x, y / b,a,5 #z    | a>b=4 b>a=5 |
          a,b,4 / #b,a,5                                           | a>b=4 | read as a comment
          a,b,4 / #x,a,5                                           | #x>a=5 a>b=4 | read as a vertex
          New York,Gate #2,4 / Gate #2,"Rome, IT",5                | Gate #2>Rome, IT=5 New York>Gate #2=4 |
          Port 1~Port 2 / Port 2~Port 1                            | Port 1>Port 2=1 Port 2>Port 1=1 |
          sep=; / Flights, 2024 / ;; / From;To;Cost / a b;c;1,5    | a b>c=3/2 |
          Flights in May 2024 / from to weight / a b 2                 | a>b=2 |
          ,weight,to,from / 0,4,b,a                                | a>b=4 |
          Rome,b / b,ROME                                          | Rome>b=1 b>ROME=1 | look alike
          u,v,weight / 1,2,3                                       | 1>2=3 |
          Source,Target,Type,Id,Weight / a,b,Directed,7,2.0        | a>b=2 | left out
          a b {'weight': 4} / b a {}                               | a>b=4 b>a=1 |
          a b {'x': {'weight': 1}, 's': "#, }", 'weight': np.float64(0.5)} | a>b=1/2 |
          a b {'cost': 4}                                          | a>b=1 | "cost" is the weight
          MM coordinate real general / % c / 3 3 2 / 1 2 .5 / 3 1 2 | 1>2=1/2 3>1=2 |
          MM coordinate pattern symmetric / 2 2 1 / 2 1            | 1>2=1 2>1=1 | undirected
          MM coordinate integer skew-symmetric / 2 2 1 / 2 1 3     | 1>2=-3 2>1=3 |
          MM array real general / 2 2 / 0 / 3 / 4 / 0              | 1>2=4 2>1=3 |
          MM array real symmetric / 2 2 / 1 / 3 / 0                | 1>1=1 1>2=3 2>1=3 | loops
          c a, b c / p sp 2 2 / a 1 2 4 / c x / a 2 1 5            | 1>2=4 2>1=5 |
          a 1 2 4 / a 2 1 5                                        | 1>2=4 2>1=5 |
          p edge 3 2 / e 1 2 / e 3 2                               | 1>2=1 3>2=1 | no direction
          3 6 0 / 2 3 / 1 3 / 1 2                                  | 1>2=1 1>3=1 2>1=1 2>3=1 3>1=1 3>2=1 |
          4 3 0 / 2 /  / % c / 1 4                                 | 1>2=1 3>1=1 3>4=1 |
          3 2 011 / 9 2 5 / 9 1 5 3 6 / 9 2 6                      | 1>2=5 2>1=5 2>3=6 3>2=6 | undirected
          1 2 3 / 2 3 / 3 1                                        | 1>2=3 2>3=1 3>1=1 | --from adjlist
          """)
  void eachFormatGivesItsArcs(String text, String arcs, String warning) {
    assertThat(arcs(text, ReadOptions.defaults())).isEqualTo(arcs);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).anyMatch(line -> line.contains(warning));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 2 / 2 1 / 1 2         | mtx     | square
          3 3 / 2 3 / 1 3 / 1 2   |         | --from metis or --from edges
          e 1 2 / e 2 1           |         | --from dimacs
          p sp 2 3 / a 1 2 4      |         | cut off
          p min 2 1 / a 1 2 0 9 4 |         | at most one weight
          p sp 2 1 / a 0 1 4      |         | no vertex 0
          p sp 999999999 0        |         | more than the limit
          1 -> 2                  |         | is not an arc
          a b {'weight': 4        |         | not closed
          a b                     | orlib   | is for instances
          MM coordinate real general / 2 3 1 / 1 2 1    | | square
          MM coordinate real general / 2 2 2 / 1 2 1    | | cut off
          MM coordinate complex general / 1 1 0         | | is no graph
          """)
  void whatHasNoSingleReadingIsRefused(String text, String format, String message) {
    ReadOptions options =
        format == null ? ReadOptions.defaults() : ReadOptions.defaults().withFormat(format);
    assertThatThrownBy(() -> arcs(text, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 3 / 2 3 / 1 3 / 1 2 | edges   | 1>2=1 1>3=1 2>3=1 3>3=1
          3 3 / 2 3 / 1 3 / 1 2 | metis   | 1>2=1 1>3=1 2>1=1 2>3=1 3>1=1 3>2=1
          e 1 2 / e 2 1         | dimacs  | 1>2=1 2>1=1
          2 2 1 / 2 1 5         | mtx     | 2>1=5
          a b c / b / c a       | adjlist | a>b=1 a>c=1 c>a=1
          """)
  void theUserSettlesTheFormat(String text, String format, String arcs) {
    assertThat(arcs(text, ReadOptions.defaults().withFormat(format))).isEqualTo(arcs);
  }
}
