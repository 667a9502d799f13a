package io.tollcheck.internal.report.table;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.text.Messages;
import java.text.Normalizer;
import java.util.Map;

/** Text for LaTeX, in ASCII, so that every engine and font encoding takes it. */
final class LatexText {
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
          sign('†', "$^\\dagger$"),
          sign('→', "$\\to$"));

  /** Combining accents, and at the same places their commands. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private LatexText() {}

  private static Map.Entry<Integer, String> sign(int character, String command) {
    return entry(character, command);
  }

  /** Tells whether a character is printed as its code point. */
  static boolean isSpelledOut(int character) {
    return character > '~' && escape(character).startsWith("{[U+");
  }

  /** Makes text print as it reads. A sign that plain LaTeX lacks is shown as its code point. */
  static String escape(String text) {
    return Normalizer.normalize(Messages.printable(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(LatexText::escape)
        .collect(joining())
        .replaceAll("-(?=-[^}])|-(?=-$)", "-{}");
  }

  /** Escapes a word so that a line may end after any of its characters. */
  static String escapeWithBreaks(String word) {
    return Normalizer.normalize(Messages.printable(word), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(LatexText::escape)
        .collect(joining("\\hspace{0pt plus 2pt}"));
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
