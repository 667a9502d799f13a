package io.tollcheck.internal.format.sheet;

import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A pass over a workbook's archive for what fastexcel does not look at: the unpacked size, the
 * checksums, references past the shared strings, missing results, merged cells and hidden columns.
 */
final class WorkbookParts {
  private static final int BUFFER = 1 << 16;

  private final Map<String, String> partsById = new HashMap<>();
  private final Map<String, List<CellRangeAddress>> merges = new HashMap<>();
  private final Set<String> hidingColumns = new HashSet<>();
  private final Set<String> uncalculated = new HashSet<>();
  private boolean styled;
  private long strings;
  private long lastStringUsed = -1;

  WorkbookParts(SourceText source, byte[] bytes) throws IOException, XMLStreamException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw source.error(
            "this is an archive, or another workbook than .xlsx. Save the sheet as CSV or .xlsx, or unpack it.");
      }
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      measure(source.name() + ", unpacked", zip, entries);
      for (ZipArchiveEntry entry : entries) {
        if (entry.getName().matches("(?i).*\\.(xml|rels)") && entry.getSize() > 0) {
          try (InputStream input = zip.getInputStream(entry)) {
            scan(entry.getName().toLowerCase(Locale.ROOT), input);
          }
        }
      }
    }
    if (lastStringUsed >= strings) {
      throw new IOException("a cell refers to a text that is not there");
    }
  }

  /** The sizes that an archive states may be false, so the bytes are counted. */
  private static void measure(String name, ZipFile zip, List<ZipArchiveEntry> entries)
      throws IOException {
    byte[] buffer = new byte[BUFFER];
    long size = 0;
    for (ZipArchiveEntry entry : entries) {
      CRC32 checksum = new CRC32();
      try (InputStream input = new CheckedInputStream(zip.getInputStream(entry), checksum)) {
        for (int read = 0; read >= 0; read = input.read(buffer)) {
          size += read;
          InputLimits.requireBytes(name, size);
        }
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new IOException("wrong checksum");
      }
    }
  }

  private void scan(String part, InputStream input) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(input);
    String type = "";
    boolean formula = false;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamReader.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "c" -> {
          type = attribute(xml, "t");
          formula = false;
        }
        case "f" -> formula = true;
        case "v" -> {
          String value = xml.getElementText();
          if (type.equals("s") && !value.isEmpty()) {
            lastStringUsed = Math.max(lastStringUsed, Long.parseLong(value));
          } else if (formula && value.isEmpty() && !type.equals("str")) {
            uncalculated.add(fileName(part));
          }
        }
        case "si" -> strings++;
        case "Override" -> styled |= attribute(xml, "ContentType").endsWith("sheetml.styles+xml");
        case "Relationship" -> {
          if (part.endsWith("workbook.xml.rels")) {
            partsById.put(attribute(xml, "Id"), fileName(attribute(xml, "Target")));
          }
        }
        case "mergeCell" ->
            merges
                .computeIfAbsent(fileName(part), unused -> new ArrayList<>())
                .add(CellRangeAddress.valueOf(attribute(xml, "ref")));
        case "col" -> {
          if (attribute(xml, "hidden").matches("1|true")) {
            hidingColumns.add(fileName(part));
          }
        }
        default -> {}
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private static String fileName(String part) {
    return StringUtils.substringAfterLast("/" + part, '/').toLowerCase(Locale.ROOT);
  }

  boolean isStyled() {
    return styled;
  }

  List<CellRangeAddress> merges(String sheetId) {
    return merges.getOrDefault(partsById.get(sheetId), List.of());
  }

  /** Tells whether a formula's empty result may be a missing one, and not the empty text. */
  boolean lacksResults(String sheetId) {
    return uncalculated.contains(partsById.get(sheetId));
  }

  boolean hidesColumns(String sheetId) {
    return hidingColumns.contains(partsById.get(sheetId));
  }
}
