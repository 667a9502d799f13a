package io.tollcheck.internal.experiment.probe;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.generate.GroupedProblems;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.BruteForce;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.Overpayment;
import io.tollcheck.internal.experiment.probe.trial.SortedOrders;
import io.tollcheck.internal.experiment.probe.trial.SortedOrders.Rule;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProbeTest {
  private static TrialRunner runner(Limits limits) {
    return new TrialRunner(1, Rational.ONE, limits, step -> {});
  }

  private static Finding only(TrialRunner trials) {
    List<Finding> findings = trials.close("test", "", "").findings();
    assertThat(findings).hasSize(1);
    return findings.get(0);
  }

  @Test
  void theErrataFailAndTheirCorrectionsHold() {
    ProbeRecord record = Probe.CLAIMS.run(1, Rational.of(1, 30), Limits.defaults(), step -> {});
    assertThat(record.findings())
        .filteredOn(finding -> !finding.mayFail())
        .hasSizeGreaterThan(10)
        .allMatch(finding -> finding.outcome() == Outcome.HOLDS && finding.trials() > 0);
    assertThat(record.findings())
        .filteredOn(finding -> finding.counterexample().isPresent())
        .extracting(Finding::id)
        .contains(
            "theorem-2-printed",
            "theorem-2-printed-goal",
            "section-4-printed",
            "theorem-4-printed",
            "lemma-2-third-connection",
            "lemma-2-not-disjoint-reach",
            "lemma-2-not-disjoint-stable");
  }

  @Test
  void theReductionsAgreeWithBruteForce() {
    ProbeRecord record = Probe.HARDNESS.run(2, Rational.of(1, 10), Limits.defaults(), step -> {});
    assertThat(record.findings()).isNotEmpty().allMatch(f -> f.outcome() == Outcome.HOLDS);
    assertThat(record.findings().get(0).trials()).isEqualTo(1 + 4 + 64 + 4096);
  }

  @Test
  void theGoalsCanDifferAlthoughStartsAndTargetsAreDisjoint() {
    // Once t2 has opened h, it costs t1 only 1, against 2 at its own target.
    Rational two = Rational.of(2);
    Game.Builder game = Game.builder().facility("s", Rational.ZERO).facility("g", Rational.ZERO);
    game.facility("h", two).terminal("t1", Map.of("s", two, "g", two, "h", Rational.ZERO));
    game.terminal("t2", Map.of("s", two, "h", Rational.ZERO));
    TollProblem problem =
        new TollProblem("late", game.build(), Profile.of(0, 0), Profile.of(1, 2), Goal.STABLE);
    TrialRunner trials = runner(Limits.defaults());
    assertThat(trials.prove(problem, "brute-force").value()).contains(Rational.ONE);
    assertThat(trials.prove(problem.withGoal(Goal.REACH), "brute-force").value())
        .contains(Rational.ZERO);
  }

  @Test
  void allDigraphsAreDifferentAndHaveNoLoop() {
    List<FeedbackArcProblem> graphs = SourceProblems.allDigraphs(4).toList();
    assertThat(graphs.stream().map(graph -> Set.copyOf(graph.arcs())).distinct()).hasSize(4096);
    assertThat(graphs.stream().flatMap(graph -> graph.arcs().stream()))
        .noneMatch(arc -> arc.from() == arc.to());
  }

  @ParameterizedTest
  @CsvSource({"stable, 29/2 (14.5), 43/3", "reach, 8/3 (2.666667), 5/2"})
  void theBestSortedOrderHasItsReferencePrice(String goal, String sorted, String least) {
    Path file = Path.of("src/test/resources/cases/mtp/unsorted-is-cheaper-" + goal + ".json");
    Goal wanted = goal.equals("reach") ? Goal.REACH : Goal.STABLE;
    TollProblem problem =
        (TollProblem) InstanceLoader.load(file, wanted, Limits.defaults()).problem();
    Rule byDelta = Rule.of(Comparator.comparing(problem::delta));
    assertThat(new Overpayment(runner(Limits.defaults())).ofRule(problem, byDelta, 0).orElseThrow())
        .contains("costs " + sorted + ", but", "costs " + least);
    assertThat(new SortedOrders(problem).distance(byDelta)).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void groupedInstancesHaveTheirShapeAndStartAtAnEquilibrium(GroupedProblems shape) {
    for (int index = 0; index < 100; index++) {
      TollProblem problem = shape.generate(7, Goal.STABLE, 1, index);
      assertThat(shape.contains(problem)).isTrue();
      assertThat(problem.game().isEquilibrium(problem.start())).isTrue();
    }
  }

  @Test
  void theTestForASocialOptimumAgreesWithAllProfiles() {
    for (int index = 0; index < 20; index++) {
      Game game = ((TollProblem) Family.SCRAMBLE.generate(4, 3, 1, index)).game();
      List<Profile> profiles =
          IntStream.range(0, 81)
              .mapToObj(code -> Profile.of(code % 3, code / 3 % 3, code / 9 % 3, code / 27))
              .toList();
      Rational least = profiles.stream().map(game::socialCost).reduce(Rational::min).orElseThrow();
      assertThat(profiles)
          .doesNotHaveDuplicates()
          .allMatch(p -> BruteForce.isSocialOptimum(game, p) == game.socialCost(p).equals(least));
    }
  }

  @Test
  void aFalseTheoremIsAnAlarmWithAShrunkCounterexample() {
    TrialRunner trials = runner(Limits.defaults());
    trials.test(
        Hypothesis.theorem("small", "No instance has three terminals.", "stars"),
        IntStream.of(2, 9, 7).mapToObj(n -> (TollProblem) Family.STAR.generate(n, 3, 1, 0)),
        CounterexampleKind.tolls(Family.STAR::contains),
        problem -> TrialRunner.unless(problem.size() < 3, () -> "it has " + problem.size()));
    Finding finding = only(trials);
    assertThat(finding.isAlarm()).isTrue();
    assertThat(List.of(finding.trials(), finding.failures())).containsExactly(3L, 2L);
    assertThat(finding.counterexample().orElseThrow().explanation()).isEqualTo("it has 3");
  }

  @Test
  void aTrialWithoutAProofDoesNotCountAsHolding() {
    TrialRunner trials = runner(Limits.defaults().withTime(Duration.ZERO));
    trials.test(
        Hypothesis.theorem("slow", "Brute force ends.", "a star"),
        IntStream.of(6).mapToObj(n -> (TollProblem) Family.STAR.generate(n, 3, 1, 0)),
        CounterexampleKind.FIXED_GAMES,
        problem -> trials.prove(problem, "brute-force").note());
    assertThat(only(trials).outcome()).isEqualTo(Outcome.OPEN);
    assertThat(only(trials).trials()).isZero();
  }
}
