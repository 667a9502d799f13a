package io.tollcheck.internal.report.table;

import static io.tollcheck.internal.report.table.LatexText.escape;
import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.table.LatexLayout.Column;
import io.tollcheck.internal.report.table.LatexLayout.Piece;
import io.tollcheck.internal.report.table.TextTable.Line;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.commons.lang3.StringUtils;

/** Tables as floats for booktabs. */
public final class Latex {
  public static final String HEAD = "% Written by Tollcheck.";

  /** LaTeX gives up if more than a few dozen floats wait for their page. */
  private static final int FLOATS_IN_A_ROW = 16;

  private static final int LONGEST_LABEL = 60;

  /** A word of a caption that is wider, in points, may break anywhere. */
  private static final int WIDEST_WORD = 120;

  private Latex() {}

  /** Returns a file to {@code \input}, with a labelled float for each table. */
  public static String document(List<TextTable> tables) {
    StringBuilder tex =
        new StringBuilder(HEAD + " The next report replaces it. Needs \\usepackage{booktabs}.\n");
    Set<String> labels = new HashSet<>();
    for (TextTable table : tables) {
      String caption = table.title() + ". " + table.note();
      for (Piece piece : LatexLayout.pieces(table)) {
        tex.append(
            """

            \\begin{table}[htbp]
            \\centering\\footnotesize\\setlength{\\tabcolsep}{%spt}
            \\caption{%s}
            \\label{%s}\\smallskip
            \\begin{tabular}{%s}
            \\toprule
            %s\\midrule
            %s\\bottomrule
            \\end{tabular}
            \\end{table}
            """
                .formatted(
                    piece.padding(),
                    breakable(caption.strip(), WIDEST_WORD),
                    label(table.label(), labels),
                    piece.columns().stream().map(Latex::alignment).collect(joining()),
                    row(table.head(), piece, Latex::heading),
                    piece.rows().stream()
                        .map(line -> row(line, piece, Latex::cell))
                        .collect(joining())));
        tex.append(labels.size() % FLOATS_IN_A_ROW == 0 ? "\\clearpage\n" : "");
        caption = table.title() + ", continued.";
      }
    }
    return tex.toString();
  }

  /** Returns a label of plain letters that is not yet taken, and takes it. */
  private static String label(String wish, Set<String> taken) {
    String plain =
        StringUtils.stripAccents(wish).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String first = "tab:" + StringUtils.strip(StringUtils.left(plain, LONGEST_LABEL), "-");
    String label = first;
    for (int n = 2; !taken.add(label); n++) {
      label = first + ":" + n;
    }
    return label;
  }

  private static String alignment(Column column) {
    return column.paragraph() ? "p{" + column.width() + "pt}" : column.numeric() ? "r" : "l";
  }

  private static String row(Line line, Piece piece, BiFunction<String, Column, String> cell) {
    return piece.columns().stream()
        .map(column -> cell.apply(line.cells().get(column.index()).text(), column))
        .collect(joining(" & ", "", " \\\\\n"));
  }

  private static String heading(String text, Column column) {
    return stack(
        LatexLayout.heading(text, column.width()).stream().map(LatexText::escape).toList(),
        'b',
        column);
  }

  private static String cell(String text, Column column) {
    if (column.paragraph()) {
      return "\\parbox[t]{\\linewidth}{\\raggedright "
          + breakable(text, column.width())
          + "\\strut}";
    }
    if (text.equals("-")) {
      return "--";
    }
    return stack(
        text.lines().map(line -> column.numeric() ? number(line) : escape(line)).toList(),
        't',
        column);
  }

  /** Lets a word break anywhere if it is too wide even between its hyphens. */
  private static String breakable(String text, int width) {
    List<String> words = new ArrayList<>();
    for (String word : Messages.printable(text).split(" ", -1)) {
      boolean fits =
          LatexLayout.heading(word, 0).stream().allMatch(part -> LatexLayout.width(part) <= width);
      words.add(fits ? escape(word) : LatexText.escapeWithBreaks(word));
    }
    return String.join(" ", words);
  }

  private static String number(String text) {
    if (!TextTable.isNumber(text)) {
      return escape(text);
    }
    String signed = escape(text.replaceAll("(?<![\\dE])-(?=\\d)", "−"));
    return LatexLayout.EXPONENT
        .matcher(signed)
        .replaceAll("\\$\\\\times10^{$1}\\$")
        .replace("$$", "");
  }

  private static String stack(List<String> lines, char baseline, Column column) {
    return lines.size() < 2
        ? String.join("", lines)
        : "\\begin{tabular}[%s]{@{}%s@{}}%s\\end{tabular}"
            .formatted(baseline, column.numeric() ? "r" : "l", String.join("\\\\", lines));
  }
}
