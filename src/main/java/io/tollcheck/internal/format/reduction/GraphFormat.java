package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Digraphs as edge lists and as LOLIB matrices. A matrix is known by its size, which stands alone
 * on the first line, or on the second after a title; no line of an edge list has a single word.
 */
public final class GraphFormat {
  static final Pattern SIZE = Pattern.compile("\\+?\\d{1,9}");
  private static final Pattern HEADER =
      Pattern.compile("(?i)(from|source|src|tail) (to|target|dst|head)( (weight|cost))?");

  private GraphFormat() {}

  /** Reads a graph in either form, and reports what may have been meant otherwise. */
  public static FeedbackArcProblem read(SourceText source, Consumer<String> warnings) {
    List<WordLine> rows = WordLine.of(source);
    if (rows.isEmpty()) {
      throw source.error("there is no graph here. Write one arc a line, as: from to [weight].");
    }
    String name = source.baseName().replaceFirst("(?i)(?<=.)\\.(edges|lop|mat)$", "");
    OptionalInt sizeRow = sizeRow(rows);
    return sizeRow.isPresent()
        ? matrix(name, rows.subList(sizeRow.getAsInt(), rows.size()))
        : edgeList(name, source, rows, warnings);
  }

  private static OptionalInt sizeRow(List<WordLine> rows) {
    List<Integer> candidates =
        IntStream.range(0, Math.min(2, rows.size()))
            .filter(i -> SIZE.matcher(rows.get(i).first()).matches())
            .boxed()
            .toList();
    for (int i : candidates) {
      // The entries may also begin on the size's line, if that line is then too long for an arc.
      int words = rows.get(i).size();
      if ((words == 1 || words > 3) && isComplete(rows.subList(i, rows.size()))) {
        return OptionalInt.of(i);
      }
    }
    return candidates.stream().filter(i -> rows.get(i).size() == 1).mapToInt(i -> i).findFirst();
  }

  private static boolean isComplete(List<WordLine> rows) {
    long n = Long.parseLong(rows.get(0).first());
    return entries(rows) == n * n;
  }

  private static long entries(List<WordLine> rows) {
    return rows.stream().mapToLong(WordLine::size).sum() - 1;
  }

  private static FeedbackArcProblem matrix(String name, List<WordLine> rows) {
    WordLine head = rows.get(0);
    int n = Integer.parseInt(head.first());
    if (n == 0) {
      throw head.error("the matrix has size 0. A graph needs at least one vertex.");
    }
    if (!isComplete(rows)) {
      throw head.error(
          ("%d alone on a line announces a matrix of %s entries, but %s follow. Correct the size or"
                  + " the matrix; in an edge list, write each line as: from to [weight].")
              .formatted(n, Messages.count((long) n * n), Messages.count(entries(rows))));
    }
    List<Arc> arcs = new ArrayList<>();
    int entry = 0;
    for (WordLine row : rows) {
      for (String word : row.words().subList(row.line() == head.line() ? 1 : 0, row.size())) {
        Rational weight = weight(word, row);
        if (entry / n != entry % n && weight.signum() != 0) {
          arcs.add(new Arc(entry / n, entry % n, weight));
        }
        entry++;
      }
    }
    return new FeedbackArcProblem(
        name, IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList(), arcs);
  }

  private static FeedbackArcProblem edgeList(
      String name, SourceText source, List<WordLine> rows, Consumer<String> warnings) {
    boolean headed = HEADER.matcher(String.join(" ", rows.get(0).words())).matches();
    boolean weightColumn = headed && rows.get(0).size() == 3;
    boolean weights = rows.stream().anyMatch(row -> row.size() == 3);
    Map<String, Integer> vertices = new LinkedHashMap<>();
    List<Arc> arcs = new ArrayList<>();
    for (WordLine row : rows.subList(headed ? 1 : 0, rows.size())) {
      List<String> words = row.words();
      if (words.size() != 2 && words.size() != 3) {
        throw row.error(
            "%s is not an arc. Write: from to [weight]. Begin a comment with #."
                .formatted(quote(String.join(" ", words))));
      }
      if (row.mixesTabsAndSpaces() && !words.stream().allMatch(NumberParser::isNumber)) {
        throw row.error(
            "%s is separated by both tabs and spaces. Use one of them, and put a name with spaces in double quotes."
                .formatted(quote(String.join(" ", words))));
      }
      if (words.size() == 2 && (weightColumn || (weights && row.hasEmptyCell()))) {
        throw row.error(
            "a cell beside %s and %s is empty. Write both vertices and the weight, 0 for no arc."
                .formatted(quote(words.get(0)), quote(words.get(1))));
      }
      int from = vertices.computeIfAbsent(words.get(0), unused -> vertices.size());
      int to = vertices.computeIfAbsent(words.get(1), unused -> vertices.size());
      arcs.add(new Arc(from, to, words.size() == 2 ? Rational.ONE : weight(words.get(2), row)));
    }
    if (arcs.isEmpty()) {
      throw source.error("there is a header, but no arc. Write one a line, as: from to [weight].");
    }
    if (!headed) {
      EdgeListHeaderCheck.otherReading(rows, arcs)
          .map(
              doubt ->
                  "%s, line %d: this was read as an arc. %s"
                      .formatted(source.name(), rows.get(0).line(), doubt))
          .ifPresent(warnings);
    }
    return new FeedbackArcProblem(name, List.copyOf(vertices.keySet()), arcs);
  }

  /** Spreadsheets delimit with semicolons where a point separates thousands. */
  private static Rational weight(String word, WordLine row) {
    if (row.hasSemicolons() && WordLine.mayBeThousands(word)) {
      throw row.error(
          "%s is ambiguous between semicolons. Remove the thousands separator, or add a 0 to the decimals."
              .formatted(quote(word)));
    }
    return NumberParser.parse(word, row);
  }

  /** Writes an edge list that names each vertex first, by a loop of weight 0. */
  public static String write(FeedbackArcProblem graph) {
    StringBuilder text = new StringBuilder();
    List<String> names = graph.vertices();
    names.forEach(vertex -> text.append("%s %s 0\n".formatted(vertex, vertex)));
    for (Arc arc : graph.arcs()) {
      text.append("%s %s %s\n".formatted(names.get(arc.from()), names.get(arc.to()), arc.weight()));
    }
    return text.toString();
  }
}
