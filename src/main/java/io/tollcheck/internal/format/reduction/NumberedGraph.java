package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.count;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A graph while it is read, in a format that states its size and counts the vertices from 1. */
final class NumberedGraph {
  /** The warning for a file that says that it is undirected. */
  static final String UNDIRECTED =
      "the graph is undirected, so each edge was read as two opposite arcs, and all orders are equally good.";

  private final int size;
  private final List<Arc> arcs = new ArrayList<>();

  NumberedGraph(String size, SourceLocation place) {
    long n = NumberParser.integer(size, "the number of vertices", place);
    if (n < 1) {
      throw place.error("the size is %s. A graph needs at least one vertex.".formatted(n));
    }
    InputLimits.require(n, InputLimits.FACILITIES, "vertices", place);
    this.size = (int) n;
  }

  int size() {
    return size;
  }

  /** Returns the index of a vertex that the file names. */
  int vertex(String word, SourceLocation place) {
    long number = NumberParser.integer(word, "a vertex", place);
    if (number < 1 || number > size) {
      throw place.error(
          "there is no vertex %s: this format counts them from 1, here to %s. Renumber them, or correct the size."
              .formatted(number, size));
    }
    return (int) number - 1;
  }

  void add(int from, int to, Rational weight) {
    arcs.add(new Arc(from, to, weight));
  }

  static void requireCount(long stated, long found, String what, SourceLocation place) {
    if (stated != found) {
      throw place.error(
          "this line announces %s %s, but %s follow. %s"
              .formatted(
                  count(stated),
                  what,
                  count(found),
                  found < stated ? "Is the file cut off?" : "Correct the number."));
    }
  }

  FeedbackArcProblem build(String name) {
    return new FeedbackArcProblem(
        name, IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toList(), arcs);
  }
}
