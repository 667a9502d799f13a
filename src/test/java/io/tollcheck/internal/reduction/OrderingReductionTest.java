package io.tollcheck.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.format.reduction.ChainFormat;
import io.tollcheck.internal.format.reduction.GraphFormat;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderingReductionTest {
  private static final String TRIANGLE = "a b\nb c\nc a";

  private static FeedbackArcProblem graph(String text) {
    return GraphFormat.read(SourceText.of("graph", text), warning -> {});
  }

  private static JobChains chains(String text) {
    return ChainFormat.read(SourceText.of("chains", text));
  }

  private static Result solve(OrderingReduction reduction) {
    return SolverRunner.solve(reduction.problem(), "auto", Limits.defaults()).result();
  }

  private static Rational toll(TollProblem problem, List<Integer> order) {
    return new Pricing(problem).scheme(order).total();
  }

  private static List<Integer> shuffled(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  @Test
  void theTriangleHasTheCostsAndTollsOfTheManual() {
    TollProblem problem = new FeedbackArcReduction(graph(TRIANGLE)).problem();
    Game game = problem.game();
    assertThat(IntStream.range(0, 12).mapToObj(i -> game.connectionCost(i / 4, i % 4).toString()))
        .containsExactly("0", "2", "1", "3", "1", "0", "2", "3", "2", "1", "0", "3");
    assertThat(toll(problem, List.of(0, 1, 2))).isEqualTo(Rational.of(4));
    assertThat(toll(problem, List.of(2, 1, 0))).isEqualTo(Rational.of(5));
  }

  @Test
  void everyOrdersTollStandsForItsBackwardArcs() {
    Random random = new Random(1);
    for (int index = 0; index < 300; index++) {
      FeedbackArcProblem graph = SourceProblems.graph(9, true, 1, index);
      FeedbackArcReduction reduction = new FeedbackArcReduction(graph);
      List<Integer> order = shuffled(graph.vertices().size(), random);
      for (Goal goal : Goal.values()) {
        assertThat(reduction.sourceCost(toll(reduction.problem().withGoal(goal), order)))
            .isEqualTo(graph.cost(order));
      }
    }
  }

  @Test
  void anyRoundComesBackAsAnAllowedOrderWithinItsToll() {
    Random random = new Random(2);
    for (int index = 0; index < 100; index++) {
      for (OrderingReduction reduction :
          List.of(
              new OptimalTargetReduction(SourceProblems.graph(6, false, 2, index)),
              new TardinessReduction(SourceProblems.chains(4, 2, index)))) {
        List<Integer> round = shuffled(reduction.problem().size(), random);
        List<Integer> order = reduction.sourceOrder(round);
        assertThat(reduction.source().allows(order)).isTrue();
        assertThat(reduction.source().cost(order))
            .isLessThanOrEqualTo(reduction.sourceCost(toll(reduction.problem(), round)));
      }
    }
  }

  @Test
  void loopsParallelArcsAndNegativeWeightsCount() {
    // The loop costs 5. Then b before a costs 1 + 2 and a before b costs 4; c before b earns 1/2.
    OrderingReduction reduction =
        new FeedbackArcReduction(graph("a a 5\na b 1\na b 2\nb a 4\nb c -1/2"));
    assertThat(reduction.answer(solve(reduction)))
        .isEqualTo(new Ordering(List.of(2, 1, 0), Rational.of(15, 2), Rational.of(15, 2)));
  }

  @Test
  void aValueIsLeastOnlyIfTheBoundLeavesNoRoomBelowIt() {
    OrderingReduction reduction = new FeedbackArcReduction(graph(TRIANGLE));
    TollScheme scheme = new Pricing(reduction.problem()).scheme(List.of(0, 1, 2));
    Rational four = Rational.of(4);
    Ordering open = reduction.answer(Result.of(Status.FEASIBLE, scheme, four, Rational.of(3)));
    assertThat(open.isLeast()).isFalse();
    assertThat(open.lowerBound()).isEqualTo(Rational.ZERO);
    Result nearly = Result.of(Status.FEASIBLE, scheme, four, Rational.of(31, 10));
    assertThat(reduction.answer(nearly).isLeast()).isTrue();

    OrderingReduction halves = new FeedbackArcReduction(graph("a b\nb c\nc a\nc b 1/2"));
    assertThat(halves.sourceCost(Rational.of(31, 10))).isEqualTo(Rational.of(1, 2));
  }

  @Test
  void anOrderThatContradictsItsTollIsNotLetOut() {
    OrderingReduction reduction = new FeedbackArcReduction(graph(TRIANGLE));
    TollScheme twoBackward = new TollScheme(List.of(2, 1, 0), List.of());
    assertThatThrownBy(() -> reduction.answer(Result.optimal(twoBackward, Rational.of(4))))
        .isInstanceOf(IllegalStateException.class);
    TollScheme repeated = new TollScheme(List.of(0, 0, 1), List.of());
    assertThatThrownBy(() -> reduction.answer(Result.optimal(repeated, Rational.of(4))))
        .hasMessageContaining("not allowed");
  }

  @Test
  void theOptimalTargetNeedsUnitWeights() {
    for (String text : List.of("a b 2", "a b\na b", "a b -1", "a b 1/2")) {
      assertThatThrownBy(() -> new OptimalTargetReduction(graph(text)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("unit weights");
    }
    assertThat(solve(new OptimalTargetReduction(graph(TRIANGLE))).value()).contains(Rational.of(4));
  }

  @Test
  void aChainKeepsItsOrderWhateverItsDueDates() {
    // The job due at 0 waits for a relaxed one. All three schedules are 3 late in all.
    OrderingReduction reduction = new TardinessReduction(chains("1000000000000000000000 0\n2"));
    assertThat(reduction.problem().size()).isEqualTo(3 + 28);
    assertThat(reduction.answer(solve(reduction)).value()).isEqualTo(Rational.of(3));
    assertThat(reduction.source().allows(List.of(1, 0, 2))).isFalse();
  }

  @Test
  void tooManyJobsAreRefusedBeforeTheDummiesAreMade() {
    assertThatThrownBy(() -> new TardinessReduction(chains("1 ".repeat(2000))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2000 jobs");
  }
}
