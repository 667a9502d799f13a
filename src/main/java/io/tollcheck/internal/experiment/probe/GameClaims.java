package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.trial.TrialRunner.unless;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.Enumeration;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.generate.TollProblemBuilder;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's statements on the game itself: Figure 1, and the prices of anarchy and stability. */
final class GameClaims {
  private static final String ALL_PROFILES = ", each with every profile";

  private static final List<Rational> FACILITY_TOLLS =
      Stream.of("0", "1/100", "1/2", "1", "2", "5", "100", "1000000").map(Rational::parse).toList();

  private final TrialRunner trials;

  GameClaims(TrialRunner trials) {
    this.trials = trials;
  }

  /** The social costs of a game's optimum, and of its best and worst equilibrium. */
  private record Costs(Rational optimum, Rational best, Rational worst) {
    static Costs of(Game game) {
      Enumeration all = Enumeration.of(game, () -> false).orElseThrow();
      return new Costs(all.optimum().cost(), all.best().cost(), all.worst().cost());
    }

    Optional<String> flawUnless(boolean holds) {
      return unless(
          holds,
          () ->
              Notation.line(
                  "the optimum costs %s, and the equilibria from %s to %s", optimum, best, worst));
    }
  }

  void run() {
    figure1();
    tightFamilies();
    trials.test(
        Hypothesis.theorem(
            "anarchy-and-stability-bounds",
            "The price of anarchy is at most n, and the price of stability at most H_n.",
            "the family mixed with up to 5 terminals" + ALL_PROFILES),
        trials.draw(500, i -> (TollProblem) Family.MIXED.draw(5, 3, trials.seed(), i)),
        CounterexampleKind.tolls(Family.MIXED::contains),
        problem -> {
          Costs costs = Costs.of(problem.game());
          int n = problem.size();
          return costs.flawUnless(
              costs.worst().compareTo(costs.optimum().times(n)) <= 0
                  && costs.best().compareTo(costs.optimum().times(harmonic(n))) <= 0);
        });
  }

  private void figure1() {
    trials.test(
        Hypothesis.theorem(
            "figure-1-costs",
            "Figure 1: the optimum costs 4, and everyone at f1 is an equilibrium of cost 2 + n/2.",
            "n = 4, 6, 8, 10" + ALL_PROFILES),
        IntStream.of(4, 6, 8, 10).mapToObj(GameClaims::figure1),
        CounterexampleKind.FIXED_GAMES,
        problem -> {
          Costs costs = Costs.of(problem.game());
          return costs
              .flawUnless(costs.optimum().equals(Rational.of(4)))
              .or(() -> notABadEquilibrium(problem, problem.game(), 0));
        });
    trials.test(
        Hypothesis.theorem(
            "figure-1-facility-tolls",
            "Figure 1: whatever the tolls on the facilities, everyone at the one with the lower toll"
                + " is an equilibrium of cost 2 + n/2.",
            "n = 4, 6, 10, 50, each with every pair of the tolls " + FACILITY_TOLLS),
        IntStream.of(4, 6, 10, 50).mapToObj(GameClaims::figure1).flatMap(GameClaims::tolled),
        CounterexampleKind.FIXED_GAMES,
        tolled ->
            notABadEquilibrium(
                figure1(tolled.size()), tolled.game(), tolled.start().facilityOf(0)));
  }

  private static TollProblem figure1(int n) {
    return (TollProblem) Family.FIGURE_1.generate(n, 2, 0, 0);
  }

  /** Returns Figure 1 with facility tolls added to its opening costs, all starting at the lower. */
  private static Stream<TollProblem> tolled(TollProblem figure) {
    return FACILITY_TOLLS.stream()
        .flatMap(first -> FACILITY_TOLLS.stream().map(second -> tolled(figure, first, second)));
  }

  private static TollProblem tolled(TollProblem figure, Rational first, Rational second) {
    TollProblemBuilder tolled = TollProblemBuilder.of(figure);
    tolled.openingCosts.set(0, first.plus(tolled.openingCosts.get(0)));
    tolled.openingCosts.set(1, second.plus(tolled.openingCosts.get(1)));
    for (int t = 0; t < figure.size(); t++) {
      tolled.route(t, first.compareTo(second) <= 0 ? 0 : 1, figure.target().facilityOf(t));
    }
    return tolled.build(figure.name(), Goal.STABLE);
  }

  private static Optional<String> notABadEquilibrium(
      TollProblem figure, Game played, int facility) {
    Profile crowd = Profile.of(IntStream.range(0, figure.size()).map(t -> facility).toArray());
    Rational cost = figure.game().socialCost(crowd);
    return unless(played.isEquilibrium(crowd), () -> "it is no equilibrium")
        .or(
            () ->
                unless(
                    cost.equals(Rational.of(4L + figure.size(), 2)),
                    () -> "it costs " + cost.display()));
  }

  private void tightFamilies() {
    trials.test(
        Hypothesis.theorem(
            "anarchy-tight",
            "The price of anarchy is n for two facilities at 1 and n, with free connections.",
            "n = 2 to 10" + ALL_PROFILES),
        IntStream.rangeClosed(2, 10).mapToObj(GameClaims::cheapAndDear),
        CounterexampleKind.FIXED_GAMES,
        problem -> {
          Costs costs = Costs.of(problem.game());
          return costs.flawUnless(costs.worst().equals(costs.optimum().times(problem.size())));
        });
    trials.test(
        Hypothesis.theorem(
            "stability-tight",
            "The price of stability is H_n / (1 + ε) on the family harmonic, where ε = %s."
                .formatted(Family.HARMONIC_EPSILON),
            "n = 2 to 10" + ALL_PROFILES),
        IntStream.rangeClosed(2, 10)
            .mapToObj(n -> (TollProblem) Family.HARMONIC.generate(n, 1, 0, 0)),
        CounterexampleKind.FIXED_GAMES,
        problem -> {
          Costs costs = Costs.of(problem.game());
          Rational price =
              harmonic(problem.size()).dividedBy(Family.HARMONIC_EPSILON.plus(Rational.ONE));
          return costs.flawUnless(costs.best().equals(costs.optimum().times(price)));
        });
  }

  private static TollProblem cheapAndDear(int n) {
    TollProblemBuilder builder = new TollProblemBuilder();
    builder.openingCosts.addAll(List.of(Rational.ONE, Rational.of(n)));
    for (int t = 0; t < n; t++) {
      builder.add(1, 0).putAll(Map.of(0, Rational.ZERO, 1, Rational.ZERO));
    }
    return builder.build("anarchy", Goal.STABLE);
  }

  private static Rational harmonic(int n) {
    return Rational.sum(IntStream.rangeClosed(1, n).mapToObj(k -> Rational.of(1, k)).toList());
  }
}
