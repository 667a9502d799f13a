package io.tollcheck.internal.report.table;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.table.TextTable.Cell;
import io.tollcheck.internal.report.table.TextTable.Line;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tables for booktabs, in ASCII, so that every engine and font encoding takes them. */
public final class Latex {
  public static final String HEAD = "% Written by Tollcheck.";

  /** Floats do not break across pages. */
  private static final int LINES_ON_A_PAGE = 36;

  /** A column with a longer cell is set as a paragraph. */
  private static final int LONGEST_LINE = 44;

  private static final Map<Integer, String> SIGNS =
      Map.ofEntries(
          sign('\\', "\\textbackslash{}"),
          sign('~', "\\textasciitilde{}"),
          sign('^', "\\textasciicircum{}"),
          sign('<', "\\textless{}"),
          sign('>', "\\textgreater{}"),
          sign('|', "\\textbar{}"),
          sign('"', "{''}"),
          sign('ß', "\\ss{}"),
          sign('æ', "\\ae{}"),
          sign('Æ', "\\AE{}"),
          sign('ø', "\\o{}"),
          sign('Ø', "\\O{}"),
          sign('ł', "\\l{}"),
          sign('Ł', "\\L{}"),
          sign('–', "{--}"),
          sign('’', "{'}"),
          sign('…', "\\dots{}"),
          sign('Δ', "$\\Delta$"),
          sign('ε', "$\\varepsilon$"),
          sign('×', "$\\times$"),
          sign('·', "$\\cdot$"),
          sign('−', "$-$"),
          sign('≈', "$\\approx$"),
          sign('≤', "$\\leq$"),
          sign('≥', "$\\geq$"),
          sign('→', "$\\to$"));

  /** Combining accents, and at the same places their commands. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private Latex() {}

  private static Map.Entry<Integer, String> sign(int character, String command) {
    return entry(character, command);
  }

  /** Returns a file to {@code \input}, with a float for each table. */
  public static String document(List<TextTable> grids) {
    StringBuilder tex =
        new StringBuilder(HEAD + " The next report replaces it. Needs \\usepackage{booktabs}.\n");
    for (TextTable grid : grids) {
      String caption = grid.title() + ". " + grid.note();
      for (List<Line> page : pages(grid.body())) {
        tex.append(
            """

            \\begin{table}[htbp]
            \\centering\\footnotesize\\setlength{\\tabcolsep}{2.5pt}
            \\caption{%s}
            \\begin{tabular}{%s}
            \\toprule
            %s\\midrule
            %s\\bottomrule
            \\end{tabular}
            \\end{table}
            """
                .formatted(
                    escape(caption.strip()),
                    columns(grid),
                    row(grid.head()),
                    page.stream().map(Latex::row).collect(joining())));
        caption = grid.title() + ", continued.";
      }
    }
    return tex.toString();
  }

  private static List<List<Line>> pages(List<Line> rows) {
    List<List<Line>> pages = new ArrayList<>();
    int from = 0;
    int lines = 0;
    for (int i = 0; i < rows.size(); i++) {
      int longest = rows.get(i).cells().stream().mapToInt(c -> c.text().length()).max().orElse(0);
      int height = 1 + longest / LONGEST_LINE;
      if (lines > 0 && lines + height > LINES_ON_A_PAGE) {
        pages.add(rows.subList(from, i));
        from = i;
        lines = 0;
      }
      lines += height;
    }
    pages.add(rows.subList(from, rows.size()));
    return pages;
  }

  private static String columns(TextTable grid) {
    List<Cell> head = grid.head().cells();
    return IntStream.range(0, head.size())
        .mapToObj(
            c ->
                grid.body().stream().anyMatch(l -> l.cells().get(c).text().length() > LONGEST_LINE)
                    ? "p{0.5\\linewidth}"
                    : head.get(c).numeric() ? "r" : "l")
        .collect(joining());
  }

  private static String row(Line line) {
    return line.cells().stream().map(Latex::cell).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String cell(Cell cell) {
    boolean negative = cell.numeric() && cell.text().matches("-\\d.*");
    return escape(negative ? cell.text().replace('-', '−') : cell.text());
  }

  /** Makes text print as it reads. A sign that plain LaTeX lacks is shown as its code point. */
  static String escape(String text) {
    return Normalizer.normalize(Messages.printable(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::escape)
        .collect(joining())
        .replaceAll("-(?=-[^}])|-(?=-$)", "-{}");
  }

  private static String escape(int character) {
    String text = Character.toString(character);
    String sign = SIGNS.get(character);
    if (sign != null) {
      return sign;
    }
    if ("#$%&_{}".contains(text)) {
      return "\\" + text;
    }
    // After the end of a row, [ and * would be read as its options; ` makes ligatures.
    if ("[]*`".contains(text)) {
      return "{" + text + "}";
    }
    if (character <= '~') {
      return text;
    }
    String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
    int accent = parts.matches("[A-Za-z].") ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    return accent < 0
        ? "{[U+%04X]}".formatted(character)
        : "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
  }
}
