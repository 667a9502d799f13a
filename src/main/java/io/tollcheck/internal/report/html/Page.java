package io.tollcheck.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.Resources;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.data.Overview;
import io.tollcheck.internal.report.data.RunSettings;
import io.tollcheck.internal.report.svg.Chart;
import io.tollcheck.internal.report.svg.Svg;
import io.tollcheck.internal.report.table.Tables;
import io.tollcheck.internal.report.table.TextTable;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the template {@code page.html} is filled with. The engine escapes every value but the
 * styles, the script, its data and the drawings, which escape their own. The page's security policy
 * lets just those styles and that script run, and lets nothing be fetched.
 *
 * @param runs none or one
 * @param files the tables and drawings beside the page
 * @param unwritten those in whose place a file of the user's lies
 */
public record Page(
    List<Run> runs,
    List<Probe> probes,
    List<RunSettings.Fact> facts,
    List<String> files,
    List<String> unwritten,
    Inline style,
    Inline drawingStyle,
    Inline script) {
  private static final List<String> SCRIPTS =
      List.of("dom.js", "table.js", "round.js", "instance.js", "main.js");

  /** The part about instances. Its table and pictures are made in the browser, from the data. */
  public record Run(
      Conclusion banner,
      Overview overview,
      List<Heuristic> heuristics,
      boolean several,
      TextTable methods,
      List<Chart> charts,
      List<String> data) {}

  /** How a heuristic did. */
  public record Heuristic(List<String> sentences, List<Chart> charts) {}

  /** The part about a probe. */
  public record Probe(
      Conclusion banner,
      ProbeRecord record,
      List<Statement> statements,
      List<Chart> charts,
      List<TextTable> tables) {
    public static Probe of(ProbeRecord probe, List<Chart> charts) {
      List<Statement> statements =
          probe.findings().stream()
              .sorted(Comparator.comparing(finding -> !finding.isAlarm()))
              .map(Statement::of)
              .toList();
      return new Probe(
          Conclusion.ofProbe(probe), probe, statements, charts, Tables.measurements(probe));
    }
  }

  record Statement(
      Finding finding, String kind, String outcome, String trials, List<Example> examples) {
    static Statement of(Finding finding) {
      return new Statement(
          finding,
          finding.isAlarm() ? "alarm" : finding.outcome().toString(),
          Tables.outcome(finding),
          NumberText.count(finding.failures(), "failure", "failures")
              + " in "
              + NumberText.count(finding.trials(), "trial", "trials"),
          finding.counterexample().stream()
              .map(it -> new Example(it.file(), it.explanation(), it.content().lines().toList()))
              .toList());
    }
  }

  record Example(String file, String explanation, List<String> lines) {}

  /** A style or a script, with the digest by which the security policy allows it. */
  record Inline(String source, String digest) {
    static Inline of(String source) {
      try {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
        return new Inline(source, Base64.getEncoder().encodeToString(hash));
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java has SHA-256", e);
      }
    }
  }

  public static Page of(
      Optional<Run> run,
      List<Probe> probes,
      RunSettings setup,
      List<String> files,
      List<String> unwritten) {
    return new Page(
        run.stream().toList(),
        probes,
        setup.facts(),
        files,
        unwritten,
        Inline.of(resource("page.css")),
        Inline.of(Svg.STYLE),
        Inline.of(SCRIPTS.stream().map(Page::resource).collect(joining("\n"))));
  }

  public List<Conclusion> banners() {
    return Stream.concat(runs.stream().map(Run::banner), probes.stream().map(Probe::banner))
        .toList();
  }

  String pageTitle() {
    return runs.isEmpty() ? probes.get(0).record().title() : runs.get(0).banner().headline();
  }

  public void writeTo(Writer output) throws IOException {
    try {
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .strictSections(true)
          .withEscaper(text -> Escapers.HTML.escape(Messages.printable(text)))
          .withLoader(name -> new StringReader(resource(name + ".html")))
          .compile(resource("page.html"))
          .execute(this, output);
    } catch (MustacheException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
  }

  private static String resource(String name) {
    return Resources.text(Page.class, name);
  }
}
