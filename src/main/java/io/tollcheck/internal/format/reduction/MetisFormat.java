package io.tollcheck.internal.format.reduction;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The adjacency lists of METIS and PACE: {@code n m [fmt [ncon]]}, then a line for each vertex,
 * which may be blank. PACE lists each of its m arcs once, and METIS each of its m edges both ways.
 * The digits of fmt say whether there are vertex sizes, vertex weights and edge weights.
 */
final class MetisFormat {
  private record Ends(int from, int to) {}

  private final SourceText source;
  private final NumberedGraph graph;
  private final Set<Ends> arcs = new HashSet<>();
  private final boolean weighted;
  private final long vertexWords;
  private final boolean undirected;
  private long listed;

  /** Reads the lists, or throws if they do not fit their first line. */
  MetisFormat(SourceText source, List<WordLine> rows) {
    this.source = source;
    WordLine head = rows.get(0);
    List<String> words = head.words();
    if (!hasHeader(rows)) {
      throw head.error("expected the first line of a METIS or PACE file, as: VERTICES ARCS [FMT].");
    }
    graph = new NumberedGraph(words.get(0), head);
    int fmt = words.size() > 2 ? Integer.parseInt(words.get(2), 2) : 0;
    long vertexWeights = words.size() > 3 ? Long.parseLong(words.get(3)) : 1;
    weighted = fmt % 2 == 1;
    vertexWords = fmt / 4 + (fmt / 2 % 2) * vertexWeights;
    readLists(rows);
    long stated = Long.parseLong(words.get(1));
    undirected =
        stated > 0
            && listed == 2 * stated
            && arcs.stream().allMatch(arc -> arcs.contains(new Ends(arc.to, arc.from)));
    NumberedGraph.requireCount(stated, undirected ? stated : listed, "arcs", head);
  }

  static boolean hasHeader(List<WordLine> rows) {
    WordLine head = rows.get(0);
    return head.size() >= 2
        && head.size() <= 4
        && IntStream.range(0, head.size()).allMatch(head::isCount)
        && (head.size() == 2 || head.word(2).matches("[01]{1,3}"));
  }

  /** Returns the reading of a file whose every count is right. */
  static Optional<MetisFormat> tryRead(SourceText source, List<WordLine> rows) {
    try {
      return hasHeader(rows) && rows.size() > 1
          ? Optional.of(new MetisFormat(source, rows))
          : Optional.empty();
    } catch (InputException misfit) {
      return Optional.empty();
    }
  }

  private void readLists(List<WordLine> rows) {
    Iterator<String> lines = source.text().lines().skip(rows.get(0).line()).iterator();
    int line = rows.get(0).line();
    int vertex = 0;
    for (WordLine row : rows.subList(1, rows.size())) {
      // A blank line is a vertex without arcs, but a comment is none.
      for (; line < row.line(); line++) {
        vertex += lines.next().matches("(?s)\\s*+[#%].*") ? 0 : 1;
      }
      if (vertex > graph.size()) {
        throw row.error(
            "this would be the list of vertex %s, but there are %s. A blank line is a vertex too."
                .formatted(vertex, graph.size()));
      }
      readList(vertex - 1, row);
    }
  }

  private void readList(int vertex, WordLine row) {
    List<String> words = row.words();
    int step = weighted ? 2 : 1;
    if (words.size() < vertexWords || (words.size() - vertexWords) % step != 0) {
      throw row.error(
          "a weight is missing from this list. Add it, or correct FMT in the first line.");
    }
    for (int i = (int) vertexWords; i < words.size(); i += step) {
      int to = graph.vertex(words.get(i), row);
      graph.add(vertex, to, weighted ? NumberParser.parse(words.get(i + 1), row) : Rational.ONE);
      arcs.add(new Ends(vertex, to));
      listed++;
    }
  }

  /** Neither METIS nor PACE allows a loop or a repeated arc. */
  boolean isSimple() {
    return arcs.size() == listed && arcs.stream().noneMatch(arc -> arc.from == arc.to);
  }

  /** Returns the graph, and tells the user how it was read. */
  NumberedGraph accept(Consumer<String> warnings) {
    source.note(
        "read as METIS or PACE adjacency lists, with a line for each vertex."
            + (vertexWords > 0 ? " The weights of the vertices play no part." : ""));
    if (undirected) {
      warnings.accept(source.name() + ": " + NumberedGraph.UNDIRECTED);
    }
    return graph;
  }
}
