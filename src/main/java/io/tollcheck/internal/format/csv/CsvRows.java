package io.tollcheck.internal.format.csv;

import io.tollcheck.internal.format.text.SourceText;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A cursor over the rows of a table, from some line on. It passes over empty rows. */
final class CsvRows {
  /**
   * Where and how to start reading.
   *
   * @param offset the index in the text at which a line starts
   * @param line the number of that line
   */
  record Position(SourceText source, int offset, long line, char delimiter) {
    CsvRows rows() {
      return new CsvRows(this);
    }
  }

  /**
   * A row, with its cells trimmed.
   *
   * @param line the line on which it starts
   */
  record Cells(List<String> all, long line) {
    /** Returns a cell, which is empty beyond the end of the row. */
    String get(int column) {
      return column < all.size() ? all.get(column) : "";
    }

    long filled() {
      return all.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private final Position position;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  private CsvRows(Position position) {
    this.position = position;
    StringReader reader = new StringReader(position.source().text());
    try {
      reader.skip(position.offset());
      parser =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(position.delimiter())
              .setIgnoreSurroundingSpaces(true)
              .get()
              .parse(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  /** Takes the next row that has anything in it. */
  Optional<Cells> next() {
    while (true) {
      long line = position.line() + parser.getCurrentLineNumber();
      try {
        if (!records.hasNext()) {
          return Optional.empty();
        }
      } catch (UncheckedIOException e) {
        throw position
            .source()
            .line(line)
            .error(
                "a quoted cell in this row is not closed, or has text after its closing quote. Is the file cut off? A quote inside a cell is written twice.");
      }
      Cells row = new Cells(records.next().stream().map(CsvNames::trim).toList(), line);
      if (row.filled() > 0) {
        return Optional.of(row);
      }
    }
  }
}
