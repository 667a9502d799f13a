package io.tollcheck.internal.format.output;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Validate;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that one run of a probe found, as plain text and counts: the format {@code probe/1}. A page
 * can be built from it without knowing which probe ran.
 *
 * @param probe the probe's name on the command line
 * @param summary how to read the results, in a few sentences
 */
public record ProbeRecord(
    String probe,
    String title,
    String summary,
    long seed,
    List<Finding> findings,
    List<Table> tables) {
  public static final String FORMAT = "probe/1";

  /** The name of the record in a folder of results. */
  public static final String FILE = "probe.json";

  public ProbeRecord {
    findings = List.copyOf(findings);
    tables = List.copyOf(tables);
  }

  /** What the trials of a statement showed. */
  public enum Outcome {
    /** Every trial was decided, and none contradicts it. */
    HOLDS,
    /** There is a counterexample. */
    FAILS,
    /** No trial contradicts it, but a limit left some undecided, or left none to make. */
    OPEN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One statement that was tested.
   *
   * @param id a short name, such as {@code theorem-2-printed}
   * @param mayFail whether it is a known erratum or a mere hypothesis, whose failure is no alarm
   * @param trials how many cases were decided
   * @param detail what the cases were
   */
  public record Finding(
      String id,
      String statement,
      Outcome outcome,
      boolean mayFail,
      long trials,
      long failures,
      String detail,
      Optional<Counterexample> counterexample) {
    /** Tells whether a statement failed that should hold. */
    public boolean isAlarm() {
      return outcome == Outcome.FAILS && !mayFail;
    }
  }

  /**
   * The smallest counterexample that was found.
   *
   * @param file where it is kept, relative to the record: {@code counterexamples/NAME}
   * @param explanation what goes wrong on it
   * @param content the text of the file
   */
  public record Counterexample(String file, String explanation, String content) {
    private static final Pattern PLAIN = Pattern.compile("counterexamples/\\w[\\w.-]*");

    public Counterexample {
      Validate.isTrue(PLAIN.matcher(file).matches(), "\"%s\" is no counterexample's path", file);
    }
  }

  /** Measurements, as cells of text under their column heads, with a note on how to read them. */
  public record Table(String title, List<String> columns, List<List<String>> rows, String note) {
    public Table {
      columns = List.copyOf(columns);
      rows = rows.stream().map(List::copyOf).toList();
    }
  }

  /** Returns the counterexamples of all findings. */
  public List<Counterexample> counterexamples() {
    return findings.stream().flatMap(finding -> finding.counterexample().stream()).toList();
  }

  /** Returns the record as JSON, on one line. Counts are strings, like all exact numbers. */
  public String toJson() {
    ObjectNode json = Json.object().put("format", FORMAT).put("probe", probe).put("title", title);
    json.put("summary", summary).put("seed", String.valueOf(seed));
    ArrayNode findingList = json.putArray("findings");
    findings.forEach(finding -> write(finding, findingList.addObject()));
    ArrayNode tableList = json.putArray("tables");
    for (Table table : tables) {
      ObjectNode node = tableList.addObject().put("title", table.title());
      table.columns().forEach(node.putArray("columns")::add);
      ArrayNode rows = node.putArray("rows");
      table.rows().forEach(row -> row.forEach(rows.addArray()::add));
      node.put("note", table.note());
    }
    return Json.line(json);
  }

  private static void write(Finding finding, ObjectNode node) {
    node.put("id", finding.id())
        .put("statement", finding.statement())
        .put("outcome", finding.outcome().toString())
        .put("mayFail", finding.mayFail())
        .put("trials", String.valueOf(finding.trials()))
        .put("failures", String.valueOf(finding.failures()))
        .put("detail", finding.detail());
    finding
        .counterexample()
        .ifPresent(
            example ->
                node.putObject("counterexample")
                    .put("file", example.file())
                    .put("explanation", example.explanation())
                    .put("content", example.content()));
  }

  /** Reads what {@link #toJson} wrote. */
  public static ProbeRecord parse(SourceText source) {
    JsonValue json = Json.read(source);
    if (!json.get("format").text().equals(FORMAT)) {
      throw json.get("format")
          .error("this is not a probe's record, whose format is " + FORMAT + ".");
    }
    return new ProbeRecord(
        json.get("probe").text(),
        json.get("title").text(),
        json.get("summary").text(),
        json.get("seed").longValue(),
        json.get("findings").map(ProbeRecord::finding),
        json.get("tables").map(ProbeRecord::table));
  }

  private static Finding finding(JsonValue json) {
    return new Finding(
        json.get("id").text(),
        json.get("statement").text(),
        json.get("outcome").word(Outcome.class),
        json.get("mayFail").booleanValue(),
        json.get("trials").longValue(),
        json.get("failures").longValue(),
        json.get("detail").text(),
        json.find("counterexample").map(ProbeRecord::counterexample));
  }

  private static Counterexample counterexample(JsonValue json) {
    String file = json.get("file").text();
    if (!Counterexample.PLAIN.matcher(file).matches()) {
      throw json.get("file")
          .error(Messages.quote(file) + " is not a plain name in counterexamples/. Rename it.");
    }
    return new Counterexample(file, json.get("explanation").text(), json.get("content").text());
  }

  private static Table table(JsonValue json) {
    return new Table(
        json.get("title").text(),
        json.get("columns").map(JsonValue::text),
        json.get("rows").map(row -> row.map(JsonValue::text)),
        json.get("note").text());
  }
}
