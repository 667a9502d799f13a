package io.tollcheck.internal.format.orlib;

import static io.tollcheck.internal.format.text.Messages.count;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.GameDraft;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.InputFormat;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.format.text.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Strings;

/**
 * Reads the three layouts of facility location benchmarks, all streams of words.
 *
 * <ul>
 *   <li>OR-Library: {@code m n}; a capacity and an opening cost for each facility; a demand and m
 *       connection costs for each terminal. Capacities and demands are ignored.
 *   <li>Holmberg: the same up to the opening costs; all n demands; n connection costs for each
 *       facility. That is as many words, so only the line breaks tell the two apart.
 *   <li>UflLib: a {@code FILE:} line; {@code m n 0}; for each facility its number, its opening cost
 *       and n connection costs.
 * </ul>
 *
 * <p>The words are counted before anything is allocated, so a false header costs no memory.
 */
public final class FacilityLocationReader {
  private final SourceText source;
  private final List<String> warnings;
  private final Tokens tokens;
  private final GameDraft draft = new GameDraft();
  private final String[] facilities;
  private final int terminals;

  private FacilityLocationReader(
      SourceText source, Tokens tokens, int facilityCount, int terminals) {
    this.source = source;
    warnings = new ArrayList<>(source.warnings());
    this.tokens = tokens;
    this.terminals = terminals;
    facilities = new String[facilityCount];
    for (int f = 0; f < facilityCount; f++) {
      facilities[f] = "f" + (f + 1);
    }
  }

  /** Tells whether a text starts as one of the layouts. */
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
    if (source.format().isEmpty() && !titled && untitled && byFacility == byTerminal) {
      throw tokens.error(
          "with one terminal, this 0 may end a UflLib header or be an OR-Library capacity. Put a line \"FILE: name\" first, or give --from ufllib or --from orlib.");
    }
    boolean uflLib =
        source
            .format()
            .map(InputFormat.UFLLIB::equals)
            .orElse(titled || (untitled && found == byFacility));
    requireLength(tokens, m, n, uflLib ? byFacility : byTerminal, found);
    InputLimits.requireRoom(source.name(), found / 2);
    FacilityLocationReader reader = new FacilityLocationReader(source, tokens, m, n);
    if (uflLib) {
      reader.readUflLib();
    } else {
      reader.readCapacitated();
    }
    return reader.draft.build(source.baseName(), reader.warnings, source);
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
                      ? "Is the file cut off? If not, it has another layout."
                      : "Is the file in another layout than OR-Library's, Holmberg's or UflLib's? If so, write its costs as a table."));
    }
  }

  private void readCapacitated() {
    Optional<Rational> leastCapacity = readFacilities();
    List<Rational> demands = new ArrayList<>();
    if (isHolmberg()) {
      for (int t = 0; t < terminals; t++) {
        demands.add(tokens.nextNumber("a demand"));
      }
      readByFacility(f -> {});
    } else {
      for (int t = 0; t < terminals; t++) {
        demands.add(tokens.nextNumber("a demand"));
        addTerminal(t, f -> tokens.nextCost("a connection cost"));
      }
    }
    double demand = demands.stream().mapToDouble(Rational::toDouble).sum();
    if (leastCapacity.filter(least -> least.toDouble() < demand).isPresent()) {
      warnings.add(source.name() + ": " + GameDraft.NO_CAPACITIES);
    }
  }

  /** Returns the least capacity. Files without capacities have 0 or a word in their place. */
  private Optional<Rational> readFacilities() {
    List<Rational> capacities = new ArrayList<>();
    for (String facility : facilities) {
      if (tokens.peek().equalsIgnoreCase("capacity")) {
        tokens.next("a capacity");
      } else {
        capacities.add(tokens.nextNumber("a capacity"));
      }
      draft.facility(facility, tokens.nextCost("an opening cost"), tokens);
    }
    return capacities.stream().filter(capacity -> capacity.signum() > 0).min(Rational::compareTo);
  }

  /** A layout fits if each of its records begins a line. With one terminal the two are the same. */
  private boolean isHolmberg() {
    int m = facilities.length;
    BitSet starts = tokens.lineStarts();
    boolean orLibraryFits =
        terminals == 1 || IntStream.range(0, terminals).allMatch(t -> starts.get(t * (m + 1)));
    boolean holmbergFits =
        terminals == 1 || IntStream.rangeClosed(0, m).allMatch(f -> starts.get(f * terminals));
    boolean holmberg =
        source.format().map(InputFormat.HOLMBERG::equals).orElse(holmbergFits && !orLibraryFits);
    boolean open = source.format().isEmpty() && terminals > 1 && holmbergFits == orLibraryFits;
    source.note(
        holmberg
            ? "read in Holmberg's layout, with a row of costs for each facility."
            : "read in OR-Library's layout, with a row of costs for each terminal."
                + (open && holmbergFits
                    ? " Its line breaks fit a row for each facility too; for that, give --from holmberg."
                    : ""));
    if (open && !holmbergFits) {
      warnings.add(
          source.name()
              + ": the line breaks fit neither OR-Library's layout nor Holmberg's, which has as many numbers. It was read as OR-Library's. Settle that with --from orlib or --from holmberg.");
    } else if (holmbergFits != orLibraryFits && holmberg != holmbergFits) {
      warnings.add(
          "%s: it was read as --from says, but its line breaks fit only --from %s."
              .formatted(source.name(), holmberg ? InputFormat.OR_LIBRARY : InputFormat.HOLMBERG));
    }
    return holmberg;
  }

  private void readUflLib() {
    long third = tokens.nextInteger("the 0 that ends the header");
    if (third != 0) {
      throw tokens.error(
          "the header ends in %s, not 0. Only uncapacitated UflLib files can be read."
              .formatted(third));
    }
    source.note("read in UflLib's layout, with a row of costs for each facility.");
    readByFacility(this::readUflLibFacility);
  }

  private void readUflLibFacility(int f) {
    long number = tokens.nextInteger("the number of facility " + (f + 1));
    if (number != f + 1) {
      throw tokens.error(
          "expected the row of facility %s, but found %s. Each row has its number, an opening cost and %s connection costs."
              .formatted(f + 1, number, count(terminals)));
    }
    draft.facility(facilities[f], tokens.nextCost("an opening cost"), tokens);
  }

  private void readByFacility(IntConsumer startOfRow) {
    Rational[][] costs = new Rational[facilities.length][terminals];
    for (int f = 0; f < facilities.length; f++) {
      startOfRow.accept(f);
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
