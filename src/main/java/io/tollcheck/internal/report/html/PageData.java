package io.tollcheck.internal.report.html;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;

/**
 * The JSON that the page's script reads; {@code main.js} unpacks it. To keep it small, a row is an
 * array, and holds indexes into one list of words and one of numbers. The numbers are ranked here,
 * exactly, so the script compares ranks and never a rounded value.
 */
public final class PageData {
  private static final int NONE = -1;
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_PICTURES = 1000;
  private static final int MOST_PICTURE_CHARACTERS = 6_000_000;

  private final Map<String, Integer> words = new LinkedHashMap<>();
  private final Map<Rational, Integer> numbers = new LinkedHashMap<>();
  private final TopEntries<String> rows = new TopEntries<>(MOST_ROWS, this::row);
  private final TopEntries<ReportEntry> first = new TopEntries<>(MOST_PICTURES, entry -> entry);

  public void add(ReportEntry entry) {
    rows.add(entry);
    first.add(entry);
  }

  public long total() {
    return rows.total();
  }

  /** Returns the entries at the top of the table. */
  public List<ReportEntry> first() {
    return first.kept();
  }

  /** Returns the JSON in pieces, without a {@code <}, so that nothing in it can end its element. */
  public List<String> json(List<ReportEntry> shrunk) {
    List<String> json = new ArrayList<>();
    json.add("{\"total\":" + total() + ",\"shrunk\":" + shrunk.size());
    append(json, "rows", Stream.concat(shrunk.stream().map(this::row), rows.kept().stream()));
    append(json, "words", words.keySet().stream().map(Messages::printable).map(Json::quote));
    List<Rational> sorted = numbers.keySet().stream().sorted().toList();
    append(json, "numbers", numbers.keySet().stream().map(number -> forms(number, sorted)));
    append(json, "pictures", pictures(Stream.concat(shrunk.stream(), first().stream()).toList()));
    json.add("}");
    json.replaceAll(piece -> piece.replace("<", "\\u003c"));
    return json;
  }

  private static void append(List<String> json, String key, Stream<String> items) {
    json.add(",\"" + key + "\":[");
    int empty = json.size();
    items.forEachOrdered(
        item -> {
          if (json.size() > empty) {
            json.add(",\n");
          }
          json.add(item);
        });
    json.add("]");
  }

  /** Returns a number's rank, the number as it is shown, and its exact form if that is not. */
  private static String forms(Rational number, List<Rational> sorted) {
    String shown = Notation.line("%s", number);
    String exact = number.toString();
    ArrayNode forms = Json.object().arrayNode().add(Collections.binarySearch(sorted, number));
    forms.add(shown);
    return Json.line(
        shown.equals(exact) || shown.startsWith(exact + " ") ? forms : forms.add(exact));
  }

  private String row(ReportEntry entry) {
    ArrayNode row = Json.object().arrayNode();
    row.add(Messages.printable(entry.name()))
        .add(word(entry.file().orElse("")))
        .add(word(entry.shape().kind().toString()))
        .add(entry.shape().size())
        .add(entry.shape().groups())
        .add(word(entry.goalAndModel().orElse("")))
        .add(word(entry.verdict().map(Object::toString).orElse("")))
        .add(word(entry.reason().orElse("")))
        .add(number(entry.value()))
        .add(word(entry.known().map(known -> known.status().toString()).orElse("")))
        .add(
            word(
                entry
                    .known()
                    .filter(known -> entry.isInconclusive())
                    .map(PageData::footnote)
                    .orElse("")))
        .add(word(entry.gap().map(gap -> gap.measure().toString()).orElse("")))
        .add(number(entry.gap().flatMap(OptimalityGap::finite)));
    ArrayNode remarks = row.addArray();
    entry.remarks().forEach(remark -> remarks.add(word(remark)));
    ArrayNode runs = row.addArray();
    for (RunRecord run : entry.runs()) {
      ArrayNode cells =
          runs.addArray()
              .add(word(run.method()))
              .add(word(run.status().toString()))
              .add(number(run.value()))
              .add(number(run.lowerBound()))
              .add(microseconds(run.time()));
      if (run.note().isPresent() || run.fault().isPresent()) {
        cells
            .add(word(run.note().orElse("")))
            .add(word(run.fault().map(Fault::message).orElse("")));
      }
    }
    entry.certificate().ifPresent(it -> row.add(word(it.label())).add(word(it.description())));
    return Json.line(row);
  }

  /**
   * Returns who proved an optimum that the other side has not, or else the best answer and bound.
   */
  private static String footnote(BestKnown known) {
    if (!known.status().isProof()) {
      return known.description();
    }
    return "proved "
        + (known.status() == Status.ROUNDED ? "up to rounding " : "")
        + "by "
        + String.join(", ", known.provedBy());
  }

  private static long microseconds(Duration time) {
    return TimeUnit.MICROSECONDS.convert(time);
  }

  private int word(String text) {
    return words.computeIfAbsent(text, unknown -> words.size());
  }

  private int number(Optional<Rational> number) {
    return number.map(it -> numbers.computeIfAbsent(it, unknown -> numbers.size())).orElse(NONE);
  }

  /** Returns the pictures of the first entries, which are the most urgent, while there is room. */
  private static Stream<String> pictures(List<ReportEntry> entries) {
    List<String> pictures = new ArrayList<>();
    long length = 0;
    for (int i = 0; i < entries.size() && length <= MOST_PICTURE_CHARACTERS; i++) {
      pictures.add(Json.line(InstanceView.of(entries.get(i))));
      length += pictures.get(i).length();
    }
    return pictures.stream();
  }
}
