package io.tollcheck.internal.format.reduction;

import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a file that lists words: a graph, chains of jobs, or differences. Spaces, commas or
 * semicolons separate the words, double quotes protect one, and {@code #} or {@code %} begins a
 * comment, except right after a comma or semicolon, where it is a cell such as {@code #DIV/0!}.
 */
final class WordLine implements SourceLocation {
  /** The most characters of such a file. */
  private static final int LONGEST_TEXT = 100_000_000;

  private static final int LONG_WORD = 8;

  private static final Pattern WORD =
      Pattern.compile(
          "(?U)\"([^\"]*+)\"(?![^\\s,;])|(?<![,;])([#%]).*+|[^\\s,;]++", Pattern.DOTALL);

  static final Pattern COUNT = Pattern.compile("\\+?\\d{1,9}");

  private static final Pattern SPACE = Pattern.compile("(?U)\\s");

  private static final Pattern SEPARATOR = Pattern.compile("(?U)\\s*+[,;]");

  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private final SourceText source;
  private final int line;
  private final List<String> words = new ArrayList<>();
  private final boolean filled;
  private final boolean clear;
  private final boolean commas;
  private final boolean semicolons;
  private final boolean mixesTabsAndSpaces;
  private final boolean hasEmptyCell;

  private WordLine(SourceText source, int line, String text) {
    this.source = source;
    this.line = line;
    List<String> gaps = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    int end = 0;
    int tabGaps = 0;
    boolean emptyTabCell = false;
    while (word.find() && word.group(2) == null) {
      String gap = text.substring(end, word.start());
      tabGaps += !words.isEmpty() && gap.contains("\t") ? 1 : 0;
      emptyTabCell |= gap.indexOf('\t') < gap.lastIndexOf('\t');
      gaps.add(SPACE.matcher(gap).replaceAll(""));
      words.add(word.group(1) == null ? word.group() : word.group(1).strip());
      end = word.end();
    }
    commas = gaps.contains(",");
    semicolons = gaps.contains(";");
    boolean tabs = tabGaps > 0;
    mixesTabsAndSpaces = tabs && !commas && !semicolons && tabGaps < words.size() - 1;
    hasEmptyCell =
        SEPARATOR.matcher(text).region(end, text.length()).lookingAt()
            || (tabs && (emptyTabCell || text.startsWith("\t") || text.endsWith("\t")));
    filled =
        words.isEmpty()
            || (gaps.get(0).isEmpty()
                && gaps.stream().allMatch(gap -> gap.length() <= 1)
                && words.stream().noneMatch(String::isBlank));
    // Anything else may be a decimal comma, a name with a space or an empty cell.
    clear = filled && gaps.stream().skip(1).distinct().count() <= 1;
  }

  /** Tells whether a word is a decimal in one country and a thousand times that in another. */
  static boolean mayBeThousands(String word) {
    return THOUSANDS.matcher(word).matches();
  }

  /** Returns the lines that hold a word. */
  static List<WordLine> of(SourceText source) {
    InputLimits.require(source.text().length(), LONGEST_TEXT, "characters", source);
    List<WordLine> rows = new ArrayList<>();
    int line = 0;
    long words = 0;
    for (String text : (Iterable<String>) source.text().lines()::iterator) {
      line++;
      if (text.isBlank()) {
        continue;
      }
      InputLimits.requireRoom(source.name(), words + text.length() / LONG_WORD);
      WordLine row = new WordLine(source, line, text);
      words += 1 + row.size();
      if (!row.words.isEmpty()) {
        rows.add(row);
      }
    }
    return rows;
  }

  int line() {
    return line;
  }

  int size() {
    return words.size();
  }

  boolean hasCommas() {
    return commas;
  }

  boolean hasSemicolons() {
    return semicolons;
  }

  /** Tells whether tabs separate some words and spaces others, which may then be one name. */
  boolean mayHaveSpacedNames() {
    return mixesTabsAndSpaces && !words.stream().allMatch(NumberParser::isNumber);
  }

  /** Tells whether a spreadsheet would show an empty cell. Spare tabs may also be mere layout. */
  boolean hasEmptyCell() {
    return hasEmptyCell;
  }

  /** Returns the first word, however the rest is separated. */
  String first() {
    return words.get(0);
  }

  /** Returns a word, however the line is separated. */
  String word(int index) {
    return words.get(index);
  }

  /** Tells whether a word is a whole number that could count or number vertices. */
  boolean isCount(int index) {
    return COUNT.matcher(words.get(index)).matches();
  }

  /** Returns the words, or throws if it is unclear where they end. */
  List<String> words() {
    if (!clear) {
      throw error(
          "this line mixes separators or has an empty cell. Use only spaces, only commas or only"
              + " semicolons, write decimals as 2.5, and put a name with spaces in double quotes.");
    }
    return words;
  }

  /** Returns the words of a plain list, which may mix commas and spaces. */
  List<String> wordsOfList() {
    if (!filled || (commas && semicolons)) {
      throw error(
          "this line has an empty cell, or both commas and semicolons. Put one comma or a space"
              + " between two numbers.");
    }
    return words;
  }

  @Override
  public InputException error(String complaint) {
    return source.line(line).error(complaint);
  }
}
