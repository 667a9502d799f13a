package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The true toll of each turn, from the game's prices. A set of terminals is a mask. */
final class TurnTable {
  private final TollProblem problem;
  private final Map<Integer, Rational> tolls = new HashMap<>();

  TurnTable(TollProblem problem) {
    this.problem = problem;
  }

  int all() {
    return (1 << problem.size()) - 1;
  }

  static int[] terminals(int set) {
    return IntStream.range(0, Integer.SIZE).filter(t -> (set >> t & 1) == 1).toArray();
  }

  Rational toll(int played, int t) {
    return tolls.computeIfAbsent(played * problem.size() + t, key -> priced(played, t));
  }

  private Rational priced(int played, int t) {
    int[] connections = problem.game().connections(t);
    return Rational.sum(IntStream.of(connections).mapToObj(f -> toll(played, t, f)).toList());
  }

  Rational toll(int played, int t, int f) {
    Rational floor = problem.goal() == Goal.STABLE ? need(all(), t, f) : Rational.ZERO;
    return need(played, t, f).max(floor).max(Rational.ZERO);
  }

  private Rational need(int played, int t, int f) {
    Game game = problem.game();
    int target = problem.target().facilityOf(t);
    int[] others = others(played, t);
    return game.price(t, target, others[target] + 1).minus(game.price(t, f, others[f] + 1));
  }

  private int[] others(int played, int t) {
    int[] loads = new int[problem.game().facilityCount()];
    for (int u = 0; u < problem.size(); u++) {
      Profile place = (played >> u & 1) == 1 ? problem.target() : problem.start();
      loads[place.facilityOf(u)] += u == t ? 0 : 1;
    }
    return loads;
  }

  /** Returns the least that a set pays if it plays next. */
  Rational optimum(int played, int set) {
    Rational[] best = new Rational[set + 1];
    best[0] = Rational.ZERO;
    for (int part = set & -set; part != 0; part = (part - set) & set) {
      for (int t : terminals(part)) {
        Rational way = best[part ^ (1 << t)].plus(toll(played | (part ^ (1 << t)), t));
        best[part] = best[part] == null ? way : best[part].min(way);
      }
    }
    return best[set];
  }
}
