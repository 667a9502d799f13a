package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetDpSolver;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.StageDecomposition;
import io.tollcheck.internal.mip.stage.TollRule;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.RandomProblems;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tie-heavy instances whose order matters, and their optima from the other side. */
public final class SampleProblems {
  public static final Limits LIMITS = Limits.defaults().withThreads(1);

  private SampleProblems() {}

  /** Returns instances with few and with many facilities, each under both goals. */
  public static List<TollProblem> underBothGoals(long seed, int count, int maxTerminals) {
    Random random = new Random(seed);
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> RandomProblems.tolls(random, maxTerminals, i % 2 == 0 ? 4 : 9))
        .filter(problem -> whole(problem).work() > problem.size() + 2)
        .limit(count)
        .flatMap(problem -> Stream.of(Goal.values()).map(goal -> under(goal, problem)))
        .toList();
  }

  static TollProblem under(Goal goal, TollProblem problem) {
    return new TollProblem(problem.name(), problem.game(), problem.start(), problem.target(), goal);
  }

  public static Stage whole(TollProblem problem) {
    return StageDecomposition.of(new TollRule(problem), () -> true).stages().get(0);
  }

  static Rational optimum(TollProblem problem) {
    return new SubsetDpSolver().solve(problem, LIMITS.start()).value().orElseThrow();
  }
}
