package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.sheet.Workbook;
import io.tollcheck.internal.format.sheet.Worksheet;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.InputFormat;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a digraph in any format, which it recognises from the content. A LOLIB matrix is known by
 * its size, which stands alone on the first line, or on the second after a title; no line of an
 * edge list has a single word. A file that is a true graph in two formats is refused.
 */
public final class GraphFormat {
  /** networkx begins its adjacency lists with the command and the time, and its edge lists not. */
  private static final Pattern NETWORKX_LISTS =
      Pattern.compile("#.*+\\n# GMT \\w{3} \\w{3} [ \\d:]++\\n");

  private static final Pattern MULTILINE = Pattern.compile("(?m)^[^#].*}$");

  private GraphFormat() {}

  /** Reads a graph, and reports what may have been meant otherwise. */
  public static FeedbackArcProblem read(SourceText file, Consumer<String> warnings) {
    if (file.format()
        .filter(format -> !format.isGraph() && format != InputFormat.TABLE)
        .isPresent()) {
      throw file.error(
          "--from %s is for instances. A graph is one of %s."
              .formatted(file.format().get(), InputFormat.choices(true)));
    }
    String name = file.baseName().replaceFirst("(?i)(?<=.)\\.(edges|lop|mat)$", "");
    try {
      if (file.workbook().isEmpty()
          && NETWORKX_LISTS.matcher(file.text()).lookingAt()
          && MULTILINE.matcher(file.text()).find()) {
        throw file.error(
            "networkx's multiline adjacency lists cannot be read. Write the graph with write_edgelist.");
      }
      return read(name, NetworkxAttributes.resolve(text(file, warnings), warnings), warnings);
    } catch (OutOfMemoryError e) {
      // All that was allocated belongs to this call and is garbage by now.
      throw FileErrors.tooLarge(file.name());
    }
  }

  /** Returns the text itself, or the sheet of a workbook that has two columns or more as CSV. */
  private static SourceText text(SourceText file, Consumer<String> warnings) {
    if (file.workbook().isEmpty()) {
      file.sheet().ifPresent(sheet -> file.note(Workbook.NO_SHEETS));
      return file;
    }
    Worksheet sheet =
        new Workbook(file)
            .choose(
                "the graph",
                List.of(any -> any.rows().stream().anyMatch(row -> row.cells().size() > 1)));
    sheet.warnings().forEach(warnings);
    return file.part(sheet.name(), sheet.toCsv());
  }

  private static FeedbackArcProblem read(
      String name, SourceText source, Consumer<String> warnings) {
    List<WordLine> rows = WordLine.of(source);
    EdgeListFormat lists = new EdgeListFormat(source, warnings);
    if (rows.isEmpty()) {
      return lists.read(name, rows);
    }
    return switch (source.format().orElseGet(() -> recognise(source, rows))) {
      case MATRIX_MARKET -> MatrixMarketFormat.read(source, rows, warnings).build(name);
      case DIMACS -> DimacsGraphFormat.read(source, rows, warnings).build(name);
      case METIS -> new MetisFormat(source, rows).accept(warnings).build(name);
      case ADJACENCY_LIST -> lists.readAdjacency(name, rows);
      case LOLIB -> matrix(rows.subList(sizeRow(rows).orElse(0), rows.size())).build(name);
      default -> lists.read(name, rows);
    };
  }

  private static InputFormat recognise(SourceText source, List<WordLine> rows) {
    if (MatrixMarketFormat.recognises(source)) {
      return InputFormat.MATRIX_MARKET;
    }
    if (NETWORKX_LISTS.matcher(source.text()).lookingAt()) {
      source.note("read as networkx's adjacency lists, with a line for each vertex.");
      return InputFormat.ADJACENCY_LIST;
    }
    if (DimacsGraphFormat.recognises(rows)) {
      return InputFormat.DIMACS;
    }
    if (DimacsGraphFormat.mayBe(rows)) {
      throw source.error(
          "every line begins with the same letter, as the arcs of a DIMACS graph do, but there is no line: p KIND VERTICES ARCS. Give --from dimacs, or --from edges if that letter is a vertex.");
    }
    OptionalInt size = sizeRow(rows);
    InputFormat other = size.isPresent() ? InputFormat.LOLIB : InputFormat.EDGES;
    boolean otherFits =
        size.isPresent()
            ? isComplete(rows.subList(size.getAsInt(), rows.size()))
            : rows.stream().allMatch(row -> row.size() == 2 || row.size() == 3);
    Optional<MetisFormat> metis = MetisFormat.tryRead(source, rows);
    if (metis.isEmpty() || (otherFits && !metis.get().isSimple())) {
      return other;
    }
    // As an arc, PACE's "n m 0" would weigh nothing.
    if (otherFits && !(rows.get(0).size() == 3 && rows.get(0).word(2).matches("0+"))) {
      throw rows.get(0)
          .error(
              "this may count the vertices and arcs of METIS or PACE adjacency lists, which fit it, or be part of the graph. Give --from metis or --from %s."
                  .formatted(other));
    }
    return InputFormat.METIS;
  }

  private static OptionalInt sizeRow(List<WordLine> rows) {
    List<Integer> candidates =
        IntStream.range(0, Math.min(2, rows.size()))
            .filter(i -> rows.get(i).isCount(0))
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

  private static NumberedGraph matrix(List<WordLine> rows) {
    WordLine head = rows.get(0);
    if (!head.isCount(0)) {
      throw head.error("a LOLIB matrix begins with its size. Write that above it.");
    }
    int n = Integer.parseInt(head.first());
    if (!isComplete(rows)) {
      throw head.error(
          ("%d alone on a line announces a matrix of %s entries, but %s follow. Correct the size or"
                  + " the matrix; in an edge list, write each line as: from to [weight]. For METIS or PACE lists, give --from metis.")
              .formatted(n, Messages.count((long) n * n), Messages.count(entries(rows))));
    }
    NumberedGraph graph = new NumberedGraph(head.first(), head);
    int entry = 0;
    for (WordLine row : rows) {
      for (String word : row.words().subList(row.line() == head.line() ? 1 : 0, row.size())) {
        Rational weight = weight(word, row.hasSemicolons(), row);
        if (entry / n != entry % n && weight.signum() != 0) {
          graph.add(entry / n, entry % n, weight);
        }
        entry++;
      }
    }
    return graph;
  }

  /** Spreadsheets delimit with semicolons where a point separates thousands. */
  static Rational weight(String word, boolean semicolons, SourceLocation row) {
    if (semicolons && WordLine.mayBeThousands(word)) {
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
