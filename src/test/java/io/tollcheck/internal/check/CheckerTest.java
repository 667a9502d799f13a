package io.tollcheck.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import io.tollcheck.testing.Cases;
import io.tollcheck.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final TollProblem FIGURE_1 = Cases.tolls("figure-1-n4", Goal.STABLE);
  private static final List<Integer> ORDER = List.of(2, 3, 0, 1);
  private static final Toll HALF = new Toll(2, 0, Rational.of(1, 2));

  private static String complaint(Problem problem, Answer answer) {
    return Checker.check(problem, answer).orElseThrow().message();
  }

  @Test
  void aTieIsEnough() {
    assertThat(Checker.check(FIGURE_1, new TollScheme(ORDER, List.of(HALF)))).isEmpty();
  }

  @Test
  void namesWhoWouldDeviateWhereAndByHowMuch() {
    // t3 pays 2/4 + 1 where it is, and would pay 2 alone at its target.
    Fault fault =
        Checker.check(FIGURE_1, new TollScheme(List.of(0, 2, 3, 1), List.of())).orElseThrow();
    assertThat(fault.turn()).hasValue(2);
    assertThat(fault.deviation()).contains(new Deviation(2, 1, 0, Rational.of(1, 2)));
    assertThat(fault.message())
        .isEqualTo(
            "on turn 2, terminal \"t3\" would choose \"f1\" instead of its target \"f2\", and save"
                + " 1/2 (0.5)");
  }

  @Test
  void aTollOnTheTargetCountsAgainstIt() {
    TollScheme scheme = new TollScheme(ORDER, List.of(HALF, new Toll(2, 1, Rational.ONE)));
    assertThat(complaint(FIGURE_1, scheme)).contains("on turn 1", "save 1");
  }

  @Test
  void onlyStableAsksForAnEquilibriumAfterTheRound() {
    TollProblem swap = Cases.tolls("swap", Goal.REACH);
    TollScheme scheme = new Pricing(swap).scheme(List.of(0, 1));
    assertThat(Checker.check(swap, scheme)).isEmpty();
    Fault fault = Checker.check(swap.withGoal(Goal.STABLE), scheme).orElseThrow();
    assertThat(fault.message()).startsWith("the target is no equilibrium");
    assertThat(fault.turn()).isEmpty();
  }

  @Test
  void rejectsAnOrderThatIsNotOneTurnEach() {
    assertThat(complaint(FIGURE_1, new TollScheme(List.of(2, 3, 0), List.of(HALF))))
        .contains("leaves out terminal \"t2\"");
    assertThat(complaint(FIGURE_1, new TollScheme(List.of(2, 3, 0, 1, 0), List.of(HALF))))
        .contains("terminal \"t1\" two turns");
    assertThat(complaint(FIGURE_1, new TollScheme(List.of(2, 3, 0, 4), List.of(HALF))))
        .contains("does not exist");
  }

  @Test
  void rejectsNegativeRepeatedAndMisplacedTolls() {
    Toll subsidy = new Toll(2, 1, Rational.of(-1, 2));
    assertThat(complaint(FIGURE_1, new TollScheme(ORDER, List.of(subsidy)))).contains("negative");
    assertThat(complaint(FIGURE_1, new TollScheme(ORDER, List.of(HALF, HALF)))).contains("twice");
    TollScheme nowhere = new TollScheme(ORDER, List.of(new Toll(0, 2, Rational.ONE)));
    assertThat(complaint(FIGURE_1, nowhere)).contains("one does not exist");
    assertThat(complaint(Cases.tolls("mixed-4x3", Goal.STABLE), nowhere))
        .contains("a connection that does not exist");
  }

  @Test
  void numbersJustOutsideTheGameAreFaultsAndATollOfZeroIsNone() {
    assertThat(complaint(FIGURE_1, new TollScheme(List.of(-1), List.of())))
        .contains("number -1, which does not exist");
    for (int[] at : new int[][] {{-1, 0}, {4, 0}, {0, -1}, {0, 2}}) {
      Toll toll = new Toll(at[0], at[1], Rational.ONE);
      assertThat(complaint(FIGURE_1, new TollScheme(ORDER, List.of(toll))))
          .contains("one does not exist");
    }
    Toll zero = new Toll(0, 0, Rational.ZERO);
    assertThat(Checker.check(FIGURE_1, new TollScheme(ORDER, List.of(HALF, zero)))).isEmpty();
    assertThat(complaint(FIGURE_1, new TollScheme(ORDER, List.of(HALF, HALF))))
        .isEqualTo("the toll for terminal \"t3\" at \"f1\" is given twice");
  }

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 1, 1, ''",
    "OPTIMAL, 1, 0.99999999999999999999, it claims optimal",
    "ROUNDED, 1, 0.999999999, ''",
    "ROUNDED, 1, 0.99999999899999999999, it claims rounded",
    "ROUNDED, -1, -1.000000001, ''",
    "ROUNDED, 0, -1e-30, it claims rounded",
    "FEASIBLE, 1, 0, ''",
    "FEASIBLE, 1, 1.00000000000000000001, its lower bound"
  })
  void aBoundHasToFitItsStatus(Status status, String value, String bound, String complaint) {
    Rational total = Rational.parse(value);
    Result result = Result.of(status, new Matching(List.of()), total, Rational.parse(bound));
    String message =
        Checker.checkClaims(result, total, Checker.ROUNDED_WIDTH).map(Fault::message).orElse("");
    assertThat(message).startsWith(complaint);
    assertThat(message.isEmpty()).isEqualTo(complaint.isEmpty());
  }

  @Test
  void aResultIsCheckedWithItsAnswerAndItsTotal() {
    TollScheme valid = new TollScheme(ORDER, List.of(HALF));
    assertThat(Checker.check(FIGURE_1, Result.optimal(valid))).isEmpty();
    assertThat(Checker.check(FIGURE_1, Result.optimal(valid, Rational.ONE))).isPresent();
    assertThat(Checker.check(FIGURE_1, Result.optimal(new TollScheme(ORDER, List.of()))))
        .isPresent();
  }

  @Test
  void theoremOneIsValidAndNoneOfItsTollsCanBeLowered() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      TollProblem problem = RandomProblems.tolls(random, 6, 4);
      List<Integer> order = new ArrayList<>(IntStream.range(0, problem.size()).boxed().toList());
      Collections.shuffle(order, random);
      TollScheme scheme = new Pricing(problem).scheme(order);
      assertThat(Checker.check(problem, scheme)).isEmpty();
      for (Toll toll : scheme.tolls()) {
        List<Toll> tolls = new ArrayList<>(scheme.tolls());
        Rational less = toll.amount().minus(Rational.parse("1e-30"));
        tolls.set(tolls.indexOf(toll), new Toll(toll.terminal(), toll.facility(), less));
        assertThat(Checker.check(problem, new TollScheme(order, tolls)).flatMap(Fault::deviation))
            .hasValueSatisfying(move -> assertThat(move.to()).isEqualTo(toll.facility()));
      }
    }
  }

  @Test
  void rejectsEachWayToMissANonCrossingPerfectMatching() {
    Problem problem = Cases.matching("pmc-2-2");
    assertThat(complaint(problem, new Matching(List.of(2, 3, 4)))).contains("places 3 nodes");
    assertThat(complaint(problem, new Matching(List.of(1, 3, 2, 4))))
        .contains("no edge to position 1");
    assertThat(complaint(problem, new Matching(List.of(0, 3, 2, 4)))).contains("count from 1");
    assertThat(complaint(problem, new Matching(List.of(2, 4, 2, 3)))).contains("share position 2");
    assertThat(complaint(problem, new Matching(List.of(2, 3, 4, 1))))
        .contains("in cluster \"A2\"", "cross");
    assertThat(complaint(problem, new TollScheme(ORDER, List.of()))).contains("the other problem");
  }
}
