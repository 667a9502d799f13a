package io.tollcheck.internal.format.reduction;

import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Notices when the first arc of an edge list was probably meant as something else. */
final class EdgeListHeaderCheck {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(from|to|source|target|src|dst|dest|destination|origin|tail|head|start|end|winner|loser"
              + "|parent|child|node|vertex)_?(node|vertex|id)?_?[12ab]?");

  private EdgeListHeaderCheck() {}

  /** Says what else the first line of an edge list may be. None of it can be told from an arc. */
  static Optional<String> otherReading(List<List<String>> rows, List<Arc> arcs) {
    if (looksLikeCounts(rows, arcs)) {
      return Optional.of(
          "If it counts the vertices and the arcs, name the format with --from matrix-market or --from metis, or begin the line with #. If not, give --from edges.");
    }
    if (looksLikeHeader(rows, arcs)) {
      return Optional.of(
          "If it is a header, begin it with #. Arcs lead from the first column to the second.");
    }
    if (looksLikeAdjacency(rows)) {
      return Optional.of(
          "If the lines list the successors of each vertex, give --from adjlist or --from metis. If not, give --from edges.");
    }
    return looksLikeMatrix(rows)
        ? Optional.of("If the file is a matrix, write its size alone on a line above it.")
        : Optional.empty();
  }

  /** Two words that no other arc has, and that are usual headings or stand above numbers. */
  private static boolean looksLikeHeader(List<List<String>> rows, List<Arc> arcs) {
    List<String> first = rows.get(0);
    if (arcs.size() < 2
        || first.size() != 2
        || first.stream().anyMatch(NumberParser::isNumber)
        || arcs.stream()
            .skip(1)
            .anyMatch(arc -> Math.min(arc.from(), arc.to()) <= arcs.get(0).to())) {
      return false;
    }
    return first.stream().allMatch(HEADING.asMatchPredicate())
        || rows.stream().skip(1).allMatch(row -> NumberParser.isNumber(row.get(0)));
  }

  /** Lines of two and of three words, whose third word is always a vertex or the 0 of PACE. */
  private static boolean looksLikeAdjacency(List<List<String>> rows) {
    Set<String> tails = rows.stream().map(row -> row.get(0)).collect(Collectors.toSet());
    List<String> thirds =
        rows.stream().filter(row -> row.size() == 3).map(row -> row.get(2)).toList();
    List<String> first = rows.get(0);
    boolean counted =
        first.get(0).equals(Integer.toString(rows.size() - 1))
            && !first.get(0).equals(first.get(1));
    return !thirds.isEmpty()
        && thirds.size() < rows.size()
        && ((tails.size() == rows.size() && tails.containsAll(thirds))
            || (counted && (first.size() == 2 || first.get(2).equals("0"))));
  }

  /** Only a matrix of two or three rows has lines as short as arcs. */
  private static boolean looksLikeMatrix(List<List<String>> rows) {
    return rows.stream()
            .allMatch(
                row -> row.size() == rows.size() && row.stream().allMatch(NumberParser::isNumber))
        && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).get(i).equals("0"));
  }

  /** Many collections begin with "n m", and Matrix Market files with "n n m". */
  private static boolean looksLikeCounts(List<List<String>> rows, List<Arc> arcs) {
    List<String> first = rows.get(0);
    if ((first.size() == 3 && (!first.get(0).equals(first.get(1)) || arcs.size() == 1))
        || !first.stream().allMatch(WordLine.COUNT.asMatchPredicate())) {
      return false;
    }
    long others =
        arcs.stream().skip(1).flatMapToInt(a -> IntStream.of(a.from(), a.to())).distinct().count();
    return Long.parseLong(first.get(0)) >= others
        && Long.parseLong(first.get(first.size() - 1)) == arcs.size() - 1;
  }
}
