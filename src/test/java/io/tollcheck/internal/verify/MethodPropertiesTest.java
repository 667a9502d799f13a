package io.tollcheck.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.testing.RandomProblems;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** All methods agree on random instances, and the optimum obeys what any optimum must. */
@PropertyDefaults(tries = 60, edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
class MethodPropertiesTest {
  private static final Limits LIMITS = Limits.defaults().withThreads(1);

  /** Runs every method that applies, asserts that all prove one thing, and returns it. */
  private static Optional<Rational> agreed(Problem problem) {
    Result expected = SolverRunner.solve(problem, "brute-force", LIMITS).result();
    assertThat(expected.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    for (RegisteredSolver<?> method : SolverRegistry.of(problem)) {
      boolean slow = method.name().equals("cp-sat-direct") && problem.size() > 4;
      if (!slow && method.refusal(problem, LIMITS).isEmpty()) {
        Result result = SolverRunner.solve(problem, method.name(), LIMITS).result();
        assertThat(result.status())
            .as("%s on %s", method.name(), problem)
            .isEqualTo(expected.status());
        assertThat(result.value())
            .as("%s on %s", method.name(), problem)
            .isEqualTo(expected.value());
      }
    }
    return expected.value();
  }

  @Property(seed = "1")
  void reachIsNeverDearerThanStable(@ForAll Random random) {
    TollProblem problem = RandomProblems.tolls(random, 7, 5);
    assertThat(agreed(problem.withGoal(Goal.REACH)).orElseThrow())
        .isLessThanOrEqualTo(agreed(problem.withGoal(Goal.STABLE)).orElseThrow());
  }

  @Property(seed = "2")
  void renamingAndReorderingChangeNothing(@ForAll Random random) {
    TollProblem problem = RandomProblems.tolls(random, 6, 4);
    assertThat(agreed(shuffledAndScaled(problem, Rational.ONE, random))).isEqualTo(agreed(problem));
  }

  @Property(seed = "3")
  void scalingTheCostsScalesTheToll(@ForAll Random random) {
    TollProblem problem = RandomProblems.tolls(random, 6, 4);
    Rational factor =
        Rational.of(
            new BigInteger(random.nextInt(100), random).add(BigInteger.ONE),
            new BigInteger(random.nextInt(100), random).add(BigInteger.ONE));
    assertThat(agreed(shuffledAndScaled(problem, factor, random)))
        .isEqualTo(agreed(problem).map(factor::times));
  }

  @Property(seed = "4")
  void bothGoalsCostTheSameOnStars(@ForAll Random random) {
    TollProblem star = RandomProblems.star(random, 7, 3);
    assertThat(agreed(star.withGoal(Goal.REACH))).isEqualTo(agreed(star.withGoal(Goal.STABLE)));
  }

  @Property(seed = "5")
  void allMethodsAgreeOnTwoFacilities(@ForAll Random random) {
    assertThat(agreed(RandomProblems.twoFacility(random, 8))).isPresent();
  }

  @Property(seed = "6", tries = 150)
  void allMethodsAgreeOnMatchings(@ForAll Random random) {
    agreed(RandomProblems.matching(random, 8));
  }

  private static TollProblem shuffledAndScaled(
      TollProblem problem, Rational factor, Random random) {
    Game game = problem.game();
    List<Integer> facilities = shuffled(game.facilityCount(), random);
    List<Integer> terminals = shuffled(game.terminalCount(), random);
    Game.Builder builder = Game.builder();
    facilities.forEach(f -> builder.facility("depot " + f, game.openingCost(f).times(factor)));
    for (int t : terminals) {
      Map<String, Rational> costs = new HashMap<>();
      for (int f : game.connections(t)) {
        costs.put("depot " + f, game.connectionCost(t, f).times(factor));
      }
      builder.terminal("town " + t, costs);
    }
    return new TollProblem(
        "shuffled",
        builder.build(),
        renumbered(problem.start(), terminals, facilities),
        renumbered(problem.target(), terminals, facilities),
        problem.goal());
  }

  private static Profile renumbered(
      Profile old, List<Integer> terminals, List<Integer> facilities) {
    return Profile.of(
        terminals.stream().mapToInt(t -> facilities.indexOf(old.facilityOf(t))).toArray());
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(indices, random);
    return indices;
  }
}
