package io.tollcheck.internal.format.sheet;

import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A text under one delimiter. Titles are free text with no rules of quoting, so each line at either
 * end is split on its own.
 */
public final class CsvSheet implements Sheet {
  private static final String DELIMITERS = ",;\t|";
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([^\"\n])\"?[,;\t ]*+\n", Pattern.CASE_INSENSITIVE);

  /** A header as R's write.table has it. Only there do spaces delimit. */
  private static final Pattern QUOTED_WORDS = Pattern.compile("\"[^\"]*+\"( \"[^\"]*+\")++");

  /** A line of the text that is not blank. */
  private record Line(int offset, long number, String text) {}

  private final SourceText source;
  private final char delimiter;
  private final List<Line> first;
  private final List<SheetRow> head;
  private final List<SheetRow> tail;

  private CsvSheet(SourceText source, char delimiter, List<Line> first, List<Line> last) {
    this.source = source;
    this.delimiter = delimiter;
    this.first = first;
    if (first.stream().anyMatch(this::isDelimited)) {
      InputLimits.requireRoom(name(), rowsAndColumns());
    }
    head = split(first);
    tail = head.isEmpty() ? List.of() : split(last);
  }

  /** Returns the text under each delimiter that it may have, a declared one first. */
  public static List<Sheet> readings(SourceText source) {
    String text = source.text();
    List<Line> first = new ArrayList<>();
    int from = 0;
    for (long number = 1; from < text.length() && first.size() < OUTLINE; number++) {
      int end = text.indexOf('\n', from);
      String line = text.substring(from, end < 0 ? text.length() : end);
      if (!line.isBlank()) {
        first.add(new Line(from, number, line));
      }
      from += line.length() + 1;
    }
    List<Line> last = new ArrayList<>();
    long number = StringUtils.countMatches(text, '\n') + 1L;
    for (int end = text.length(); end > from && last.size() < OUTLINE; number--) {
      int start = text.lastIndexOf('\n', end - 1) + 1;
      if (start < end) {
        last.add(0, new Line(start, number, text.substring(start, end)));
      }
      end = start - 1;
    }
    Matcher declared = DECLARATION.matcher(text);
    boolean spaced = first.stream().anyMatch(line -> QUOTED_WORDS.matcher(line.text()).matches());
    return ((declared.lookingAt() ? declared.group(1) : "") + DELIMITERS + (spaced ? " " : ""))
        .chars()
        .distinct()
        .<Sheet>mapToObj(delimiter -> new CsvSheet(source, (char) delimiter, first, last))
        .toList();
  }

  /** Splits one line into trimmed cells, unless its quotes do not pair up. */
  public static Optional<List<String>> split(String line, char delimiter) {
    if (line.indexOf('"') < 0) {
      return Optional.of(
          Stream.of(StringUtils.splitPreserveAllTokens(line, delimiter))
              .map(SheetCell::trim)
              .toList());
    }
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(row -> row.stream().map(SheetCell::trim).toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /**
   * Counts the filled rows, and the filled cells of the fullest. Each will be a part of the game.
   */
  private long rowsAndColumns() {
    String text = source.text();
    long rows = 0;
    int columns = 0;
    int cells = 0;
    boolean inCell = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean content = c != delimiter && c != '\n';
      if (content && !inCell) {
        rows += cells == 0 ? 1 : 0;
        columns = Math.max(columns, ++cells);
      } else if (c == '\n') {
        cells = 0;
      }
      inCell = content;
    }
    return rows + columns;
  }

  private boolean isDelimited(Line line) {
    return line.text().indexOf(delimiter) >= 0;
  }

  private List<SheetRow> split(List<Line> lines) {
    List<SheetRow> rows = new ArrayList<>();
    for (Line line : lines) {
      try {
        if (isDelimited(line)) {
          // A line of empty cells must not stand for the next row, nor cost the search for it.
          Optional.ofNullable(new Cursor(line).nextOrEmpty())
              .filter(row -> !row.cells().isEmpty())
              .ifPresent(rows::add);
        }
      } catch (InputException expected) {
        // Under a wrong guess the quotes need not pair up, which is no error yet.
      }
    }
    return rows;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public Optional<Character> delimiter() {
    return Optional.of(delimiter);
  }

  @Override
  public List<SheetRow> head() {
    return head;
  }

  @Override
  public List<SheetRow> tail() {
    return tail;
  }

  @Override
  public Stream<SheetRow> below(SheetRow row) {
    Cursor cursor =
        new Cursor(first.stream().filter(l -> l.number() == row.line()).findFirst().orElseThrow());
    return Stream.iterate(cursor.nextOrEmpty(), Objects::nonNull, before -> cursor.nextOrEmpty())
        .skip(1)
        .filter(next -> !next.cells().isEmpty());
  }

  @Override
  public List<String> warnings() {
    return source.warnings();
  }

  private final class Cursor {
    private final long firstLine;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private @Nullable PackedCells above;

    Cursor(Line start) {
      firstLine = start.number();
      StringReader reader = new StringReader(source.text());
      try {
        reader.skip(start.offset());
        parser = format(delimiter).parse(reader);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      records = parser.iterator();
    }

    /** Takes the next row, even an empty one; null at the end. */
    @Nullable SheetRow nextOrEmpty() {
      long line = firstLine + parser.getCurrentLineNumber();
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        throw source
            .line(line)
            .error(
                "a quoted cell in this row is not closed, or has text after its closing quote. Is the file cut off? A quote inside a cell is written twice.");
      }
      CSVRecord record = records.next();
      above = new PackedCells(line, record, above);
      return new SheetRow(line, record.size(), above);
    }
  }
}
