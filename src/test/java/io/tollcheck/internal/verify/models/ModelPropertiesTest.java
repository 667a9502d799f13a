package io.tollcheck.internal.verify.models;

import static io.tollcheck.problem.TollModel.DOMINANT;
import static io.tollcheck.problem.TollModel.ROBUST;
import static io.tollcheck.problem.TollModel.TOLLS;
import static io.tollcheck.problem.TollModel.UNIQUE;
import static io.tollcheck.problem.TollModel.rounds;
import static io.tollcheck.problem.TollModel.subsidy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.verify.RegisteredSolver;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import io.tollcheck.testing.RandomProblems;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The sides against each other, the models against each other, and the checker against both. */
class ModelPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);
  private static final Limits LIMITS = Limits.defaults().withThreads(1);
  private static final List<TollModel> MODELS =
      List.of(
          subsidy(Rational.of(1, 3)),
          subsidy(Rational.ONE),
          subsidy(Rational.of(5, 3)),
          subsidy(Rational.of(2)),
          rounds(1),
          rounds(2),
          rounds(3),
          rounds(9),
          ROBUST,
          DOMINANT,
          UNIQUE);

  private final Random random = new Random(16);

  private static Result solve(TollProblem problem, TollModel model, String method) {
    Result result = SolverRunner.solve(problem, model, method, LIMITS).result();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result;
  }

  private static Rational optimum(TollProblem problem, TollModel model) {
    return solve(problem, model, "auto").value().orElseThrow();
  }

  @Test
  void allMethodsOfAModelAgree() {
    for (int i = 0; i < 25 * ROUNDS; i++) {
      TollProblem problem = RandomProblems.tolls(random, 4, 4);
      for (TollModel model : MODELS) {
        Rational optimum = optimum(problem, model);
        for (RegisteredSolver<?> method : SolverRegistry.of(problem, model, LIMITS)) {
          if (method.refusal(problem, LIMITS).isEmpty()) {
            assertThat(solve(problem, model, method.name()).value())
                .as("%d, %s, %s", i, model, method.name())
                .contains(optimum);
          }
        }
      }
    }
  }

  @Test
  void theModelsKeepTheirInequalities() {
    for (int i = 0; i < 100 * ROUNDS; i++) {
      TollProblem problem = RandomProblems.tolls(random, 5, 3);
      Rational tolls = optimum(problem, TOLLS);
      Rational subsidy = optimum(problem, subsidy(Rational.ONE));
      assertThat(List.of(subsidy, tolls, subsidy.times(problem.game().facilityCount() - 1L)))
          .isSorted();
      assertThat(
              List.of(
                  optimum(problem, rounds(5)),
                  optimum(problem, rounds(2)),
                  optimum(problem, rounds(1)),
                  optimum(problem, ROBUST)))
          .isSorted();
      assertThat(List.of(optimum(problem, rounds(5)), tolls, optimum(problem, ROBUST))).isSorted();
      assertThat(optimum(problem, DOMINANT))
          .isGreaterThanOrEqualTo(tolls)
          .isGreaterThanOrEqualTo(optimum(problem, UNIQUE));
    }
  }

  @Test
  void onStarsTheSequentialModelsCoincide() {
    for (int i = 0; i < 40 * ROUNDS; i++) {
      TollProblem star = RandomProblems.star(random, 5, 3);
      Rational tolls = optimum(star, TOLLS);
      assertThat(List.of(optimum(star, DOMINANT), optimum(star, UNIQUE))).containsOnly(tolls);
      assertThat(solve(star, subsidy(Rational.of(1, 2)), "subset-dp").value())
          .contains(tolls.dividedBy(2));
    }
  }

  @Test
  void costsBeyondALongScaleTheOptimum() {
    Rational factor =
        Rational.of(BigInteger.TEN.pow(30).add(BigInteger.ONE), BigInteger.valueOf(7));
    for (int i = 0; i < 20 * ROUNDS; i++) {
      TollProblem problem = RandomProblems.tolls(random, 5, 3);
      Game game = problem.game();
      Game.Builder scaled = Game.builder();
      IntStream.range(0, game.facilityCount())
          .forEach(f -> scaled.facility(game.facilityName(f), game.openingCost(f).times(factor)));
      for (int t = 0; t < problem.size(); t++) {
        Map<String, Rational> costs = new HashMap<>();
        for (int f : game.connections(t)) {
          costs.put(game.facilityName(f), game.connectionCost(t, f).times(factor));
        }
        scaled.terminal(game.terminalName(t), costs);
      }
      TollProblem large =
          new TollProblem(
              "large", scaled.build(), problem.start(), problem.target(), problem.goal());
      MODELS.forEach(
          model ->
              assertThat(optimum(large, model)).isEqualTo(optimum(problem, model).times(factor)));
    }
  }

  @Test
  void noTollOfAnOptimumCanBeHalved() {
    for (int i = 0; i < 30 * ROUNDS; i++) {
      TollProblem problem =
          i % 5 == 0 ? RandomProblems.twoFacility(random, 12) : RandomProblems.tolls(random, 5, 3);
      for (TollModel model : MODELS) {
        Result result = solve(problem, model, "auto");
        TollScheme scheme = result.tollScheme().orElseThrow();
        for (Toll toll : scheme.tolls()) {
          List<Toll> less = new ArrayList<>(scheme.tolls());
          less.set(
              less.indexOf(toll),
              new Toll(toll.terminal(), toll.facility(), toll.amount().dividedBy(2)));
          // Under unique, a toll that only breaks a tie may be as small as one likes.
          if (!model.equals(UNIQUE) || toll.amount().compareTo(Rational.of(1, 4)) > 0) {
            assertThat(
                    Checker.check(
                        problem, model, new TollScheme(scheme.order(), less), result.batchSizes()))
                .as("%d, %s", i, model)
                .isPresent();
          }
        }
      }
    }
  }

  @Test
  void theCheckerFindsARivalExactlyIfSomeProfileIsOne() {
    int[] seen = new int[2];
    for (int i = 0; i < 1500 * ROUNDS; i++) {
      TollProblem drawn = RandomProblems.tolls(random, 4, 4);
      Game game = drawn.game();
      List<Profile> equilibria = new ArrayList<>();
      collectEquilibria(game, new int[drawn.size()], 0, equilibria);
      TollProblem problem =
          new TollProblem(
              "random", game, drawn.start(), equilibria.get(i % equilibria.size()), Goal.REACH);
      Optional<Fault> fault =
          Checker.check(problem, UNIQUE, new TollScheme(List.of(), List.of()), List.of());
      assertThat(fault.isEmpty()).as("instance %d", i).isEqualTo(equilibria.size() == 1);
      if (fault.isEmpty()) {
        assertThat(solve(problem, UNIQUE, "auto").tollScheme().orElseThrow().tolls()).isEmpty();
      }
      seen[fault.isEmpty() ? 0 : 1]++;
    }
    assertThat(Arrays.stream(seen)).allMatch(count -> count > 100);
  }

  private static void collectEquilibria(
      Game game, int[] profile, int terminal, List<Profile> found) {
    if (terminal < profile.length) {
      for (int facility : game.connections(terminal)) {
        profile[terminal] = facility;
        collectEquilibria(game, profile, terminal + 1, found);
      }
    } else if (game.isEquilibrium(Profile.of(profile))) {
      found.add(Profile.of(profile));
    }
  }

  @Test
  void aLargeGameWithTwoFacilitiesHasAShortWitness() {
    TollProblem problem = (TollProblem) Family.SCRAMBLE.generate(500, 2, 1, 0);
    Result result = solve(problem, UNIQUE, "auto");
    TollScheme witness = result.tollScheme().orElseThrow();
    assertThat(result.value()).contains(optimum(problem, DOMINANT));
    assertThat(witness.total()).isGreaterThan(result.value().orElseThrow());
    assertThat(witness.tolls()).allMatch(toll -> toll.amount().toString().length() < 50);
    List<Toll> dear =
        witness.tolls().stream()
            .map(
                t ->
                    new Toll(
                        t.terminal(), t.facility(), t.amount().plus(Rational.of(1, 1_000_000))))
            .toList();
    assertThat(Checker.value(problem, UNIQUE, new TollScheme(List.of(), dear), Optional.empty()))
        .isGreaterThan(witness.total());
  }

  @Test
  void atALimitEachModelStillGivesAValidAnswerAndATrueBound() {
    TollProblem problem = (TollProblem) Family.SCRAMBLE.generate(13, 3, 1, 0);
    for (Limits tight : List.of(LIMITS.withTime(Duration.ZERO), LIMITS.withMemoryBytes(1000))) {
      for (TollModel model : List.of(subsidy(Rational.ONE), rounds(3), DOMINANT)) {
        Result result = SolverRunner.solve(problem, model, "auto", tight).result();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(optimum(problem, model))
            .isBetween(result.lowerBound().orElseThrow(), result.value().orElseThrow());
      }
    }
    assertThat(
            SolverRunner.solve(problem, UNIQUE, "auto", LIMITS.withTime(Duration.ZERO))
                .result()
                .status())
        .isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aFacilityThatNobodyCanUseLeavesTheInfimumAlone() {
    Game game =
        Game.builder()
            .facility("a", Rational.of(4))
            .facility("b", Rational.of(4))
            .facility("idle", Rational.of(1, 1000))
            .terminal("t1", Map.of("a", Rational.ZERO, "b", Rational.of(3)))
            .terminal("t2", Map.of("a", Rational.of(3), "b", Rational.ZERO))
            .build();
    TollProblem swap =
        new TollProblem("swap", game, Profile.of(0, 1), Profile.of(1, 0), Goal.STABLE);
    for (String method : List.of("branch-and-bound", "cp-sat")) {
      assertThat(solve(swap, UNIQUE, method).value()).contains(Rational.of(10));
    }
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theProgramStopsAtItsLimitWhereATollAndASubsidyCostNearlyTheSame() {
    Rational tiny = Rational.of(1, 1_000_000_007);
    Rational two = Rational.of(2);
    Game game =
        Game.builder()
            .facility("a", Rational.ZERO)
            .facility("b", Rational.ZERO)
            .facility("c", Rational.ZERO)
            .facility("target", Rational.of(6).plus(tiny.times(4)))
            .terminal(
                "t",
                Map.of(
                    "a", two.plus(tiny.times(2)),
                    "b", Rational.of(3).plus(tiny),
                    "c", tiny.times(2),
                    "target", Rational.ZERO))
            .build();
    TollProblem problem = new TollProblem("near", game, Profile.of(0), Profile.of(3), Goal.REACH);
    Rational part = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(21));
    Result result =
        SolverRunner.solve(
                problem,
                subsidy(Rational.ONE.plus(part)),
                "cp-sat",
                LIMITS.withTime(Duration.ofSeconds(1)))
            .result();
    // The largest requirement, and that part of the second largest.
    Rational optimum =
        Rational.of(6).plus(tiny.times(2)).plus(Rational.of(4).plus(tiny.times(2)).times(part));
    assertThat(result.lowerBound().orElse(Rational.ZERO)).isLessThanOrEqualTo(optimum);
    assertThat(result.value().orElse(optimum)).isGreaterThanOrEqualTo(optimum);
  }

  @Test
  void uniqueIsRefusedWhereItCannotBeChecked() {
    assertThatThrownBy(
            () -> solve((TollProblem) Family.SCRAMBLE.generate(50, 16, 1, 0), UNIQUE, "auto"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--model dominant");
  }
}
