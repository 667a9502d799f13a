package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.sheet.CsvSheet;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Splits an edge list into cells. If one delimiter is on every line, it is a CSV file, whose names
 * may hold spaces or begin with {@code #}. Otherwise it is words, as {@link WordLine} has them.
 */
final class ArcLines {
  /**
   * A line that may be an arc.
   *
   * @param cells empty ones included, but for those at the end
   * @param delimiter a space for words
   * @param gap whether a spreadsheet would show an empty cell in it
   */
  record ArcLine(
      int line, List<String> cells, char delimiter, boolean gap, boolean protectedByQuotes) {
    String get(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    String quoted() {
      return quote(String.join(String.valueOf(delimiter == '\t' ? ' ' : delimiter), cells));
    }
  }

  private static final int TITLE_LINES = 20;
  private static final Pattern COMMENT = Pattern.compile("(?s)\\s*+[#%](?:[\\s#%].*)?");
  private static final Pattern MARKED_HEAD = Pattern.compile("(?m)^[#%][^\\s]*+\\t[#%]\\S");
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile(
          "\"[^\"]*+\"|(?<=\\s)([#%])(?=\\s|$)|(?<=[,;\\t]\\s{0,9}[-+./\\d]{1,99}\\s{1,99})([#%])");

  private ArcLines() {}

  /** Returns the lines from the header on, or all if there is none. */
  static List<ArcLine> of(SourceText source, List<WordLine> rows, Consumer<String> warnings) {
    // Tabs may be mere layout, so they delimit only where the words are no arcs.
    boolean tabs =
        MARKED_HEAD.matcher(source.text()).find()
            || rows.stream()
                .anyMatch(
                    row ->
                        row.size() < 2
                            || row.size() > 3
                            || row.hasCommas()
                            || row.mayHaveSpacedNames());
    List<List<ArcLine>> readings = new ArrayList<>();
    for (char delimiter : (tabs ? ";\t,|" : ";,").toCharArray()) {
      if (source.text().indexOf(delimiter) >= 0) {
        delimited(source, delimiter).ifPresent(readings::add);
      }
    }
    return readings.stream()
        .filter(lines -> EdgeListColumns.of(lines.get(0)).isPresent())
        .findFirst()
        .or(() -> readings.stream().findFirst())
        .map(lines -> withoutComments(source, lines, warnings))
        .orElseGet(() -> words(rows));
  }

  /** A title need not be clear about where its words end. */
  private static List<ArcLine> words(List<WordLine> rows) {
    List<ArcLine> head =
        rows.stream()
            .limit(TITLE_LINES)
            .map(
                row ->
                    new ArcLine(
                        row.line(),
                        IntStream.range(0, row.size()).mapToObj(row::word).toList(),
                        ' ',
                        false,
                        false))
            .toList();
    return rows.stream()
        .skip(head.size() - (long) withoutTitles(head).size())
        .map(ArcLines::words)
        .toList();
  }

  private static ArcLine words(WordLine row) {
    if (row.mayHaveSpacedNames()) {
      throw row.error(
          "%s is separated by both tabs and spaces. Use one of them, and put a name with spaces in double quotes."
              .formatted(quote(String.join(" ", row.words()))));
    }
    return new ArcLine(
        row.line(), row.words(), row.hasSemicolons() ? ';' : ' ', row.hasEmptyCell(), false);
  }

  private static Optional<List<ArcLine>> delimited(SourceText source, char delimiter) {
    List<ArcLine> lines = new ArrayList<>();
    Set<String> heads = markedHeads(source, delimiter);
    int number = 0;
    for (String whole : (Iterable<String>) source.text().lines()::iterator) {
      number++;
      if (whole.isBlank()
          || (isComment(whole)
              && !heads.contains(StringUtils.substringBefore(whole, delimiter).strip()))) {
        continue;
      }
      String text = withoutTrailingComment(whole, delimiter);
      List<String> cells = new ArrayList<>(CsvSheet.split(text, delimiter).orElse(List.of(text)));
      boolean gap = cells.contains("");
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      boolean marked = isMarked(whole.stripLeading());
      if (cells.size() > (marked ? 1 : 0)) {
        // A space before a mark cannot survive trimming, so it shows that the mark had no quotes.
        cells.set(0, (marked ? " " : "") + cells.get(0));
        lines.add(new ArcLine(number, cells, delimiter, gap, text.indexOf('"') >= 0));
      }
      if (cells.size() == 1 && !gap && !marked && lines.size() > TITLE_LINES) {
        return Optional.empty();
      }
    }
    List<ArcLine> table = withoutTitles(lines);
    boolean fits =
        table.stream().allMatch(line -> line.cells.size() > 1 || line.gap)
            && (table.stream().anyMatch(line -> !isUnquotedMark(line))
                || table.stream().anyMatch(line -> isMarked(line.get(1))));
    return fits ? Optional.of(table) : Optional.empty();
  }

  private static boolean isComment(String text) {
    return COMMENT.matcher(text).matches();
  }

  /**
   * Returns the vertices that look like comments, such as "# 1" or "##b", and that an arc leads to.
   */
  private static Set<String> markedHeads(SourceText source, char delimiter) {
    return source
        .text()
        .lines()
        .filter(line -> StringUtils.containsAny(line, '#', '%'))
        .flatMap(line -> CsvSheet.split(line, delimiter).stream())
        .filter(cells -> cells.size() > 1 && isComment(cells.get(1)))
        .map(cells -> cells.get(1))
        .collect(Collectors.toSet());
  }

  /** In "a,Room # 5,3" the mark belongs to a name, as the line ends in its weight. */
  private static String withoutTrailingComment(String text, char delimiter) {
    if (!StringUtils.containsAny(text, '#', '%')
        || CsvSheet.split(text, delimiter)
            .filter(cells -> cells.size() == 3 && NumberParser.isNumber(cells.get(2)))
            .isPresent()) {
      return text;
    }
    Matcher part = TRAILING_COMMENT.matcher(text);
    while (part.find()) {
      boolean afterWeight =
          part.group(2) != null && text.substring(0, part.start()).split("[,;\t]", 4).length > 2;
      if (part.group(1) != null || afterWeight) {
        return text.substring(0, part.start());
      }
    }
    return text;
  }

  /** "source,target" may also be an arc, so only a header with more cells can follow such lines. */
  private static List<ArcLine> withoutTitles(List<ArcLine> lines) {
    for (int i = 0; i < Math.min(TITLE_LINES, lines.size()); i++) {
      ArcLine line = lines.get(i);
      List<ArcLine> above = lines.subList(0, i);
      if (EdgeListColumns.of(line).isPresent()
          && above.stream()
              .noneMatch(title -> title.cells.size() == 3 && NumberParser.isNumber(title.get(2)))
          && (line.cells.size() > 2 || above.stream().allMatch(title -> title.cells.size() < 2))) {
        return lines.subList(i, lines.size());
      }
    }
    return lines;
  }

  private static boolean isMarked(String text) {
    return text.startsWith("#") || text.startsWith("%");
  }

  private static boolean isUnquotedMark(ArcLine line) {
    return line.get(0).startsWith(" ");
  }

  /**
   * A line that begins with a mark is an arc, a comment, or an arc that was commented out. A vertex
   * that some arc leads to settles it. Any other lies on no cycle, and gets a warning.
   */
  private static List<ArcLine> withoutComments(
      SourceText source, List<ArcLine> lines, Consumer<String> warnings) {
    Set<String> vertices = new HashSet<>();
    for (ArcLine line : lines) {
      line.cells.stream().skip(isUnquotedMark(line) ? 1 : 0).forEach(vertices::add);
    }
    Set<String> unmarked = new HashSet<>();
    lines.stream()
        .filter(line -> !isUnquotedMark(line))
        .forEach(line -> unmarked.addAll(line.cells));
    List<ArcLine> arcs = new ArrayList<>();
    Set<Boolean> warned = new HashSet<>();
    for (ArcLine line : lines) {
      if (!isUnquotedMark(line)) {
        arcs.add(line);
        continue;
      }
      String name = line.get(0).strip();
      boolean known = vertices.contains(name);
      boolean disabled = unmarked.contains(name.substring(1));
      boolean shaped =
          line.cells.size() == 2
              ? unmarked.contains(line.get(1))
              : NumberParser.isNumber(line.get(2));
      boolean arc = known || (shaped && !disabled && !StringUtils.isNumeric(name.substring(1)));
      if (arc) {
        List<String> cells = Stream.concat(Stream.of(name), line.cells.stream().skip(1)).toList();
        arcs.add(new ArcLine(line.line, cells, line.delimiter, line.gap, line.protectedByQuotes));
      }
      if (!known && shaped && warned.add(arc)) {
        warnings.accept(
            "%s, line %s: %s"
                .formatted(
                    source.name(),
                    line.line,
                    arc
                        ? quote(name)
                            + " was read as a vertex. If the line is a comment, put a space after its mark."
                        : "this was read as a comment. If "
                            + quote(name)
                            + " is a vertex, put it in double quotes."));
      }
    }
    return arcs;
  }
}
