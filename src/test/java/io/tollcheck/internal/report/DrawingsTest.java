package io.tollcheck.internal.report;

import static io.tollcheck.internal.report.SampleFolders.HOSTILE;
import static io.tollcheck.internal.report.SampleFolders.agreement;
import static io.tollcheck.internal.report.SampleFolders.lone;
import static io.tollcheck.internal.report.SampleFolders.pair;
import static io.tollcheck.internal.report.SampleFolders.store;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The SVG files beside a page. */
class DrawingsTest {
  @TempDir Path dir;

  private static List<String> texts(Path file) throws Exception {
    Document svg =
        DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("style").getLength()).isOne();
    NodeList all = svg.getElementsByTagNameNS("http://www.w3.org/2000/svg", "*");
    return IntStream.range(0, all.getLength()).mapToObj(i -> all.item(i).getTextContent()).toList();
  }

  @Test
  void namesStayTextInFilesThatNeedNothingElse() throws Exception {
    for (String name : HOSTILE) {
      store(dir, List.of(agreement(lone(name, Rational.ONE)), agreement(pair(name))));
      assertThat(texts(dir.resolve("pictures/round-1.svg"))).contains(name, "+ toll 1");
      assertThat(texts(dir.resolve("pictures/matching-2.svg"))).contains(name, "3", "4");
    }
    assertThat(texts(dir.resolve("time-against-size.svg"))).contains("first", "second", "Seconds");
    store(dir, List.of(agreement(lone("a\uffff\0", Rational.ONE))));
    assertThat(texts(dir.resolve("round.svg"))).contains("a\\uffff\\u0000");
  }

  @Test
  void aMethodHasItsColourWhateverElseRan() throws IOException {
    Map<String, Set<String>> colours = new HashMap<>();
    Pattern key = Pattern.compile("fill=\"(#\\w+)\"[^#]*#[^#]*?<text x=\"42\" y=\"4\">([^<]+)");
    for (String methods :
        List.of("brute-force,subset-dp", "search,subset-dp", "two-facility,search,brute-force")) {
      Cli.run("verify", "instances/errata", "--method", methods, "--out", dir);
      key.matcher(Files.readString(dir.resolve("solved-against-time.svg")))
          .results()
          .forEach(
              m -> colours.computeIfAbsent(m.group(2), name -> new HashSet<>()).add(m.group(1)));
    }
    assertThat(colours.values())
        .hasSize(4)
        .doesNotHaveDuplicates()
        .allMatch(seen -> seen.size() == 1);
  }

  @Test
  void aLargeRoundIsDrawnInPart() throws Exception {
    Cli.withInput(
        Cli.run("generate", "two-facility", "--terminals=60").out(), "solve", "-", "--out", dir);
    assertThat(texts(dir.resolve("round.svg"))).anyMatch(text -> text.contains("24 of 60 turns"));
  }

  @Test
  void theTableOfEffortIsPlottedWithoutItsUnfinishedRows() throws Exception {
    List<List<String>> rows =
        List.of(
            List.of("scramble", "3", "8", "128"),
            List.of("scramble", "3", "16", "2,272"),
            List.of("scramble", "3", "64", "limit reached"));
    ProbeRecord.Table table =
        new ProbeRecord.Table("T", List.of("Family", "m", "n", "Median states"), rows, "");
    AtomicFiles.write(
        dir.resolve(ProbeRecord.FILE),
        new ProbeRecord("scaling", "T", "S", 1, List.of(), List.of(table)).toJson());
    Reports.build(List.of(dir), dir);
    assertThat(texts(dir.resolve("states-against-size.svg")))
        .contains("scramble, m = 3", "8", "16", "10,000")
        .doesNotContain("64");
  }

  @Test
  void staleDrawingsGoAndAUsersStay() throws IOException {
    store(dir, List.of(agreement(pair("a")), agreement(pair("b"))));
    Path copy = Files.copy(dir.resolve("pictures/matching-1.svg"), dir.resolve("figure-3.svg"));
    Path mine = Files.writeString(dir.resolve("matching.svg"), "my own work");
    store(dir, List.of(agreement(pair("c"))));
    assertThat(dir.resolve("pictures")).doesNotExist();
    assertThat(dir.resolve("time-against-size.svg")).doesNotExist();
    assertThat(copy).exists();
    assertThat(mine).hasContent("my own work");
    assertThat(dir.resolve("index.html"))
        .content()
        .contains("matching.svg: a file that Tollcheck did not write");
  }
}
