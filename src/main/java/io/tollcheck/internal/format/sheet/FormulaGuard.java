package io.tollcheck.internal.format.sheet;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running text as a formula, by an apostrophe wherever one could start: at
 * the start of a cell, and after what some spreadsheets take for a delimiter. Text that has
 * apostrophes there gets one more, so the guard can be taken off again.
 */
public final class FormulaGuard {
  private static final String FORMULA = "(?='*+[\\p{Z}\"]*+[-=+@＝＋－＠])";
  private static final Pattern START = Pattern.compile(FORMULA);
  private static final Pattern INSIDE = Pattern.compile("(?<=[;\t\n])" + FORMULA);
  private static final Pattern GUARD = Pattern.compile("(?<=[;\t\n])'" + FORMULA);

  private FormulaGuard() {}

  public static String guard(String text) {
    return (startsFormula(text) ? "'" : "") + guardInside(text);
  }

  /** Tells whether a text needs the apostrophe at its start, or has it. */
  public static boolean startsFormula(String text) {
    return START.matcher(text).lookingAt();
  }

  public static String guardInside(String text) {
    return INSIDE.matcher(text).replaceAll("'");
  }

  public static String unguardInside(String text) {
    return GUARD.matcher(text).replaceAll("");
  }
}
