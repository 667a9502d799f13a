package io.tollcheck.internal.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.internal.report.data.RunSettings;
import io.tollcheck.internal.report.table.Tables;
import io.tollcheck.internal.report.table.TextTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the template {@code page.html} is filled with. The engine escapes every value but the style,
 * the script and the script's data. The page's security policy lets just that style and script run,
 * and lets nothing be fetched.
 *
 * @param runs none or one
 * @param files the names of the tables beside the page
 */
public record Page(
    List<Run> runs,
    List<Probe> probes,
    List<RunSettings.Fact> facts,
    List<String> files,
    Inline style,
    Inline script) {
  private static final List<String> SCRIPTS =
      List.of("dom.js", "table.js", "round.js", "matching.js", "instance.js", "main.js");

  /** The part about instances. Its table and pictures are made in the browser, from the data. */
  public record Run(
      Conclusion banner,
      boolean several,
      TextTable methods,
      List<Chart> charts,
      List<String> data) {
    public static Run of(
        Conclusion banner, PageData data, List<ReportEntry> shrunk, MethodTimes times) {
      boolean several = data.total() > 1 || !shrunk.isEmpty();
      return new Run(banner, several, times.table(), times.charts(), data.json(shrunk));
    }
  }

  record Probe(
      Conclusion banner, ProbeRecord record, List<Statement> statements, List<TextTable> tables) {
    static Probe of(ProbeRecord probe) {
      List<Statement> statements =
          probe.findings().stream()
              .sorted(Comparator.comparing(finding -> !finding.isAlarm()))
              .map(Statement::of)
              .toList();
      return new Probe(Conclusion.ofProbe(probe), probe, statements, Tables.measurements(probe));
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
    static Inline of(List<String> resources) {
      String source = resources.stream().map(Page::resource).collect(joining("\n"));
      try {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
        return new Inline(source, Base64.getEncoder().encodeToString(hash));
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException("every Java has SHA-256", e);
      }
    }
  }

  public static Page of(
      Optional<Run> run, List<ProbeRecord> probes, RunSettings setup, List<Path> tables) {
    return new Page(
        run.stream().toList(),
        probes.stream().map(Probe::of).toList(),
        setup.facts(),
        tables.stream().map(file -> String.valueOf(file.getFileName())).toList(),
        Inline.of(List.of("page.css", "pictures.css")),
        Inline.of(SCRIPTS));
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

  /** Line ends are as a browser sees them, or the digests would not fit. */
  private static String resource(String name) {
    try (InputStream input = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(input.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
