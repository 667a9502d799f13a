package io.tollcheck.internal.format.table;

import io.tollcheck.internal.format.text.Messages;
import java.util.regex.Pattern;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * What a word means in a table, whatever its case, spacing, accents and unit. A few words are
 * reserved: they always have their meaning, and an export marks a name that is one. The others have
 * it only where the table bears it out.
 */
enum TableLabel {
  TERMINAL(
      "(terminal|customer|client|player|agent|user|consumer|demand(point|node)|kunden?|klant|cliente"
          + "|joueur|spieler)s?(name|id|no|nr|number)?"),
  FACILITY(
      "(facility|facilities|warehouse|depot|site|plant|location|hub|supplier|server|resource"
          + "|standorte?|lager|entrepot|almacen)s?(name|id|no|nr|number)?"),
  START("start"),
  TARGET("target"),
  OPENING_COST(
      "(annual|yearly|monthly|facility|warehouse|depot|site|plant)?(opening|open|fixed|fix|fixedopening|setup|installation"
          + "|building|construction|activation|facility)(cost|charge|fee)s?(peryear)?|opening"
          + "|(fix|fixe|eroffnungs)kosten|vastekosten|couts?(fixes?|douverture)|cost[eo]s?fijos?"
          + "|cost[oi]fiss[oi]|custos?fixos?"),
  CONNECTION_COST(
      "(connection|assignment|allocation|transport|transportation|shipping|service|delivery)?costs?"
          + "|kosten|couts?|cost[eo]"),
  CAPACITY(qualified("capacit(y|ies|e|a|eit)|kapazitat(en)?|capacidade?|supply")),
  DEMAND(qualified("demand[sea]?|domanda|nachfrage|bedarf|vraag|quantity|qty|menge")),
  ROW_NUMBER("#|id|index|idx|nr|no|number|row|unnamed\\d++"),
  /** Figures that are neither costs of the game nor their sum. */
  OTHER_FIGURE(
      "latitude|longitude|lng|population|zip(code)?|post(al)?code|volume|weight|average|mean|avg"
          + "|median|minimum|maximum|mittelwert|moyenne|subtotals?(costs?)?"
          + "|(variable|unit|operating)costs?|[xy]coord(inate)?s?|coord(inate)?[xy]"),
  /** Such figures too, but only in pairs: on its own, "Max" is a name. */
  PAIRED_FIGURE("lat|lon|long|min|max"),
  SUM(
      "(grand|row|column)?totals?(costs?)?|sums?(ofcosts?)?|all|overall|(ins)?gesamt(kosten|summe"
          + "|ergebnis)?|summ[ae]|totaal|totale|somm[ea]|suma|razem|итого|合计|合計|σ|∑"),
  /** No label, but a name. */
  NONE("");

  private static final int LONGEST = 40;
  private static final Pattern RESERVED =
      Pattern.compile(
          "terminals?|start|target|openingcosts?|(grand|sub)?totals?(costs?)?|sums?(ofcosts?)?|average");
  private static final Pattern UNIT =
      Pattern.compile("(?<=.)(\\([^()]*+\\)|\\[[^\\[\\]]*+]|(in)?(\\p{Sc}|eur|usd|gbp|chf))$");

  private static final Pattern SUM_WORD = Pattern.compile("(?i)\\b(totals?|sum)\\b");

  private static final Pattern FIGURE_WORD =
      Pattern.compile(
          "(?i)(?<!\\p{L})(cap|capacity|capacities|demands?(?![ _-]?(point|node|zone))|costs?)(?!\\p{L})");

  private final Pattern words;

  TableLabel(String words) {
    this.words = Pattern.compile(words);
  }

  /** Returns the pattern of a quantity with the words that usually stand around it. */
  private static String qualified(String words) {
    return "(max|maximum|total|annual|yearly|monthly|weekly|daily|available|expected|storage|supply"
        + "|production|facility|warehouse|depot|site|plant|customer|client)?("
        + words
        + ")(limit|(in)?(units|tons|tonnes|kg|pallets))?((per|/)(year|month|week|day))?";
  }

  /** Tells whether a cell that is no label speaks of a capacity, a demand or a cost. */
  static boolean mentionsFigure(String cell) {
    return !cell.startsWith("'") && FIGURE_WORD.matcher(cell).find();
  }

  static TableLabel of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || isNoLabel(cell)) {
      return NONE;
    }
    String word = StringUtils.replaceChars(StringUtils.stripAccents(squeezed(cell)), ".'’*", "");
    String bare = UNIT.matcher(word).replaceFirst("");
    for (TableLabel label : values()) {
      if (label.words.matcher(word).matches() || label.words.matcher(bare).matches()) {
        return (label == START || label == TARGET) && !isReserved(cell) ? NONE : label;
      }
    }
    return SUM_WORD.matcher(cell).find() ? SUM : NONE;
  }

  static boolean isReserved(String cell) {
    return cell.length() <= LONGEST
        && !isNoLabel(cell)
        && RESERVED.matcher(squeezed(cell)).matches();
  }

  /** A marked name, a number, or a name such as t17: most cells, which so need no closer look. */
  private static boolean isNoLabel(String cell) {
    int letters = 0;
    while (letters < cell.length()
        && (CharUtils.isAsciiAlpha(cell.charAt(letters)) || cell.charAt(letters) == '_')) {
      letters++;
    }
    int end = letters;
    while (end < cell.length() && CharUtils.isAsciiNumeric(cell.charAt(end))) {
      end++;
    }
    return cell.startsWith("'") || (end > letters && (letters == 0 || end == cell.length()));
  }

  private static String squeezed(String cell) {
    return StringUtils.replaceChars(Messages.fold(cell), " _-:", "");
  }

  boolean matches(String cell) {
    return of(cell) == this;
  }

  /** Tells whether a cell is this label's reserved word. */
  boolean matchesReserved(String cell) {
    return matches(cell) && isReserved(cell);
  }
}
