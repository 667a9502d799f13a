package io.tollcheck.internal.check;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The equilibria of a tolled game with two facilities, by sorting. A terminal's <em>lean</em> is
 * its own cost at the first facility less that at the second. It prefers the first while its lean
 * is below a threshold that rises with the others there, so an equilibrium has the smallest leans
 * at the first facility.
 */
final class TwoFacilityEquilibria {
  private final TollProblem problem;
  private final Rational[] leans;

  /** The terminals that connect to both, by increasing lean. */
  private final List<Integer> choosers;

  /** The lean at which one of them is indifferent, by the number of the others at the first. */
  private final List<Rational> thresholds = new ArrayList<>();

  TwoFacilityEquilibria(TollProblem problem, TolledGame tolled) {
    this.problem = problem;
    Game game = problem.game();
    leans = new Rational[problem.size()];
    choosers = new ArrayList<>();
    int[] bound = new int[2];
    for (int terminal = 0; terminal < leans.length; terminal++) {
      if (game.connections(terminal).length == 2) {
        choosers.add(terminal);
        leans[terminal] = tolled.ownCost(terminal, 0).minus(tolled.ownCost(terminal, 1));
      } else {
        bound[problem.target().facilityOf(terminal)]++;
      }
    }
    choosers.sort(Comparator.comparing(terminal -> leans[terminal]));
    for (int others = 0; others < choosers.size(); others++) {
      Rational first = game.openingCost(0).dividedBy(bound[0] + others + 1L);
      Rational second = game.openingCost(1).dividedBy((long) bound[1] + choosers.size() - others);
      thresholds.add(second.minus(first));
    }
  }

  /** Returns an equilibrium other than the target, which has to be a strict one. */
  Optional<Profile> rival() {
    long atTarget = choosers.stream().filter(t -> problem.target().facilityOf(t) == 0).count();
    for (int first = 0; first <= choosers.size(); first++) {
      if (first != atTarget
          && (first == 0 || excess(first - 1) <= 0)
          && (first == choosers.size() || excess(first) >= 0)) {
        int[] profile = problem.target().toArray();
        for (int rank = 0; rank < choosers.size(); rank++) {
          profile[choosers.get(rank)] = rank < first ? 0 : 1;
        }
        return Optional.of(Profile.of(profile));
      }
    }
    return Optional.empty();
  }

  private int excess(int rank) {
    return leans[choosers.get(rank)].compareTo(thresholds.get(rank));
  }

  /**
   * Returns the infimum of the tolls that keep every strict preference, and so keep the target the
   * only equilibrium: each lean may slide back as far as the next threshold.
   */
  Rational leastWithTheSamePreferences() {
    NavigableSet<Rational> sorted = new TreeSet<>(thresholds);
    Game game = problem.game();
    List<Rational> tolls = new ArrayList<>();
    for (int terminal : choosers) {
      Rational untolled = game.connectionCost(terminal, 0).minus(game.connectionCost(terminal, 1));
      Rational below = Objects.requireNonNullElse(sorted.lower(leans[terminal]), untolled);
      Rational above = Objects.requireNonNullElse(sorted.higher(leans[terminal]), untolled);
      tolls.add(below.minus(untolled).max(untolled.minus(above)).max(Rational.ZERO));
    }
    return Rational.sum(tolls);
  }
}
