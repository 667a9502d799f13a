package io.tollcheck.internal.format.instance;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.UniqueNames;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A game while it is read, in any format: the rules and limits, with the place of each breach. */
public final class GameDraft {
  /** The warning for a file in which some capacity is less than the whole demand. */
  public static final String NO_CAPACITIES =
      "its capacities could bind, but the game has none: a facility serves any number of terminals.";

  /** A facility as a terminal's start or target names it. */
  public record Choice(String facility, SourceLocation place) {}

  private final Game.Builder game = Game.builder();
  private final UniqueNames facilityNames = new UniqueNames("facility");
  private final UniqueNames terminalNames = new UniqueNames("terminal");
  private final Map<String, Integer> facilities = new LinkedHashMap<>();
  private final Column start = new Column("start");
  private final Column target = new Column("target");
  private long connections;

  public void facility(String name, Rational openingCost, SourceLocation place) {
    InputLimits.require(facilities.size() + 1L, InputLimits.FACILITIES, "facilities", place);
    game.facility(facilityNames.add(name, place), openingCost);
    facilities.put(name, facilities.size());
  }

  /** Returns a facility's index; {@code relation} is as in "connects to". */
  public int requireFacility(
      String terminal, String relation, String facility, SourceLocation place) {
    Integer index = facilities.get(facility);
    if (index == null) {
      throw place.error(
          "terminal %s %s %s, which is not a facility. %s"
              .formatted(
                  quote(terminal),
                  relation,
                  quote(facility),
                  Messages.suggest(facility, facilities.keySet())));
    }
    return index;
  }

  /** Adds a terminal whose costs are all for known facilities. */
  public void terminal(
      String name,
      Map<String, Rational> costs,
      Optional<Choice> from,
      Optional<Choice> to,
      SourceLocation place) {
    terminalNames.add(name, place);
    connections += costs.size();
    InputLimits.require(terminalNames.size(), InputLimits.TERMINALS, "terminals", place);
    InputLimits.require(connections, InputLimits.CONNECTIONS, "connections", place);
    if (costs.isEmpty()) {
      throw place.error(
          "terminal %s has no connection. Give it a cost for at least one facility."
              .formatted(quote(name)));
    }
    start.add(name, costs, from, place);
    target.add(name, costs, to, place);
    game.terminal(name, costs);
  }

  public GameFile build(String name, List<String> warnings, SourceLocation place) {
    if (terminalNames.size() == 0) {
      throw place.error("there is no terminal. A game needs at least one.");
    }
    return new GameFile(
        name, game.build(), start.profile(), target.profile(), ProfileOrigin.GIVEN, warnings);
  }

  /** The starts or the targets, which all terminals have or none. */
  private final class Column {
    private final String role;
    private final IntArrayList chosen = new IntArrayList();

    Column(String role) {
      this.role = role;
    }

    void add(
        String terminal,
        Map<String, Rational> costs,
        Optional<Choice> choice,
        SourceLocation place) {
      if (terminalNames.size() > 1 && choice.isEmpty() != chosen.isEmpty()) {
        throw place.error(
            "terminal %s has %s %s, unlike those before it. Give every terminal a %s, or none."
                .formatted(quote(terminal), choice.isEmpty() ? "no" : "a", role, role));
      }
      if (choice.isPresent()) {
        String facility = choice.get().facility();
        String relation = role.equals("start") ? "starts at" : "has the target";
        chosen.add(requireFacility(terminal, relation, facility, choice.get().place()));
        if (!costs.containsKey(facility)) {
          throw choice
              .get()
              .place()
              .error(
                  "terminal %s %s %s, but has no connection to it. Give that connection a cost, or choose another %s."
                      .formatted(quote(terminal), relation, quote(facility), role));
        }
      }
    }

    Optional<Profile> profile() {
      return chosen.isEmpty() ? Optional.empty() : Optional.of(Profile.of(chosen.toIntArray()));
    }
  }
}
