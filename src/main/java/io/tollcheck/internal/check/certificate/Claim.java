package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some terminals that play next, and what their turns can cost. By Theorem 1 a turn costs one toll
 * for each rival of the target. Here each toll is split into the least that it can be in any order
 * of these terminals, and an <em>excess</em> that depends on the order.
 *
 * <p>A <em>member</em> is a terminal by its place in the claim. The facilities on whose loads some
 * excess depends are <em>watched</em>, and numbered from 1; the number 0 stands for all others.
 */
final class Claim {
  /**
   * The excess max(0, own share + gap - rival's share). A share is named by a <em>seat</em>: twice
   * the number of a watched facility, plus 1 if the terminal would join it. A share that is the
   * same in every order is part of the gap, and has the seat 0.
   */
  record Term(int own, int rival, Rational gap) {}

  final int[] terminals;
  final List<List<Term>> terms = new ArrayList<>();

  /** By member: the sum of its tolls, each at its least. */
  final Rational[] least;

  /** By member: the watched facility whose load its turn lowers, and the one that it raises. */
  final int[] leaves;

  final int[] enters;

  /** By watched facility: the share at each <em>level</em>, the load above the lowest possible. */
  final List<Rational[]> shares = new ArrayList<>();

  /** By watched facility: the level before the first turn. */
  final int[] firstLevels;

  private final TollProblem problem;
  private final int[] loads;
  private final int[] departures;
  private final int[] arrivals;
  private final int[] numbers;
  private final List<Integer> watched = new ArrayList<>();

  /** Takes terminals in increasing order, the loads before they play, and those at the target. */
  Claim(TollProblem problem, int[] terminals, int[] loads, int[] endLoads, Budget budget) {
    this.problem = problem;
    this.terminals = terminals;
    this.loads = loads.clone();
    departures = new int[loads.length];
    arrivals = new int[loads.length];
    numbers = new int[loads.length];
    for (int t : terminals) {
      departures[start(t)] += moves(t) ? 1 : 0;
      arrivals[target(t)] += moves(t) ? 1 : 0;
    }
    shares.add(new Rational[] {Rational.ZERO});
    least = new Rational[terminals.length];
    for (int member = 0; member < terminals.length; member++) {
      CheckEnded.ifExpired(budget);
      terms.add(termsOf(member, endLoads));
    }
    leaves = Arrays.stream(terminals).map(t -> moves(t) ? numbers[start(t)] : 0).toArray();
    enters = Arrays.stream(terminals).map(t -> moves(t) ? numbers[target(t)] : 0).toArray();
    firstLevels = new int[shares.size()];
    watched.forEach(f -> firstLevels[numbers[f]] = departures[f]);
  }

  private List<Term> termsOf(int member, int[] endLoads) {
    int t = terminals[member];
    least[member] = Rational.ZERO;
    Game game = problem.game();
    List<Term> varying = new ArrayList<>();
    int target = target(t);
    for (int f : game.connections(t)) {
      if (f == target) {
        continue;
      }
      Rational gap = game.connectionCost(t, target).minus(game.connectionCost(t, f));
      Rational ownLeast = share(target, mostUsers(t, target));
      Rational ownMost = share(target, fewestUsers(t, target));
      Rational rivalLeast = share(f, mostUsers(t, f));
      Rational rivalMost = share(f, fewestUsers(t, f));
      Rational toll = ownLeast.plus(gap).minus(rivalMost).max(Rational.ZERO);
      if (problem.goal() == Goal.STABLE) {
        toll = toll.max(share(target, endLoads[target]).plus(gap).minus(share(f, endLoads[f] + 1)));
      }
      least[member] = least[member].plus(toll);
      if (ownMost.plus(gap).minus(rivalLeast).compareTo(toll) > 0) {
        boolean ownVaries = !ownLeast.equals(ownMost);
        boolean rivalVaries = !rivalLeast.equals(rivalMost);
        gap = ownVaries ? gap : gap.plus(ownLeast);
        gap = rivalVaries ? gap : gap.minus(rivalLeast);
        int own = ownVaries ? seat(t, target) : 0;
        varying.add(new Term(own, rivalVaries ? seat(t, f) : 0, gap.minus(toll)));
      }
    }
    return varying;
  }

  /** Counts t itself, and of the others all who arrive at f and none who leave. */
  private int mostUsers(int t, int f) {
    int otherArrivals = arrivals[f] - (moves(t) && f == target(t) ? 1 : 0);
    return loads[f] + joins(t, f) + otherArrivals;
  }

  private int fewestUsers(int t, int f) {
    int otherDepartures = departures[f] - (moves(t) && f == start(t) ? 1 : 0);
    return loads[f] + joins(t, f) - otherDepartures;
  }

  private int seat(int t, int f) {
    if (numbers[f] == 0) {
      watched.add(f);
      numbers[f] = watched.size();
      shares.add(
          IntStream.rangeClosed(loads[f] - departures[f], loads[f] + arrivals[f] + 1)
              .mapToObj(users -> share(f, users))
              .toArray(Rational[]::new));
    }
    return 2 * numbers[f] + joins(t, f);
  }

  /** Nobody is ever one of 0 users; that share only has to be no less than the others. */
  private Rational share(int f, int users) {
    return problem.game().openingCost(f).dividedBy(Math.max(1, users));
  }

  /** Returns what every order pays. */
  Rational least() {
    return Rational.sum(Arrays.asList(least));
  }

  /** Returns the members that a list of terminals names. */
  int[] members(CertificateNode list) {
    return list.items().stream().mapToInt(this::member).toArray();
  }

  int member(CertificateNode terminal) {
    int t = terminal.index(problem.size());
    int member = Arrays.binarySearch(terminals, t);
    terminal.require(member >= 0, "terminal " + t + " is not part of the claim");
    return member;
  }

  private int joins(int t, int f) {
    return f == start(t) ? 0 : 1;
  }

  private boolean moves(int t) {
    return start(t) != target(t);
  }

  private int start(int t) {
    return problem.start().facilityOf(t);
  }

  private int target(int t) {
    return problem.target().facilityOf(t);
  }
}
