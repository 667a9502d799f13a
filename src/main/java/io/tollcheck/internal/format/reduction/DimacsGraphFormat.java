package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Graphs in the formats of the DIMACS challenges: {@code p KIND n m}, then {@code a u v [weight]}
 * or {@code e u v [weight]}. PACE's undirected graphs leave out the letter.
 */
final class DimacsGraphFormat {
  private DimacsGraphFormat() {}

  private static boolean is(String letter, WordLine row) {
    return row.first().equalsIgnoreCase(letter);
  }

  /** Leaves out the comments, and the lines about vertices. */
  private static List<WordLine> content(List<WordLine> rows) {
    return rows.stream().filter(row -> !is("c", row) && !is("n", row) && !is("v", row)).toList();
  }

  /** No arc of an edge list has four words. */
  static boolean recognises(List<WordLine> rows) {
    List<WordLine> lines = content(rows);
    return !lines.isEmpty()
        && (is("p", lines.get(0))
            ? lines.get(0).size() >= 4
            : isLettered(lines) && lines.stream().anyMatch(row -> row.size() == 4));
  }

  /** Without a p line, {@code e 1 2} is also an arc of weight 2 from a vertex called e. */
  static boolean mayBe(List<WordLine> rows) {
    List<WordLine> lines = content(rows);
    List<WordLine> arcs =
        lines.stream().skip(!lines.isEmpty() && is("p", lines.get(0)) ? 1 : 0).toList();
    return arcs.size() > 1 && isLettered(arcs);
  }

  private static boolean isLettered(List<WordLine> lines) {
    return List.of("a", "e").stream()
            .anyMatch(letter -> lines.stream().allMatch(row -> is(letter, row)))
        && lines.stream().allMatch(row -> row.size() > 2 && row.isCount(1) && row.isCount(2));
  }

  static NumberedGraph read(SourceText source, List<WordLine> rows, Consumer<String> warnings) {
    List<WordLine> lines = content(rows);
    Optional<WordLine> head = lines.stream().findFirst().filter(row -> is("p", row));
    List<WordLine> arcs = lines.subList(head.isPresent() ? 1 : 0, lines.size());
    NumberedGraph graph =
        head.map(DimacsGraphFormat::announced).orElseGet(() -> spanned(source, arcs));
    for (WordLine row : arcs) {
      List<String> all = row.words();
      List<String> words = all.subList(is("a", row) || is("e", row) ? 1 : 0, all.size());
      if (words.size() < 2 || words.size() > 3) {
        throw row.error(
            "%s is no DIMACS arc with at most one weight. Write: a FROM TO [WEIGHT]."
                .formatted(quote(String.join(" ", all))));
      }
      Rational weight = words.size() == 2 ? Rational.ONE : NumberParser.parse(words.get(2), row);
      graph.add(graph.vertex(words.get(0), row), graph.vertex(words.get(1), row), weight);
    }
    boolean edges = arcs.stream().anyMatch(row -> !is("a", row));
    if (head.isPresent()) {
      long stated =
          NumberParser.integer(head.get().words().get(3), "the number of arcs", head.get());
      // Some files list each edge both ways, and count it once.
      NumberedGraph.requireCount(
          edges && 2 * stated == arcs.size() ? arcs.size() : stated,
          arcs.size(),
          "arcs",
          head.get());
    }
    source.note("read as a DIMACS graph.");
    if (edges) {
      warnings.accept(
          source.name()
              + ": DIMACS edges have no direction. Each was read as one arc, from its first vertex to its second.");
    }
    return graph;
  }

  private static NumberedGraph announced(WordLine head) {
    List<String> words = head.words();
    if (words.size() != 4) {
      throw head.error("expected the DIMACS line: p KIND VERTICES ARCS.");
    }
    if (words.get(1).matches("(?i)w?cnf")) {
      throw head.error("this is a formula, not a graph. Read it with: reduce sat FILE");
    }
    return new NumberedGraph(words.get(2), head);
  }

  private static NumberedGraph spanned(SourceText source, List<WordLine> arcs) {
    if (arcs.isEmpty() || !isLettered(arcs)) {
      throw source.error("a DIMACS graph begins with the line: p KIND VERTICES ARCS. Add it.");
    }
    long last =
        arcs.stream()
            .flatMap(row -> row.words().subList(1, 3).stream())
            .mapToLong(Long::parseLong)
            .max()
            .orElseThrow();
    return new NumberedGraph(Long.toString(last), source);
  }
}
