package io.tollcheck.internal.cli.console;

/** Prints running text in lines that fit a terminal. */
public final class Paragraphs {
  private static final int WIDTH = 100;

  private Paragraphs() {}

  /** Prints a text after a lead, with its further lines indented as far. */
  public static void print(Console console, String lead, String text) {
    StringBuilder line = new StringBuilder(lead);
    for (String word : text.split(" ", -1)) {
      if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
        console.line(line.toString().stripTrailing());
        line.setLength(0);
        line.append(" ".repeat(lead.length()));
      }
      line.append(word).append(' ');
    }
    console.line(line.toString().stripTrailing());
  }
}
