package example;

import io.tollcheck.Tollcheck;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds an instance, solves it, and has two solvers of its own cross-checked. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    Game game =
        Game.builder()
            .facility("old", Rational.of(6))
            .facility("new", Rational.of(8))
            .terminal("far", Map.of("old", Rational.ZERO, "new", Rational.of(3)))
            .terminal("near", Map.of("old", Rational.of(2), "new", Rational.ZERO))
            .build();
    TollProblem problem =
        new TollProblem("move", game, Profile.of(0, 0), Profile.of(1, 1), Goal.STABLE);

    Tollcheck tollcheck = Tollcheck.create();
    System.out.println("minimum toll: " + tollcheck.solve(problem).value().orElseThrow());
    System.out.println("increasing: " + tollcheck.verify(problem, byDelta(1)).verdict());
    System.out.println("decreasing: " + tollcheck.verify(problem, byDelta(-1)).verdict());
  }

  /** Sorts the terminals by Δ in one direction, and claims that this is optimal. */
  private static Solver<TollProblem> byDelta(int direction) {
    return (problem, budget) -> {
      List<Integer> order =
          IntStream.range(0, problem.size())
              .boxed()
              .sorted(Comparator.comparing(terminal -> problem.delta(terminal).times(direction)))
              .toList();
      return Result.optimal(Tollcheck.price(problem, order));
    };
  }
}
