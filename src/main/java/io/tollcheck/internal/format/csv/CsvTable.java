package io.tollcheck.internal.format.csv;

import io.tollcheck.internal.format.csv.CsvNames.Label;
import io.tollcheck.internal.format.csv.CsvRows.Cells;
import io.tollcheck.internal.format.csv.CsvRows.Position;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Strings;

/**
 * A cost table found in a text: its delimiter, its header, and the rows above and below that. The
 * header is the row with a {@code terminal} cell. Titles are free text with no rules of quoting, so
 * each of the first lines is tried on its own, with each delimiter.
 *
 * @param position where the header starts
 * @param nameColumn the column of the terminals' names
 */
public record CsvTable(Position position, Cells header, int nameColumn) {
  private static final int TITLE_LINES = 100;
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([^\"\n])\"?[,;\t ]*+\n", Pattern.CASE_INSENSITIVE);

  /** A line of the text that is not blank. */
  private record Line(int offset, long number, String text) {}

  /** Returns the table, if the text has a header. */
  public static Optional<CsvTable> find(SourceText source) {
    Matcher declared = DECLARATION.matcher(source.text());
    String delimiters = declared.lookingAt() ? declared.group(1) + DELIMITERS : DELIMITERS;
    List<CsvTable> candidates = new ArrayList<>();
    for (Line line : firstLines(source)) {
      if (Strings.CI.contains(line.text(), "terminal")) {
        for (int i = 0; i < delimiters.length(); i++) {
          char delimiter = delimiters.charAt(i);
          Optional<CsvTable> table =
              at(new Position(source, line.offset(), line.number(), delimiter));
          if (table.filter(CsvTable::startsWithOpeningCosts).isPresent()) {
            return table;
          }
          table.ifPresent(candidates::add);
        }
      }
    }
    // A title may have the word too, but hardly as many cells as the header.
    return candidates.stream().max(Comparator.comparingLong(table -> table.header().filled()));
  }

  private static List<Line> firstLines(SourceText source) {
    String text = source.text();
    List<Line> lines = new ArrayList<>();
    long number = 1;
    for (int from = 0; from < text.length() && lines.size() < TITLE_LINES; number++) {
      int end = text.indexOf('\n', from);
      String line = text.substring(from, end < 0 ? text.length() : end);
      if (!line.isBlank()) {
        lines.add(new Line(from, number, line));
      }
      from += line.length() + 1;
    }
    return lines;
  }

  private static Optional<CsvTable> at(Position position) {
    return tryNext(position.rows())
        .filter(row -> row.filled() > 1)
        .flatMap(
            row ->
                IntStream.range(0, row.all().size())
                    .filter(column -> CsvNames.is(Label.TERMINAL, row.get(column)))
                    .mapToObj(column -> new CsvTable(position, row, column))
                    .findFirst());
  }

  /** Under a wrong guess the quotes need not pair up, which is no error yet. */
  private static Optional<Cells> tryNext(CsvRows rows) {
    try {
      return rows.next();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private boolean startsWithOpeningCosts() {
    return tryNext(body()).filter(this::holdsOpeningCosts).isPresent();
  }

  boolean holdsOpeningCosts(Cells row) {
    return CsvNames.is(Label.OPENING_COST, row.get(nameColumn));
  }

  /** Returns the first row of opening costs, which a table must have below its header. */
  Cells openingCosts() {
    CsvRows rows = body();
    for (Optional<Cells> row = rows.next(); row.isPresent(); row = rows.next()) {
      if (holdsOpeningCosts(row.get())) {
        return row.get();
      }
    }
    forEachRow(
        row -> {
          String name = row.get(nameColumn);
          if (Messages.fold(name).matches("opening.*|.*\\bcosts?\\b.*")
              || Messages.nearest(name, List.of("opening cost"), 3).isPresent()) {
            throw place(row)
                .error(
                    "no row has the opening costs. Did you mean \"opening cost\" for %s?"
                        .formatted(Messages.quote(name)));
          }
        });
    throw place(header)
        .error(
            "no row below this header has the opening costs. Add one, with \"opening cost\" in the terminal column.");
  }

  /** Returns a new cursor over the rows below the header. */
  private CsvRows body() {
    CsvRows rows = position.rows();
    rows.next();
    return rows;
  }

  /** Visits the rows below the header. */
  void forEachRow(Consumer<Cells> action) {
    CsvRows rows = body();
    for (Optional<Cells> row = rows.next(); row.isPresent(); row = rows.next()) {
      action.accept(row.get());
    }
  }

  /** Returns the lines above the header that can be split into cells. */
  List<Cells> titles() {
    SourceText source = position.source();
    return firstLines(source).stream()
        .filter(line -> line.offset() < position.offset())
        .map(line -> new Position(source, line.offset(), line.number(), position.delimiter()))
        .flatMap(above -> tryNext(above.rows()).stream())
        .filter(row -> row.line() < header.line())
        .toList();
  }

  /** Returns a row as a place for errors. */
  SourceLocation place(Cells row) {
    return position.source().line(row.line());
  }

  /** Returns a cell as a place for errors. */
  SourceLocation place(Cells row, int column) {
    return complaint -> new InputException(where(row, column) + ": " + complaint);
  }

  /** Names a cell: the file, the line, and the column by its heading if it has one. */
  String where(Cells row, int column) {
    String heading = header.get(column);
    boolean named = !heading.isEmpty() && row.line() != header.line();
    return "%s, line %s, column %s"
        .formatted(
            position.source().name(), row.line(), named ? Messages.quote(heading) : column + 1);
  }
}
