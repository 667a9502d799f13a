package io.tollcheck.internal.analysis;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A game without tolls: its social optimum, its best and worst pure equilibrium, and how far apart
 * they are.
 *
 * @param crossCheck how CP-SAT compares with an enumeration of all profiles, if the game is small
 *     enough; where the two differ or CP-SAT has no proof, the figures are the enumeration's
 * @param contradictions what they differ on
 */
public record Analysis(
    Game game,
    ExtremeProfile optimum,
    ExtremeProfile best,
    ExtremeProfile worst,
    Optional<Verdict> crossCheck,
    List<String> contradictions) {
  public Analysis {
    contradictions = List.copyOf(contradictions);
  }

  /**
   * Analyses a game. The three searches share the time limit: each but the last may take half of
   * what is left. The enumeration is a method of its own, with its own clock.
   *
   * @param profiles any profiles of interest, at least one; they give first equilibria
   */
  public static Analysis of(Game game, List<Profile> profiles, Limits limits) {
    Analysis searched = search(game, profiles, limits);
    return Enumeration.of(game, limits.start()::expired).map(searched::checkedBy).orElse(searched);
  }

  private static Analysis search(Game game, List<Profile> profiles, Limits limits) {
    Budget whole = limits.start();
    FloatingPointGame approximation = new FloatingPointGame(game);
    SocialOptimum social = new SocialOptimum(approximation, share(whole, 2));
    List<Profile> origins = new ArrayList<>(profiles);
    origins.add(social.result().profile());
    Equilibria equilibria = new Equilibria(approximation, origins);
    equilibria.explore(share(whole, 4).start());
    ExtremeProfile best = equilibria.best(social, share(whole, 2).start());
    ExtremeProfile worst = equilibria.worst(share(whole, 1).start());
    ExtremeProfile optimum = social.result();
    if (best.cost().compareTo(optimum.cost()) < 0) {
      optimum = optimum.improvedTo(game, social.tidy(best.profile()));
    }
    return new Analysis(game, optimum, best, worst, Optional.empty(), List.of());
  }

  private static Limits share(Budget whole, int parts) {
    return whole.limits().withTime(whole.remaining().dividedBy(parts));
  }

  /** Compares these figures with those of an enumeration. */
  Analysis checkedBy(Enumeration all) {
    List<String> found = new ArrayList<>();
    ExtremeProfile checkedOptimum = compare("the social optimum", optimum, all.optimum(), found);
    ExtremeProfile checkedBest = compare("the best equilibrium", best, all.best(), found);
    ExtremeProfile checkedWorst = compare("the worst equilibrium", worst, all.worst(), found);
    Verdict consistent = isExact() ? Verdict.AGREE : Verdict.INCONCLUSIVE;
    Verdict verdict = found.isEmpty() ? consistent : Verdict.DISAGREE;
    return new Analysis(
        game, checkedOptimum, checkedBest, checkedWorst, Optional.of(verdict), found);
  }

  private static ExtremeProfile compare(
      String what, ExtremeProfile searched, ExtremeProfile truth, List<String> found) {
    RationalInterval range = searched.range();
    if (!range.contains(truth.cost())) {
      String claim =
          range.isExact()
              ? "at " + range.lower()
              : "from " + range.lower() + " to " + range.upper();
      found.add("CP-SAT puts %s %s, but enumeration at %s".formatted(what, claim, truth.cost()));
      return truth;
    }
    return searched.proved() ? searched : truth;
  }

  /** Tells whether no limit has left anything open. */
  public boolean isExact() {
    return optimum.proved() && best.proved() && worst.proved();
  }

  /** Returns the worst equilibrium's cost over the optimum. */
  public RationalInterval priceOfAnarchy() {
    return overOptimum(worst.range());
  }

  /** Returns the best equilibrium's cost over the optimum. */
  public RationalInterval priceOfStability() {
    return overOptimum(best.range());
  }

  /**
   * If the optimum is 0, every terminal can be served for nothing on its own, so every equilibrium
   * costs 0 too: nothing is lost, and the ratio counts as 1. Otherwise it lies between 1 and n,
   * since in an equilibrium no terminal pays more than the whole optimum.
   */
  private RationalInterval overOptimum(RationalInterval equilibrium) {
    RationalInterval least = optimum.range();
    if (least.upper().signum() == 0) {
      return new RationalInterval(Rational.ONE, Rational.ONE);
    }
    Rational most = Rational.of(game.terminalCount());
    return new RationalInterval(
        equilibrium.lower().dividedBy(least.upper()).max(Rational.ONE),
        least.lower().signum() == 0
            ? most
            : equilibrium.upper().dividedBy(least.lower()).min(most));
  }
}
