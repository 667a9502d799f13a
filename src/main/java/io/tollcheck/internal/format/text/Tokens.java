package io.tollcheck.internal.format.text;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.InputException;
import java.util.BitSet;

/**
 * A cursor over the words of a text, which white space separates. As a {@link SourceLocation} it is
 * the line of the last word taken. Each {@code what} names the word expected, as in "an opening
 * cost".
 */
public final class Tokens implements SourceLocation {
  private final SourceText source;
  private final String text;
  private int position;
  private int line = 1;
  private int lineOfLastWord = 1;

  Tokens(SourceText source) {
    this.source = source;
    this.text = source.text();
  }

  /** Tells whether another word follows. */
  public boolean hasNext() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      line += text.charAt(position++) == '\n' ? 1 : 0;
    }
    return position < text.length();
  }

  /** Tells whether another word follows on the line of the last one. */
  public boolean hasNextOnLine() {
    return hasNext() && line == lineOfLastWord;
  }

  /** Returns the next word without taking it, or the empty string at the end. */
  public String peek() {
    return hasNext() ? text.substring(position, endOfWord()) : "";
  }

  /** Takes the next word. */
  public String next(String what) {
    if (!hasNext()) {
      throw error("the file ends where " + what + " should follow. Is it cut off?");
    }
    String word = peek();
    position += word.length();
    lineOfLastWord = line;
    return word;
  }

  /** Takes a whole number. */
  public long nextInteger(String what) {
    return NumberParser.integer(next(what), what, this);
  }

  /** Takes an exact number. */
  public Rational nextNumber(String what) {
    return NumberParser.parse(next(what), this);
  }

  /** Takes an exact number that is not negative. */
  public Rational nextCost(String what) {
    return NumberParser.cost(next(what), this);
  }

  /** Passes over the words that are left on the line of the last one. */
  public void skipLine() {
    while (hasNextOnLine()) {
      position = endOfWord();
    }
  }

  /** Counts the words that are left, without taking them. */
  public long remaining() {
    long words = 0;
    boolean inWord = false;
    for (int i = position; i < text.length(); i++) {
      boolean letter = !isSpace(text.charAt(i));
      words += letter && !inWord ? 1 : 0;
      inWord = letter;
    }
    return words;
  }

  /** Returns which of the words that are left begin a line, without taking them. */
  public BitSet lineStarts() {
    BitSet starts = new BitSet();
    boolean newLine = line > lineOfLastWord;
    boolean inWord = false;
    for (int i = position, words = 0; i < text.length(); i++) {
      boolean letter = !isSpace(text.charAt(i));
      if (letter && !inWord) {
        starts.set(words++, newLine);
      }
      newLine = !letter && (newLine || text.charAt(i) == '\n');
      inWord = letter;
    }
    return starts;
  }

  /** Returns the line of the last word taken, counted from 1. */
  public int line() {
    return lineOfLastWord;
  }

  @Override
  public InputException error(String complaint) {
    return source.line(lineOfLastWord).error(complaint);
  }

  private int endOfWord() {
    int end = position;
    while (end < text.length() && !isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** No-break spaces count: they come with text that was copied from a web page. */
  public static boolean isSpace(char c) {
    return c < 128 ? c == ' ' || (c >= '\t' && c <= '\r') : Character.isSpaceChar(c);
  }
}
