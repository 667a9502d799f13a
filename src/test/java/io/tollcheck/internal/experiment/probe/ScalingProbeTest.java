package io.tollcheck.internal.experiment.probe;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.reduction.FeedbackArcReduction;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.TollScheme;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScalingProbeTest {
  private static TrialRunner runner(Rational effort, Duration time) {
    return new TrialRunner(1, effort, Limits.defaults().withTime(time), step -> {});
  }

  private static ProbeRecord effort(Duration time) {
    TrialRunner trials = runner(Rational.of(1, 7), time);
    new EffortProbe(trials, List.of(8, 12)).run();
    return trials.close("scaling", "", "");
  }

  private static List<List<String>> withoutSeconds(ProbeRecord record) {
    return record.tables().get(0).rows().stream().map(row -> row.subList(0, 7)).toList();
  }

  @Test
  void everySeriesIsMeasuredAndItsCountsRepeat() {
    ProbeRecord record = effort(Duration.ofHours(1));
    List<List<String>> rows = withoutSeconds(record);
    assertThat(rows.stream().map(row -> row.get(1)).distinct())
        .containsExactly("2", "3", "4", "n", "n + 1");
    assertThat(rows).hasSize(10).allMatch(row -> row.get(3).equals("1 of 1"));
    assertThat(withoutSeconds(effort(Duration.ofHours(1)))).isEqualTo(rows);
    assertThat(record.findings())
        .singleElement()
        .matches(finding -> finding.outcome() == Outcome.HOLDS && finding.trials() == 10);
  }

  @Test
  void aSizeThatWasNotProvedGetsNoFiguresAndEndsItsSeries() {
    ProbeRecord record = effort(Duration.ZERO);
    assertThat(record.tables().get(0).rows())
        .hasSize(5)
        .allMatch(row -> row.subList(3, 6).equals(List.of("0 of 1", "limit reached", "")));
    assertThat(record.findings()).singleElement().matches(f -> f.outcome() == Outcome.OPEN);
  }

  @Test
  void theExponentIsThatOfAPowerOfN() {
    assertThat(EffortProbe.exponent(10 * 10 * 10, 20 * 20 * 20)).isEqualTo("3.0");
    assertThat(EffortProbe.exponent(0, 5)).isEmpty();
  }

  @Test
  void aFalseOptimumOfTheSearchWouldBeNoticed() {
    TollProblem problem = new FeedbackArcReduction(SourceProblems.tournament(6, 1, 0)).problem();
    Result best = SolverRunner.solve(problem, "brute-force", Limits.defaults()).result();
    List<Integer> order = new ArrayList<>(best.tollScheme().orElseThrow().order());
    Collections.reverse(order);
    TollScheme worst = new Pricing(problem).scheme(order);
    EffortProbe probe = new EffortProbe(runner(Rational.ONE, Duration.ofHours(1)), List.of());
    assertThat(probe.flaw(problem, best)).isEmpty();
    assertThat(probe.flaw(problem, Result.optimal(worst)).orElseThrow()).contains("but subset-dp");
  }

  @Test
  void noKeySortsThreeFacilitiesAndNoDistanceIsEnough() {
    TrialRunner trials = runner(Rational.of(1, 25), Duration.ofHours(1));
    new StructureProbe(trials).run();
    List<Finding> findings = trials.close("scaling", "", "").findings();
    assertThat(findings)
        .filteredOn(finding -> finding.counterexample().isPresent())
        .extracting(Finding::id)
        .contains("sorted-by-delta", "sorted-by-third");
    assertThat(findings)
        .filteredOn(finding -> finding.id().equals("far-from-sorted"))
        .singleElement()
        .matches(finding -> finding.outcome() == Outcome.HOLDS && finding.trials() == 26);
  }
}
