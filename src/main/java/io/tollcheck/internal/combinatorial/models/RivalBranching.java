package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest tolls under which the target is the only equilibrium, by branch and bound.
 *
 * <p>"At these loads t prefers g to f" bounds a difference of two of t's tolls, so a set of such
 * demands has least tolls, or none. A node takes these, finds a rival equilibrium, and branches on
 * who leaves it for where. Each branch also denies the ones before it, so no tolls are met twice.
 * All numbers count {@link #margin}s, and "strictly" means "by one".
 */
final class RivalBranching {
  private static final int MOST_TERMINALS_IN_UNITS = 100;

  /** The toll on one connection is at least that on another plus a gap; both are slots. */
  private record Demand(int terminal, int raised, int base, BigInteger gap) {
    Demand denied() {
      return new Demand(
          terminal, /* raised= */ base, /* base= */ raised, BigInteger.ONE.subtract(gap));
    }
  }

  /** One terminal's demands, with its least tolls. */
  private record Tolls(List<Demand> demands, List<BigInteger> amounts, BigInteger total) {
    /** Returns nothing if the demands contradict each other: longest paths then never settle. */
    Optional<Tolls> with(Demand demand) {
      List<Demand> all = new ArrayList<>(demands);
      all.add(demand);
      List<BigInteger> least = new ArrayList<>(amounts);
      for (int pass = 0; pass < least.size(); pass++) {
        boolean settled = true;
        for (Demand each : all) {
          BigInteger needed = least.get(each.base()).add(each.gap());
          if (needed.compareTo(least.get(each.raised())) > 0) {
            least.set(each.raised(), needed);
            settled = false;
          }
        }
        if (settled) {
          return Optional.of(
              new Tolls(all, least, least.stream().reduce(BigInteger.ZERO, BigInteger::add)));
        }
      }
      return Optional.empty();
    }
  }

  /** One way to break a rival, with what it adds to the tolls. */
  private record Branch(Demand demand, BigInteger extra) {}

  private final TollProblem problem;
  private final Budget budget;
  private final Rational margin;
  private final BigInteger marginsPerUnit;
  private final int[][] connections;
  private final boolean[] free;

  /** By terminal, slot and number of other users. */
  private final BigInteger[][][] prices;

  private final Tolls[] tolls;
  private final int[] loads;
  private @Nullable List<Tolls> best;

  /** Only totals below this have a smaller infimum than the best so far. */
  private BigInteger ceiling = BigInteger.ZERO;

  private @Nullable List<Branch> fewest;
  private BigInteger unavoidable = BigInteger.ZERO;
  private boolean expired;

  RivalBranching(TollProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    Game game = problem.game();
    int n = problem.size();
    margin = margin(game);
    marginsPerUnit = marginsPerUnit(game);
    connections = IntStream.range(0, n).mapToObj(game::connections).toArray(int[][]::new);
    loads = new int[game.facilityCount()];
    free = new boolean[loads.length];
    IntStream.range(0, free.length).forEach(f -> free[f] = game.openingCost(f).signum() == 0);
    prices = new BigInteger[n][][];
    tolls = new Tolls[n];
    int[] finalLoads = game.loads(problem.target());
    for (int t = 0; t < n; t++) {
      int[] facilities = connections[t];
      prices[t] = new BigInteger[facilities.length][n + 1];
      for (int slot = 0; slot < facilities.length; slot++) {
        for (int others = 0; others <= n; others++) {
          // Only a vector of loads that is no profile's has n others at a facility.
          prices[t][slot][others] =
              game.price(t, facilities[slot], Math.min(n, others + 1)).dividedBy(margin).floor();
        }
      }
      tolls[t] =
          new Tolls(
              List.of(), Collections.nCopies(facilities.length, BigInteger.ZERO), BigInteger.ZERO);
      int own = Arrays.binarySearch(facilities, problem.target().facilityOf(t));
      for (int slot = 0; slot < facilities.length; slot++) {
        if (slot != own) {
          Demand stays =
              prefers(t, own, finalLoads[facilities[own]] - 1, slot, finalLoads[facilities[slot]]);
          tolls[t] = tolls[t].with(stays).orElseThrow();
        }
      }
    }
  }

  /**
   * Returns by how much a witness breaks ties: so little that all its margins stay under one unit,
   * which divides every price. A unit has about 0.43 n digits, so a large game with two facilities
   * gets a margin that only stays under the difference between two shares of an opening cost.
   */
  static Rational margin(Game game) {
    int n = game.terminalCount();
    BigInteger parts =
        game.facilityCount() == 2 && n > MOST_TERMINALS_IN_UNITS
            ? CommonDenominator.of(Stream.of(game.openingCost(0), game.openingCost(1)))
                .scale(Rational.of(BigInteger.TEN.pow(3 * String.valueOf(n).length())))
            : CommonDenominator.ofPrices(game).scale(Rational.of(marginsPerUnit(game)));
    return Rational.of(BigInteger.ONE, parts);
  }

  /** Each of the n m least tolls holds fewer than m margins. */
  private static BigInteger marginsPerUnit(Game game) {
    return BigInteger.valueOf(game.facilityCount())
        .pow(2)
        .multiply(BigInteger.valueOf(game.terminalCount()));
  }

  private Demand prefers(int terminal, int slot, int others, int rejected, int othersThere) {
    BigInteger gap =
        prices[terminal][slot][others].subtract(prices[terminal][rejected][othersThere]);
    return new Demand(terminal, rejected, slot, gap.add(BigInteger.ONE));
  }

  /** Returns the optimum, given a valid answer; at the time limit, the best that was found. */
  Result improve(Result known) {
    // Tolls of 0 are worth finding even if the known infimum is 0, as only they attain it.
    ceiling = known.value().orElseThrow().dividedBy(margin).floor().max(BigInteger.ONE);
    BigInteger total = Stream.of(tolls).map(Tolls::total).reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger bound = search(total);
    Rational value =
        best == null ? known.value().orElseThrow() : margin.times(Rational.of(ceiling));
    TollScheme scheme = best == null ? known.tollScheme().orElseThrow() : scheme(best);
    return expired
        ? Result.stopped(
            scheme,
            value,
            value.min(margin.times(Rational.of(wholeUnits(bound)))),
            budget.stopReason())
        : Result.optimal(scheme, value);
  }

  private BigInteger wholeUnits(BigInteger total) {
    return total.subtract(total.mod(marginsPerUnit));
  }

  /** Searches all tolls that meet the current demands, and returns a lower bound on them. */
  private BigInteger search(BigInteger total) {
    if (total.compareTo(ceiling) >= 0) {
      return total;
    }
    fewest = null;
    unavoidable = BigInteger.ZERO;
    findRivals(0, problem.size(), ceiling.subtract(total));
    List<Branch> branches = fewest;
    BigInteger bound = total.add(unavoidable);
    if (branches == null && !expired) {
      best = List.of(tolls);
      ceiling = wholeUnits(total);
    } else if (branches != null) {
      Tolls[] saved = tolls.clone();
      for (int i = 0; i < branches.size() && !expired && bound.compareTo(ceiling) < 0; i++) {
        Demand demand = branches.get(i).demand();
        Tolls before = tolls[demand.terminal()];
        Optional<Tolls> raised = before.with(demand);
        if (raised.isPresent()) {
          tolls[demand.terminal()] = raised.get();
          search(total.add(raised.get().total()).subtract(before.total()));
        }
        // The rival is an equilibrium now, so denying that anyone leaves it changes no toll.
        tolls[demand.terminal()] = before.with(demand.denied()).orElseThrow();
      }
      System.arraycopy(saved, 0, tolls, 0, saved.length);
    }
    return bound;
  }

  /** Tries all loads, for the rival with the fewest branches. A free facility counts as in use. */
  private void findRivals(int facility, int unplaced, BigInteger room) {
    if (expired || (fewest != null && fewest.isEmpty())) {
      return;
    }
    if (facility == loads.length) {
      expired = budget.expired();
      rival().ifPresent(slots -> weigh(slots, room));
    } else if (free[facility]) {
      loads[facility] = 1;
      findRivals(facility + 1, unplaced, room);
    } else {
      long users =
          Stream.of(connections).filter(own -> Arrays.binarySearch(own, facility) >= 0).count();
      boolean takesTheRest = facility == loads.length - 1 && !ArrayUtils.contains(free, true);
      for (int load = takesTheRest ? unplaced : 0; load <= Math.min(users, unplaced); load++) {
        loads[facility] = load;
        findRivals(facility + 1, unplaced - load, room);
      }
    }
  }

  /** Returns each terminal's slot in an equilibrium at these loads that is not the target. */
  private Optional<int[]> rival() {
    int[] slots = new int[tolls.length];
    int[] users = new int[loads.length];
    boolean differs = false;
    for (int t = 0; t < slots.length; t++) {
      slots[t] = 0;
      while (!isContent(t, slots[t])) {
        if (++slots[t] == connections[t].length) {
          return Optional.empty();
        }
      }
      int facility = connections[t][slots[t]];
      if (++users[facility] > loads[facility] && !free[facility]) {
        return Optional.empty();
      }
      differs |= facility != problem.target().facilityOf(t);
    }
    return differs
            && IntStream.range(0, loads.length).allMatch(f -> free[f] || users[f] == loads[f])
        ? Optional.of(slots)
        : Optional.empty();
  }

  private boolean isContent(int terminal, int slot) {
    int[] facilities = connections[terminal];
    if (loads[facilities[slot]] == 0) {
      return false;
    }
    BigInteger staying = tolled(terminal, slot, loads[facilities[slot]] - 1);
    for (int other = 0; other < facilities.length; other++) {
      if (other != slot
          && tolled(terminal, other, loads[facilities[other]]).compareTo(staying) < 0) {
        return false;
      }
    }
    return true;
  }

  private BigInteger tolled(int terminal, int slot, int others) {
    return prices[terminal][slot][others].add(tolls[terminal].amounts().get(slot));
  }

  /** Lists the ways to break a rival that add less than the room that is left, cheapest first. */
  private void weigh(int[] slots, BigInteger room) {
    List<Branch> branches = new ArrayList<>();
    for (int t = 0; t < slots.length; t++) {
      int[] facilities = connections[t];
      BigInteger paid = tolls[t].total();
      for (int other = 0; other < facilities.length; other++) {
        if (other != slots[t]) {
          Demand leaves =
              prefers(
                  t, other, loads[facilities[other]], slots[t], loads[facilities[slots[t]]] - 1);
          tolls[t]
              .with(leaves)
              .map(raised -> new Branch(leaves, raised.total().subtract(paid)))
              .filter(branch -> branch.extra().compareTo(room) < 0)
              .ifPresent(branches::add);
        }
      }
    }
    branches.sort(Comparator.comparing(Branch::extra));
    unavoidable = unavoidable.max(branches.isEmpty() ? room : branches.get(0).extra());
    if (fewest == null || branches.size() < fewest.size()) {
      fewest = branches;
    }
  }

  private TollScheme scheme(List<Tolls> chosen) {
    List<Toll> paid = new ArrayList<>();
    for (int t = 0; t < tolls.length; t++) {
      for (int slot = 0; slot < connections[t].length; slot++) {
        BigInteger amount = chosen.get(t).amounts().get(slot);
        if (amount.signum() > 0) {
          paid.add(new Toll(t, connections[t][slot], margin.times(Rational.of(amount))));
        }
      }
    }
    return new TollScheme(IntStream.range(0, tolls.length).boxed().toList(), paid);
  }
}
