package io.tollcheck.internal.format.orlib;

import static io.tollcheck.internal.format.text.Messages.count;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.GameDraft;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.format.text.Tokens;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.lang3.Strings;

/**
 * Reads the two layouts of facility location benchmarks, both streams of words wrapped anywhere.
 *
 * <ul>
 *   <li>OR-Library: {@code m n}; a capacity and an opening cost for each facility; a demand and m
 *       connection costs for each terminal. Capacities and demands are ignored.
 *   <li>UflLib: a {@code FILE:} line; {@code m n 0}; for each facility its number, its opening cost
 *       and n connection costs.
 * </ul>
 *
 * <p>The words are counted before anything is allocated, so a false header costs no memory.
 */
public final class FacilityLocationReader {
  private final Tokens tokens;
  private final GameDraft draft = new GameDraft();
  private final String[] facilities;
  private final int terminals;

  private FacilityLocationReader(Tokens tokens, int facilityCount, int terminals) {
    this.tokens = tokens;
    this.terminals = terminals;
    facilities = new String[facilityCount];
    for (int f = 0; f < facilityCount; f++) {
      facilities[f] = "f" + (f + 1);
    }
  }

  /** Tells whether a text starts as one of the two layouts. */
  public static boolean recognises(SourceText source) {
    Tokens tokens = source.tokens();
    return hasTitle(tokens)
        || (NumberParser.isDecimal(tokens.peek())
            && !tokens.next("a number").isEmpty()
            && NumberParser.isDecimal(tokens.peek()));
  }

  private static boolean hasTitle(Tokens tokens) {
    return Strings.CI.startsWith(tokens.peek(), "FILE:");
  }

  public static GameFile read(SourceText source) {
    Tokens tokens = source.tokens();
    boolean titled = hasTitle(tokens);
    if (titled) {
      tokens.next("the title");
      tokens.skipLine();
    }
    int m = size(tokens, "facilities", InputLimits.FACILITIES);
    int n = size(tokens, "terminals", InputLimits.TERMINALS);
    InputLimits.require((long) m * n, InputLimits.CONNECTIONS, "connections", tokens);
    long found = tokens.remaining();
    long byFacility = 1 + m * (n + 2L);
    long byTerminal = 2L * m + n * (m + 1L);
    boolean untitled = tokens.hasNextOnLine() && tokens.peek().equals("0");
    if (!titled && untitled && byFacility == byTerminal) {
      throw tokens.error(
          "with one terminal, this 0 may end a UflLib header or be an OR-Library capacity. Put a line \"FILE: name\" first, or break the line before the 0.");
    }
    boolean uflLib = titled || (untitled && found == byFacility);
    requireLength(tokens, m, n, uflLib ? byFacility : byTerminal, found);
    FacilityLocationReader reader = new FacilityLocationReader(tokens, m, n);
    if (uflLib) {
      reader.readUflLib();
    } else {
      reader.readOrLibrary();
    }
    return reader.draft.build(source.baseName(), source.warnings(), source);
  }

  private static int size(Tokens tokens, String what, int limit) {
    long size = tokens.nextInteger("the number of " + what);
    if (size < 1) {
      throw tokens.error(
          "the header gives %s %s. A game needs at least one.".formatted(size, what));
    }
    InputLimits.require(size, limit, what, tokens);
    return (int) size;
  }

  private static void requireLength(Tokens tokens, int m, int n, long needed, long found) {
    if (found != needed) {
      throw tokens.error(
          "the header promises %s facilities and %s terminals, which take %s more numbers, but %s follow. %s"
              .formatted(
                  count(m),
                  count(n),
                  count(needed),
                  count(found),
                  found < needed
                      ? "Is the file cut off?"
                      : "Correct the header, or remove what does not belong to the instance."));
    }
  }

  private void readOrLibrary() {
    for (String facility : facilities) {
      if (tokens.peek().equalsIgnoreCase("capacity")) {
        tokens.next("a capacity");
      } else {
        tokens.nextNumber("a capacity");
      }
      draft.facility(facility, tokens.nextCost("an opening cost"), tokens);
    }
    for (int t = 0; t < terminals; t++) {
      tokens.nextNumber("a demand");
      addTerminal(t, f -> tokens.nextCost("a connection cost"));
    }
  }

  private void readUflLib() {
    long third = tokens.nextInteger("the 0 that ends the header");
    if (third != 0) {
      throw tokens.error(
          "the header ends in %s, not 0. Only uncapacitated UflLib files can be read."
              .formatted(third));
    }
    Rational[][] costs = new Rational[facilities.length][terminals];
    for (int f = 0; f < facilities.length; f++) {
      long number = tokens.nextInteger("the number of facility " + (f + 1));
      if (number != f + 1) {
        throw tokens.error(
            "expected the row of facility %s, but found %s. Each row has its number, an opening cost and %s connection costs."
                .formatted(f + 1, number, count(terminals)));
      }
      draft.facility(facilities[f], tokens.nextCost("an opening cost"), tokens);
      for (int t = 0; t < terminals; t++) {
        costs[f][t] = tokens.nextCost("a connection cost");
      }
    }
    for (int t = 0; t < terminals; t++) {
      int terminal = t;
      addTerminal(t, f -> costs[f][terminal]);
    }
  }

  private void addTerminal(int terminal, IntFunction<Rational> costAt) {
    Map<String, Rational> costs = new HashMap<>();
    for (int f = 0; f < facilities.length; f++) {
      costs.put(facilities[f], costAt.apply(f));
    }
    draft.terminal("t" + (terminal + 1), costs, Optional.empty(), Optional.empty(), tokens);
  }
}
