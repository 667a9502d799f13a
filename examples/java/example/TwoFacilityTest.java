package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tollcheck.Campaign;
import io.tollcheck.CampaignReport;
import io.tollcheck.Tollcheck;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Validates an algorithm from JUnit: Theorem 2, corrected and as the paper prints it. */
class TwoFacilityTest {
  private final Campaign campaign = Campaign.of("two-facility").withCount(40).withTerminals(6);

  @Test
  void increasingDeltaIsOptimal() {
    CampaignReport report =
        Tollcheck.create().campaign(campaign.withTollSolver(theorem2(Comparator.naturalOrder())));
    assertTrue(report.allAgree(), report::toString);
  }

  @Test
  void decreasingDeltaFailsOnTwoTerminals() {
    CampaignReport report =
        Tollcheck.create().campaign(campaign.withTollSolver(theorem2(Comparator.reverseOrder())));
    assertEquals(2, report.findings().get(0).problem().size(), report::toString);
  }

  /** The surplus of the busier direction goes first, then the two alternate, then the stayers. */
  private static Solver<TollProblem> theorem2(Comparator<Rational> direction) {
    return (problem, budget) -> {
      List<Integer> down = leaving(problem, 0, direction);
      List<Integer> up = leaving(problem, 1, direction);
      List<Integer> more = down.size() >= up.size() ? down : up;
      List<Integer> fewer = down.size() >= up.size() ? up : down;
      int surplus = more.size() - fewer.size();
      List<Integer> order = new ArrayList<>(more.subList(0, surplus));
      for (int i = 0; i < fewer.size(); i++) {
        order.addAll(List.of(fewer.get(i), more.get(surplus + i)));
      }
      IntStream.range(0, problem.size()).filter(t -> !problem.moves(t)).forEach(order::add);
      return Result.optimal(Tollcheck.price(problem, order));
    };
  }

  private static List<Integer> leaving(TollProblem problem, int from, Comparator<Rational> by) {
    return IntStream.range(0, problem.size())
        .filter(t -> problem.moves(t) && problem.start().facilityOf(t) == from)
        .boxed()
        .sorted(Comparator.comparing(problem::delta, by))
        .toList();
  }
}
