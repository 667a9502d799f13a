package io.tollcheck.internal.check;

import static io.tollcheck.internal.check.Checker.fault;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks that the target is the only equilibrium, which is coNP-complete. At given loads a terminal
 * is content at two facilities only if both open at 0, so each vector of loads has one candidate
 * that matters, once the target is known to be strict.
 */
final class UniquenessCheck {
  /** The checker has no time limit, so it takes on at most this many comparisons of prices. */
  private static final double MOST_COMPARISONS = 5e7;

  private static final int NAMED_TERMINALS = 5;
  private static final int MOST_TERMINALS_IN_UNITS = 100;

  private final TollProblem problem;
  private final Game game;
  private final TolledGame tolled;
  private final int[] capacity;

  /** The facilities whose load changes a price. */
  private final int[] shared;

  private final int[] loads;

  UniquenessCheck(TollProblem problem, TolledGame tolled) {
    this.problem = problem;
    this.tolled = tolled;
    game = problem.game();
    capacity = new int[game.facilityCount()];
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      IntStream.of(game.connections(terminal)).forEach(facility -> capacity[facility]++);
    }
    shared =
        IntStream.range(0, capacity.length).filter(f -> capacity[f] > 0 && !isFree(f)).toArray();
    loads = new int[capacity.length];
  }

  private boolean isFree(int facility) {
    return game.openingCost(facility).signum() == 0;
  }

  /** Says why a game is too large to be checked. */
  Optional<String> refusal() {
    double connections = IntStream.of(capacity).asLongStream().sum();
    // How many vectors over the facilities so far have each sum.
    double[] vectors = new double[problem.size() + 1];
    vectors[0] = 1;
    int enumerated = shared.length - (lastLoadFollows() ? 1 : 0);
    for (int i = 0; i < enumerated && capacity.length != 2; i++) {
      Arrays.parallelPrefix(vectors, Double::sum);
      for (int sum = problem.size(); sum > capacity[shared[i]]; sum--) {
        vectors[sum] -= vectors[sum - capacity[shared[i]] - 1];
      }
      if (Arrays.stream(vectors).sum() * connections > MOST_COMPARISONS) {
        return Optional.of(
            "checking that an equilibrium is the only one takes a look at every vector of loads,"
                + " and this game has too many");
      }
    }
    return Optional.empty();
  }

  /** Tells whether everyone has to be at the shared facilities, so that their loads add up to n. */
  private boolean lastLoadFollows() {
    return IntStream.of(capacity).filter(users -> users > 0).count() == shared.length;
  }

  Optional<Fault> check() {
    return tolled
        .checkEquilibrium("")
        .or(this::checkStrict)
        .or(
            () ->
                (capacity.length == 2
                        ? new TwoFacilityEquilibria(problem, tolled).rival()
                        : rival(0, problem.size()))
                    .map(this::describe));
  }

  private Optional<Fault> checkStrict() {
    int[] users = tolled.users(problem.target());
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      int target = problem.target().facilityOf(terminal);
      Rational staying = tolled.costOfJoining(terminal, target, users[target] - 1);
      for (int other : game.connections(terminal)) {
        if (other != target
            && staying.equals(tolled.costOfJoining(terminal, other, users[other]))) {
          return fault(
              "the target is not the only equilibrium: %s can move to \"%s\" at no loss, and moves that gain never lead back"
                  .formatted(tolled.terminal(terminal), game.facilityName(other)));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Profile> rival(int index, int unplaced) {
    if (index == shared.length) {
      return candidate().filter(profile -> !profile.equals(problem.target()));
    }
    int facility = shared[index];
    int least = index == shared.length - 1 && lastLoadFollows() ? unplaced : 0;
    Optional<Profile> rival = Optional.empty();
    for (int load = least;
        load <= Math.min(unplaced, capacity[facility]) && rival.isEmpty();
        load++) {
      loads[facility] = load;
      rival = rival(index + 1, unplaced - load);
    }
    return rival;
  }

  /** Puts each terminal where it is content at the loads, if that gives these very loads. */
  private Optional<Profile> candidate() {
    int[] room = loads.clone();
    int[] profile = new int[problem.size()];
    for (int terminal = 0; terminal < profile.length; terminal++) {
      int facility = contentAt(terminal);
      if (facility < 0 || (!isFree(facility) && room[facility]-- == 0)) {
        return Optional.empty();
      }
      profile[terminal] = facility;
    }
    return IntStream.of(room).allMatch(left -> left == 0)
        ? Optional.of(Profile.of(profile))
        : Optional.empty();
  }

  /** Returns a facility whose users would not envy a newcomer anywhere else, or -1. */
  private int contentAt(int terminal) {
    int[] facilities = game.connections(terminal);
    Rational[] joining = new Rational[facilities.length];
    Arrays.setAll(
        joining, i -> tolled.costOfJoining(terminal, facilities[i], loads[facilities[i]]));
    for (int i = 0; i < facilities.length; i++) {
      int f = facilities[i];
      if (isFree(f) || loads[f] > 0) {
        Rational staying = isFree(f) ? joining[i] : tolled.costOfJoining(terminal, f, loads[f] - 1);
        int own = i;
        if (IntStream.range(0, joining.length)
            .allMatch(j -> j == own || staying.compareTo(joining[j]) <= 0)) {
          return f;
        }
      }
    }
    return -1;
  }

  private Fault describe(Profile rival) {
    List<String> away =
        IntStream.range(0, problem.size())
            .filter(t -> rival.facilityOf(t) != problem.target().facilityOf(t))
            .mapToObj(
                t -> tolled.terminal(t) + " at \"" + game.facilityName(rival.facilityOf(t)) + "\"")
            .toList();
    int named = Math.min(away.size(), NAMED_TERMINALS);
    return Fault.of(
        "the target is not the only equilibrium: another has "
            + String.join(", ", away.subList(0, named))
            + (named < away.size()
                ? " and " + (away.size() - named) + " more off their targets"
                : "")
            + (away.size() < problem.size() ? ", and the rest at their targets" : ""));
  }

  /**
   * Returns what valid tolls with this total prove: that the infimum is at most this. It is a whole
   * number of units, where a unit divides every price. A large game with two facilities has so
   * small a unit that its tolls may instead be up to 1/n² above the least with the same effect.
   */
  Rational provedInfimum(Rational total) {
    if (capacity.length == 2 && problem.size() > MOST_TERMINALS_IN_UNITS) {
      Rational least = new TwoFacilityEquilibria(problem, tolled).leastWithTheSamePreferences();
      Rational excess = total.minus(least).times(problem.size()).times(problem.size());
      return excess.compareTo(Rational.ONE) <= 0 ? least : total;
    }
    BigInteger costs = BigInteger.ONE;
    BigInteger sharers = BigInteger.ONE;
    for (int facility = 0; facility < capacity.length; facility++) {
      costs = lcm(costs, game.openingCost(facility).denominator());
    }
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      sharers = lcm(sharers, BigInteger.valueOf(terminal + 1L));
      for (int facility : game.connections(terminal)) {
        costs = lcm(costs, game.connectionCost(terminal, facility).denominator());
      }
    }
    BigInteger units = costs.multiply(sharers);
    return Rational.of(total.times(Rational.of(units)).floor(), units);
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(b.gcd(a.mod(b))));
  }
}
