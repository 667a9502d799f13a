package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A square MatrixMarket matrix as a graph: the entry (i, j) is the arc from i to j. */
final class MatrixMarketFormat {
  private static final Pattern BANNER =
      Pattern.compile("(?im)^\\h*+%++\\h*+MatrixMarket\\h++(matrix\\b.*+)");
  private static final Pattern KIND =
      Pattern.compile(
          "matrix (coordinate|array) (real|double|integer|unsigned-integer|pattern)(?: (general|symmetric|skew-symmetric))?");

  private final NumberedGraph graph;
  private final boolean symmetric;
  private final boolean skew;
  private boolean loops;

  private MatrixMarketFormat(NumberedGraph graph, String symmetry) {
    this.graph = graph;
    symmetric = symmetry.equals("symmetric");
    skew = symmetry.equals("skew-symmetric");
  }

  static boolean recognises(SourceText source) {
    return banner(source).isPresent();
  }

  private static Optional<String> banner(SourceText source) {
    Matcher banner = BANNER.matcher(source.text());
    return banner.find() ? Optional.of(Messages.fold(banner.group(1))) : Optional.empty();
  }

  static NumberedGraph read(SourceText source, List<WordLine> rows, Consumer<String> warnings) {
    WordLine head = rows.get(0);
    List<WordLine> entries = rows.subList(1, rows.size());
    boolean pairs = entries.stream().allMatch(row -> row.size() == 2);
    String banner = banner(source).orElse("matrix coordinate " + (pairs ? "pattern" : "real"));
    Matcher kind = KIND.matcher(banner);
    if (!kind.matches()) {
      throw source.error(
          "a MatrixMarket %s is no graph. Give a real, integer or pattern matrix."
              .formatted(quote(banner)));
    }
    boolean array = kind.group(1).equals("array");
    List<String> sizes = head.words();
    if (sizes.size() != (array ? 2 : 3) || !sizes.get(0).equals(sizes.get(1))) {
      throw head.error(
          "expected the size of a square MatrixMarket matrix, as: n n%s. Rows and columns must be the same vertices."
              .formatted(array ? "" : " ENTRIES"));
    }
    MatrixMarketFormat reader =
        new MatrixMarketFormat(
            new NumberedGraph(sizes.get(0), head), String.valueOf(kind.group(3)));
    if (array) {
      reader.readArray(head, entries);
    } else {
      long stated = NumberParser.integer(sizes.get(2), "the number of entries", head);
      NumberedGraph.requireCount(stated, entries.size(), "entries", head);
      entries.forEach(row -> reader.readEntry(row, kind.group(2).equals("pattern")));
    }
    source.note("read as a MatrixMarket matrix, with the arc from i to j in row i and column j.");
    if (reader.symmetric) {
      warnings.accept(source.name() + ": " + NumberedGraph.UNDIRECTED);
    }
    if (reader.loops) {
      warnings.accept(
          source.name() + ": the diagonal was read as loops, which are always feedback arcs.");
    }
    return reader.graph;
  }

  private void readEntry(WordLine row, boolean pattern) {
    List<String> words = row.words();
    if (words.size() != (pattern ? 2 : 3)) {
      throw row.error(
          "%s is no entry of this MatrixMarket matrix. Write: row column%s."
              .formatted(quote(String.join(" ", words)), pattern ? "" : " value"));
    }
    Rational weight = pattern ? Rational.ONE : NumberParser.parse(words.get(2), row);
    add(graph.vertex(words.get(0), row), graph.vertex(words.get(1), row), weight);
  }

  /** An array runs down the columns, and has only the lower triangle of a symmetric matrix. */
  private void readArray(WordLine head, List<WordLine> rows) {
    long n = graph.size();
    long needed = symmetric ? n * (n + 1) / 2 : skew ? n * (n - 1) / 2 : n * n;
    NumberedGraph.requireCount(
        needed, rows.stream().mapToLong(WordLine::size).sum(), "entries", head);
    int column = 0;
    int at = firstRow(column);
    for (WordLine row : rows) {
      for (String word : row.words()) {
        add(at, column, NumberParser.parse(word, row));
        at = at + 1 < n ? at + 1 : firstRow(++column);
      }
    }
  }

  private int firstRow(int column) {
    return symmetric ? column : skew ? column + 1 : 0;
  }

  private void add(int row, int column, Rational weight) {
    graph.add(row, column, weight);
    loops |= row == column && weight.signum() != 0;
    if (row != column && (symmetric || skew)) {
      graph.add(column, row, skew ? Rational.ZERO.minus(weight) : weight);
    }
  }
}
