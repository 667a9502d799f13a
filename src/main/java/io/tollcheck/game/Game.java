package io.tollcheck.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * A fair cost facility location game. A terminal pays its connection cost and an equal share of its
 * facility's opening cost. Terminals and facilities are numbered from 0, in the order in which they
 * were added.
 */
public final class Game {
  private final List<String> facilityNames;
  private final List<Rational> openingCosts;
  private final List<String> terminalNames;
  private final int[][] connections;
  private final Rational[][] connectionCosts;
  private final Map<String, Integer> facilityIndex;

  /** Built when first asked for: it takes more memory than the rest of a sparse game. */
  private volatile @Nullable Map<String, Integer> terminalIndex;

  private Game(Builder builder) {
    facilityNames = List.copyOf(builder.facilityNames);
    openingCosts = List.copyOf(builder.openingCosts);
    terminalNames = List.copyOf(builder.terminalNames);
    connections = builder.connections.toArray(int[][]::new);
    connectionCosts = builder.connectionCosts.toArray(Rational[][]::new);
    facilityIndex = new HashMap<>(builder.facilityIndex);
  }

  /** Returns an empty builder. Add the facilities first. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns n, the number of terminals. */
  public int terminalCount() {
    return terminalNames.size();
  }

  /** Returns m, the number of facilities. */
  public int facilityCount() {
    return facilityNames.size();
  }

  /** Returns the name of a terminal. */
  public String terminalName(int terminal) {
    return terminalNames.get(terminal);
  }

  /** Returns the name of a facility. */
  public String facilityName(int facility) {
    return facilityNames.get(facility);
  }

  /** Returns the index of the terminal with this name, if there is one. */
  public OptionalInt findTerminal(String name) {
    Map<String, Integer> index = terminalIndex;
    if (index == null) {
      index = new HashMap<>();
      for (String terminal : terminalNames) {
        index.put(terminal, index.size());
      }
      terminalIndex = index;
    }
    return find(index, name);
  }

  /** Returns the index of the facility with this name, if there is one. */
  public OptionalInt findFacility(String name) {
    return find(facilityIndex, name);
  }

  private static OptionalInt find(Map<String, Integer> index, String name) {
    Integer found = index.get(name);
    return found == null ? OptionalInt.empty() : OptionalInt.of(found);
  }

  /** Returns what a facility costs its users together. */
  public Rational openingCost(int facility) {
    return openingCosts.get(facility);
  }

  /** Returns the facilities that a terminal can use, in increasing order, in a new array. */
  public int[] connections(int terminal) {
    return connections[terminal].clone();
  }

  /** Tells whether a terminal can use a facility. */
  public boolean connects(int terminal, int facility) {
    return Arrays.binarySearch(connections[terminal], facility) >= 0;
  }

  /**
   * Returns the cost of a connection.
   *
   * @throws IllegalArgumentException if there is no such connection
   */
  public Rational connectionCost(int terminal, int facility) {
    int slot = Arrays.binarySearch(connections[terminal], facility);
    if (slot < 0) {
      throw new IllegalArgumentException(
          "terminal \"%s\" has no connection to facility %d"
              .formatted(terminalName(terminal), facility));
    }
    return connectionCosts[terminal][slot];
  }

  /** Returns what a terminal pays at a facility with this many users, itself included. */
  public Rational price(int terminal, int facility, int load) {
    return openingCost(facility).dividedBy(load).plus(connectionCost(terminal, facility));
  }

  /** Returns the number of terminals at each facility, in a new array. */
  public int[] loads(Profile profile) {
    int[] loads = new int[facilityCount()];
    for (int terminal = 0; terminal < terminalCount(); terminal++) {
      loads[profile.facilityOf(terminal)]++;
    }
    return loads;
  }

  /** Returns the sum of all prices: the costs of the facilities and the connections in use. */
  public Rational socialCost(Profile profile) {
    List<Rational> costs = new ArrayList<>();
    boolean[] open = new boolean[facilityCount()];
    for (int terminal = 0; terminal < terminalCount(); terminal++) {
      int facility = profile.facilityOf(terminal);
      costs.add(connectionCost(terminal, facility));
      if (!open[facility]) {
        open[facility] = true;
        costs.add(openingCost(facility));
      }
    }
    return Rational.sum(costs);
  }

  /**
   * Returns a terminal's best response if that is strictly better than staying. Among equally good
   * responses it takes the first facility.
   *
   * @param current the facility that the terminal is at
   * @param loads the load of each facility, the terminal included
   */
  public Optional<Deviation> deviation(int terminal, int current, int[] loads) {
    if (connections[terminal].length == 1 && connections[terminal][0] == current) {
      return Optional.empty();
    }
    Rational paid = price(terminal, current, loads[current]);
    Rational least = paid;
    int best = current;
    for (int slot = 0; slot < connections[terminal].length; slot++) {
      int facility = connections[terminal][slot];
      if (facility != current && connectionCosts[terminal][slot].compareTo(least) < 0) {
        Rational price = price(terminal, facility, loads[facility] + 1);
        if (price.compareTo(least) < 0) {
          least = price;
          best = facility;
        }
      }
    }
    return best == current
        ? Optional.empty()
        : Optional.of(new Deviation(terminal, current, best, paid.minus(least)));
  }

  /** Returns the best response of each terminal that would leave its place in a profile. */
  public List<Deviation> deviations(Profile profile) {
    int[] loads = loads(profile);
    List<Deviation> deviations = new ArrayList<>();
    for (int terminal = 0; terminal < terminalCount(); terminal++) {
      deviation(terminal, profile.facilityOf(terminal), loads).ifPresent(deviations::add);
    }
    return List.copyOf(deviations);
  }

  /** Tells whether a profile is a pure Nash equilibrium, without tolls. */
  public boolean isEquilibrium(Profile profile) {
    return deviations(profile).isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Game that
        && facilityNames.equals(that.facilityNames)
        && openingCosts.equals(that.openingCosts)
        && terminalNames.equals(that.terminalNames)
        && Arrays.deepEquals(connections, that.connections)
        && Arrays.deepEquals(connectionCosts, that.connectionCosts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        facilityNames, openingCosts, terminalNames, Arrays.deepHashCode(connectionCosts));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("facilities " + facilityNames + " at " + openingCosts);
    for (int terminal = 0; terminal < terminalCount(); terminal++) {
      text.append("; ").append(terminalName(terminal));
      text.append(" to ").append(Arrays.toString(connections[terminal]));
      text.append(" at ").append(Arrays.toString(connectionCosts[terminal]));
    }
    return text.toString();
  }

  /** Collects a game. Each method throws {@link IllegalArgumentException} on a wrong argument. */
  public static final class Builder {
    private final List<String> facilityNames = new ArrayList<>();
    private final List<Rational> openingCosts = new ArrayList<>();
    private final List<String> terminalNames = new ArrayList<>();
    private final List<int[]> connections = new ArrayList<>();
    private final List<Rational[]> connectionCosts = new ArrayList<>();
    private final Map<String, Integer> facilityIndex = new HashMap<>();
    private final Map<String, Integer> terminalIndex = new HashMap<>();

    private Builder() {}

    /** Adds a facility with a new name and a cost of at least 0. */
    public Builder facility(String name, Rational openingCost) {
      Validate.isTrue(
          openingCost.signum() >= 0, "facility \"%s\" has negative cost %s", name, openingCost);
      register("facility", name, facilityIndex);
      facilityNames.add(name);
      openingCosts.add(openingCost);
      return this;
    }

    /**
     * Adds a terminal with a new name.
     *
     * @param costs the cost of each of its connections, by facility name; at least one
     */
    public Builder terminal(String name, Map<String, Rational> costs) {
      Validate.isTrue(!costs.isEmpty(), "terminal \"%s\" has no connection", name);
      if (repeatsLastTerminal(costs)) {
        // A crowd of like terminals shares one row.
        int last = terminalNames.size() - 1;
        return add(name, connections.get(last), connectionCosts.get(last));
      }
      Map<Integer, Rational> sorted = new TreeMap<>();
      costs.forEach(
          (facility, cost) -> {
            OptionalInt index = find(facilityIndex, facility);
            Validate.isTrue(
                index.isPresent(),
                "terminal \"%s\" connects to \"%s\", which is not a facility",
                name,
                facility);
            Validate.isTrue(cost.signum() >= 0, "terminal \"%s\" has negative cost %s", name, cost);
            sorted.put(index.getAsInt(), cost);
          });
      return add(
          name,
          sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
          sorted.values().toArray(Rational[]::new));
    }

    private boolean repeatsLastTerminal(Map<String, Rational> costs) {
      int last = terminalNames.size() - 1;
      if (last < 0 || connections.get(last).length != costs.size()) {
        return false;
      }
      for (int slot = 0; slot < costs.size(); slot++) {
        String facility = facilityNames.get(connections.get(last)[slot]);
        if (!connectionCosts.get(last)[slot].equals(costs.get(facility))) {
          return false;
        }
      }
      return true;
    }

    private Builder add(String name, int[] facilities, Rational[] costs) {
      register("terminal", name, terminalIndex);
      terminalNames.add(name);
      connections.add(facilities);
      connectionCosts.add(costs);
      return this;
    }

    private static void register(String kind, String name, Map<String, Integer> index) {
      Validate.isTrue(!name.isBlank(), "a %s needs a name", kind);
      Validate.isTrue(
          index.putIfAbsent(name, index.size()) == null, "%s \"%s\" appears twice", kind, name);
    }

    /** Returns the game, which needs at least one terminal. */
    public Game build() {
      Validate.isTrue(!terminalNames.isEmpty(), "a game needs at least one terminal");
      return new Game(this);
    }
  }
}
