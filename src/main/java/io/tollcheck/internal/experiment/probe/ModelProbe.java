package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.trial.TrialRunner.unless;
import static io.tollcheck.problem.TollModel.DOMINANT;
import static io.tollcheck.problem.TollModel.ROBUST;
import static io.tollcheck.problem.TollModel.TOLLS;
import static io.tollcheck.problem.TollModel.UNIQUE;
import static io.tollcheck.problem.TollModel.rounds;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.TollBounds;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.generate.TollProblemBuilder;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import io.tollcheck.internal.reduction.FeedbackArcReduction;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The theorems of docs/models.md, and the counterexamples to what one might expect instead. */
final class ModelProbe {
  private static final TollModel SUBSIDY = TollModel.subsidy(Rational.ONE);
  private static final List<TollModel> MODELS =
      List.of(
          SUBSIDY,
          TollModel.subsidy(Rational.of(3, 2)),
          rounds(1),
          rounds(2),
          rounds(3),
          ROBUST,
          DOMINANT,
          UNIQUE);
  private static final String MIXED =
      "mixed games of up to 4 terminals and 3 facilities, under both goals";

  private final TrialRunner trials;

  ModelProbe(TrialRunner trials) {
    this.trials = trials;
  }

  void run() {
    for (TollModel model : List.of(SUBSIDY, MODELS.get(1), rounds(2), ROBUST, DOMINANT, UNIQUE)) {
      theorem(
          "algorithm-" + model.toString().replaceAll("\\W+", "-").replaceAll("-$", ""),
          "The algorithm for %s finds the optimum of the program that is written from the definition."
              .formatted(model),
          MIXED,
          draw(Family.MIXED, 60),
          p -> equal(optimum(p, model), trials.prove(p, model, "cp-sat").value().orElseThrow()));
    }
    inequalities();
    hardness();
    counterexamples();
  }

  private void inequalities() {
    theorem(
        "subsidy-against-tolls",
        "At the rate 1, subsidy ≤ MTP ≤ (m - 1) subsidy.",
        MIXED,
        draw(Family.MIXED, 200),
        p ->
            ascending(
                optimum(p, SUBSIDY),
                optimum(p, TOLLS),
                optimum(p, SUBSIDY).times(p.game().facilityCount() - 1L)));
    theorem(
        "more-rounds",
        "n rounds cost at most MTP and 2 rounds, these at most 1 round, and that at most robust.",
        MIXED,
        draw(Family.MIXED, 200),
        p ->
            ascending(
                    optimum(p, rounds(4)),
                    optimum(p, rounds(2)),
                    optimum(p, rounds(1)),
                    optimum(p, ROBUST))
                .or(() -> ascending(optimum(p, rounds(4)), optimum(p, TOLLS))));
    theorem(
        "below-dominant",
        "Neither unique nor MTP costs more than dominant.",
        MIXED,
        draw(Family.MIXED, 200),
        p -> ascending(optimum(p, UNIQUE).max(optimum(p, TOLLS)), optimum(p, DOMINANT)));
    theorem(
        "unique-is-dominant",
        "With two facilities, and on stars, unique = dominant.",
        "up to 4 terminals, against the integer program",
        Stream.concat(draw(Family.TWO_FACILITY, 60), draw(Family.STAR, 60)),
        p -> equal(trials.prove(p, UNIQUE, "cp-sat").value().orElseThrow(), optimum(p, DOMINANT)));
    theorem(
        "upper-bounds",
        "No model costs more than its bound from the potential or the social cost of the target.",
        MIXED,
        draw(Family.MIXED, 200),
        p ->
            Stream.concat(Stream.of(TOLLS), MODELS.stream())
                .flatMap(
                    model ->
                        ascending(optimum(p, model), TollBounds.of(p).on(model).value()).stream())
                .findFirst());
    theorem(
        "bounds-nearly-tight",
        "A social optimum of cost 1 can need H(n) - 1 in subsidies, m - 1 times that in tolls, and (m - 1)(n - 1) in one round.",
        "the family of docs/models.md for n = 2 to 8 and m = 2 to 4",
        IntStream.range(0, 21).mapToObj(i -> tight(2 + i / 3, 2 + i % 3)),
        p -> {
          Rational tail =
              Rational.sum(
                  IntStream.rangeClosed(2, p.size()).mapToObj(k -> Rational.of(1, k)).toList());
          long others = p.game().facilityCount() - 1L;
          return equal(optimum(p, SUBSIDY), tail)
              .or(() -> equal(optimum(p, TOLLS), tail.times(others), optimum(p, DOMINANT)))
              .or(
                  () ->
                      equal(
                          optimum(p, rounds(1)),
                          Rational.of(others * (p.size() - 1)),
                          optimum(p, ROBUST)));
        });
  }

  private static TollProblem tight(int n, int m) {
    TollProblemBuilder builder = new TollProblemBuilder();
    IntStream.range(0, m).forEach(f -> builder.openingCosts.add(Rational.of(f == 0 ? 1 : 0)));
    for (int t = 0; t < n; t++) {
      Map<Integer, Rational> costs = builder.add(1, 0);
      IntStream.range(0, m).forEach(f -> costs.put(f, Rational.of(f == 0 ? 0 : 1, n)));
    }
    return builder.build("tight", Goal.STABLE);
  }

  private void hardness() {
    trials.test(
        Hypothesis.theorem(
            "two-rounds-cut",
            "Two rounds of a unit feedback arc instance cost n + arcs - the largest directed cut.",
            "random digraphs on 5 vertices"),
        trials.draw(50, this::digraph),
        CounterexampleKind.GRAPHS,
        graph -> {
          long cut =
              IntStream.range(0, 1 << 5)
                  .mapToLong(
                      first ->
                          graph.arcs().stream()
                              .filter(a -> (first >> a.from() & 1) > (first >> a.to() & 1))
                              .count())
                  .max()
                  .orElseThrow();
          return equal(
              optimum(new FeedbackArcReduction(graph).problem(), rounds(2)),
              Rational.of(5 + graph.arcs().size() - cut));
        });
    theorem(
        "exact-cover",
        "In the game of a family of 3-sets, the target is the only equilibrium exactly if there is no exact cover.",
        "5 random 3-sets over 6 elements",
        trials.draw(100, this::coverGame),
        p -> {
          Game game = p.game();
          boolean cover =
              IntStream.range(0, 25)
                  .anyMatch(
                      pair ->
                          IntStream.range(0, 6)
                              .allMatch(
                                  t ->
                                      game.connects(t, 1 + pair / 5)
                                          != game.connects(t, 1 + pair % 5)));
          boolean unique =
              Checker.check(p, UNIQUE, new TollScheme(List.of(), List.of()), List.of()).isEmpty();
          return unless(
              cover != unique,
              () -> cover ? "a cover is no rival" : "there is a rival but no cover");
        });
  }

  private FeedbackArcProblem digraph(int index) {
    Random random = new Random(trials.seed() * 1_000_003 + index);
    List<Arc> arcs =
        IntStream.range(0, 25)
            .filter(pair -> pair == 1 || (pair / 5 != pair % 5 && random.nextBoolean()))
            .mapToObj(pair -> new Arc(pair / 5, pair % 5, Rational.ONE))
            .toList();
    return new FeedbackArcProblem("digraph", List.of("a", "b", "c", "d", "e"), arcs);
  }

  private TollProblem coverGame(int index) {
    Random random = new Random(trials.seed() * 1_000_003 + index);
    TollProblemBuilder builder = new TollProblemBuilder();
    builder.openingCosts.add(Rational.of(5));
    List<Map<Integer, Rational>> elements = new ArrayList<>();
    IntStream.range(0, 6).forEach(element -> elements.add(builder.add(0, 0)));
    elements.forEach(costs -> costs.put(0, Rational.ZERO));
    for (int set = 1; set <= 5; set++) {
      builder.openingCosts.add(Rational.of(12));
      Collections.shuffle(elements, random);
      for (Map<Integer, Rational> costs : elements.subList(0, 3)) {
        costs.put(set, Rational.ZERO);
      }
    }
    return builder.build("cover", Goal.STABLE);
  }

  private void counterexamples() {
    refute(
        "n-rounds-are-mtp-reach",
        "Under reach, n rounds cost as much as MTP.",
        example(Goal.REACH, "6 6", "0 3 / 3 0", "0 1", "1 0"),
        p -> differ(p, rounds(2), TOLLS));
    refute(
        "n-rounds-are-mtp-stable",
        "Under stable, n rounds cost as much as MTP.",
        example(Goal.STABLE, "12 6 12", "0 1 2 / 0 0 2 / 0 0 2", "0 1 1", "2 0 2"),
        p -> differ(p, rounds(3), TOLLS));
    refute(
        "unique-is-dominant-three",
        "With three facilities too, unique = dominant.",
        example(Goal.STABLE, "2 2 2", "0 0 1 / 1 2 0", "0 0", "0 0"),
        p -> differ(p, UNIQUE, DOMINANT));
    refute(
        "infimum-attained",
        "If the infimum for unique is 0, the target is the only equilibrium without tolls.",
        example(Goal.STABLE, "2 2 2", "0 0 1 / 1 2 0", "0 0", "0 0"),
        p ->
            Checker.check(p, UNIQUE, new TollScheme(List.of(), List.of()), List.of())
                .filter(fault -> optimum(p, UNIQUE).signum() == 0)
                .map(fault -> "the infimum is 0, but " + fault.message()));
    refute(
        "no-toll-on-targets",
        "As in Theorem 1, the cheapest tolls for unique leave each terminal's own target free.",
        example(Goal.STABLE, "24 12 48", "0 13 - / - 15 0 / 15 - 0", "0 1 0", "0 1 0"),
        this::tollOnATarget);
  }

  /**
   * A terminal of the example has one other connection, and its toll matters in whole units only.
   */
  private Optional<String> tollOnATarget(TollProblem problem) {
    Rational optimum = optimum(problem, UNIQUE);
    Rational unit = Rational.of(1, 6);
    int levels = optimum.dividedBy(unit).floor().intValueExact() + 1;
    for (int choice = 0; choice < levels * levels * levels; choice++) {
      List<Toll> tolls = new ArrayList<>();
      int units = 0;
      for (int t = 0, rest = choice; t < 3; t++, rest /= levels) {
        int[] facilities = problem.game().connections(t);
        int other = facilities[facilities[0] == problem.target().facilityOf(t) ? 1 : 0];
        tolls.add(new Toll(t, other, unit.times(rest % levels).plus(unit.dividedBy(2))));
        units += rest % levels;
      }
      if (units < levels
          && Checker.check(problem, UNIQUE, new TollScheme(List.of(), tolls), List.of())
              .isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(
        "the infimum is %s, and no tolls on the other connections alone come close to it"
            .formatted(optimum));
  }

  /**
   * Builds an example from its opening costs, its rows of connection costs, its start and target.
   */
  private static TollProblem example(
      Goal goal, String opening, String rows, String start, String target) {
    TollProblemBuilder builder = new TollProblemBuilder();
    Stream.of(opening.split(" ", -1)).map(Rational::parse).forEach(builder.openingCosts::add);
    String[] terminals = rows.split(" / ", -1);
    for (int t = 0; t < terminals.length; t++) {
      Map<Integer, Rational> costs =
          builder.add(start.charAt(2 * t) - '0', target.charAt(2 * t) - '0');
      String[] row = terminals[t].split(" ", -1);
      IntStream.range(0, row.length)
          .filter(f -> !row[f].equals("-"))
          .forEach(f -> costs.put(f, Rational.parse(row[f])));
    }
    return builder.build("example", goal);
  }

  private void theorem(
      String id,
      String statement,
      String cases,
      Stream<TollProblem> problems,
      Function<TollProblem, Optional<String>> flaw) {
    trials.test(
        Hypothesis.theorem(id, statement, cases), problems, CounterexampleKind.FIXED_GAMES, flaw);
  }

  private void refute(
      String id,
      String statement,
      TollProblem example,
      Function<TollProblem, Optional<String>> flaw) {
    trials.test(
        Hypothesis.doubtful(id, statement, "the example of docs/models.md"),
        Stream.of(example),
        CounterexampleKind.FIXED_GAMES,
        flaw);
  }

  private Stream<TollProblem> draw(Family family, int count) {
    return trials.draw(
        count,
        i -> ((TollProblem) family.draw(4, 3, trials.seed(), i)).withGoal(PricingClaims.goal(i)));
  }

  private Rational optimum(TollProblem problem, TollModel model) {
    return trials.prove(problem, model, SolverRegistry.AUTO).value().orElseThrow();
  }

  private Optional<String> differ(TollProblem problem, TollModel one, TollModel other) {
    Rational first = optimum(problem, one);
    Rational second = optimum(problem, other);
    return unless(
        first.equals(second),
        () -> "%s costs %s, and %s costs %s".formatted(one, first, other, second));
  }

  private static Optional<String> equal(Rational... values) {
    return unless(
        Stream.of(values).distinct().count() == 1,
        () -> "these differ: " + Arrays.toString(values));
  }

  private static Optional<String> ascending(Rational... values) {
    return unless(
        Stream.of(values).sorted().toList().equals(List.of(values)),
        () -> "these are out of order: " + Arrays.toString(values));
  }
}
