package io.tollcheck.result;

import io.tollcheck.problem.Problem;
import java.util.Optional;

/**
 * An algorithm for one of the two problems. Implement this to have your own cross-checked. A
 * campaign calls one solver from several threads at once.
 *
 * @param <P> the problem that it solves
 */
@FunctionalInterface
public interface Solver<P extends Problem> {
  /**
   * Solves an instance that was not refused. Poll {@link Budget#expired}, and then return the best
   * answer so far.
   */
  Result solve(P problem, Budget budget);

  /** Returns the name that results carry. */
  default String name() {
    return "candidate";
  }

  /**
   * Says quickly why this solver does not apply or cannot fit in memory, or nothing if it can run.
   * The reason is a clause such as "it needs two facilities, and this game has 5".
   */
  default Optional<String> refusal(P problem, Limits limits) {
    return Optional.empty();
  }
}
