package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.format.text.Tokens;
import io.tollcheck.internal.reduction.CnfFormula;
import java.util.ArrayList;
import java.util.List;

/**
 * Formulas in DIMACS CNF. A clause ends at 0, wherever the lines break; the last one may end with
 * the file. Nothing after {@code %} counts, so the 0 that follows it in SATLIB is no empty clause.
 */
public final class DimacsFormat {
  /** The most variables, clauses and literals: far more than the reduction can take. */
  private static final int MOST = 10_000_000;

  private static final String HEADER = "p cnf VARIABLES CLAUSES";

  private DimacsFormat() {}

  /** Reads a formula, which must have as many clauses as its header says. */
  public static CnfFormula read(SourceText source) {
    Tokens tokens = source.tokens();
    if (!skipComments(tokens)) {
      throw source.error("there is no formula here. A DIMACS file needs a line: " + HEADER + ".");
    }
    for (String expected : List.of("p", "cnf")) {
      String word = tokens.next("the line " + HEADER);
      if (!word.equalsIgnoreCase(expected)) {
        throw tokens.error(
            "expected the line %s, but found %s. Begin a comment with c."
                .formatted(HEADER, quote(word)));
      }
    }
    int variables = count(tokens, "variables");
    int announced = count(tokens, "clauses");
    SourceLocation header = source.line(tokens.line());
    List<List<Integer>> clauses = clauses(tokens, variables);
    if (clauses.size() != announced) {
      throw header.error(
          "the number of clauses is given as %d, but the file has %d. %s"
              .formatted(
                  announced,
                  clauses.size(),
                  clauses.size() < announced
                      ? "Is it cut off, or does a clause lack its final 0?"
                      : "Correct the number; a 0 by itself counts as an empty clause."));
    }
    return new CnfFormula(
        source.baseName().replaceFirst("(?i)(?<=.)\\.(cnf|dimacs)$", ""), variables, clauses);
  }

  private static int count(Tokens tokens, String what) {
    if (!tokens.hasNextOnLine()) {
      throw tokens.error("the number of %s is missing. Write: %s.".formatted(what, HEADER));
    }
    long count = tokens.nextInteger("the number of " + what);
    if (count < 0) {
      throw tokens.error("there cannot be %d %s. Give 0 or more.".formatted(count, what));
    }
    InputLimits.require(count, MOST, what, tokens);
    return (int) count;
  }

  private static List<List<Integer>> clauses(Tokens tokens, int variables) {
    List<List<Integer>> clauses = new ArrayList<>();
    List<Integer> clause = new ArrayList<>();
    for (long words = 1; skipComments(tokens) && !tokens.peek().startsWith("%"); words++) {
      InputLimits.require(words, MOST, "literals", tokens);
      long literal = tokens.nextInteger("a literal");
      if (literal < -variables || literal > variables) {
        throw tokens.error(
            "the literal %d is beyond the %d variables of the p line. Raise that number."
                .formatted(literal, variables));
      }
      if (literal == 0) {
        clauses.add(List.copyOf(clause));
        clause.clear();
      } else {
        clause.add((int) literal);
      }
    }
    if (!clause.isEmpty()) {
      clauses.add(clause);
    }
    return clauses;
  }

  /** Tells whether a word follows that is no comment. */
  private static boolean skipComments(Tokens tokens) {
    while (tokens.hasNext() && "cC#".indexOf(tokens.peek().charAt(0)) >= 0) {
      tokens.next("a comment");
      tokens.skipLine();
    }
    return tokens.hasNext();
  }

  /** Writes what {@link #read} reads. */
  public static String write(CnfFormula formula) {
    StringBuilder text =
        new StringBuilder("p cnf " + formula.variables() + " " + formula.clauses().size() + "\n");
    for (List<Integer> clause : formula.clauses()) {
      clause.forEach(literal -> text.append(literal).append(' '));
      text.append("0\n");
    }
    return text.toString();
  }
}
