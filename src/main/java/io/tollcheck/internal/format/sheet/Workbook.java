package io.tollcheck.internal.format.sheet;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The sheets of an Excel workbook, and the choice among them. */
public final class Workbook {
  /** The note for {@code --sheet} on a text, which a folder may hold beside its workbooks. */
  public static final String NO_SHEETS = "this is no workbook, so --sheet was not used.";

  private final SourceText source;
  private final List<String> titles = new ArrayList<>();
  private final List<Worksheet> sheets = new ArrayList<>();
  private final List<String> hidden = new ArrayList<>();

  /** Reads the sheet that the user has named, or else all. */
  public Workbook(SourceText source) {
    this.source = source;
    try {
      read(source.workbook().orElseThrow());
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The library answers a malformed part with whatever exception it runs into.
      throw new InputException(
          source.name()
              + ": this workbook is damaged or cut off, or is none of Excel's. Save the sheet as CSV, or as .xlsx again.",
          e);
    }
  }

  private void read(byte[] bytes) throws IOException, XMLStreamException {
    WorkbookParts parts = new WorkbookParts(source, bytes);
    ReadingOptions options = new ReadingOptions(parts.isStyled(), true);
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
      var all = book.getSheets().toList();
      all.forEach(sheet -> titles.add(sheet.getName()));
      WorksheetReader reader = new WorksheetReader(source, parts);
      for (var sheet : source.sheet().map(name -> List.of(all.get(index(name)))).orElse(all)) {
        sheets.add(reader.read(sheet));
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
          hidden.add(sheet.getName());
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new IOException("no sheet");
    }
  }

  private int index(String name) {
    return first(i -> titles.get(i).equals(name))
        .or(() -> first(i -> Messages.fold(titles.get(i)).equals(Messages.fold(name))))
        .or(() -> first(i -> Integer.toString(i + 1).equals(name)))
        .orElseThrow(
            () ->
                source.error(
                    "there is no sheet %s. Give --sheet one of %s."
                        .formatted(quote(name), Messages.list(titles))));
  }

  private Optional<Integer> first(Predicate<Integer> test) {
    return IntStream.range(0, titles.size()).boxed().filter(test).findFirst();
  }

  /**
   * Returns the only sheet that could be what is wanted, or the one that the user has named.
   *
   * @param wanted as in "the game"
   * @param tests from the strictest on; the first that some sheet passes decides
   */
  public Worksheet choose(String wanted, List<Predicate<Worksheet>> tests) {
    List<Worksheet> fitting =
        tests.stream()
            .map(test -> sheets.stream().filter(test).toList())
            .filter(passed -> !passed.isEmpty())
            .findFirst()
            .orElse(sheets);
    if (fitting.size() > 1) {
      List<String> names =
          fitting.stream()
              .map(
                  sheet ->
                      quote(sheet.title()) + (hidden.contains(sheet.title()) ? " (hidden)" : ""))
              .toList();
      throw source.error(
          "%s. Choose one with --sheet: %s."
              .formatted(
                  fitting.stream().allMatch(tests.get(0))
                      ? "several sheets could be " + wanted
                      : "no sheet holds all of " + wanted + ", which must stand on one",
                  String.join(", ", names)));
    }
    if (titles.size() > 1) {
      source.note("read the sheet " + quote(fitting.get(0).title()) + ".");
    }
    return fitting.get(0);
  }
}
