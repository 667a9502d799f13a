package io.tollcheck.internal.report;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.Json;
import io.tollcheck.internal.format.RunRecord;
import io.tollcheck.internal.format.Words;
import io.tollcheck.result.Fault;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The JSON that the page's script reads; {@code main.js} unpacks it. To keep it small, a row is an
 * array, and holds indexes into one list of words and one of numbers. The numbers are sorted here,
 * exactly, so the script compares indexes and never a rounded value.
 */
final class PageData {
  private static final int NONE = -1;
  private static final int MOST_PICTURES = 1000;
  private static final int MOST_PICTURE_CHARACTERS = 6_000_000;

  private final Map<String, Integer> words = new LinkedHashMap<>();
  private final Map<Rational, Integer> ranks = new HashMap<>();

  private PageData() {}

  /** Returns JSON without a {@code <}, so that nothing in it can end its element. */
  static String json(List<Entry> listed, long total, List<Entry> shrunk) {
    List<Entry> entries = Stream.concat(shrunk.stream(), listed.stream()).toList();
    PageData data = new PageData();
    String numbers = data.rankNumbers(entries);
    StringJoiner rows = new StringJoiner(",\n", "[", "]");
    entries.forEach(entry -> rows.add(Json.line(data.row(entry))));
    StringJoiner words = new StringJoiner(",", "[", "]");
    data.words.keySet().forEach(word -> words.add(Json.quote(Words.printable(word))));
    return """
        {"total":%s,"shrunk":%s,"words":%s,"numbers":%s,"rows":%s,"pictures":%s}"""
        .formatted(total, shrunk.size(), words, numbers, rows, pictures(entries))
        .replace("<", "\\u003c");
  }

  /** Returns each number as it is shown, and after it the exact form if that is not in there. */
  private String rankNumbers(List<Entry> entries) {
    ArrayNode numbers = Json.object().arrayNode();
    List<Rational> sorted =
        entries.stream()
            .flatMap(entry -> entry.runs().stream())
            .flatMap(run -> Stream.concat(run.value().stream(), run.lowerBound().stream()))
            .distinct()
            .sorted()
            .toList();
    for (Rational number : sorted) {
      ranks.put(number, ranks.size());
      String shown = number.display();
      String exact = number.toString();
      ArrayNode forms = numbers.addArray().add(shown);
      if (!shown.startsWith(exact)) {
        forms.add(exact);
      }
    }
    return Json.line(numbers);
  }

  private ArrayNode row(Entry entry) {
    ArrayNode row = Json.object().arrayNode();
    row.add(Words.printable(entry.name()))
        .add(word(entry.file().orElse("")))
        .add(word(entry.shape().kind().toString()))
        .add(entry.shape().size())
        .add(entry.shape().groups())
        .add(word(entry.goal().map(Object::toString).orElse("")))
        .add(word(entry.verdict().map(Object::toString).orElse("")))
        .add(word(entry.reason().orElse("")))
        .add(rank(entry.value()))
        .add(entry.isInfeasible() ? 1 : 0);
    ArrayNode remarks = row.addArray();
    entry.remarks().forEach(remark -> remarks.add(word(remark)));
    ArrayNode runs = row.addArray();
    for (RunRecord run : entry.runs()) {
      ArrayNode cells =
          runs.addArray()
              .add(word(run.method()))
              .add(word(run.status().toString()))
              .add(rank(run.value()))
              .add(rank(run.lowerBound()))
              .add(microseconds(run.time()));
      if (run.note().isPresent() || run.fault().isPresent()) {
        cells
            .add(word(run.note().orElse("")))
            .add(word(run.fault().map(Fault::message).orElse("")));
      }
    }
    return row;
  }

  private static long microseconds(Duration time) {
    return TimeUnit.MICROSECONDS.convert(time);
  }

  private int word(String text) {
    return words.computeIfAbsent(text, unknown -> words.size());
  }

  private int rank(Optional<Rational> number) {
    return number.map(ranks::get).orElse(NONE);
  }

  /** Returns the pictures of the first entries, which are the most urgent, while there is room. */
  private static String pictures(List<Entry> entries) {
    StringJoiner pictures = new StringJoiner(",\n", "[", "]");
    for (Entry entry : entries.subList(0, Math.min(entries.size(), MOST_PICTURES))) {
      if (pictures.length() > MOST_PICTURE_CHARACTERS) {
        break;
      }
      ObjectNode picture = Picture.of(entry);
      pictures.add(Json.line(picture));
    }
    return pictures.toString();
  }
}
