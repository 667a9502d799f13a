package io.tollcheck.internal.format.sheet;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.ReaderFuzzer;
import io.tollcheck.internal.format.Reading;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.reduction.GraphFormat;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.ReadOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class WorkbookTest {
  private static final String TABLE = "terminal,N,S\nopening cost,20,25\nA,9,14\n";

  /** Returns a sheet's XML. A cell that begins with a tag is taken as it is. */
  private static String sheet(String table, String more) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (String line : table.lines().toList()) {
      xml.append("<row>");
      for (String cell : line.split(",", -1)) {
        String form =
            cell.matches("[\\d.E-]*")
                ? "<c><v>%s</v></c>"
                : "<c t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(cell.startsWith("<") ? cell : form.formatted(cell));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData>" + more + "</worksheet>";
  }

  /** Returns a workbook whose sheets are called s1, s2 and so on. Its style 1 is a date. */
  public static byte[] book(String... sheets) {
    Map<String, String> parts = new HashMap<>();
    StringBuilder tabs = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      parts.put("xl/worksheets/sheet" + i + ".xml", sheets[i - 1]);
      tabs.append("<sheet name='s%d' r:id='r%d'/>".formatted(i, i));
      links.append("<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(i, i));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='16'/></cellXfs></styleSheet>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + tabs
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static String sheetOf(String table) {
    return sheet(table, "");
  }

  private static GameFile read(String table) {
    return Reading.game(book(sheetOf(table)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1|1/10",
        "1.200|6/5",
        "2.5E-3|1/400",
        "12345678901234567891|12345678901234567891",
        "<c><f>B3*2</f><v>18</v></c>|18"
      })
  void aCellIsItsStoredDecimal(String cell, String value) {
    GameFile file = read(TABLE.replace("14", cell));
    assertThat(file.game().connectionCost(0, 1)).hasToString(value);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><f>B3*2</f></c>                   | no stored result
          <c><f>B3*2</f><v/></c>               | no stored result
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c> | "#DIV/0!" is not a number
          <c t='e'><v>#N/A</v></c>             | "#N/A" is not a number
          <c t='b'><v>1</v></c>                | "TRUE" is not a number
          <c s='1'><v>45293</v></c>            | made a date of it
          """)
  void aCellWithoutACostIsRefusedAtItsAddress(String cell, String message) {
    assertRefused(() -> read(TABLE.replace("14", cell)), "in, sheet \"s1\", cell C3", message);
  }

  @Test
  void aFormulaMayGiveTheEmptyText() {
    assertThat(read(TABLE.replace("14", "<c t='str'><f>T(1)</f><v></v></c>")).game().connects(0, 1))
        .isFalse();
  }

  @Test
  void whatASpreadsheetDoesNotShowGetsAWarning() {
    assertThat(read(TABLE.replace("14", "1.1000000000000001")).warnings())
        .singleElement()
        .asString()
        .contains("cell C3", "stores");
    assertThat(read(TABLE.replace("14", "<c><f>B3</f><v>0</v></c>")).warnings())
        .singleElement()
        .asString()
        .contains("never calculated");
    assertThat(Reading.game(book(sheet(TABLE, "<cols><col hidden='1'/></cols>"))).warnings())
        .singleElement()
        .asString()
        .contains("hidden");
  }

  @Test
  void aMergedCostHoldsForAllItsCells() {
    String merges = "<mergeCell ref='A1:C1'/><mergeCell ref='B4:C4'/>";
    GameFile file = Reading.game(book(sheet("Customer\n" + TABLE.replace("14", ""), merges)));
    assertThat(file.game().connectionCost(0, 1)).isEqualTo(Rational.of(9));
  }

  @Test
  void severalGamesNeedASheetToBeNamed() {
    String notes = sheetOf("Customer,ACME");
    assertThat(Reading.game(book(notes, sheetOf(TABLE))).game())
        .isEqualTo(Reading.game(TABLE).game());
    SourceText two =
        SourceText.of("in", book(notes, sheetOf(TABLE), sheetOf(TABLE.replace("20", "7"))));
    assertRefused(() -> InstanceReader.read(two), "in", "--sheet: \"s2\", \"s3\"");
    for (String name : new String[] {"s3", "S3", "3"}) {
      GameFile file =
          (GameFile) InstanceReader.read(two.with(ReadOptions.defaults().withSheet(name)));
      assertThat(file.game().openingCost(0)).isEqualTo(Rational.of(7));
    }
    assertRefused(
        () -> InstanceReader.read(two.with(ReadOptions.defaults().withSheet("x"))),
        "in",
        "no sheet \"x\"");
  }

  @Test
  void aSheetMayHoldAGraph() {
    byte[] bytes = book(sheetOf("Links\n\n,from,to,weight\n,New York,#b,1.200\n,#b,New York,2"));
    var graph = GraphFormat.read(SourceText.of("in", bytes), warning -> {});
    assertThat(graph.vertices()).containsExactly("New York", "#b");
    assertThat(graph.arcs().get(0).weight()).isEqualTo(Rational.of(6, 5));
  }

  @Test
  void aTitleMayHoldOneNumber() {
    assertThat(read("Year,2024\n" + TABLE).warnings()).singleElement().asString().contains("title");
    assertRefused(() -> read("B,1,2\n" + TABLE), "in, sheet \"s1\", row 1", "above the header");
  }

  /** Damage to the archive ends at its checksums, so this is done to the XML inside. */
  @Test
  void aDamagedSheetIsReadOrProperlyRefused() {
    String cells =
        "<c r='B3' s='1'><v>9</v></c>,<c r='C3'><f t='shared' si='0' ref='C3:C4'>B3</f><v>1.5</v></c>";
    String xml = sheet(TABLE.replace("9,14", cells), "<mergeCell ref='B2:C3'/>");
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      StringBuilder damaged = new StringBuilder(xml);
      int at = random.nextInt(xml.length());
      String other = xml.charAt(random.nextInt(xml.length())) + "9".repeat(random.nextInt(3));
      damaged.replace(at, at + random.nextInt(3), other);
      ReaderFuzzer.fuzzerTestOneInput(book(damaged.toString()));
    }
  }

  @Test
  void aDamagedWorkbookIsRefused() {
    byte[] whole = book(sheetOf(TABLE));
    assertRefused(
        () -> Reading.game(Arrays.copyOf(whole, whole.length / 2)), "in", "damaged or cut off");
    assertRefused(
        () -> read(TABLE.replace("14", "<c t='s'><v>2000000000</v></c>")), "in", "damaged");
  }
}
