package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.reduction.ArcLines.ArcLine;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs whose vertices have names: an arc on each line, or a vertex and its successors. */
final class EdgeListFormat {
  private static final Pattern ARROW = Pattern.compile("<?[-=]++>|<-++|--|→");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d++,\\d++");

  private final SourceText source;
  private final Consumer<String> warnings;
  private final Map<String, Integer> vertices = new LinkedHashMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  EdgeListFormat(SourceText source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  /** Reads networkx's adjacency lists, which nothing tells from an edge list. */
  FeedbackArcProblem readAdjacency(String name, List<WordLine> rows) {
    for (WordLine row : rows) {
      int from = vertex(row.first());
      row.words().stream().skip(1).forEach(to -> arcs.add(new Arc(from, vertex(to), Rational.ONE)));
    }
    return build(name);
  }

  FeedbackArcProblem read(String name, List<WordLine> rows) {
    List<ArcLine> lines = withoutRowNames(ArcLines.of(source, rows, warnings));
    Optional<EdgeListColumns> columns = lines.stream().findFirst().flatMap(EdgeListColumns::of);
    if (columns.isPresent()) {
      readColumns(lines.get(0), columns.get(), lines.subList(1, lines.size()));
    } else {
      readPlain(lines);
    }
    if (arcs.isEmpty()) {
      throw source.error(
          "there is no graph here, as there is no arc. Write one a line, as: from to [weight].");
    }
    if (columns.isEmpty() && source.format().isEmpty()) {
      EdgeListHeaderCheck.otherReading(lines.stream().map(ArcLine::cells).toList(), arcs)
          .ifPresent(doubt -> warn(lines.get(0), "this was read as an arc. " + doubt));
    }
    return build(name);
  }

  /**
   * R's write.table names each row, in quotes unless told otherwise, and gives that column no
   * heading. Below a header of two cells, an unquoted name may also be the tail of a weighted arc.
   */
  private List<ArcLine> withoutRowNames(List<ArcLine> lines) {
    if (lines.size() < 2) {
      return lines;
    }
    ArcLine header = lines.get(0);
    List<ArcLine> body = lines.subList(1, lines.size());
    int width = header.cells().size();
    if (width < 2
        || !body.stream()
            .allMatch(line -> line.cells().size() == width + 1 && line.get(0).matches("\\d++"))
        || body.stream().map(line -> line.get(0)).distinct().count() < body.size()
        || header.cells().stream().anyMatch(NumberParser::isNumber)) {
      return lines;
    }
    boolean quoted =
        source
            .text()
            .lines()
            .skip(body.get(0).line() - 1L)
            .limit(1)
            .anyMatch(line -> line.matches("\"\\d++\"[^\"].*"));
    boolean counts =
        IntStream.range(0, body.size()).allMatch(i -> body.get(i).get(0).equals("" + (i + 1)));
    boolean byR = quoted && header.delimiter() != ',';
    if (!byR && !(counts && width > 2)) {
      if (counts && !isWeighted(body)) {
        warn(
            header,
            "the header is one cell short, and the third cell of each line was read as its weight. If the first cell only numbers the lines, remove it.");
      }
      return lines;
    }
    warn(
        header,
        "the header is one cell short, so the first cell of each line was left out as its number.");
    return Stream.concat(
            Stream.of(header).filter(line -> width > 3 || EdgeListColumns.of(line).isPresent()),
            body.stream()
                .map(
                    line ->
                        new ArcLine(
                            line.line(),
                            line.cells().subList(1, width + 1),
                            line.delimiter(),
                            line.gap(),
                            line.protectedByQuotes())))
        .toList();
  }

  /** Tells whether numbered lines make better sense as arcs between those numbers, with weights. */
  private static boolean isWeighted(List<ArcLine> lines) {
    Set<String> tails = lines.stream().map(line -> line.get(0)).collect(Collectors.toSet());
    return lines.size() == 1
        || lines.stream().anyMatch(line -> !line.get(2).matches("\\d++"))
        || (lines.stream().allMatch(line -> tails.contains(line.get(1)))
            && lines.stream().anyMatch(line -> !tails.contains(line.get(2))));
  }

  private void readColumns(ArcLine header, EdgeListColumns columns, List<ArcLine> lines) {
    // A weight needs no heading in the third column.
    boolean bare = header.cells().size() == 2;
    int weight = bare ? 2 : columns.weight();
    boolean weights = bare ? lines.stream().anyMatch(line -> line.cells().size() > 2) : weight >= 0;
    for (ArcLine line : lines) {
      if (line.cells().size() > Math.max(3, header.cells().size())) {
        throw place(line)
            .error(
                line.quoted()
                    + " has more cells than the header. Put a name with spaces or commas in double quotes.");
      }
      add(line, columns.from(), columns.to(), weight, weights && (!bare || line.gap()));
    }
    List<Integer> others =
        IntStream.range(0, header.cells().size())
            .filter(c -> !columns.isRead(c) && !header.get(c).isEmpty())
            .boxed()
            .toList();
    if (!others.isEmpty()) {
      boolean undirected = lines.stream().anyMatch(line -> line.cells().contains("Undirected"));
      warn(
          header,
          "%s was left out%s%s"
              .formatted(
                  Messages.list(others.stream().map(header::get).toList()),
                  weights ? "." : ", so every arc weighs 1. Call a column of weights \"weight\".",
                  undirected
                      ? " An undirected edge was read as one arc, from its source to its target."
                      : ""));
    }
  }

  private void readPlain(List<ArcLine> lines) {
    boolean weights = lines.stream().anyMatch(line -> line.cells().size() == 3);
    Set<String> tails = lines.stream().map(line -> line.get(0)).collect(Collectors.toSet());
    Set<String> heads = lines.stream().map(line -> line.get(1)).collect(Collectors.toSet());
    for (ArcLine line : lines) {
      int size = line.cells().size();
      if (size > 3 || (size < 2 && !line.gap()) || ARROW.matcher(line.get(1)).matches()) {
        throw place(line)
            .error(
                line.quoted()
                    + " is not an arc. Write: from to [weight]. Begin a comment with #. For a vertex and its successors on each line, give --from metis or --from adjlist.");
      }
      if (size == 2
          && mayHideWeight(line)
          && !tails.contains(line.get(1))
          && !heads.contains(line.get(0))) {
        throw place(line)
            .error(
                line.quoted()
                    + " mixes separators, such as both tabs and spaces, so it may end in a weight or a comment. Use one separator, or add the header: from, to.");
      }
      add(line, 0, 1, 2, weights && line.gap());
    }
  }

  /** "a b,3" and "a,b 3" are two names, or an arc with a weight. Quotes settle it. */
  private boolean mayHideWeight(ArcLine line) {
    String[] words = (line.get(0) + " " + line.get(1)).split("\\s++", -1);
    String last = words[words.length - 1];
    return line.delimiter() != ' '
        && !line.protectedByQuotes()
        && ((words.length == 3 && NumberParser.isNumber(last))
            || (words.length > 3 && NumberParser.isNumber(line.get(1)))
            || (line.get(1).matches(".*\\s[#%].*") && !line.get(0).matches(".*\\s[#%].*")));
  }

  private void add(ArcLine line, int from, int to, int weight, boolean needsWeight) {
    if (line.get(from).isEmpty()
        || line.get(to).isEmpty()
        || (needsWeight && line.get(weight).isEmpty())) {
      throw place(line)
          .error(
              line.quoted()
                  + " has an empty cell. Write both vertices and the weight, 0 for no arc.");
    }
    arcs.add(
        new Arc(
            vertex(line.get(from)),
            vertex(line.get(to)),
            line.get(weight).isEmpty() ? Rational.ONE : weight(line.get(weight), line)));
  }

  private Rational weight(String cell, ArcLine line) {
    if (!DECIMAL_COMMA.matcher(cell).matches()) {
      return GraphFormat.weight(cell, line.delimiter() == ';', place(line));
    }
    String decimal = cell.replace(',', '.');
    if (WordLine.mayBeThousands(decimal)) {
      throw place(line)
          .error(
              quote(cell)
                  + " is ambiguous. Remove the thousands separator, or add a 0 to the decimals.");
    }
    return NumberParser.parse(decimal, place(line));
  }

  private int vertex(String name) {
    return vertices.computeIfAbsent(name, unused -> vertices.size());
  }

  private FeedbackArcProblem build(String name) {
    Map<String, String> byLook = new HashMap<>();
    for (String vertex : vertices.keySet()) {
      String twin = byLook.put(Messages.fold(vertex), vertex);
      // Single letters differ in case on purpose.
      if (twin != null && vertex.length() > 1) {
        warnings.accept(
            "%s: %s and %s look alike, but are written differently, and were read as two vertices."
                .formatted(source.name(), quote(twin), quote(vertex)));
        break;
      }
    }
    return new FeedbackArcProblem(name, List.copyOf(vertices.keySet()), arcs);
  }

  private SourceLocation place(ArcLine line) {
    return source.line(line.line());
  }

  private void warn(ArcLine line, String text) {
    warnings.accept("%s, line %d: %s".formatted(source.name(), line.line(), text));
  }
}
