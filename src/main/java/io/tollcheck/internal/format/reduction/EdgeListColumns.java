package io.tollcheck.internal.format.reduction;

import io.tollcheck.internal.format.reduction.ArcLines.ArcLine;
import io.tollcheck.internal.format.text.Messages;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of an edge list, as its header names them.
 *
 * @param weight -1 if there is none
 */
record EdgeListColumns(int from, int to, int weight) {
  private static final String END = "(node|vertex)?(id|name)?";
  private static final Pattern FROM = Pattern.compile("(from|source|src|tail|origin|von)" + END);
  private static final Pattern TO =
      Pattern.compile("(to|target|dst|dest|destination|head|nach)" + END);
  private static final Pattern WEIGHT =
      Pattern.compile("(edge|arc)?(weight|cost|gewicht)s?(\\(.*\\))?");
  private static final Pattern PAIR = Pattern.compile("u v|i j|(node|vertex|v|x)1 \\12");
  private static final Pattern MEASURE =
      Pattern.compile("w|value|count|n|length|distance|capacity|flow|amount|score|points");

  /** Two words of a header could be an arc, so they must be "from" and "to" or the like. */
  static Optional<EdgeListColumns> of(ArcLine line) {
    List<String> words =
        line.cells().stream().map(cell -> Messages.fold(cell).replaceAll("[ _.-]", "")).toList();
    int from = find(words, FROM);
    int to = find(words, TO);
    int weight = find(words, WEIGHT) < 0 ? find(words, MEASURE) : find(words, WEIGHT);
    if (words.size() > 2 && words.get(2).matches("[+\\d].*") && weight < 0) {
      return Optional.empty();
    }
    if (from >= 0 && to >= 0) {
      return Optional.of(new EdgeListColumns(from, to, weight));
    }
    int first = words.get(0).isEmpty() ? 1 : 0;
    if (first == 1
        && words.size() == 3
        && PAIR.matcher(words.get(1) + " " + words.get(2)).matches()) {
      return Optional.of(new EdgeListColumns(1, 2, -1));
    }
    boolean triple =
        words.size() == first + 3 && weight == first + 2 && to != first && from != first + 1;
    return triple && !line.get(0).startsWith(" ")
        ? Optional.of(new EdgeListColumns(first, first + 1, weight))
        : Optional.empty();
  }

  private static int find(List<String> words, Pattern label) {
    return IntStream.range(0, words.size())
        .filter(i -> label.matcher(words.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  boolean isRead(int column) {
    return column == from || column == to || column == weight;
  }
}
