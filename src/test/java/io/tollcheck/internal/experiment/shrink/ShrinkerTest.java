package io.tollcheck.internal.experiment.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShrinkerTest {
  @Test
  void findsTheExactThresholdOfAPlantedProperty() {
    TollProblem large = ((TollProblem) Family.SCRAMBLE.generate(40, 6, 1, 0)).withGoal(Goal.REACH);
    TollProblem small =
        Shrinker.shrinkTolls(
            large, p -> p.size() >= 3 && p.game().openingCost(0).compareTo(Rational.of(37)) >= 0);
    assertThat(small.size()).isEqualTo(3);
    assertThat(TollEdits.numbers(small)).hasToString("[37, 0, 0, 0]");
    assertThat(small.goal()).isEqualTo(Goal.REACH);
  }

  @ParameterizedTest
  @EnumSource(names = {"SCRAMBLE", "TWO_FACILITY", "STAR"})
  void reachesTheSmallestMemberOfAFamily(Family family) {
    Problem small = Shrinker.shrink(family.generate(12, 4, 3, 0), family::contains);
    assertThat(TollEdits.numbers((TollProblem) small)).hasToString("[0, 0, 0, 0]");
  }

  @Test
  void matchingsLoseNodesEdgesAndWeight() {
    Predicate<Problem> negativeEdgeToThirdPosition =
        problem ->
            ((MatchingProblem) problem)
                .nodes().stream()
                    .anyMatch(a -> a.weights().getOrDefault(3, Rational.ONE).signum() < 0);
    Problem large = Family.PMC.generate(15, 4, 1, 0);
    assertThat(large).matches(negativeEdgeToThirdPosition);
    MatchingProblem small = (MatchingProblem) Shrinker.shrink(large, negativeEdgeToThirdPosition);
    assertThat(small.size()).isEqualTo(3);
    assertThat(small.clusters()).hasSize(1);
    assertThat(MatchingEdits.numbers(small)).containsExactly(Rational.of(-1));
  }

  @Test
  void keepsAnInstanceThatNothingSimplerCanReplace() {
    Problem problem = Family.MIXED.generate(5, 3, 1, 0);
    assertThat(Shrinker.shrink(problem, problem::equals)).isSameAs(problem);
  }

  @Test
  void stopsWhenToldAndKeepsWhatItHas() {
    AtomicInteger asked = new AtomicInteger();
    Problem halved =
        Shrinker.shrink(
            Family.MIXED.generate(64, 3, 1, 0),
            problem -> asked.incrementAndGet() > 0,
            () -> asked.get() == 2);
    assertThat(halved.size()).isEqualTo(16);
  }
}
